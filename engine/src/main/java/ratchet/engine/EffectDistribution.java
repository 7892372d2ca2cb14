package ratchet.engine;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import ratchet.engine.internal.model.EffectSampler;

/**
 * A distribution of deleterious fitness effects, from which each locus draws its own s. Immutable.
 *
 * <pre>{@code
 * LocusValues effects = EffectDistribution.gamma(0.01, 0.3).draw(1000, seed);
 * Model model = Model.builder().loci(1000).selection(effects).population(500).forwardRate(1e-4).build();
 * }</pre>
 *
 * <p>Every factory throws a {@link ModelException} for a parameter that is out of range.
 */
public final class EffectDistribution {
  private static final String FORMS = "gamma:MEAN:SHAPE, exponential:MEAN or lognormal:MEAN:SIGMA";

  private final String text;
  private final ToDoubleFunction<EffectSampler> effect;

  private EffectDistribution(String text, ToDoubleFunction<EffectSampler> effect) {
    this.text = text;
    this.effect = effect;
  }

  /** Returns the gamma distribution with a mean and a shape, both above 0. */
  public static EffectDistribution gamma(double mean, double shape) {
    String text = "gamma:" + positive("mean", mean) + ":" + positive("shape", shape);
    return new EffectDistribution(text, sampler -> sampler.gamma(mean, shape));
  }

  /** Returns the exponential distribution with a mean above 0. */
  public static EffectDistribution exponential(double mean) {
    String text = "exponential:" + positive("mean", mean);
    return new EffectDistribution(text, sampler -> sampler.exponential(mean));
  }

  /**
   * Returns a lognormal distribution.
   *
   * @param mean the arithmetic mean, above 0
   * @param sigma the standard deviation of the logarithm, above 0
   */
  public static EffectDistribution lognormal(double mean, double sigma) {
    String text = "lognormal:" + positive("mean", mean) + ":" + positive("sigma", sigma);
    return new EffectDistribution(text, sampler -> sampler.lognormal(mean, sigma));
  }

  /** Reads {@code gamma:MEAN:SHAPE}, {@code exponential:MEAN} or {@code lognormal:MEAN:SIGMA}. */
  public static EffectDistribution parse(String text) {
    List<String> parts = List.of(text.split(":", -1));
    return switch (parts.get(0).strip().toLowerCase(Locale.ROOT) + "/" + (parts.size() - 1)) {
      case "gamma/2" -> gamma(number(parts.get(1)), number(parts.get(2)));
      case "exponential/1" -> exponential(number(parts.get(1)));
      case "lognormal/2" -> lognormal(number(parts.get(1)), number(parts.get(2)));
      default -> throw new ModelException("dfe", "must be " + FORMS + ", but is '" + text + "'");
    };
  }

  /**
   * Draws an independent s for each locus; values above 1 become 1, which is lethal. A locus's
   * value depends only on the distribution, the seed and its position, on every JDK and CPU.
   */
  public LocusValues draw(int loci, long seed) {
    double[] effects = new double[(int) Ranges.whole("loci", loci, 1, Model.MAX_LOCI)];
    EffectSampler sampler = new EffectSampler(seed);
    for (int locus = 0; locus < loci; locus++) {
      effects[locus] = Math.min(1, effect.applyAsDouble(sampler));
    }
    return LocusValues.of(effects);
  }

  /** Returns the form that {@link #parse} reads, with numbers rounded to 16 digits. */
  @Override
  public String toString() {
    return text;
  }

  private static String positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new ModelException(
          "dfe", "needs a finite " + name + " above 0, but it is " + Ranges.text(value));
    }
    return Ranges.text(value);
  }

  private static double number(String text) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      String hint = text.contains(",") ? "; use a decimal point" : "";
      throw new ModelException("dfe", "has '" + text + "' where a number belongs" + hint);
    }
  }
}
