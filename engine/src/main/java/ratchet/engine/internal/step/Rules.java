package ratchet.engine.internal.step;

import java.util.function.Function;
import java.util.function.Supplier;
import ratchet.engine.Model;
import ratchet.engine.Start;
import ratchet.engine.internal.genome.Genomes;
import ratchet.engine.internal.genome.PackedGenomes;
import ratchet.engine.internal.genome.Shape;
import ratchet.engine.internal.genome.SharedGenomes;
import ratchet.engine.internal.mutation.Mutation;
import ratchet.engine.internal.mutation.RandomLoci;
import ratchet.engine.internal.population.Block;
import ratchet.engine.internal.population.Layout;
import ratchet.engine.internal.random.RandomStream;
import ratchet.engine.internal.selection.Fitness;

/**
 * A model prepared for simulation, shared by all its replicates and threads.
 *
 * @param model the model
 * @param layout its division into blocks
 * @param sharesGenomes whether clones share their storage, which changes only the speed
 * @param fitness makes a thread's fitness
 * @param mutation makes a thread's mutation
 * @param founders makes a thread's picker of the loci that are mutated in generation 0
 */
public record Rules(
    Model model,
    Layout layout,
    boolean sharesGenomes,
    Supplier<Fitness> fitness,
    Function<RandomStream, Mutation> mutation,
    Function<RandomStream, RandomLoci> founders) {

  /** Prepares a model. */
  public static Rules of(Model model) {
    return of(model, Layout.of(model), paysToShare(model));
  }

  /** Prepares a model with a layout and a storage of the caller's choice. */
  public static Rules of(Model model, Layout layout, boolean sharesGenomes) {
    boolean uniformStart =
        model.start() == Start.WILD || (model.selection().isUniform() && Mutation.isUniform(model));
    return new Rules(
        model,
        layout,
        sharesGenomes,
        Fitness.of(model, layout.blockSize()),
        Mutation.of(model),
        RandomLoci.of(new Shape(model.loci()), uniformStart, model::startFrequency));
  }

  /**
   * Returns whether copying only what changes is cheaper than copying every word. It never is at
   * rates high enough for mutation by masks, which shared genomes cannot take.
   */
  static boolean paysToShare(Model model) {
    int words = new Shape(model.loci()).words();
    double hits = Mutation.meanRate(model) * model.loci();
    double exchanges = model.outcrossing().probability() + model.transfer().probability();
    double copies = Math.min(1, 2 * hits); // past that, most hits land on a genome already copied
    return 4 + 17 * hits + 12 * copies + exchanges * (10 + words) < words; // in words copied
  }

  /** Returns how genomes are packed. */
  public Shape shape() {
    return new Shape(model.loci());
  }

  /** Returns an empty block. */
  public Block newBlock() {
    int size = layout.blockSize();
    Genomes genomes =
        sharesGenomes ? new SharedGenomes(shape(), size) : new PackedGenomes(shape(), size);
    return new Block(genomes, size);
  }
}
