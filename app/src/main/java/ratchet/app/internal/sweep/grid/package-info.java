/** The grid of a sweep: its swept keys, its cells and their seeds. */
@NullMarked
package ratchet.app.internal.sweep.grid;

import org.jspecify.annotations.NullMarked;
