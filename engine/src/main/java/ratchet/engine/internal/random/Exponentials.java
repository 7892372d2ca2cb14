package ratchet.engine.internal.random;

/**
 * The numbers of {@link ExponentialZiggurat}, drawn ahead in a loop of their own so that their user
 * need not wait for each. Those left over go back to the stream, which so gives what it would have
 * given without this.
 */
public final class Exponentials {
  private static final int MOST_AHEAD = 128;

  private final RandomStream random;
  private final double[] ahead = new double[MOST_AHEAD];
  private int size;
  private int next;

  /**
   * The numbers since the stream was last wanted. The more there were, the more are drawn ahead.
   */
  private long streak;

  public Exponentials(RandomStream random) {
    this.random = random;
  }

  /**
   * Starts from where the stream stands, for about some number of draws. From now until its next
   * {@link RandomStream#seek} it may be used only through {@link #release}.
   */
  public void begin(int likelyDraws) {
    size = 0;
    next = 0;
    streak = likelyDraws;
  }

  public double draw() {
    double value = peek();
    next++;
    return value;
  }

  /** Returns what the next {@link #draw} will. */
  public double peek() {
    ready();
    return peek(0);
  }

  /** Returns how many numbers are ready, which is at least one. */
  public int ready() {
    if (next == size) {
      refill();
    }
    return size - next;
  }

  /** Returns one of those, counted from the next. */
  public double peek(int later) {
    return ahead[(next + later) & (MOST_AHEAD - 1)];
  }

  /** Passes over some numbers that are ready. */
  public void skip(int count) {
    next += count;
  }

  /** Returns the stream, just past the last number that was taken. */
  public RandomStream release() {
    if (next < size) {
      random.reset();
      ExponentialZiggurat.fill(random, ahead, next);
    }
    begin(0);
    return random;
  }

  private void refill() {
    streak += size;
    size = (int) Math.min(MOST_AHEAD, 1 + streak / 4);
    next = 0;
    random.mark();
    ExponentialZiggurat.fill(random, ahead, size);
  }
}
