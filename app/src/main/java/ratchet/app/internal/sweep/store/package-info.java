/** What a sweep keeps on disk, so that it survives a kill and can be shared between shards. */
@NullMarked
package ratchet.app.internal.sweep.store;

import org.jspecify.annotations.NullMarked;
