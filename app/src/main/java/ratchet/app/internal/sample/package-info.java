/** {@code ratchet sample}: genomes from a run's final population, for other tools. */
@NullMarked
package ratchet.app.internal.sample;

import org.jspecify.annotations.NullMarked;
