/** The paper's six figures: what is simulated for each, and how it is drawn. */
@NullMarked
package ratchet.app.internal.figures;

import org.jspecify.annotations.NullMarked;
