package ratchet.engine;

import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import ratchet.engine.internal.model.Equilibrium;

/**
 * A haploid Wright-Fisher population with a finite genome. Immutable, and checked when built.
 *
 * <pre>{@code
 * Model model = Model.builder().population(1000).loci(100).selection(0.1).forwardRate(0.01).build();
 * }</pre>
 */
public final class Model {
  /** The largest population that a model may have. An engine may have a lower limit. */
  public static final long MAX_POPULATION = 1_000_000_000_000_000L;

  /** The longest genome that a model may have. */
  public static final int MAX_LOCI = 100_000_000;

  /** Keeps the logarithm of every fitness finite. */
  private static final double MAX_EPISTASIS = 30;

  private final long population;
  private final int loci;
  private final LocusValues selection;
  private final LocusValues forwardRate;
  private final LocusValues backRate;
  private final Start start;
  private final double epistasis;
  private final SizeSchedule sizes;
  private final OptionalDouble fecundity;
  private final Outcrossing outcrossing;
  private final Transfer transfer;
  private final Demes demes;

  private Model(Builder from) {
    population = from.population;
    demes = from.demes;
    sizes = new SizeSchedule(population, from.sizes, from.bottleneck, demes.count());
    loci = (int) Ranges.whole("loci", from.loci, 1, MAX_LOCI);
    selection = required("selection", from.selection);
    forwardRate = required("forward-rate", from.forwardRate);
    backRate = from.backRate;
    start = from.start;
    epistasis = from.epistasis;
    fecundity = from.fecundity;
    outcrossing = from.outcrossing;
    transfer = from.transfer;
    checkRanges();
    checkCombinations();
  }

  /** Returns a builder. Population, loci, selection and forward rate have no default. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns N, the total size where the schedule says nothing else. */
  public long population() {
    return population;
  }

  /** Returns L, the number of loci in a genome. */
  public int loci() {
    return loci;
  }

  /** Returns s: a mutated locus multiplies fitness by 1 - s. */
  public LocusValues selection() {
    return selection;
  }

  /** Returns u, the chance in a generation that a wild-type locus mutates. */
  public LocusValues forwardRate() {
    return forwardRate;
  }

  /** Returns v, the chance in a generation that a mutated locus reverts. */
  public LocusValues backRate() {
    return backRate;
  }

  /** Returns the state of generation 0. */
  public Start start() {
    return start;
  }

  /** Returns alpha in the fitness (1-s)^(k^alpha); 1 is no epistasis. */
  public double epistasis() {
    return epistasis;
  }

  /** Returns the scheduled size of each generation. */
  public SizeSchedule sizes() {
    return sizes;
  }

  /** Returns the mean offspring of a wild-type parent, if sizes depend on absolute fitness. */
  public OptionalDouble fecundity() {
    return fecundity;
  }

  /** Returns how often, and how freely, offspring recombine two parents. */
  public Outcrossing outcrossing() {
    return outcrossing;
  }

  /** Returns how often offspring receive a tract from a donor. */
  public Transfer transfer() {
    return transfer;
  }

  /** Returns the division into demes. */
  public Demes demes() {
    return demes;
  }

  /** Returns the chance that a locus of an individual is mutated in generation 0. */
  public double startFrequency(int locus) {
    return start == Start.WILD
        ? 0
        : Equilibrium.fraction(selection.at(locus), forwardRate.at(locus), backRate.at(locus));
  }

  private static LocusValues required(String parameter, @Nullable LocusValues values) {
    if (values == null) {
      throw new ModelException(parameter, "must be given");
    }
    return values;
  }

  private void checkRanges() {
    selection.check("selection", loci, -Double.MAX_VALUE, "a finite number, at most 1");
    forwardRate.check("forward-rate", loci, 0, "from 0 to 1");
    backRate.check("back-rate", loci, 0, "from 0 to 1");
    boolean inRange = epistasis > 0 && epistasis <= MAX_EPISTASIS;
    Ranges.require("epistasis", epistasis, inRange, "above 0 and at most 30");
    fecundity.ifPresent(value -> Ranges.require("fecundity", value, value > 0, "above 0"));
  }

