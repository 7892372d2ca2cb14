/** The number format and the rows that every table shares. */
@NullMarked
package ratchet.app.internal.csv;

import org.jspecify.annotations.NullMarked;
