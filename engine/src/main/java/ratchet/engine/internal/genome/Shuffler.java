package ratchet.engine.internal.genome;

import ratchet.engine.internal.kernel.Kernels;
import ratchet.engine.internal.random.RandomStream;

/** Puts genomes that lie side by side in a uniformly random order. One for each thread. */
public final class Shuffler {
  private static final int BATCH = 1024;

  private final int width;
  private final RandomStream random;
  private final int[] partners = new int[BATCH + Kernels.SLACK];

  /** Creates a shuffler of genomes of one shape. */
  public Shuffler(Shape shape, RandomStream random) {
    width = shape.words();
    this.random = random;
  }

  /** Shuffles by Fisher and Yates' method, from the front, so that it swaps with cached places. */
  public void shuffle(long[] words, int count) {
    for (int first = 0; first < count; first += BATCH) {
      int batch = Math.min(BATCH, count - first);
      random.ints(partners, batch);
      for (int i = 0; i < batch; i++) {
        partners[i] = random.below(first + i + 1, partners[i]) * width;
      }
      swap(words, first * width, batch);
    }
  }

  private void swap(long[] words, int start, int batch) {
    if (width <= 2) {
      int last = width - 1;
      for (int i = 0, at = start; i < batch; i++, at += width) {
        int other = partners[i];
        long head = words[at];
        long tail = words[at + last];
        words[at] = words[other];
        words[at + last] = words[other + last];
        words[other] = head;
        words[other + last] = tail;
      }
      return;
    }
    for (int i = 0, at = start; i < batch; i++) {
      for (int other = partners[i], end = at + width; at < end; at++, other++) {
        long word = words[at];
        words[at] = words[other];
        words[other] = word;
      }
    }
  }
}
