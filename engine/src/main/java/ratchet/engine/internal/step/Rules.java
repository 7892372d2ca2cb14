package ratchet.engine.internal.step;

import java.util.function.Function;
import java.util.function.Supplier;
import ratchet.engine.Model;
import ratchet.engine.Start;
import ratchet.engine.internal.genome.Diploid;
import ratchet.engine.internal.genome.Shape;
import ratchet.engine.internal.genome.Storage;
import ratchet.engine.internal.kernel.Kernels;
import ratchet.engine.internal.mutation.Mutation;
import ratchet.engine.internal.mutation.RandomLoci;
import ratchet.engine.internal.population.Block;
import ratchet.engine.internal.population.Layout;
import ratchet.engine.internal.random.RandomStream;
import ratchet.engine.internal.selection.DiploidFitness;
import ratchet.engine.internal.selection.Fitness;

/**
 * A model prepared for simulation, shared by all its replicates and threads.
 *
 * @param model the model
 * @param layout its division into blocks
 * @param storage how a block holds its genomes
 * @param shape how an individual is packed
 * @param fitness makes a thread's fitness
 * @param mutation makes a thread's mutation
 * @param founders makes a thread's picker of the loci that are mutated in generation 0
 */
public record Rules(
    Model model,
    Layout layout,
    Storage storage,
    Shape shape,
    Supplier<Fitness> fitness,
    Function<RandomStream, Mutation> mutation,
    Function<RandomStream, RandomLoci> founders) {

  /** Prepares a model. */
  public static Rules of(Model model) {
    return of(model, Layout.of(model), storageFor(model));
  }

  /** Prepares a model with a layout and a storage of the caller's choice. */
  public static Rules of(Model model, Layout layout, Storage storage) {
    boolean uniformStart =
        model.start() == Start.WILD || (model.selection().isUniform() && Mutation.isUniform(model));
    return new Rules(
        model,
        layout,
        storage,
        Diploid.rowOf(model),
        model.ploidy() == 1
            ? Fitness.of(model, layout.blockSize())
            : DiploidFitness.of(model, layout.blockSize()),
        Mutation.of(model),
        RandomLoci.of(Diploid.rowOf(model), uniformStart, model::startFrequency));
  }

  /** Returns the fastest storage for a model. */
  static Storage storageFor(Model model) {
    return Storage.fastest(
        Diploid.rowOf(model),
        model.population(),
        Mutation.hits(model),
        model.outcrossing().probability() + model.selfing(),
        model.transfer().probability());
  }

  /** Returns an empty block. */
  public Block newBlock(Kernels kernels) {
    int size = layout.blockSize();
    return new Block(storage.create(shape, size, kernels), size);
  }
}
