package annulus.science.growth;

import annulus.numeric.ChiSquareTest;
import annulus.numeric.Parallel;
import annulus.numeric.likelihood.LikelihoodRatio;
import annulus.numeric.likelihood.Maximum;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Kimura's (1980) likelihood ratio test that groups share a growth parameter, or all of them: χ² =
 * N·ln(RSS shared / RSS separate) for N animals, with one degree of freedom for each parameter that
 * sharing saves. Corrected fits take twice the loss in log-likelihood, and each group keeps its own
 * scatter.
 *
 * @param shared the one parameter under test; empty when the groups share the whole curve
 */
public record KimuraTest(Optional<Parameter> shared, ChiSquareTest statistic) {

  /** The most groups that are compared, since their parameters are all fitted at once. */
  public static final int MOST_GROUPS = 30;

  /** How far a χ² may be out: groups that are just alike may give one below zero. */
  private static final double ROUNDING = 1e-3;

  /**
   * The tests for each free parameter and then for all. There are none unless every group
   * identifies the model, and a test whose constrained fit is not found is left out. Nor are there
   * any if a constrained fit beats the groups' own, which are then not the best that the model can
   * do. Schnute's reference ages, unless they are set, are the ends of the ages that all groups
   * cover, so that y1 and y2 mean the same in each.
   *
   * @param outcomes of fitting each group on its own
   */
  public static List<KimuraTest> between(
      CurveSpec open, List<LengthModel> models, List<FitOutcome> outcomes) {
    List<AgedSample> groups = models.stream().map(LengthModel::sample).toList();
    List<AgeSummary> data = groups.stream().map(AgedSample::summary).toList();
    CurveSpec spec =
        open.referredTo(
            data.stream().mapToDouble(AgeSummary::youngest).max().orElseThrow(),
            data.stream().mapToDouble(AgeSummary::oldest).min().orElseThrow());
    List<GrowthFit> fits =
        (spec.equals(open) ? outcomes.stream() : models.stream().map(model -> model.fit(spec)))
            .flatMap(outcome -> outcome.fit().stream())
            .toList();
    if (fits.size() < groups.size() || spec.free().isEmpty()) {
      return List.of();
    }
    return each(
        spec.free(),
        groups.size(),
        fits.get(0).isCorrected()
            ? corrected(spec, groups, fits)
            : new SharedFits(spec, groups, fits)::statistic);
  }

  /**
   * A shape gives the likelihood ridges and lesser peaks, among which least squares finds the way.
   * Schnute's parameters are nearly independent, and need no such guide.
   */
  private static Function<Optional<Parameter>, OptionalDouble> corrected(
      CurveSpec spec, List<AgedSample> groups, List<GrowthFit> fits) {
    List<Maximum> maxima = fits.stream().map(GrowthFit::maximum).toList();
    Optional<SharedFits> plain =
        spec.model() != GrowthModel.SCHNUTE
                && spec.model().parameters().stream()
                    .anyMatch(one -> one.kind() == Parameter.Kind.SHAPE)
            ? Optional.of(new SharedFits(spec, groups, fits))
            : Optional.empty();
    return shared -> {
      List<double[]> curves = plain.map(search -> search.curves(shared)).orElse(List.of());
      return LikelihoodRatio.sharing(
          maxima,
          shared.map(List::of).orElse(spec.free()).stream().map(Parameter::id).toList(),
          IntStream.range(0, curves.size())
              .mapToObj(g -> spec.withCurve(maxima.get(g).values(), curves.get(g)))
              .toList());
    };
  }

  private static List<KimuraTest> each(
      List<Parameter> free, int groups, Function<Optional<Parameter>, OptionalDouble> statistic) {
    List<Optional<Parameter>> hypotheses =
        Stream.concat(free.stream().map(Optional::of), Stream.of(Optional.<Parameter>empty()))
            .toList();
    List<OptionalDouble> found = Parallel.map(hypotheses, statistic);
    if (found.stream().anyMatch(chi2 -> chi2.orElse(0) < -ROUNDING)) {
      return List.of();
    }
    // Sharing one parameter costs more than sharing all only where the search has failed.
    double most = found.get(free.size()).orElse(Double.POSITIVE_INFINITY) + ROUNDING;
    List<KimuraTest> tests = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      Optional<Parameter> shared = hypotheses.get(i);
      int saved = (groups - 1) * (shared.isPresent() ? 1 : free.size());
      double chi2 = found.get(i).orElse(Double.NaN);
      if (chi2 <= most) {
        tests.add(new KimuraTest(shared, new ChiSquareTest(Math.max(0, chi2), saved)));
      }
    }
    return List.copyOf(tests);
  }
}
