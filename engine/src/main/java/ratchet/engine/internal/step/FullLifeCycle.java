package ratchet.engine.internal.step;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import ratchet.engine.Model;
import ratchet.engine.Outcrossing;
import ratchet.engine.internal.demography.Births;
import ratchet.engine.internal.demography.Demography;
import ratchet.engine.internal.genome.DonorArchive;
import ratchet.engine.internal.genome.Storage;
import ratchet.engine.internal.pedigree.PedigreeListener;
import ratchet.engine.internal.population.Block;
import ratchet.engine.internal.population.Extent;
import ratchet.engine.internal.population.Layout;
import ratchet.engine.internal.population.Population;
import ratchet.engine.internal.random.Purpose;
import ratchet.engine.internal.random.RandomStream;
import ratchet.engine.internal.recombination.Crossover;
import ratchet.engine.internal.recombination.Exchange;
import ratchet.engine.internal.recombination.Meiosis;
import ratchet.engine.internal.recombination.TractTransfer;

/** The life cycle of any model: size, parents, recombination or meiosis, transfer, mutation. */
final class FullLifeCycle implements LifeCycle {
  private final Population population;
  private final Layout layout;
  private final Crew crew;
  private final Shares shares;
  private final Demography demography;
  private final Broods broods;
  private final Pool migrants;
  private final List<Partners> partners;

  FullLifeCycle(Rules rules, Population population, Crew crew) {
    Model model = rules.model();
    this.population = population;
    this.crew = crew;
    layout = population.layout();
    shares = new Shares(population, crew);
    demography = new Demography(model);
    broods = new Broods(population, crew);
    migrants = pool(Purpose.MIGRANTS);
    partners = partners(model, rules.storage());
    shares.update();
  }

  @Override
  public void step(long generation, long scheduledSize) {
    RandomStream random = crew.random(0);
    random.seek(generation, Purpose.PLAN, 0);
    Births births = demography.draw(scheduledSize, shares, random);
    population.makeRoom(births.largestSize());
    broods.draw(generation, births, shares, random);
    migrants.fill(generation, births::emigrants);
    for (Partners kind : partners) {
      kind.draw(generation, births);
    }
    if (broods.compete()) {
      raiseBlocks(generation, births);
    } else {
      raiseDemes(generation, births);
    }
    for (int deme = 0; deme < layout.demes(); deme++) {
      population.resize(deme, births.size(deme));
    }
  }

  /** Goes over the blocks twice: those with a surplus come last. */
  private void raiseBlocks(long generation, Births births) {
    Extent extent = population.extent();
    int blocks = extent.blocks();
    crew.workers()
        .forEach(
            2 * blocks,
            (thread, task) -> {
              int block = extent.block(task % blocks);
              if (broods.hasSurplus(block) == (task >= blocks)) {
                raise(thread, block, generation, births);
              }
            });
    shares.update();
  }

  /** Raises demes of one block, and sums each up while it is in the cache. */
  private void raiseDemes(long generation, Births births) {
    crew.workers()
        .forEach(
            layout.demes(),
            (thread, deme) -> {
              raise(thread, deme * layout.blocksPerDeme(), generation, births);
              shares.updateLone(thread, deme);
            });
  }

  private void raise(int thread, int index, long generation, Births births) {
    Block block = population.block(index);
    if (block.size() == 0 && layout.held(index, births.size(layout.demeOf(index))) == 0) {
      return;
    }
    Nursery nursery = crew.nursery(thread);
    nursery.random().seek(generation, Purpose.OFFSPRING, index);
    broods.inherit(index, births, nursery);
    if (Immigrants.any(layout, index, births)) {
      admit(block, index, births);
    }
    for (Partners kind : partners) {
      kind.exchange(thread, index, block.genomes(), births);
    }
    nursery.mutate(block);
    nursery.survey(block);
  }

  private void admit(Block block, int index, Births births) {
    Immigrants.forEach(
        layout,
        index,
        births,
        (individual, source, emigrant) -> {
          block
              .genomes()
              .append(migrants.words(source, emigrant), migrants.offset(source, emigrant));
          PedigreeListener pedigree = population.pedigree();
          if (pedigree != null) {
            pedigree.immigrated(index, migrants.place(source, emigrant));
          }
        });
  }

  @Override
  public int minLoad() {
    return shares.minLoad();
  }

  @Override
  public Shares shares() {
    return shares;
  }

  private List<Partners> partners(Model model, Storage storage) {
    List<Partners> kinds = new ArrayList<>();
    Outcrossing sex = model.outcrossing();
    if (sex.probability() + model.selfing() > 0) {
      Function<RandomStream, Exchange> recombination =
          model.ploidy() == 1
              ? Crossover.of(population.shape(), layout.blockSize(), sex.crossover())
              : Meiosis.of(population.shape(), layout.blockSize(), sex.crossover());
      Partners.Demand demand =
          new Partners.Demand(Purpose.OUTCROSSERS, sex.probability(), model.selfing());
      kinds.add(new Partners(population, crew, pool(Purpose.MATES), demand, recombination));
    }
    if (model.transfer().probability() > 0) {
      DonorArchive archive =
          storage.shares()
              ? new DonorArchive(population.shape(), storage, layout.blocks(), layout.blockSize())
              : null;
      kinds.add(
          new Partners(
              population,
              crew,
              new Pool(population, crew, shares, Purpose.DONORS, archive),
              new Partners.Demand(Purpose.RECIPIENTS, model.transfer().probability(), 0),
              random ->
                  new TractTransfer(model.loci(), model.transfer().tract(), random, archive)));
    }
    return kinds;
  }

  private Pool pool(Purpose purpose) {
    return new Pool(population, crew, shares, purpose, null);
  }
}
