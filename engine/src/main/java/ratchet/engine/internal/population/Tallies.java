package ratchet.engine.internal.population;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.Arrays;
import ratchet.engine.Census;
import ratchet.engine.internal.genome.Genomes;
import ratchet.engine.internal.parallel.Workers;

/** Counts a population by load and by locus. The sums are whole, so their order does not matter. */
public final class Tallies {
  /** The words of a genome that are counted at a time, which bounds a thread's counters. */
  private static final int STRIP = 64;

  private static final long LOW_BITS = 0x0101010101010101L;

  private Tallies() {}

  /** Returns the census of a range of demes. */
  public static Census census(
      Population population,
      int fromDeme,
      int toDeme,
      Workers workers,
      long generation,
      double logMeanFitness) {
    Layout layout = population.layout();
    int firstGroup = layout.firstGroup(fromDeme);
    Int2LongOpenHashMap[] parts = new Int2LongOpenHashMap[workers.threads()];
    Arrays.setAll(parts, thread -> new Int2LongOpenHashMap());
    workers.forEach(
        layout.firstGroup(toDeme) - firstGroup,
        (thread, group) -> addLoads(population, firstGroup + group, parts[thread]));
    Int2LongOpenHashMap classes = parts[0];
    for (int thread = 1; thread < parts.length; thread++) {
      parts[thread]
          .int2LongEntrySet()
          .fastForEach(e -> classes.addTo(e.getIntKey(), e.getLongValue()));
    }
    int[] loads = classes.keySet().toIntArray();
    Arrays.sort(loads);
    long[] counts = new long[loads.length];
    Arrays.setAll(counts, i -> classes.get(loads[i]));
    return Census.of(generation, loads, counts, logMeanFitness);
  }

  /** Returns, for each locus, the number of individuals in which it is mutated. */
  public static long[] locusCounts(Population population, Workers workers) {
    long[] counts = new long[population.shape().loci()];
    int width = population.shape().words();
    workers.forEach(
        population.layout().groups(),
        (thread, group) -> {
          for (int word = 0; word < width; word += STRIP) {
            long[] part = countStrip(population, group, word, Math.min(STRIP, width - word));
            synchronized (counts) {
              for (int i = 0; i < Math.min(part.length, counts.length - word * 64); i++) {
                counts[word * 64 + i] += part[i];
              }
            }
          }
        });
    return counts;
  }

  private static void addLoads(Population population, int group, Int2LongOpenHashMap classes) {
    Layout layout = population.layout();
    for (int index = layout.firstBlock(group); index < layout.firstBlock(group + 1); index++) {
      LoadCounts counts = population.block(index).loads();
      for (int i = 0; i < counts.classes(); i++) {
        classes.addTo(counts.load(i), counts.count(i));
      }
    }
  }

  private static long[] countStrip(Population population, int group, int firstWord, int words) {
    Layout layout = population.layout();
    long[] counts = new long[64 * words];
    long[] bytes = new long[8 * words];
    for (int index = layout.firstBlock(group); index < layout.firstBlock(group + 1); index++) {
      Genomes genomes = population.block(index).genomes();
      // Eight counters share a word, and are emptied before a byte can overflow.
      for (int first = 0; first < genomes.size(); first += 255) {
        for (int i = first; i < Math.min(genomes.size(), first + 255); i++) {
          addBits(genomes.words(), genomes.offset(i) + firstWord, bytes);
        }
        for (int locus = 0; locus < counts.length; locus++) {
          counts[locus] += (bytes[locus / 64 * 8 + locus % 8] >>> (locus & 56)) & 255;
        }
        Arrays.fill(bytes, 0);
      }
    }
    return counts;
  }

  private static void addBits(long[] words, int offset, long[] bytes) {
    for (int word = 0; word < bytes.length / 8; word++) {
      long bits = words[offset + word];
      for (int bit = 0; bit < 8 && bits != 0; bit++) {
        bytes[8 * word + bit] += (bits >>> bit) & LOW_BITS;
      }
    }
  }
}
