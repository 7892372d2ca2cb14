package ratchet.engine.internal.genome;

import java.util.Arrays;
import java.util.function.Consumer;
import ratchet.engine.internal.kernel.Kernels;

/**
 * Genomes that clones within the block {@linkplain Ownership share}. Each {@linkplain PatchedRows
 * variant} has its {@linkplain VariantValues load} kept beside it, so a generation costs what its
 * mutations cost, however long the genome.
 */
public final class SharedGenomes implements Genomes {
  /** What a new variant costs beside its row, in words copied. */
  private static final long VARIANT_COST = 40;

  /** The cost of the changes to an individual from which it pays to spare sole owners a copy. */
  private static final long COUNTING_COST = 32;

  private final PatchedRows variants;
  private final VariantValues values;
  private final Ownership ownership;
  private final int width;
  private final Divisor byWidth;

  /** The changes to genomes since {@link #keep}. */
  private int changes;

  @SuppressWarnings("UnusedVariable") // keeps the loads of touches from being optimised away
  private long touched;

  /** Creates an empty block. */
  public SharedGenomes(Shape shape, Storage storage, int capacity, Kernels kernels) {
    variants = new PatchedRows(shape, storage, capacity, kernels);
    values = new VariantValues(shape, capacity);
    ownership = new Ownership(capacity);
    width = shape.words();
    byWidth = Divisor.of(width);
  }

  /** Returns the most bytes that a block takes. */
  public static long bytes(Shape shape, Storage storage, int capacity) {
    return PatchedRows.bytes(shape, storage, capacity)
        + (shape.paired() ? 20L : 16L) * capacity
        + 256;
  }

  @Override
  public int size() {
    return ownership.size();
  }

  @Override
  public long[] words() {
    return variants.words();
  }

  @Override
  public int offset(int individual) {
    return variants.settle(variant(individual));
  }

  @Override
  public int load(int individual) {
    return values.load(variant(individual));
  }

  @Override
  public void loads(int[] out) {
    for (int i = 0, size = size(); i < size; i++) {
      out[i] = load(i);
    }
  }

  @Override
  public int homozygous(int individual) {
    return values.homozygous(variant(individual));
  }

  @Override
  public void homozygous(int[] out) {
    for (int i = 0, size = size(); i < size; i++) {
      out[i] = homozygous(i);
    }
  }

  @Override
  public void scores(Scorer scorer, double[] out) {
    double[] known = values.scores();
    for (int i = 0, size = size(); i < size; i++) {
      int variant = variant(i);
      if (Double.isNaN(known[variant])) {
        variants.score(variant, scorer, known);
      }
      out[i] = known[variant];
    }
  }

  @Override
  public void score(Scorer scorer, int individual, double[] out) {
    out[0] = values.scores()[variant(individual)];
  }

  @Override
  public void reset(int count, Consumer<PackedGenomes> editor) {
    values.reset(variants.reset(count, editor));
    ownership.reset(count, variant -> values.load(variant) == 0);
  }

  @Override
  public void keep(short[] parents, int count, Spare spare) {
    int reach = ownership.reach();
    long cost = changes * (VARIANT_COST + (variants.isPlain() ? width : 0));
    ownership.keep(parents, count, spare, cost > COUNTING_COST * count);
    // After a busy generation most variants are about to be used, and a sweep beats their misses.
    if (changes > reach / 16) {
      touched = variants.touchPatches(reach) + values.touch(reach);
    }
    changes = 0;
  }

  @Override
  public void append(Genomes source, short[] parents, int count) {
    // Sorted by row and variant, relatives arrive together and can go on sharing here.
    SharedGenomes other = (SharedGenomes) source;
    long[] arrivals = new long[count];
    for (int i = 0; i < count; i++) {
      int theirs = other.variant(parents[i]);
      arrivals[i] = ((long) other.variants.row(theirs) << 32) | (theirs << 16) | i;
    }
    for (int i = 0; i < count; i++) {
      touched += other.load(parents[i]) + other.variants.touchRow(other.variant(parents[i]));
    }
    Arrays.sort(arrivals);
    int first = ownership.grow(count);
    int variant = -1;
    int row = -1;
    for (int i = 0; i < count; i++) {
      long news = i == 0 ? -1 : arrivals[i] ^ arrivals[i - 1];
      int theirs = (int) arrivals[i] >>> 16;
      int individual = first + (char) arrivals[i];
      if (news >>> 16 == 0) {
        ownership.share(individual, variant);
      } else {
        variant = ownership.take(individual);
        values.inherit(variant, other.values, theirs);
        if (news >>> 32 != 0) {
          row = variants.takeRow(variant, other.words(), other.variants.row(theirs) * width);
        }
        variants.copy(variant, other.variants, theirs, row);
      }
    }
  }

