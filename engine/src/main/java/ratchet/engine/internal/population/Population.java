package ratchet.engine.internal.population;

import java.util.Arrays;
import java.util.Objects;
import ratchet.engine.internal.genome.Shape;

/** All individuals of the current generation, in blocks. */
public final class Population {
  private final Layout layout;
  private final Shape shape;
  private final Block[] blocks;

  /** Where each deme starts in the list of all individuals, and last their number. */
  private final long[] starts;

  /** Creates a population whose blocks are yet to be {@linkplain #put put} in. */
  public Population(Layout layout, Shape shape) {
    this.layout = layout;
    this.shape = shape;
    blocks = new Block[layout.blocks()];
    starts = new long[layout.demes() + 1];
  }

  /** Returns the division into blocks, groups and demes. */
  public Layout layout() {
    return layout;
  }

  /** Returns how genomes are packed. */
  public Shape shape() {
    return shape;
  }

  /** Puts a block in its place. */
  public void put(int index, Block block) {
    blocks[index] = block;
  }

  /** Returns a block. */
  public Block block(int index) {
    return blocks[index];
  }

  /** Returns the number of individuals. */
  public long size() {
    return starts[starts.length - 1];
  }

  /** Returns the number of individuals in a deme. */
  public long size(int deme) {
    return starts[deme + 1] - starts[deme];
  }

  /** Records the size of a deme. Call it for every deme in order. */
  public void resize(int deme, long size) {
    starts[deme + 1] = starts[deme] + size;
  }

  /** Returns a copy of an individual's words. */
  public long[] genome(long individual) {
    Objects.checkIndex(individual, size());
    int deme = Ranges.find(starts, 0, layout.demes(), individual);
    long place = individual - starts[deme];
    Block block = blocks[deme * layout.blocksPerDeme() + (int) (place / layout.blockSize())];
    int offset = block.genomes().offset((int) (place % layout.blockSize()));
    return Arrays.copyOfRange(block.genomes().words(), offset, offset + shape.words());
  }
}
