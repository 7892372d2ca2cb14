package ratchet.engine.internal.genome;

import java.util.function.Consumer;
import ratchet.engine.internal.kernel.Kernels;

/**
 * Numbered genomes, called variants, each a {@link Patch} over a row of words that others may
 * share. A mutation copies a patch, and only the few that find it full copy a row.
 *
 * <p>Every variant holds one row, in use or not, and there are as many rows as variants. So while
 * any row is shared, another is free. Unless the storage is {@link Storage#PATCHED}, each variant
 * keeps the row of its own number, and a patch that says nothing.
 *
 * <p>The methods named touch bring memory into the cache. A short loop of them overlaps the misses,
 * provided that it keeps their meaningless results.
 */
final class PatchedRows {
  /** The bytes in a cache line. */
  private static final int LINE = 64;

  private final boolean plain;
  private final PackedGenomes rows;
  private final int width;
  private final Patch patch;
  private final int[] patches;
  private final short[] holders;
  private final short[] freeRows;
  private int free;

  PatchedRows(Shape shape, Storage storage, int capacity, Kernels kernels) {
    rows = new PackedGenomes(shape, capacity, kernels);
    width = shape.words();
    plain = storage != Storage.PATCHED;
    patch = Patch.of(shape, storage);
    patches = new int[capacity * patch.size()];
    holders = new short[capacity];
    freeRows = new short[capacity];
    unshare();
  }

  static long bytes(Shape shape, Storage storage, int capacity) {
    return PackedGenomes.bytes(shape, capacity)
        + 4L * (Patch.of(shape, storage).size() + 1) * capacity
        + 160;
  }

  boolean isPlain() {
    return plain;
  }

  long[] words() {
    return rows.words();
  }

  /** Gives each variant the row of its own number, and has an editor write the first of them. */
  PackedGenomes reset(int count, Consumer<PackedGenomes> editor) {
    unshare();
    rows.reset(count, editor);
    for (int variant = 0; variant < count && !plain; variant++) {
      patch.describe(patches, at(variant), words());
    }
    return rows;
  }

  int row(int variant) {
    return plain ? variant : Patch.row(patches, at(variant));
  }

  /** Returns one word of a variant. */
  long word(int variant, int word) {
    return plain ? touchWord(variant, word) : patch.word(patches, at(variant), words(), word);
  }

  /** Copies consecutive words of a variant to a place in an array. */
  void read(int variant, int firstWord, int count, long[] to, int start) {
    patch.read(patches, at(variant), words(), firstWord, count, to, start);
  }

  /** Copies a variant's patch to a place in an array. */
  void readPatch(int variant, int[] to, int start) {
    System.arraycopy(patches, at(variant), to, start, patch.size());
  }

  /** Makes a variant a copy of one of this block or another, on a row here that equals theirs. */
  void copy(int variant, PatchedRows source, int theirs, int row) {
    if (plain) {
      if (row != variant) {
        takeRow(variant, words(), row * width);
      }
      return;
    }
    holders[row]++;
    release(row(variant));
    source.readPatch(theirs, patches, at(variant));
    Patch.setRow(patches, at(variant), row);
  }

  /** Gives a variant a row of its own, copied from some words, and returns its number. */
  int takeRow(int variant, long[] source, int offset) {
    if (!plain) {
      release(row(variant));
      int row = freeRows[--free];
      holders[row] = 1;
      Patch.setRow(patches, at(variant), row);
    }
    System.arraycopy(source, offset, words(), row(variant) * width, width);
    return row(variant);
  }

  /** Makes a variant stand for its row, which has just been written, and returns the rows. */
  PackedGenomes rewritten(int variant) {
    if (!plain) {
      patch.describe(patches, at(variant), words());
    }
    return rows;
  }

  /** Writes a variant's score at its number. It borrows the row, which no other thread may read. */
  void score(int variant, Genomes.Scorer scorer, double[] scores) {
    patch.toggle(patches, at(variant), words());
    scorer.score(words(), row(variant) * width, 1, scores, variant);
    patch.toggle(patches, at(variant), words());
  }

  void flip(int variant, int locus) {
    if (plain || !patch.add(patches, at(variant), locus)) {
      words()[detach(variant) + (locus >>> 6)] ^= 1L << locus;
    }
  }

  /** Returns where a variant's words start, having moved any loci of its patch into them. */
  int settle(int variant) {
    return Patch.loci(patches, at(variant)) == 0 ? row(variant) * width : detach(variant);
  }

  /** As {@link #settle}, and no other variant then holds the row. */
  int detach(int variant) {
    if (plain) {
      return variant * width;
    }
    if (holders[row(variant)] > 1) {
      takeRow(variant, words(), row(variant) * width);
    }
    patch.settle(patches, at(variant), words());
    return row(variant) * width;
  }

  /** See {@link Patch#sketched}. */
  int sketched(int variant, int word) {
    return Patch.sketched(patches, at(variant), word);
  }

  long touchWord(int variant, int word) {
    return words()[row(variant) * width + word];
  }

  long touchRow(int variant) {
    long[] words = words();
    long sum = 0;
    for (int at = row(variant) * width, end = at + width; at < end; at += LINE / Long.BYTES) {
      sum += words[at];
    }
    return sum;
  }

  /** Touches the patches of the first variants, and the holders of all rows. */
  long touchPatches(int variants) {
    if (plain) {
      return 0;
    }
    long sum = 0;
    for (int at = 0, end = at(variants); at < end; at += LINE / Integer.BYTES) {
      sum += patches[at];
    }
    for (int row = 0; row < holders.length; row += LINE / Short.BYTES) {
      sum += holders[row];
    }
    return sum;
  }

  private int at(int variant) {
    return variant * patch.size();
  }

  private void release(int row) {
    if (--holders[row] == 0) {
      freeRows[free++] = (short) row;
    }
  }

  private void unshare() {
    for (int variant = 0; variant < holders.length; variant++) {
      Patch.clear(patches, at(variant), variant);
      holders[variant] = 1;
    }
    free = 0;
  }
}
