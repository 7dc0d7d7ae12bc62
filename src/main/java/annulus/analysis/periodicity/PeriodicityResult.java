package annulus.analysis.periodicity;

import annulus.analysis.Keys;
import annulus.analysis.Result;
import annulus.naming.Keyword;
import annulus.numeric.ChiSquareTest;
import annulus.numeric.Significance;
import annulus.science.periodicity.YearlyCycles;
import annulus.study.Group;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The evidence that bands form with the seasons. Each kind is absent when no animal gives it.
 *
 * @param younger how many animals were left out for being under {@code minAge}
 * @param groups the same for each group that the study asks for
 */
public record PeriodicityResult(
    Group group,
    double minAge,
    int younger,
    Optional<Increments> increments,
    Optional<Edges> edges,
    List<PeriodicityResult> groups)
    implements Result {

  /** What the tests between months allow one to say. */
  public enum Verdict implements Keyword {
    /** The data allow no test. */
    UNTESTED,
    /** No test finds a difference. */
    NOT_SHOWN,
    /** The increments differ and the edges do not. */
    INCREMENTS_ONLY,
    /** The edges differ and the increments do not. */
    EDGES_ONLY,
    /** The months differ and cover the year, but rise and fall in no cycle. */
    IRREGULAR,
    /** Every test that could be made finds a difference, and nothing speaks against a cycle. */
    SHOWN
  }

  /** Ratios are skewed, so the test of ranks speaks for them rather than the ANOVA. */
  public Verdict verdict() {
    Optional<Boolean> ratios = differs(increments.flatMap(found -> found.months().kruskal()));
    Optional<Boolean> types = differs(edges.flatMap(found -> found.opaque().test()));
    if (ratios.isEmpty() && types.isEmpty()) {
      return Verdict.UNTESTED;
    } else if (ratios.orElse(true) && types.orElse(true)) {
      return cycles().map(YearlyCycles::isCyclic).orElse(true) ? Verdict.SHOWN : Verdict.IRREGULAR;
    } else if (ratios.orElse(false)) {
      return Verdict.INCREMENTS_ONLY;
    }
    return types.orElse(false) ? Verdict.EDGES_ONLY : Verdict.NOT_SHOWN;
  }

  /** The fit of one cycle a year and of two: to the increments, or else to the edges. */
  public Optional<YearlyCycles> cycles() {
    return increments
        .flatMap(found -> YearlyCycles.of(found.months().parts()))
        .or(() -> edges.flatMap(found -> YearlyCycles.of(found.opaque().months())));
  }

  /** The number of bands a year, when a season is shown and one period clearly fits it. */
  public OptionalInt bandsPerYear() {
    return cycles()
        .filter(fits -> verdict() == Verdict.SHOWN)
        .map(YearlyCycles::perYear)
        .orElse(OptionalInt.empty());
  }

  @Override
  public void keys(Keys keys) {
    increments.ifPresent(found -> found.keys(keys));
    edges.ifPresent(found -> found.keys(keys.under("edge")));
    groups.forEach(own -> own.keys(keys.under(own.group)));
    keys.put("younger", younger);
    keys.put("shown", verdict() == Verdict.SHOWN);
    cycles()
        .ifPresent(
            fits -> {
              keys.put("cycles.once.r2", fits.once());
              keys.put("cycles.twice.r2", fits.twice());
            });
    bandsPerYear().ifPresent(bands -> keys.put("cycles.per_year", bands));
  }

  private static Optional<Boolean> differs(Optional<ChiSquareTest> test) {
    return test.map(made -> Significance.of(made.p()));
  }
}
