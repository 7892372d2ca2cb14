package ratchet.engine.internal.genome;

/**
 * How a long genome is described by a few ints of an array: the number of a row of words, a sketch,
 * and a short list of loci at which the genome differs from that row.
 *
 * <p>Bit {@code w % 64} of the sketch is set if word w may have a mutated locus. At low loads that
 * answers most questions without the row, which is seldom in the cache.
 *
 * @param width the words in a row
 * @param size the ints in a patch
 */
record Patch(int width, int size) {
  /** The row is in the low half of the first int, and the number of loci in the high half. */
  private static final int ONE_LOCUS = 1 << 16;

  private static final int SKETCH = 1;
  private static final int LOCI = 3;
  private static final int MIN_LOCI = 5;
  private static final int MAX_SIZE = 16;

  /** Returns the form of patch for a shape, which stays small beside a row. */
  static Patch of(Shape shape, Storage storage) {
    int loci = storage == Storage.PATCHED ? Math.max(MIN_LOCI, shape.words() / 8) : 0;
    return new Patch(shape.words(), Math.min(MAX_SIZE, LOCI + loci));
  }

  static int row(int[] patches, int at) {
    return patches[at] & (ONE_LOCUS - 1);
  }

  static void setRow(int[] patches, int at, int row) {
    patches[at] = (patches[at] & -ONE_LOCUS) | row;
  }

  /** Makes a patch stand for a row, of which its sketch rules nothing out. */
  static void clear(int[] patches, int at, int row) {
    patches[at] = row;
    patches[at + SKETCH] = -1;
    patches[at + SKETCH + 1] = -1;
  }

  static int loci(int[] patches, int at) {
    return patches[at] >>> 16;
  }

  /** Adds a locus to the list, unless that is full. Either way the sketch takes it in. */
  boolean add(int[] patches, int at, int locus) {
    patches[sketchOf(at, locus >>> 6)] |= 1 << (locus >>> 6);
    int end = LOCI + loci(patches, at);
    if (end == size) {
      return false;
    }
    patches[at + end] = locus;
    patches[at] += ONE_LOCUS;
    return true;
  }

  /** Flips the listed loci in the row. A second call undoes the first. */
  void toggle(int[] patches, int at, long[] rows) {
    apply(patches, at, 0, width, rows, row(patches, at) * width);
  }

  /** Empties the list into the row. */
  void settle(int[] patches, int at, long[] rows) {
    toggle(patches, at, rows);
    patches[at] = row(patches, at);
  }

  /** Makes a patch stand for its row as that is now. */
  void describe(int[] patches, int at, long[] rows) {
    int row = row(patches, at);
    long sketch = 0;
    for (int word = 0, start = row * width; word < width; word++) {
      sketch |= ((rows[start + word] | -rows[start + word]) >>> 63) << word;
    }
    patches[at] = row;
    patches[at + SKETCH] = (int) sketch;
    patches[at + SKETCH + 1] = (int) (sketch >>> 32);
  }

  /** Returns one word of the genome. */
  long word(int[] patches, int at, long[] rows, int word) {
    if (sketched(patches, at, word) == 0) {
      return 0;
    }
    long bits = rows[row(patches, at) * width + word];
    for (int i = at + LOCI, end = i + loci(patches, at); i < end; i++) {
      bits ^= patches[i] >>> 6 == word ? 1L << patches[i] : 0;
    }
    return bits;
  }

  /** Returns 1 if the sketch allows a mutated locus in a word, and 0 if not. */
  static int sketched(int[] patches, int at, int word) {
    return (patches[sketchOf(at, word)] >>> word) & 1;
  }

  /** Copies consecutive words of the genome to a place in an array. */
  void read(int[] patches, int at, long[] rows, int firstWord, int count, long[] to, int start) {
    if (count <= 2) {
      to[start] = word(patches, at, rows, firstWord);
      if (count == 2) {
        to[start + 1] = word(patches, at, rows, firstWord + 1);
      }
    } else {
      System.arraycopy(rows, row(patches, at) * width + firstWord, to, start, count);
      apply(patches, at, firstWord, count, to, start);
    }
  }

  private static void apply(int[] patches, int at, int firstWord, int count, long[] to, int start) {
    for (int i = at + LOCI, end = i + loci(patches, at); i < end; i++) {
      int word = (patches[i] >>> 6) - firstWord;
      if (word >= 0 && word < count) {
        to[start + word] ^= 1L << patches[i];
      }
    }
  }

  private static int sketchOf(int at, int word) {
    return at + SKETCH + ((word >>> 5) & 1);
  }
}