  private void checkCombinations() {
    if (transfer.tract() > loci) {
      throw new ModelException(
          "transfer", "can move at most the " + loci + " loci, but moves " + transfer.tract());
    }
    if (epistasis != 1 && !selection.isUniform()) {
      throw new ModelException("epistasis", "needs one selection coefficient for all loci");
    }
    if (start == Start.WILD) {
      return;
    }
    if (epistasis != 1) {
      throw new ModelException("start", "cannot be equilibrium with epistasis; use wild");
    }
    boolean uniform = selection.isUniform() && forwardRate.isUniform() && backRate.isUniform();
    for (int i = 0; i < (uniform ? 1 : loci); i++) {
      if (selection.at(i) == 0 && forwardRate.at(i) == 0 && backRate.at(i) == 0) {
        String where = uniform ? "" : " at locus " + (i + 1);
        throw new ModelException(
            "start", "cannot be equilibrium: there is none with s = u = v = 0" + where);
      }
    }
  }

  /** Collects the parameters of a {@link Model}. */
  public static final class Builder {
    private long population;
    private int loci;
    private @Nullable LocusValues selection;
    private @Nullable LocusValues forwardRate;
    private LocusValues backRate = LocusValues.uniform(0);
    private Start start = Start.WILD;
    private double epistasis = 1;
    private Map<Long, Long> sizes = Map.of();
    private @Nullable Bottleneck bottleneck;
    private OptionalDouble fecundity = OptionalDouble.empty();
    private Outcrossing outcrossing = Outcrossing.NONE;
    private Transfer transfer = Transfer.NONE;
    private Demes demes = Demes.NONE;

    private Builder() {}

    /** Sets N, the total number of individuals. */
    public Builder population(long size) {
      population = size;
      return this;
    }

    /** Sets L, the number of loci. */
    public Builder loci(int count) {
      loci = count;
      return this;
    }

    /** Sets one s for all loci: at most 1; negative is beneficial. */
    public Builder selection(double value) {
      selection = LocusValues.uniform(value);
      return this;
    }

    /** Sets s locus by locus. */
    public Builder selection(LocusValues values) {
      selection = values;
      return this;
    }

    /** Sets one u for all loci: from 0 to 1. */
    public Builder forwardRate(double value) {
      forwardRate = LocusValues.uniform(value);
      return this;
    }

    /** Sets u locus by locus. */
    public Builder forwardRate(LocusValues values) {
      forwardRate = values;
      return this;
    }

    /** Sets one v for all loci: from 0 to 1; 0 by default. */
    public Builder backRate(double value) {
      backRate = LocusValues.uniform(value);
      return this;
    }

    /** Sets v locus by locus. */
    public Builder backRate(LocusValues values) {
      backRate = values;
      return this;
    }

    /** Sets the state of generation 0; wild by default. */
    public Builder start(Start state) {
      start = state;
      return this;
    }

    /** Sets alpha in the fitness (1-s)^(k^alpha): above 0 and at most 30. */
    public Builder epistasis(double alpha) {
      epistasis = alpha;
      return this;
    }

    /** Sets the size that holds from each listed generation until the next; N holds before. */
    public Builder sizes(Map<Long, Long> sizeFromGeneration) {
      sizes = Map.copyOf(sizeFromGeneration);
      return this;
    }

    /** Adds serial bottlenecks. */
    public Builder bottleneck(Bottleneck value) {
      bottleneck = value;
      return this;
    }

    /** Limits each deme's next size to a Poisson number with mean R times its summed fitness. */
    public Builder fecundity(double offspring) {
      fecundity = OptionalDouble.of(offspring);
      return this;
    }

    /** Adds sex. */
    public Builder outcrossing(Outcrossing value) {
      outcrossing = value;
      return this;
    }

    /** Adds gene transfer. */
    public Builder transfer(Transfer value) {
      transfer = value;
      return this;
    }

    /** Divides the population into demes. */
    public Builder demes(Demes value) {
      demes = value;
      return this;
    }

    /**
     * Returns the model.
     *
     * @throws ModelException if a parameter is missing, out of range or in conflict with another
     */
    public Model build() {
      return new Model(this);
    }
  }
}
