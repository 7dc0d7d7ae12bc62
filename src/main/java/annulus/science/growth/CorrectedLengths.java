package annulus.science.growth;

import annulus.numeric.Distribution;
import annulus.numeric.NormalTail;
import annulus.numeric.QuickMath;
import annulus.numeric.RandomStream;
import annulus.numeric.Sample;
import annulus.numeric.likelihood.Likelihood;
import annulus.numeric.likelihood.Unknown;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Lengths whose scatter may change with length, and whose chance of being sampled may too: f(l |
 * age) = w(l)·φ(l) / ∫ w·φ. The subclasses differ in whether the ages are known.
 */
public abstract sealed class CorrectedLengths implements LengthModel
    permits KnownAges, MisreadAges {
  /** A quantile residual is cut off at about six standard deviations. */
  private static final double FARTHEST = 1e-9;

  private static final double FAR_TAIL = 9;

  final AgedSample sample;
  final ErrorModel error;
  final SelectedNormal selected;

  /** The mean response, about which the sums are taken so that they keep their digits. */
  final double centre;

  private final Spread spread;
  private final Selection selection;
  private final double shortest;

  /** At each of {@link #ages()}: how many animals, and the sum of their responses and squares. */
  record Sums(double[] counts, double[] responses, double[] squares) {
    Sums(int ages) {
      this(new double[ages], new double[ages], new double[ages]);
    }

    void add(int age, double count, double response) {
      counts[age] += count;
      responses[age] += count * response;
      squares[age] += count * response * response;
    }

    /** Animals known only to lie between two responses count with their expected values. */
    void add(int age, double count, AtAge at, double from, double to) {
      double low = (from - at.mean) / at.sigma;
      double high = (to - at.mean) / at.sigma;
      if (Math.max(low, -high) > FAR_TAIL) {
        add(age, count, low > 0 ? from : to);
        return;
      }
      double share = NormalTail.between(low, high);
      double below = NormalTail.density(low) / share;
      double above = NormalTail.density(high) / share;
      double shift = below - above;
      add(age, count, at.mean + at.sigma * shift);
      squares[age] +=
          count * at.sigma * at.sigma * (1 + low * below - high * above - shift * shift);
    }
  }

  /**
   * The distribution of the responses at one age.
   *
   * @param mean of the normal before selection, less the {@link #centre}
   * @param logScale the log density at that mean, but for w; −∞ where the model is undefined
   */
  record AtAge(double mean, double sigma, double logScale, double shift, double widening) {
    static final AtAge UNDEFINED = new AtAge(0, 1, Double.NEGATIVE_INFINITY, 0, 0);

    double logDensity(double response) {
      double z = (response - mean) / sigma;
      return logScale - z * z / 2;
    }

    /** Of the mean density between two responses. */
    double logDensity(double from, double to) {
      double low = (from - mean) / sigma;
      double high = (to - mean) / sigma;
      // Far out in a tail, the integral is about the density at its nearer end over z.
      double nearest = Math.max(low, -high);
      return nearest > FAR_TAIL
          ? logScale - nearest * nearest / 2 - QuickMath.log(nearest * (high - low))
          : logScale
              + Distribution.LOG_ROOT_TWO_PI
              + QuickMath.log(NormalTail.between(low, high) / (high - low));
    }
  }

  CorrectedLengths(AgedSample sample, Spread spread, Selection selection) {
    this.sample = sample;
    this.spread = spread;
    this.selection = selection;
    error = sample.summary().error();
    selected = new SelectedNormal(selection, error);
    centre = sample.summary().meanResponse();
    shortest = Arrays.stream(sample.lengths()).min().orElseThrow();
  }

  CorrectedLengths(CorrectedLengths like) {
    sample = like.sample;
    spread = like.spread;
    selection = like.selection;
    error = like.error;
    selected = like.selected;
    centre = like.centre;
    shortest = like.shortest;
  }

  /** With the animals' reads, if the ages are to be taken as misread. */
  public static CorrectedLengths of(
      AgedSample sample, Spread spread, Selection selection, Optional<AgeReads> reads) {
    return reads.isPresent()
        ? new MisreadAges(sample, spread, selection, reads.get())
        : new KnownAges(sample, spread, selection);
  }

  /** Adds the derivatives by its own parameters to the gradient, and gives those by each length. */
  abstract double logDensity(
      double[] fitted, double[] values, double[] byFitted, double[] gradient);

  /** The same model of as many animals, drawn from these with replacement. */
  abstract CorrectedLengths resample(RandomStream random);

  /** For each animal, the share of the sampled animals like it that would be shorter. */
  abstract double[] cumulative(Curve curve, double[] values);

  /** The same model, made quick to evaluate near this fit. */
  CorrectedLengths near(double[] fitted, double[] values) {
    return this;
  }

  /** Parameters that are estimated within each evaluation, and that AIC counts. */
  int hiddenParameters() {
    return 0;
  }

  /** Why no model can be fitted, if that is known beforehand. */
  Optional<FitOutcome.Unidentified> obstacle() {
    return Optional.empty();
  }

  @Override
  public AgedSample sample() {
    return sample;
  }

  /** The highest count that any reader gave; 0 where the ages are taken as exact. */
  public int highestRead() {
    return 0;
  }

  /** The width of the classes that the lengths are taken to stand for; 0 if they are exact. */
  public double classWidth() {
    return 0;
  }

  /** The bounds of one of its own parameters. Classes cannot show less scatter than their own. */
  final Unknown searched(Parameter parameter) {
    double least = classWidth() / Math.sqrt(12) * error.slope(error.length(centre));
    return least > 0 && parameter.kind() == Parameter.Kind.SCATTER
        ? Unknown.between(parameter.id(), least, Double.POSITIVE_INFINITY)
        : parameter.unknown();
  }

  public Selection selection() {
    return selection;
  }

  @Override
  public List<Parameter> parameters() {
    return spread.parameters();
  }

  @Override
  public Likelihood likelihood(CurveSpec spec) {
    return new CorrectedLikelihood(spec, (CorrectedLengths) under(spec.model()));
  }

  @Override
  public FitOutcome fit(CurveSpec spec) {
    return CorrectedFitter.fit(spec, (CorrectedLengths) under(spec.model()));
  }

  @Override
  public void suit(double[] fitted, double[] values) {
    AgeSummary data = sample.summary();
    double squares = data.within();
    for (int i = 0; i < data.ages().length; i++) {
      int near =
          Math.min(fitted.length - 1, Math.max(0, Selection.interval(ages(), data.ages()[i]) - 1));
      double residual = data.means()[i] - error.scaled(fitted[near]);
      squares += Double.isFinite(residual) ? data.counts()[i] * residual * residual : 0;
    }
    int first = values.length - parameters().size();
    Arrays.fill(
        values, first, first + spread.parameters().size(), Math.sqrt(squares / sample.size()));
  }

  @Override
  public double sigma(double fitted, double[] values) {
    int first = values.length - parameters().size();
    return spread == Spread.LINEAR
        ? values[first] + (values[first + 1] - values[first]) * along(fitted)
        : values[first];
  }

  private double along(double length) {
    return (length - shortest) / (sample.longest() - shortest);
  }

  final AtAge at(double fitted, double[] values) {
    double mean = error.scaled(fitted);
    double sigma = sigma(fitted, values);
    if (!(sigma > 0) || !Double.isFinite(mean)) {
      return AtAge.UNDEFINED;
    }
    SelectedNormal.Moments moments = selected.of(mean, sigma);
    double logScale = -QuickMath.log(sigma) - Distribution.LOG_ROOT_TWO_PI - moments.logShare();
    return Double.isFinite(logScale)
        ? new AtAge(mean - centre, sigma, logScale, moments.shift(), moments.widening())
        : AtAge.UNDEFINED;
  }

  /** The part of an animal's log density that no parameter changes. */
  final double logConstant(double length) {
    return selection.logChance(length) + QuickMath.log(error.slope(length));
  }

  /**
   * The log density of animals of known age but for their constants, with its derivatives. An age
   * without animals need not have a length.
   */
  final double weigh(
      AtAge[] atAges,
      Sums sums,
      double[] fitted,
      double[] values,
      double[] byFitted,
      double[] gradient) {
    int first = values.length - parameters().size();
    double log = 0;
    for (int i = 0; i < atAges.length; i++) {
      double count = sums.counts[i];
      if (count != 0) {
        AtAge at = atAges[i];
        double gap = (sums.responses[i] - count * at.mean) / at.sigma;
        double squares =
            (sums.squares[i] - at.mean * (2 * sums.responses[i] - count * at.mean))
                / (at.sigma * at.sigma);
        log += count * at.logScale - squares / 2;
        double bySigma = (squares - count * (1 + at.widening)) / at.sigma;
        byFitted[i] = (gap - count * at.shift) / at.sigma * error.slope(fitted[i]);
        if (spread == Spread.LINEAR) {
          byFitted[i] +=
              bySigma * (values[first + 1] - values[first]) / (sample.longest() - shortest);
          gradient[first + 1] += bySigma * along(fitted[i]);
          bySigma *= 1 - along(fitted[i]);
        }
        gradient[first] += bySigma;
      }
    }
    return log;
  }

  /** Quantile residuals (Dunn and Smyth, 1996), which are standard normal if the model holds. */
  final double[] residuals(Curve curve, double[] values) {
    return Arrays.stream(cumulative(curve, values))
        .map(
            share ->
                Distribution.Normal.STANDARD.quantile(
                    Math.max(FARTHEST, Math.min(1 - FARTHEST, share))))
        .toArray();
  }

  /** The mean of each value over the draws. */
  static double[] centreOf(List<double[]> draws) {
    double[] centre = new double[draws.get(0).length];
    Arrays.setAll(centre, j -> Sample.mean(draws.stream().mapToDouble(draw -> draw[j]).toArray()));
    return centre;
  }
}
