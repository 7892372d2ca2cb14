/** Sweeps on Apache Spark. {@link ratchet.cluster.Main} is the entry point. */
@NullMarked
package ratchet.cluster;

import org.jspecify.annotations.NullMarked;
