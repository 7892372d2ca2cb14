/**
 * Pictures for reports and figures, drawn by JFreeChart.
 *
 * <p>A {@link ratchet.app.internal.chart.Picture} is plain data. Only drawing it touches AWT and
 * the machine's fonts, which a compute node may lack.
 */
@NullMarked
package ratchet.app.internal.chart;

import org.jspecify.annotations.NullMarked;
