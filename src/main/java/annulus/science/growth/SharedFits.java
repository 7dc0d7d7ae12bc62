package annulus.science.growth;

import annulus.numeric.ChiSquareTest;
import annulus.numeric.Sample;
import annulus.numeric.Sum;
import annulus.numeric.likelihood.LikelihoodRatio;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The least sums of squares of groups that are made to share growth parameters. */
final class SharedFits {
  /** A descent that gains less than this in χ² over a second full run has reached its limit. */
  private static final double SETTLED = 1e-3;

  private final CurveSpec spec;
  private final List<AgeSummary> groups;
  private final List<GrowthFit> separate;
  private final Coordinates pooledCoordinates;
  private final Optional<CurveSearch.End> pooled;
  private final int animals;

  SharedFits(CurveSpec spec, List<AgedSample> samples, List<GrowthFit> separate) {
    this.spec = spec;
    this.groups = samples.stream().map(AgedSample::summary).toList();
    this.separate = separate;
    AgeSummary all = AgedSample.pooled(samples).summary();
    animals = all.animals();
    pooledCoordinates = Coordinates.of(spec, all);
    pooled = CurveSearch.lowest(pooledCoordinates, all);
  }

  /** Whether the groups share a parameter, or without one the whole curve. */
  Optional<ChiSquareTest> test(Optional<Parameter> shared) {
    OptionalDouble squares = shared.isPresent() ? sharing(shared.get()) : sharingAll();
    double least = Sum.of(separate, GrowthFit::residualSquares);
    double lost = animals * StrictMath.log(squares.orElse(least) / least) / 2;
    int saved = (groups.size() - 1) * (shared.isPresent() ? 1 : spec.free().size());
    return Optional.of(LikelihoodRatio.test(-lost, 0, saved)).filter(any -> squares.isPresent());
  }

  /** One curve for all. If that curve would have no asymptote, the limit that the model nears. */
  private OptionalDouble sharingAll() {
    if (pooled.isEmpty()) {
      return OptionalDouble.empty();
    }
    double[] values = pooledCoordinates.own(pooled.get().values());
    return Arrays.stream(values).allMatch(Double::isFinite)
        ? OptionalDouble.of(pooled.get().squares())
        : lowest(spec.free(), separate.stream().map(fit -> same(fit.curve().values())).toList());
  }

  /** Searched from the pooled curve, and with the parameter at the groups' extremes and between. */
  private OptionalDouble sharing(Parameter parameter) {
    Sample estimates = Sample.of(separate, fit -> fit.curve().value(parameter));
    List<List<double[]>> starts = new ArrayList<>();
    pooled.ifPresent(end -> starts.add(same(pooledCoordinates.own(end.values()))));
    for (double value : new double[] {estimates.min(), estimates.median(), estimates.max()}) {
      starts.add(
          IntStream.range(0, groups.size()).mapToObj(g -> held(g, parameter, value)).toList());
    }
    return lowest(List.of(parameter), starts);
  }

  private List<double[]> same(double[] values) {
    return Collections.nCopies(groups.size(), values);
  }

  /**
   * A group's best curve with the parameter at this value, or failing that its own curve moved
   * there.
   */
  private double[] held(int group, Parameter parameter, double value) {
    double[] moved = separate.get(group).curve().values();
    int position = spec.model().parameters().indexOf(parameter);
    // A model with fine detail has many peaks, and a new search may reach another.
    if (moved[position] == value && Double.isInfinite(spec.model().form().detail())) {
      return moved;
    }
    moved[position] = value;
    AgeSummary data = groups.get(group).coarsened(CurveSearch.SCOUTING_AGES);
    Coordinates coordinates = Coordinates.of(spec.with(parameter, value), data);
    return CurveSearch.lowest(coordinates, data)
        .map(end -> coordinates.own(end.values()))
        .filter(values -> Arrays.stream(values).allMatch(Double::isFinite))
        .orElse(moved);
  }

  private OptionalDouble lowest(List<Parameter> shared, List<List<double[]>> starts) {
    CurveProblem problem = new CurveProblem(spec, groups, shared);

    double least = Double.POSITIVE_INFINITY;
    double[] best = new double[0];
    for (List<double[]> start : starts) {
      double[] x = problem.point(start);
      double squares = problem.descend(x, 1e-8 / animals, CurveSearch.MOST_STEPS / 4).squares();

      if (squares < least) {
        least = squares;
        best = x;
      }
    }
    for (int run = 0; run < 4 && Double.isFinite(least); run++) {
      double squares = problem.descend(best, 1e-10 / animals, CurveSearch.MOST_STEPS).squares();

      if (animals * (least - squares) < SETTLED * squares) {
        return OptionalDouble.of(squares);
      }
      least = squares;
    }
    return OptionalDouble.empty();
  }
}
