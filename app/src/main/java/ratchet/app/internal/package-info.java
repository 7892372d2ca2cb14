/** The root of the command line. Each package below it has one command or one shared concern. */
@NullMarked
package ratchet.app.internal;

import org.jspecify.annotations.NullMarked;
