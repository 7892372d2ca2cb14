package ratchet.engine.internal.genome;

import java.util.function.Consumer;

/**
 * The genomes of one block. How they are stored never changes a result.
 *
 * <p>A position names one locus of one individual: {@code individual * shape.stride() + locus}.
 */
public sealed interface Genomes permits PackedGenomes, CountedGenomes, SharedGenomes {
  /** Returns the number of individuals. */
  int size();

  /** Returns the array that holds the genomes, until the next call of {@link #keep}. */
  long[] words();

  /**
   * Returns where an individual's genome starts in {@link #words}, for reading. It may first have
   * to put it there, so two threads must not call this on one block at once.
   */
  int offset(int individual);

  /** Returns the load of one individual. */
  int load(int individual);

  /** Writes every individual's load. */
  void loads(int[] out);

  /** Returns how many loci of a {@link Diploid} have two mutated copies. */
  int homozygous(int individual);

  /** Writes that count for every individual. */
  void homozygous(int[] out);

  /** Writes every individual's score. Always pass the same scorer, as scores may be kept. */
  void scores(Scorer scorer, double[] out);

  /**
   * Writes the score of one individual, unchanged since {@link #scores}, to the start of an array.
   */
  default void score(Scorer scorer, int individual, double[] out) {
    scorer.score(words(), offset(individual), 1, out, 0);
  }

  /** Replaces the individuals with wild-type ones, which an editor may then change in bulk. */
  void reset(int count, Consumer<PackedGenomes> editor);

  /** Replaces the individuals with copies of those listed. */
  void keep(short[] parents, int count, Spare spare);

  /** Adds copies of the listed individuals of another block. */
  void append(Genomes source, short[] parents, int count);

  /** Copies the listed individuals' genomes, side by side, to a place in an array. */
  void copy(short[] parents, int count, long[] to, int start);

  /** Adds a copy of one genome. */
  void append(long[] source, int offset);

  /**
   * Gives a value to the loci at some positions. The first position past the last individual is a
   * miss, and changes none.
   */
  void write(int[] positions, int count, boolean value);

  /** Returns where an individual's genome starts, for changing it. Then call {@link #edited}. */
  int edit(int individual);

  /** Ends an {@link #edit}. */
  void edited(int individual);

  /** A number that depends on a genome alone, and is never NaN. */
  @FunctionalInterface
  interface Scorer {
    /** Scores genomes that lie side by side from an offset, into {@code out} from an index. */
    void score(long[] words, int offset, int count, double[] out, int at);
  }
}
