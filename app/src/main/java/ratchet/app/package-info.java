/**
 * The {@code ratchet} command. {@link ratchet.app.Main} is its entry point; packages named {@code
 * internal} may change in any release.
 */
@NullMarked
package ratchet.app;

import org.jspecify.annotations.NullMarked;
