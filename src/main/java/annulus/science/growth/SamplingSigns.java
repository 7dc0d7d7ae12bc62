package annulus.science.growth;

import annulus.numeric.ChiSquareTest;
import annulus.numeric.Sample;
import annulus.numeric.likelihood.Maximum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Signs in a sample that its animals were chosen by their length. */
public final class SamplingSigns {
  /** A cut has at least this many animals within half a standard deviation of it. */
  private static final int CROWD = 8;

  /** And raises the log-likelihood by this much. Without a cut, the rise is about 1. */
  private static final double DECISIVE = 7;

  /** Counts are even if chance would leave them so even less often than this. */
  private static final double UNLIKELY = 1e-5;

  private static final int FEWEST_CLASSES = 5;
  private static final int LEAST_QUOTA = 4;
  private static final double[] WIDTHS = {
    0.1, 0.2, 0.5, 1, 2, 2.5, 3, 4, 5, 10, 15, 20, 25, 30, 50, 100, 200
  };

  /** Length classes in which about the same number of animals was aged. */
  public record Quota(double bin, double start, int classes, int each) {}

  private SamplingSigns() {}

  /**
   * The shortest length (side −1) or the longest (1), if the animals crowd up to it and stop, and a
   * size limit there fits far better. Both fits let the scatter change with length, so that the
   * narrow scatter of the young is not taken for a cut.
   */
  public static OptionalDouble cut(GrowthFit plain, int side) {
    AgedSample sample = plain.lengths().sample();
    ErrorModel error = sample.summary().error();
    double[] lengths =
        Arrays.stream(sample.lengths()).map(length -> -side * length).sorted().toArray();
    double edge = Math.abs(lengths[0]);
    double half = plain.sigma() / error.slope(edge) / 2;
    long near = Arrays.stream(lengths).filter(length -> length <= lengths[0] + half).count();
    long next =
        Arrays.stream(lengths).filter(length -> length <= lengths[0] + 2 * half).count() - near;
    if (near < CROWD || near < 0.5 * next) {
      return OptionalDouble.empty();
    }
    // A recorded length stands for all that round to it.
    double gap =
        Arrays.stream(lengths).filter(length -> length > lengths[0]).findFirst().orElse(lengths[0])
            - lengths[0];
    Selection limited =
        side < 0 ? Selection.any().atLeast(edge - gap / 2) : Selection.any().atMost(edge + gap / 2);
    double rise = height(plain, limited) - height(plain, Selection.any());
    return rise > DECISIVE ? OptionalDouble.of(edge) : OptionalDouble.empty();
  }

  private static double height(GrowthFit plain, Selection selection) {
    AgedSample sample = plain.lengths().sample();
    Coordinates coordinates = Coordinates.of(plain.spec(), sample.summary());
    return new CorrectedLikelihood(
            coordinates.working(), new KnownAges(sample, Spread.LINEAR, selection))
        .maximumFrom(coordinates.working(plain.curve()))
        .map(Maximum::logLikelihood)
        .orElse(Double.NaN);
  }

  /**
   * Of the usual widths and starts, those with the most classes whose counts are too even for
   * chance.
   */
  public static Optional<Quota> quota(double[] lengths) {
    Sample all = new Sample(lengths);
    List<Quota> found = new ArrayList<>();
    for (double bin : WIDTHS) {
      double classes = (all.max() - all.min()) / bin;
      if (classes >= FEWEST_CLASSES - 1
          && classes * LEAST_QUOTA <= 2 * lengths.length
          && classes < 500) {
        DoubleStream.of(0, bin >= 5 ? 1 : 0, bin / 2)
            .distinct()
            .forEach(start -> even(lengths, all, bin, start).ifPresent(found::add));
      }
    }
    return found.stream().max(Comparator.comparingInt(Quota::classes));
  }

  /** The classes at both ends seldom fill their quota, so they are left out. */
  private static Optional<Quota> even(double[] lengths, Sample all, double bin, double start) {
    DoubleToIntFunction classOf = length -> (int) Math.floor((length - start) / bin + 1e-9);
    int first = classOf.applyAsInt(all.min());
    double[] counts = new double[classOf.applyAsInt(all.max()) - first + 1];
    for (double length : lengths) {
      counts[classOf.applyAsInt(length) - first]++;
    }
    double usual = new Sample(counts).quantile(0.6);
    int[] full = IntStream.range(0, counts.length).filter(i -> counts[i] >= 0.9 * usual).toArray();
    Sample run = new Sample(Arrays.copyOfRange(counts, full[0], full[full.length - 1] + 1));
    if (usual < LEAST_QUOTA || run.size() < FEWEST_CLASSES) {
      return Optional.empty();
    }
    // Whole counts are never more even than their rounding.
    double variance = Math.max(1 / 12.0, run.sd() * run.sd());
    ChiSquareTest dispersion =
        new ChiSquareTest((run.size() - 1) * variance / run.mean(), run.size() - 1);
    return 1 - dispersion.p() < UNLIKELY
        ? Optional.of(new Quota(bin, start, run.size(), (int) Math.round(run.median())))
        : Optional.empty();
  }
}
