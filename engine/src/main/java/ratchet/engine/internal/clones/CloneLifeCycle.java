package ratchet.engine.internal.clones;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import ratchet.engine.internal.clones.CloneWorkers.Tools;
import ratchet.engine.internal.clones.genotype.SumCounter;
import ratchet.engine.internal.clones.mutation.CloneMutation;
import ratchet.engine.internal.clones.population.CloneBlock;
import ratchet.engine.internal.clones.population.ClonePopulation;
import ratchet.engine.internal.clones.population.CloneScorer;
import ratchet.engine.internal.clones.population.DescentLog;
import ratchet.engine.internal.demography.Births;
import ratchet.engine.internal.demography.Demography;
import ratchet.engine.internal.mutation.MutationRates;
import ratchet.engine.internal.random.Purpose;
import ratchet.engine.internal.random.RandomStream;
import ratchet.engine.model.Timeline;

/** A generation of the clone engine. */
final class CloneLifeCycle {
  private static final long LARGE_BLOCK = 256;

  private final Timeline timeline;
  private final boolean loadOnly;
  private final ClonePopulation population;
  private final CloneWorkers workers;
  private final Upkeep upkeep;
  private final Demography demography;
  private final ParentDemes parentDemes;
  private final Parentage parentage;

  CloneLifeCycle(
      CloneRules rules, ClonePopulation population, CloneWorkers workers, Upkeep upkeep) {
    timeline = rules.model().timeline();
    loadOnly = rules.blocks().layout().isLoadOnly();
    this.population = population;
    this.workers = workers;
    this.upkeep = upkeep;
    demography = new Demography(timeline);
    parentDemes = new ParentDemes(population, workers);
    parentage = new Parentage(rules, population, workers);
  }

  void step(@Nullable DescentLog log) {
    workers.epoch().division().divide(population, workers.supply());
    long clones = population.clones();
    Births births = drawBirths();
    population.generation++;
    boolean newEffects = enterEpoch(clones);
    boolean moved = parentage.draw(births, clones);
    selectAndMutate(newEffects || moved, Tools::mutation, clones, log);
    if (log != null) {
      log.listOffspring();
    }
    upkeep.run(log);
  }

  /** Takes wild-type founders through one round of mutation. */
  void mutateFounders(MutationRates rates) {
    population.occupied().forEach(deme -> parentage.listBlocks(deme, false));
    selectAndMutate(
        true,
        tools -> CloneWorkers.mutationAt(rates, null, tools.random(), tools.writer()),
        timeline.size(0),
        null);
  }

  /** Lets go of all clones, allocating nothing, so that a caller out of memory can say so. */
  void abandon() {
    parentage.abandon();
    population.clear();
    workers.abandon();
  }

  private Births drawBirths() {
    RandomStream random = workers.tools(0).random();
    random.seek(population.generation + 1, Purpose.PLAN, 0);
    return demography.draw(population.generation + 1, parentDemes, random);
  }

  /**
   * Changes to the offspring's epoch, and returns whether it has other effects. Parents get their
   * sums under those, for offspring to inherit, but keep their weights until they have been drawn.
   */
  private boolean enterEpoch(long clones) {
    EpochRules before = workers.epoch();
    workers.enter(population.generation);
    EpochRules now = workers.epoch();
    if (now.epoch().index() == before.epoch().index()
        || (now.hasSumsOf(before) && now.set() == before.set())) {
      return false;
    }
    if (!loadOnly && !now.hasSumsOf(before)) {
      countAfresh(clones);
    }
    population.occupied().forEach(workers.tools(0).scorer()::guessUnit);
    return true;
  }

  private void countAfresh(long clones) {
    workers.tools(0).scorer().score(population.reference);
    List<CloneBlock> blocks = population.blocks();
    Map<CloneScorer, List<SumCounter>> counters = new ConcurrentHashMap<>();
    workers.forEach(
        blocks.size(),
        clones,
        (tools, index) ->
            CloneScorer.count(
                blocks.get(index),
                counters.computeIfAbsent(
                    tools.scorer(), own -> own.counters(population.reference))));
  }

  /** Takes each block through selection, mutation and weighing while it is in the cache. */
  private void selectAndMutate(
      boolean weighAll,
      Function<Tools, CloneMutation> mutation,
      long clones,
      @Nullable DescentLog log) {
    List<BlockTask> tasks = parentage.tasks;
    // Going back and forth, a generation starts on the blocks that are still in the cache. Small
    // ones lie in order in memory, and gain more from being read that way.
    boolean backwards = population.generation % 2 == 1 && clones > LARGE_BLOCK * tasks.size();
    workers.forEach(
        tasks.size(),
        clones,
        (tools, turn) -> {
          int index = backwards ? tasks.size() - 1 - turn : turn;
          BlockTask task = tasks.get(index);
          tools.random().seek(population.generation, Purpose.OFFSPRING, index);
          if (task.holdsParents) {
            parentage.deliver(task);
            tools.selection().reproduce(task.block, task.copies);
          }
          int weighed = task.holdsParents && !weighAll ? task.block.size() : 0;

          tools.writer().begin(task.block, log);
          long serial = population.nextMutation + index;
          task.nextMutation =
              mutation
                  .apply(tools)
                  .mutate(task.block, task.deme, population.reference, serial, tasks.size());
          task.overflow = tools.writer().finish();
          tools.scorer().weigh(task.block, weighed, task.deme);
          task.block.tally();
          task.block.dropLostGenotypes(tools.scratch());
          for (CloneBlock block : task.overflow) {
            tools.scorer().weigh(block, 0, task.deme);
            block.tally();
          }
        });
    for (BlockTask task : tasks) {
      task.overflow.forEach(task.deme.blocks::add);
      population.nextMutation = Math.max(population.nextMutation, task.nextMutation);
    }
    tasks.clear();
  }
}
