/** Files that the build makes for the tarball from the definitions of the commands. */
@NullMarked
package ratchet.app.internal.dist;

import org.jspecify.annotations.NullMarked;
