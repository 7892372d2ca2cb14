package ratchet.engine.internal.step;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import ratchet.engine.internal.population.Layout;
import ratchet.engine.internal.population.Ranges;
import ratchet.engine.internal.random.Binomial;
import ratchet.engine.internal.random.RandomStream;

/**
 * Where each deme's immigrants come from. They follow its residents, in parties of one source each.
 * The emigrants of a source are numbered, and that number finds their parents in its pools.
 */
final class Migration {
  /** Above this many immigrants for each source, binomials are cheaper than single draws. */
  static final int CROWD = 8;

  private final Layout layout;
  private final long[] emigrants;
  private final int[] firstParties;
  private final IntArrayList fertile = new IntArrayList();
  private final IntArrayList sources = new IntArrayList();
  private final LongArrayList firstPlaces = new LongArrayList();
  private final LongArrayList firstNumbers = new LongArrayList();

  Migration(Layout layout) {
    this.layout = layout;
    emigrants = new long[layout.demes()];
    firstParties = new int[layout.demes() + 1];
  }

  void draw(Births births, Shares shares, RandomStream random) {
    Arrays.fill(emigrants, 0);
    fertile.clear();
    sources.clear();
    firstPlaces.clear();
    firstNumbers.clear();
    for (int deme = 0; deme < layout.demes(); deme++) {
      if (shares.hasFitness(deme)) {
        fertile.add(deme);
      }
    }
    for (int deme = 0; deme < layout.demes(); deme++) {
      drawParties(deme, births, fertile.size() - (shares.hasFitness(deme) ? 1 : 0), random);
      firstParties[deme + 1] = sources.size();
    }
  }

  /** Returns how many offspring elsewhere have their parents in a deme. */
  long emigrants(int deme) {
    return emigrants[deme];
  }

  /** Shows a visitor each immigrant of a block, in order. */
  void forEach(int block, Births births, Visitor visitor) {
    int deme = layout.demeOf(block);
    int from = layout.held(block, births.residents(deme));
    int to = layout.held(block, births.size(deme));
    int end = firstParties[deme + 1];
    long place = layout.firstPlace(block) + from;
    int party = Ranges.find(firstPlaces.elements(), firstParties[deme], end, place);
    for (int individual = from; individual < to; individual++, place++) {
      if (party + 1 < end && firstPlaces.getLong(party + 1) == place) {
        party++;
      }
      long number = firstNumbers.getLong(party) + place - firstPlaces.getLong(party);
      visitor.visit(individual, sources.getInt(party), number);
    }
  }

  private void drawParties(int deme, Births births, int choices, RandomStream random) {
    long place = births.residents(deme);
    long end = births.size(deme);
    if (end - place > (long) CROWD * choices) {
      for (int choice = 0; choice < choices; choice++) {
        long count = Binomial.draw(random, end - place, 1.0 / (choices - choice));
        place = addParty(source(deme, choice, choices), place, count);
      }
    } else {
      while (place < end) {
        place = addParty(source(deme, random.below(choices), choices), place, 1);
      }
    }
  }

  /** Returns one of the other fertile demes. The last of them stands in for the deme itself. */
  private int source(int deme, int choice, int choices) {
    return fertile.getInt(fertile.getInt(choice) == deme ? choices : choice);
  }

  private long addParty(int source, long place, long count) {
    if (count > 0) {
      sources.add(source);
      firstPlaces.add(place);
      firstNumbers.add(emigrants[source]);
      emigrants[source] += count;
    }
    return place + count;
  }

  /** Looks at one immigrant. */
  @FunctionalInterface
  interface Visitor {
    void visit(int individual, int source, long emigrant);
  }
}
