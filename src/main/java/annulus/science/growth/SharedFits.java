package annulus.science.growth;

import annulus.numeric.LeastSquares;
import annulus.numeric.Sample;
import annulus.numeric.Sum;
import annulus.science.growth.CurveSearch.End;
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

  private static final End NONE = new End(new double[0], Double.POSITIVE_INFINITY, false);

  private final CurveSpec spec;
  private final List<AgeSummary> groups;
  private final List<GrowthFit> separate;
  private final Coordinates pooledCoordinates;
  private final Optional<End> pooled;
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

  /** Kimura's χ² for sharing a parameter, or without one the whole curve. */
  OptionalDouble statistic(Optional<Parameter> shared) {
    OptionalDouble squares =
        shared.map(one -> settled(problem(one), sharing(one))).orElseGet(this::sharingAll);
    double least = Sum.of(separate, GrowthFit::residualSquares);
    return squares.stream().map(found -> animals * StrictMath.log(found / least)).findAny();
  }

  /** The values of each group's curve, roughly; none if the search finds none. */
  List<double[]> curves(Optional<Parameter> shared) {
    if (shared.isEmpty()) {
      return pooled.map(end -> same(pooledCoordinates.own(end.values()))).orElse(List.of());
    }
    double[] x = sharing(shared.get()).values();
    CurveProblem problem = problem(shared.get());
    return IntStream.range(0, x.length > 0 ? groups.size() : 0)
        .mapToObj(g -> problem.values(g, x))
        .toList();
  }

  private CurveProblem problem(Parameter shared) {
    return new CurveProblem(spec, groups, List.of(shared));
  }

  /** One curve for all. If that curve would have no asymptote, the limit that the model nears. */
  private OptionalDouble sharingAll() {
    if (pooled.isEmpty()) {
      return OptionalDouble.empty();
    }
    double[] values = pooledCoordinates.own(pooled.get().values());
    if (Arrays.stream(values).allMatch(Double::isFinite)) {
      return OptionalDouble.of(pooled.get().squares());
    }
    CurveProblem problem = new CurveProblem(spec, groups, spec.free());
    End best = NONE;
    for (GrowthFit fit : separate) {
      best = lower(best, problem, same(fit.curve().values()));
    }
    return settled(problem, best);
  }

  /** Searched from the pooled curve, and with the parameter at the groups' extremes and between. */
  private End sharing(Parameter parameter) {
    Sample estimates = Sample.of(separate, fit -> fit.curve().value(parameter));
    CurveProblem problem = problem(parameter);
    End best =
        pooled
            .map(end -> lower(NONE, problem, same(pooledCoordinates.own(end.values()))))
            .orElse(NONE);
    for (double value : new double[] {estimates.min(), estimates.median(), estimates.max()}) {
      best = lower(best, problem, held(parameter, value));
    }
    // A model with fine detail has many peaks, and at the best value a group may prefer another.
    if (Double.isFinite(spec.model().form().detail()) && Double.isFinite(best.squares())) {
      best = lower(best, problem, held(parameter, best.values()[0]));
    }
    return best;
  }

  private List<double[]> held(Parameter parameter, double value) {
    return IntStream.range(0, groups.size()).mapToObj(g -> held(g, parameter, value)).toList();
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
    if (moved[position] == value) {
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

  private End lower(End best, CurveProblem problem, List<double[]> start) {
    return lower(best, problem, problem.point(start), 1e-8, CurveSearch.MOST_STEPS / 4);
  }

  /** The end of a descent, if it beats the best so far. */
  private End lower(End best, CurveProblem problem, double[] start, double tolerance, int steps) {
    double[] x = start.clone();
    LeastSquares.Optimum end = problem.descend(x, tolerance / animals, steps);
    // Beyond its bounds a curve has no meaning, and may fit better than any that has.
    if (end.squares() < best.squares() && !problem.isInside(x)) {
      x = start.clone();
      end = problem.descendWithin(x);
    }
    return end.squares() < best.squares() ? new End(x, end.squares(), end.converged()) : best;
  }

  private OptionalDouble settled(CurveProblem problem, End rough) {
    End best = rough;
    for (int run = 0; run < 4 && Double.isFinite(best.squares()); run++) {
      End next = lower(best, problem, best.values(), 1e-10, CurveSearch.MOST_STEPS);
      if (animals * (best.squares() - next.squares()) < SETTLED * next.squares()) {
        return OptionalDouble.of(next.squares());
      }
      best = next;
    }
    return OptionalDouble.empty();
  }
}
