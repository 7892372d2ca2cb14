/**
 * Muller's ratchet in finite genomes: build a {@link ratchet.engine.Model}, start it on an {@link
 * ratchet.engine.Engine}, step the {@link ratchet.engine.Simulation} and read its {@link
 * ratchet.engine.Census}.
 *
 * <p>Loci, individuals and demes are indexed from 0 here; files count them from 1. Replicates count
 * from 1 everywhere. Packages named {@code internal} may change in any release.
 */
@NullMarked
package ratchet.engine;

import org.jspecify.annotations.NullMarked;
