package annulus.science.bayes;

import annulus.numeric.Histogram;
import annulus.numeric.Parallel;
import annulus.numeric.RandomStream;
import annulus.numeric.Sample;
import annulus.numeric.sampling.Credible;
import annulus.science.growth.ErrorModel;
import annulus.science.growth.LengthModel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** What a posterior says of lengths at age. */
public final class Predictions {

  private static final int BAND_DRAWS = 2000;

  /**
   * The length at one age.
   *
   * @param curve the posterior of the curve there
   * @param animal the predictive distribution of one animal's length, which adds σ
   * @param histogram of that distribution
   */
  public record AtAge(double age, Credible curve, Credible animal, Optional<Histogram> histogram) {}

  /**
   * One group's curve less another's, at one age.
   *
   * @param positive the probability that the first is longer
   */
  public record Difference(double age, Credible gap, double positive, double effectiveSize) {}

  /** The median curve with its 80% and 95% credible limits. The arrays run in parallel. */
  public record Bands(
      double[] ages, double[] lo95, double[] lo80, double[] median, double[] hi80, double[] hi95) {}

  private Predictions() {}

  public static AtAge at(double age, Draws draws, RandomStream random) {
    LengthModel scatter = draws.likelihood().lengths();
    ErrorModel error = scatter.sample().summary().error();
    double[] lengths = draws.lengthsAt(age);
    double[] animals = new double[lengths.length];
    for (int s = 0; s < animals.length; s++) {
      double sigma = Math.max(0, scatter.sigma(Math.min(lengths[s], 1e300), draws.values().get(s)));
      double scaled = error.scaled(Math.max(0, lengths[s])) + sigma * random.nextGaussian();
      animals[s] = Math.max(0, error.length(scaled));
    }
    Sample predicted = new Sample(animals);
    return new AtAge(
        age,
        draws.summary(lengths),
        Credible.of(predicted, draws.effectiveSize()),
        Histogram.of(predicted));
  }

  /** The length at age 1 less the length at birth, which is taken as known. */
  public static Credible firstYear(Draws draws, double birthLength) {
    return draws.summary(
        Arrays.stream(draws.lengthsAt(1)).map(length -> length - birthLength).toArray());
  }

  /** The two posteriors are independent, so their draws can be paired in any order. */
  public static Difference difference(double age, Draws first, Draws second) {
    double[] one = first.lengthsAt(age);
    double[] other = second.lengthsAt(age);
    int count = Math.min(one.length, other.length);
    double[] gaps = new double[count];
    int above = 0;
    for (int s = 0; s < count; s++) {
      gaps[s] = one[s] == other[s] ? 0 : one[s] - other[s];
      above += gaps[s] > 0 ? 1 : 0;
    }
    double size = Math.min(first.effectiveSize(), second.effectiveSize());
    return new Difference(age, Credible.of(new Sample(gaps), size), (double) above / count, size);
  }

  public static Bands bands(Draws all, double[] ages) {
    Draws draws = all.thinned(BAND_DRAWS);

    List<Sample> lengths = Parallel.map(ages.length, i -> new Sample(draws.lengthsAt(ages[i])));
    DoubleFunction<double[]> line =
        p -> lengths.stream().mapToDouble(at -> Math.max(0, at.quantile(p))).toArray();
    return new Bands(
        ages,
        line.apply(0.025),
        line.apply(0.1),
        line.apply(0.5),
        line.apply(0.9),
        line.apply(0.975));
  }
}
