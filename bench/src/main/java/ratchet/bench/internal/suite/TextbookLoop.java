package ratchet.bench.internal.suite;

import java.util.Arrays;
import java.util.SplittableRandom;
import ratchet.engine.Model;

/**
 * The baseline that speeds are quoted against: a competent one-thread simulator with packed genomes
 * in two buffers, a guide table for drawing each offspring's parent, and geometric gaps between
 * mutations. It has no back mutation, and takes plain fitness, which underflows at high loads.
 */
public final class TextbookLoop {
  private final int size;
  private final int loci;
  private final int width;
  private final double meanGap;
  private final double[] fitnessByLoad;
  private final double[] runningSums;
  private final int[] guide;
  private final SplittableRandom random = new SplittableRandom(1);
  private long[] parents;
  private long[] offspring;

  /** Starts the core of a model from the wild type. */
  public TextbookLoop(Model model) {
    size = Math.toIntExact(model.population());
    loci = model.loci();
    width = (loci + 63) / 64;
    meanGap = -1 / Math.log1p(-model.forwardRate().at(0));
    fitnessByLoad = new double[loci + 1];
    Arrays.setAll(fitnessByLoad, load -> Math.pow(1 - model.selection().at(0), load));
    runningSums = new double[size];
    guide = new int[size];
    parents = new long[Math.multiplyExact(size, width)];
    offspring = new long[parents.length];
  }

  /** Makes the next generation. */
  public void step() {
    double total = sumFitness();
    buildGuide(total);
    for (int child = 0; child < size; child++) {
      System.arraycopy(parents, drawParent(total) * width, offspring, child * width, width);
    }
    long sites = (long) size * loci;
    for (long site = skip(); site < sites; site += skip() + 1) {
      int locus = (int) (site % loci);
      offspring[(int) (site / loci) * width + locus / 64] |= 1L << locus;
    }
    long[] old = parents;
    parents = offspring;
    offspring = old;
  }

  int load(int individual) {
    int load = 0;
    for (int word = 0; word < width; word++) {
      load += Long.bitCount(parents[individual * width + word]);
    }
    return load;
  }

  private double sumFitness() {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += fitnessByLoad[load(i)];
      runningSums[i] = sum;
    }
    return sum;
  }

  private void buildGuide(double total) {
    double spacing = total / size;
    int parent = 0;
    for (int cell = 0; cell < size; cell++) {
      while (runningSums[parent] < cell * spacing) {
        parent++;
      }
      guide[cell] = parent;
    }
  }

  private int drawParent(double total) {
    double uniform = random.nextDouble();
    int parent = guide[(int) (uniform * size)];
    while (runningSums[parent] <= uniform * total && parent + 1 < size) {
      parent++;
    }
    return parent;
  }

  private long skip() {
    return (long) (-meanGap * Math.log(1 - random.nextDouble()));
  }
}
