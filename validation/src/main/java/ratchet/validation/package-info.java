/**
 * What the bitset engine is judged against: the {@link ratchet.validation.ClassCountEngine}, which
 * follows loads alone and so reaches any population size, and the {@link ratchet.validation.Theory}
 * of Schoenmeyr and Wilke, "Finite genome size can halt Muller's ratchet".
 *
 * <p>Packages named {@code internal} may change in any release.
 */
@NullMarked
package ratchet.validation;

import org.jspecify.annotations.NullMarked;
