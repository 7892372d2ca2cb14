/**
 * The driver, which cuts a sweep into batches and stores their results, and the task that runs one.
 */
@NullMarked
package ratchet.cluster.internal;

import org.jspecify.annotations.NullMarked;
