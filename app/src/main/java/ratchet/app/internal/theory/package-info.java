/** The command that prints the paper's predictions. */
@NullMarked
package ratchet.app.internal.theory;

import org.jspecify.annotations.NullMarked;
