package annulus.science.tags;

import annulus.numeric.Distribution;
import annulus.numeric.Parallel;
import annulus.numeric.QuickMath;
import annulus.numeric.Sample;
import annulus.numeric.Summary;
import annulus.numeric.likelihood.Likelihood;
import annulus.numeric.likelihood.Maximum;
import annulus.numeric.likelihood.Unknown;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Tags and band counts under one von Bertalanffy curve. Each animal has its own normal L∞, and each
 * length a normal error σ. A counted animal's age is its count over the band rate; {@link
 * ReleaseAges} deals with the tagged ones.
 */
final class JointLikelihood implements Likelihood.Differentiable {
  static final int LINF = 0;
  static final int K = 1;
  static final int T0 = 2;
  static final int RATE = 3;

  /** Of L∞ among animals. */
  static final int VARIANCE = 4;

  static final int SIGMA = 5;
  static final int MEAN_LOG_AGE = 6;
  static final int SD_LOG_AGE = 7;

  /** As a share of the mean length. A finer σ would slip between the nodes of the integral. */
  private static final double FINEST_ERROR = 0.002;

  /** Tags to one piece of parallel work. */
  private static final int PART = 1250;

  private static final int SEARCHED = 600;

  private record Part(double logDensity, double[] gradient) {}

  /** The animals of one count, with the sum of squares of their lengths about the mean. */
  private record Count(double bands, int n, double mean, double squares) {}

  private final List<Increment> tags;
  private final double weight;
  private final List<Count> counts;
  private final int observations;
  private final List<Unknown> unknowns;

  /** The rate is estimated if it is absent. */
  JointLikelihood(List<Increment> tags, List<Joint.Counted> counted, OptionalDouble rate) {
    this.tags = tags;
    weight = 1;
    counts = new ArrayList<>();
    observations = tags.size() + counted.size();
    Summary.byClass(counted, Joint.Counted::bands, Joint.Counted::length)
        .forEach(
            (bands, lengths) -> {
              double sd = lengths.sd().orElse(0);
              counts.add(
                  new Count(bands, lengths.n(), lengths.mean(), (lengths.n() - 1) * sd * sd));
            });
    double finest = FINEST_ERROR * Sample.of(tags, Increment::release).mean();
    unknowns =
        List.of(
            Unknown.positive("linf"),
            Unknown.positive("k"),
            Unknown.free("t0"),
            rate.isPresent()
                ? Unknown.held("band_rate", rate.getAsDouble())
                : Unknown.positive("band_rate"),
            Unknown.between("variance", 0, Double.POSITIVE_INFINITY),
            Unknown.between("sigma", finest, Double.POSITIVE_INFINITY),
            Unknown.free("mean_log_age"),
            Unknown.between("sd_log_age", 0.01, 3));
  }

  /** The same with one tag in so many, which stands for them all. */
  private JointLikelihood(JointLikelihood whole, int stride) {
    tags =
        IntStream.iterate(0, i -> i < whole.tags.size(), i -> i + stride)
            .mapToObj(whole.tags::get)
            .toList();
    weight = (double) whole.tags.size() / tags.size();
    counts = whole.counts;
    observations = whole.observations;
    unknowns = whole.unknowns;
  }

  /** With many tags, the search is made on a share of them and only finished on all. */
  Optional<Maximum> maximum(List<double[]> starts) {
    int stride = tags.size() / SEARCHED;
    return Optional.of(stride)
        .filter(any -> stride > 1)
        .flatMap(any -> Maximum.find(new JointLikelihood(this, stride), starts))
        .filter(Maximum::isPeak)
        .flatMap(rough -> rough.refit(this))
        .map(values -> Maximum.at(this, values))
        .filter(Maximum::isPeak)
        .or(() -> Maximum.find(this, starts));
  }

  @Override
  public List<Unknown> unknowns() {
    return unknowns;
  }

  @Override
  public int observations() {
    return observations;
  }

  @Override
  public double logDensity(double[] values, double[] gradient) {
    double sum = 0;
    for (Part part : Parallel.map((tags.size() + PART - 1) / PART, i -> part(i, values))) {
      sum += weight * part.logDensity;
      Arrays.setAll(gradient, i -> gradient[i] + weight * part.gradient[i]);
    }
    for (Count count : counts) {
      sum += logDensity(count, values, gradient);
    }
    return sum;
  }

  private Part part(int index, double[] values) {
    ReleaseAges ages = new ReleaseAges(values);
    double[] gradient = new double[values.length];
    double sum = 0;
    for (Increment tag : tags.subList(index * PART, Math.min(tags.size(), (index + 1) * PART))) {
      sum += ages.logDensity(tag, gradient);
    }
    return new Part(sum, gradient);
  }

  private static double logDensity(Count count, double[] values, double[] gradient) {
    double age = count.bands / values[RATE];
    double left = QuickMath.exp(-values[K] * (age - values[T0]));
    double share = 1 - left;
    double variance = values[VARIANCE] * share * share + values[SIGMA] * values[SIGMA];
    double residual = count.mean - values[LINF] * share;
    double squares = (count.squares + count.n * residual * residual) / variance;
    double byMean = count.n * residual / variance;
    double byVariance = (squares - count.n) / (2 * variance);
    double byExponent = left * (byMean * values[LINF] + 2 * byVariance * values[VARIANCE] * share);
    gradient[LINF] += byMean * share;
    gradient[K] += byExponent * (age - values[T0]);
    gradient[T0] -= byExponent * values[K];
    gradient[RATE] -= byExponent * values[K] * age / values[RATE];
    gradient[VARIANCE] += byVariance * share * share;
    gradient[SIGMA] += 2 * byVariance * values[SIGMA];
    return -squares / 2 - count.n * (QuickMath.log(variance) / 2 + Distribution.LOG_ROOT_TWO_PI);
  }
}