  @Override
  public void append(long[] source, int offset) {
    int individual = ownership.grow(1);
    variants.takeRow(ownership.take(individual), source, offset);
    edited(individual);
  }

  @Override
  public void copy(short[] parents, int count, long[] to, int start) {
    for (int i = 0; i < count; i++) {
      variants.read(variant(parents[i]), 0, width, to, start + i * width);
    }
  }

  @Override
  public void write(int[] positions, int count, boolean value) {
    int stride = width * Long.SIZE;
    int end = size() * stride;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int position = positions[i];
      positions[kept] = position;
      kept += (position - end) >>> 31;
    }
    if (variants.isPlain()) {
      for (int first = 0; first < kept; first += Long.SIZE) {
        int last = Math.min(kept, first + Long.SIZE);
        isolate(positions, first, last, value ? -1 : 0);
        writeIsolated(positions, first, last, value ? -1 : 0);
      }
      return;
    }
    fetch(positions, kept);
    for (int i = 0; i < kept; i++) {
      int individual = byWidth.quotient(positions[i] >>> 6);
      set(individual, positions[i] - individual * stride, value ? 1 : 0);
    }
  }

  /**
   * Brings the words at some positions into the cache, where the sketches do not answer for them.
   */
  public void fetch(int[] positions, int count) {
    for (int first = 0; first < count; first += Long.SIZE) {
      long needed = 0;
      for (int i = first; i < Math.min(count, first + Long.SIZE); i++) {
        int word = positions[i] >>> 6;
        int individual = byWidth.quotient(word);
        needed |= (long) variants.sketched(variant(individual), word - individual * width) << i;
      }
      for (; needed != 0; needed &= needed - 1) {
        int word = positions[first + Long.numberOfTrailingZeros(needed)] >>> 6;
        int individual = byWidth.quotient(word);
        touched += variants.touchWord(variant(individual), word - individual * width);
      }
    }
  }

  /** Gives one locus of an individual a value of 0 or 1. */
  public void set(int individual, int locus, int value) {
    long word = variants.word(variant(individual), locus >>> 6);
    if (((word >>> locus) & 1) != value) {
      int variant = own(individual);
      variants.flip(variant, locus);
      values.adjust(variant, 2 * value - 1, word, locus);
    }
  }

  /** Copies some consecutive words of an individual's genome to the start of an array. */
  public void read(int individual, int firstWord, int count, long[] to) {
    variants.read(variant(individual), firstWord, count, to, 0);
  }

  @Override
  public int edit(int individual) {
    return variants.detach(own(individual));
  }

  @Override
  public void edited(int individual) {
    int variant = variant(individual);
    values.recount(variant, variants.rewritten(variant), variants.row(variant));
  }

  /** Sweeps most patches that are in use into the cache. */
  long touchPatches() {
    return variants.touchPatches(ownership.reach());
  }

  PatchedRows variants() {
    return variants;
  }

  int variant(int individual) {
    return ownership.variant(individual);
  }

  /**
   * Gives plain rows of their own to those whom up to 64 hits will change. Noting them first spares
   * the loop over hits any branch, and lets its cache misses overlap.
   *
   * @param wanted a word of the value that the hits write
   */
  private void isolate(int[] positions, int from, int to, long wanted) {
    long[] bits = words();
    long needed = 0;
    for (int i = from; i < to; i++) {
      int word = positions[i] >>> 6;
      int individual = byWidth.quotient(word);
      int variant = variant(individual);
      long differs = (bits[word + (variant - individual) * width] ^ wanted) >>> positions[i];
      needed |= (differs & ownership.shared(variant)) << i;
    }
    for (; needed != 0; needed &= needed - 1) {
      own(byWidth.quotient(positions[from + Long.numberOfTrailingZeros(needed)] >>> 6));
    }
  }

  /** Writes the same hits. One that finds its row still shared leaves it as it is. */
  private void writeIsolated(int[] positions, int from, int to, long wanted) {
    long[] bits = words();
    int step = wanted == 0 ? -1 : 1;
    for (int i = from; i < to; i++) {
      int position = positions[i];
      int individual = byWidth.quotient(position >>> 6);
      int variant = variant(individual);
      int word = (position >>> 6) + (variant - individual) * width;
      long old = bits[word];
      long change = (old ^ wanted) & (1L << position);
      bits[word] = old ^ change;
      values.adjust(variant, step * (int) (change >>> position), old, position);
    }
  }

  /** Returns the variant of an individual that is about to change, and that no other has. */
  private int own(int individual) {
    changes++;
    int old = variant(individual);
    int variant = ownership.isolate(individual);
    if (variant != old) {
      values.inherit(variant, values, old);
      variants.copy(variant, variants, old, variants.row(old));
    }
    return variant;
  }
}
