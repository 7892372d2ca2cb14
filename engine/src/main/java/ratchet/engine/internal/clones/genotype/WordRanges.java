package ratchet.engine.internal.clones.genotype;

import java.util.Arrays;

/**
 * Copies and searches the lists in an array of records. No branch could predict the length of a
 * list, so a short one is read and written past its end. Arrays keep a {@link #WINDOW} to spare.
 */
final class WordRanges {
  static final int WINDOW = 8;

  /** The loci in the window of a record without sums. */
  static final int SHORT_LIST = WINDOW - 2;

  private WordRanges() {}

  static void copy(long[] source, int from, long[] out, int to, int count) {
    if (count <= WINDOW) {
      copyWindow(source, from, out, to);
    } else {
      System.arraycopy(source, from, out, to, count);
    }
  }

  /** Copies an ascending list with one more locus. */
  static void insert(long[] source, int start, int length, long locus, long[] out, int at) {
    if (length <= SHORT_LIST) {
      sink(source, start, SHORT_LIST, locus, out, at);
    } else {
      sink(source, start, length, locus, out, at);
    }
    long last = (source[start + length - 1] & (-length >> 31)) - locus;
    out[at + length] = locus + (last & ~(last >> 63));
  }

  /** Returns whether an ascending list has a locus. */
  static boolean holds(long[] words, int from, int end, long locus) {
    return mayHold(words, from, end, locus) && Arrays.binarySearch(words, from, end, locus) >= 0;
  }

  private static void copyWindow(long[] source, int from, long[] out, int to) {
    for (int i = 0; i < WINDOW; i++) {
      out[to + i] = source[from + i];
    }
  }

  /** Passes a locus along a list, leaving the lesser of it and each element behind. */
  private static void sink(long[] source, int start, int length, long locus, long[] out, int at) {
    long larger = locus;
    for (int i = 0; i < length; i++) {
      long own = source[start + i];
      long below = (own - locus) & ((own - locus) >> 63);
      out[at + i] = larger + below;
      larger = own - below;
    }
  }

  private static boolean mayHold(long[] words, int from, int end, long locus) {
    if (end - from <= SHORT_LIST) {
      return windowHolds(words, from, locus);
    }
    boolean may = end - from > 4 * WINDOW;
    for (int at = from; at < end && !may; at += SHORT_LIST) {
      may = windowHolds(words, Math.min(at, end - SHORT_LIST), locus);
    }
    return may;
  }

  private static boolean windowHolds(long[] words, int from, long locus) {
    for (int i = 0; i < SHORT_LIST; i++) {
      if (words[from + i] == locus) {
        return true;
      }
    }
    return false;
  }
}
