package ratchet.engine.internal.genome;

import java.util.function.Consumer;
import ratchet.engine.internal.kernel.Kernels;

/**
 * Genomes side by side, each with its load. An offspring inherits the load, and each mutation
 * adjusts it, which is cheaper than counting again while most words stay as they were.
 */
public final class CountedGenomes implements Genomes {
  private final PackedGenomes packed;
  private final int width;
  private final Divisor byWidth;
  private final boolean paired;

  /** With a place for the hits that miss. */
  private int[] loads;

  /** Kept like the loads, for diploids alone. */
  private int[] homozygous;

  /** Creates an empty block. */
  public CountedGenomes(Shape shape, int capacity, Kernels kernels) {
    packed = new PackedGenomes(shape, capacity, kernels);
    width = shape.words();
    byWidth = Divisor.of(width);
    paired = shape.paired();
    loads = new int[capacity + 1];
    homozygous = new int[paired ? capacity + 1 : 0];
  }

  /** Returns the bytes that a block takes. */
  public static long bytes(Shape shape, int capacity) {
    return PackedGenomes.bytes(shape, capacity) + (shape.paired() ? 8L : 4L) * capacity + 96;
  }

  @Override
  public int size() {
    return packed.size();
  }

  @Override
  public long[] words() {
    return packed.words();
  }

  @Override
  public int offset(int individual) {
    return packed.offset(individual);
  }

  @Override
  public int load(int individual) {
    return loads[individual];
  }

  @Override
  public void loads(int[] out) {
    System.arraycopy(loads, 0, out, 0, size());
  }

  @Override
  public int homozygous(int individual) {
    return homozygous[individual];
  }

  @Override
  public void homozygous(int[] out) {
    System.arraycopy(homozygous, 0, out, 0, size());
  }

  @Override
  public void scores(Scorer scorer, double[] out) {
    packed.scores(scorer, out);
  }

  @Override
  public void reset(int count, Consumer<PackedGenomes> editor) {
    packed.reset(count, editor);
    packed.loads(loads);
    if (paired) {
      packed.homozygous(homozygous);
    }
  }

  @Override
  public void keep(short[] parents, int count, Spare spare) {
    loads = inherit(loads, parents, count, spare);
    if (paired) {
      homozygous = inherit(homozygous, parents, count, spare);
    }
    packed.keep(parents, count, spare);
  }

  private static int[] inherit(int[] old, short[] parents, int count, Spare spare) {
    int[] next = spare.swap(old);
    for (int i = 0; i < count; i++) {
      next[i] = old[parents[i]];
    }
    return next;
  }

  @Override
  public void append(Genomes source, short[] parents, int count) {
    for (int i = 0; i < count; i++) {
      loads[size() + i] = source.load(parents[i]);
    }
    for (int i = 0; paired && i < count; i++) {
      homozygous[size() + i] = source.homozygous(parents[i]);
    }
    packed.append(source, parents, count);
  }

  @Override
  public void append(long[] source, int offset) {
    packed.append(source, offset);
    edited(size() - 1);
  }

  @Override
  public void copy(short[] parents, int count, long[] to, int start) {
    packed.copy(parents, count, to, start);
  }

  @Override
  public void write(int[] positions, int count, boolean value) {
    long[] bits = words();
    int[] counts = loads;
    Divisor individuals = byWidth;
    long wanted = value ? -1 : 0;
    int step = value ? 1 : -1;
    for (int i = 0; i < count; i++) {
      int position = positions[i];
      int word = position >>> 6;
      long old = bits[word];
      long change = (old ^ wanted) & (1L << position);
      bits[word] = old ^ change;
      int gain = step * (int) (change >>> position);
      counts[individuals.quotient(word)] += gain;
      if (paired) {
        homozygous[individuals.quotient(word)] += gain * (int) ((old >>> (position ^ 1)) & 1);
      }
    }
  }

  @Override
  public int edit(int individual) {
    return offset(individual);
  }

  @Override
  public void edited(int individual) {
    loads[individual] = packed.load(individual);
    if (paired) {
      homozygous[individual] = packed.homozygous(individual);
    }
  }
}
