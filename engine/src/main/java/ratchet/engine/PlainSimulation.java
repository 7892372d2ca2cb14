package ratchet.engine;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** The core model as it is defined, one locus at a time. */
final class PlainSimulation implements BitsetSimulation {
  private final Model model;
  private final long key;
  private BitSet[] genomes;
  private long generation;

  PlainSimulation(Model model, long seed, long replicate) {
    this.model = model;
    key = new SplittableRandom(new SplittableRandom(seed).nextLong() + replicate).nextLong();
    SplittableRandom random = new SplittableRandom(key);
    genomes = new BitSet[(int) model.population()];
    for (int i = 0; i < genomes.length; i++) {
      genomes[i] = new BitSet();
      for (int l = 0; l < model.loci(); l++) {
        genomes[i].set(l, random.nextDouble() < model.startFrequency(l));
      }
    }
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public long generation() {
    return generation;
  }

  @Override
  public long population() {
    return genomes.length;
  }

  @Override
  public int minLoad() {
    return census().minLoad();
  }

  @Override
  public Census census(int deme) {
    return census();
  }

  @Override
  public void close() {}

  @Override
  public Genome genome(long i) {
    return Genome.of(model.loci(), genomes[(int) i]);
  }

  private double[] cumulative() {
    double[] sums =
        Arrays.stream(genomes)
            .mapToDouble(g -> StrictMath.pow(1 - model.selection().at(0), g.cardinality()))
            .toArray();
    for (int i = 1; i < sums.length; i++) {
      sums[i] += sums[i - 1];
    }
    return sums;
  }

  @Override
  public void step() {
    SplittableRandom random = new SplittableRandom(key + ++generation);
    double[] sums = cumulative();
    double total = sums[sums.length - 1];
    BitSet[] next = new BitSet[total > 0 ? genomes.length : 0];
    for (int i = 0; i < next.length; i++) {
      int at = Arrays.binarySearch(sums, random.nextDouble() * total);
      next[i] = (BitSet) genomes[at < 0 ? -at - 1 : at].clone();
      for (int l = 0; l < model.loci(); l++) {
        if (random.nextDouble() < (next[i].get(l) ? model.backRate() : model.forwardRate()).at(l)) {
          next[i].flip(l);
        }
      }
    }
    genomes = next;
  }

  @Override
  public Census census() {
    TreeMap<Integer, Long> classes = new TreeMap<>();
    for (BitSet genome : genomes) {
      classes.merge(genome.cardinality(), 1L, Long::sum);
    }
    double mean = genomes.length == 0 ? 0 : cumulative()[genomes.length - 1] / genomes.length;
    return Census.of(
        generation,
        classes.keySet().stream().mapToInt(k -> k).toArray(),
        classes.values().stream().mapToLong(n -> n).toArray(),
        StrictMath.log(mean));
  }

  @Override
  public long[] locusCounts() {
    long[] counts = new long[model.loci()];
    for (BitSet genome : genomes) {
      genome.stream().forEach(l -> counts[l]++);
    }
    return counts;
  }

  @Override
  public void save(OutputStream out) throws IOException {
    DataOutputStream data = new DataOutputStream(out);
    data.writeLong(generation);
    data.writeInt(genomes.length);
    for (BitSet genome : genomes) {
      data.write(Arrays.copyOf(genome.toByteArray(), (model.loci() + 7) / 8));
    }
  }

  PlainSimulation read(InputStream in) throws IOException {
    DataInputStream data = new DataInputStream(in);
    generation = data.readLong();
    genomes = new BitSet[Math.max(0, Math.min(genomes.length, data.readInt()))];
    byte[] bytes = new byte[(model.loci() + 7) / 8];
    for (int i = 0; i < genomes.length; i++) {
      data.readFully(bytes);
      genomes[i] = BitSet.valueOf(bytes);
    }
    return this;
  }
}
