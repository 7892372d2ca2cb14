/** The command that checks the engines, and its table, files and plots. */
@NullMarked
package ratchet.app.internal.validate;

import org.jspecify.annotations.NullMarked;
