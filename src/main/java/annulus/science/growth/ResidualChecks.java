package annulus.science.growth;

import annulus.numeric.FTest;
import annulus.numeric.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the residuals of a fit say against its curve and its error model. The ages fall into
 * classes: each distinct age where ages repeat, and otherwise runs of neighbouring ages.
 */
public final class ResidualChecks {
  /** Each check is made in every group of a study, so its level is strict. */
  private static final double LEVEL = 0.005;

  /**
   * A large sample shows any misfit; it matters from this share of the scatter of single animals.
   */
  private static final double LEAST_MISFIT = 0.2;

  private static final double LEAST_WIDENING = 1.5;
  private static final int RUNS_OF_AGES = 12;
  private static final int FEWEST_A_THIRD = 8;

  private final int parameters;
  private final double[] residuals;
  private final int[] classOf;
  private final int[] thirdOf;

  public ResidualChecks(GrowthFit fit) {
    AgedSample sample = fit.lengths().sample();
    parameters = fit.free().size();
    residuals = fit.residuals();
    double[] counts = sample.summary().counts();
    int n = sample.size();
    double[] middles = new double[counts.length];
    double younger = 0;
    for (int age = 0; age < counts.length; age++) {
      middles[age] = (younger + counts[age] / 2) / n;
      younger += counts[age];
    }
    boolean repeat = n >= 2 * counts.length;
    classOf =
        IntStream.range(0, n)
            .map(sample::ageIndex)
            .map(age -> repeat ? age : (int) (RUNS_OF_AGES * middles[age]))
            .toArray();
    thirdOf = IntStream.range(0, n).map(i -> (int) (3 * middles[sample.ageIndex(i)])).toArray();
  }

  /**
   * The F test of the curve against the mean of each class; absent with no more classes than
   * parameters.
   */
  public Optional<FTest> lackOfFit() {
    return lackOfFit(residuals);
  }

  /**
   * The root mean square of the residuals in the youngest (0), middle or oldest (2) third of the
   * animals.
   */
  public OptionalDouble scatter(int third) {
    double[] own = distances(third);
    return own.length < FEWEST_A_THIRD
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.sqrt(Sample.mean(Arrays.stream(own).map(r -> r * r).toArray())));
  }

  /**
   * Whether the curve misses the classes' means by more than chance and by enough to matter. It
   * must do so also with each residual scaled by the scatter of its third, as unequal scatter
   * misleads the F test.
   */
  public boolean misfits() {
    double[] scales =
        IntStream.range(0, 3).mapToDouble(third -> scatter(third).orElse(0)).toArray();
    double[] scaled =
        Arrays.stream(scales).allMatch(scale -> scale > 0)
            ? IntStream.range(0, residuals.length)
                .mapToDouble(i -> residuals[i] / scales[thirdOf[i]])
                .toArray()
            : residuals;
    return Stream.of(residuals, scaled)
        .allMatch(one -> lackOfFit(one).filter(this::matters).isPresent());
  }

  private boolean matters(FTest misfit) {
    return misfit.p() < LEVEL
        && (misfit.f() - 1) * misfit.df1() > LEAST_MISFIT * LEAST_MISFIT * residuals.length;
  }

  /**
   * Whether the oldest third scatter half as much again as the youngest, and beyond chance by
   * Levene's test.
   */
  public boolean widens() {
    return scatter(2).orElse(0) > LEAST_WIDENING * scatter(0).orElse(Double.POSITIVE_INFINITY)
        && FTest.oneWay(List.of(new Sample(distances(0)), new Sample(distances(2))))
            .filter(test -> test.p() / 2 < LEVEL)
            .isPresent();
  }

  private double[] distances(int third) {
    return IntStream.range(0, residuals.length)
        .filter(i -> thirdOf[i] == third)
        .mapToDouble(i -> Math.abs(residuals[i]))
        .toArray();
  }

  private Optional<FTest> lackOfFit(double[] values) {
    int size = Arrays.stream(classOf).max().orElse(0) + 1;
    double[] counts = new double[size];
    double[] sums = new double[size];
    for (int i = 0; i < values.length; i++) {
      counts[classOf[i]]++;
      sums[classOf[i]] += values[i];
    }
    double between = 0;
    double within = 0;
    for (int i = 0; i < values.length; i++) {
      double mean = sums[classOf[i]] / counts[classOf[i]];
      between += mean * mean;
      within += (values[i] - mean) * (values[i] - mean);
    }
    int classes = (int) Arrays.stream(counts).filter(count -> count > 0).count();
    return FTest.of(between, classes - parameters, within, values.length - classes);
  }
}
