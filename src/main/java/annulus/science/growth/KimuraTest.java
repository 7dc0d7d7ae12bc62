package annulus.science.growth;

import annulus.numeric.ChiSquareTest;
import annulus.numeric.Parallel;
import annulus.numeric.likelihood.LikelihoodRatio;
import annulus.numeric.likelihood.Maximum;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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

  /**
   * The tests for each free parameter and then for all. There are none unless every group
   * identifies the model, and a test whose constrained fit is not found is left out. Schnute's
   * reference ages, unless they are set, are the ends of the ages that all groups cover, so that y1
   * and y2 mean the same in each.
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
    } else if (fits.get(0).isCorrected()) {
      List<Maximum> maxima = fits.stream().map(GrowthFit::maximum).toList();
      return each(
          spec.free(),
          shared ->
              LikelihoodRatio.sharing(
                  maxima,
                  shared.map(List::of).orElse(spec.free()).stream().map(Parameter::id).toList()));
    }
    return each(spec.free(), new SharedFits(spec, groups, fits)::test);
  }

  private static List<KimuraTest> each(
      List<Parameter> free, Function<Optional<Parameter>, Optional<ChiSquareTest>> test) {
    List<Optional<Parameter>> hypotheses =
        Stream.concat(free.stream().map(Optional::of), Stream.of(Optional.<Parameter>empty()))
            .toList();
    return Parallel.map(hypotheses, one -> test.apply(one).map(found -> new KimuraTest(one, found)))
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }
}
