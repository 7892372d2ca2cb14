/** The sweep command: it runs the replicates that a directory lacks, and writes its tables. */
@NullMarked
package ratchet.app.internal.sweep;

import org.jspecify.annotations.NullMarked;
