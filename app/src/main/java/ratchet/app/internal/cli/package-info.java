/** What all commands share: the console, exit statuses, errors, progress and signals. */
@NullMarked
package ratchet.app.internal.cli;

import org.jspecify.annotations.NullMarked;
