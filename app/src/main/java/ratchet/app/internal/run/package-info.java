/** The commands run and resume: replicates on threads, their rows in order, and when to save. */
@NullMarked
package ratchet.app.internal.run;

import org.jspecify.annotations.NullMarked;
