/**
 * The self-contained {@code report.html} of a run or a sweep. Tables are streamed into a bounded
 * number of bins, so neither memory nor the page grows with them.
 */
@NullMarked
package ratchet.app.internal.report;

import org.jspecify.annotations.NullMarked;
