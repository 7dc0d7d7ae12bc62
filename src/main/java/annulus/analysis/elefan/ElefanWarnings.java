package annulus.analysis.elefan;

import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.numeric.Sample;
import annulus.science.elefan.CohortGrowth;
import annulus.science.elefan.FrequencySeries;
import annulus.science.elefan.ResponseSurface;
import annulus.science.elefan.SearchGrid;
import annulus.science.elefan.ShortLife;
import annulus.science.lengths.LengthTally;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** What a reader must know before trusting a group's best cell. */
final class ElefanWarnings {
  /** Modes that are seen for less of the year than this cannot be followed as they grow. */
  private static final double SHORTEST_SERIES = 0.25;

  private static final double MOST_ABOVE_LINF = 0.1;
  private static final int FEWEST_A_SAMPLE = 20;

  /** Two cohorts need a trough between their peaks. */
  private static final int FEWEST_CLASSES_APART = 2;

  private ElefanWarnings() {}

  static List<Finding> of(ElefanResult.GroupFit fit, GroupSearch search, Context context) {
    Text group = fit.group().label();
    if (fit.sequence().surface().isEmpty()) {
      String why = fit.series().asp() > 0 ? "elefan.warning.no_fit" : "elefan.warning.no_peaks";
      return List.of(Finding.serious(Text.msg(why, group)));
    }
    List<Finding> warnings = new ArrayList<>();
    fit.rival().ifPresent(rival -> warnings.add(ofShortLife(fit, rival)));
    warnings.addAll(ofGrid(fit, Text.of(context.length().unit().symbol())));
    ofSamples(fit.surface().best(), search).forEach(text -> warnings.add(inherent(text)));
    if (context.birthLength().orElse(0) >= fit.surface().best().linf()) {
      warnings.add(Finding.serious(Text.msg("elefan.warning.birth_above_linf", group)));
    }
    return warnings;
  }

  /** A sign of how little these lengths can say of growth. */
  static Finding inherent(Text warning) {
    return Finding.caution(warning).because(Finding.Cause.ONLY_LENGTHS);
  }

  private static Finding ofShortLife(ElefanResult.GroupFit fit, ShortLife rival) {
    CohortGrowth growth = rival.growth();
    int perYear = growth.cohorts().perYear();
    return Finding.serious(
            Text.msg(
                "elefan.warning.short_life",
                fit.group().label(),
                Text.count(perYear),
                Text.exact(growth.lifespan()),
                Text.exact(growth.k()),
                Text.exact(fit.surface().best().k()),
                Text.fixed(rival.rn(), 3),
                Text.fixed(fit.surface().rn(), 3),
                Text.code("max_age: " + Numbers.stored(growth.lifespan())),
                Text.code("cohorts_per_year: " + perYear)))
        .because(Finding.Cause.ONLY_LENGTHS);
  }

  /** One warning for all the groups whose best cell lies on a flat ridge. */
  static Optional<Text> ofRidges(List<ElefanResult.GroupFit> fitted, Context context) {
    Text unit = Text.of(context.length().unit().symbol());
    List<Text> flat =
        fitted.stream()
            .filter(fit -> fit.surface().ridge().flat())
            .map(
                fit ->
                    Text.join(
                        fit.group().label(), Text.of(": "), extent(fit.surface().ridge(), unit)))
            .toList();
    return flat.isEmpty()
        ? Optional.empty()
        : Optional.of(Text.msg("elefan.warning.ridge", Text.join(Text.of("; "), flat)));
  }

  private static List<Finding> ofGrid(ElefanResult.GroupFit fit, Text unit) {
    Text group = fit.group().label();
    ResponseSurface surface = fit.surface();
    ResponseSurface.Ridge ridge = surface.ridge();
    SearchGrid grid = surface.grid();
    List<Finding> warnings = new ArrayList<>();
    List<Text> open = new ArrayList<>();
    if (surface.linfOnEdge()) {
      warnings.add(
          Finding.serious(
              Text.msg(
                  "elefan.warning.edge_linf", group, Text.exact(surface.best().linf()), unit)));
    } else if (grid.isEdgeLinf(ridge.lowLinf())
        || grid.isEdgeLinf(ridge.highLinf())
        || pileUp(fit.draws(), draw -> grid.isEdgeLinf(draw.linf()))) {
      open.add(Text.code("linf"));
    }
    if (surface.kOnEdge()) {
      warnings.add(
          Finding.serious(
              Text.msg("elefan.warning.edge_k", group, Text.exact(surface.best().k()))));
    } else if (grid.isEdgeK(ridge.lowK())
        || grid.isEdgeK(ridge.highK())
        || pileUp(fit.draws(), draw -> grid.isEdgeK(draw.k()))) {
      open.add(Text.code("k"));
    }

    if (!open.isEmpty()) {
      warnings.add(inherent(Text.msg("elefan.warning.open", group, Text.list(open))));
    }
    return warnings;
  }

  /** Whether enough replicates lie on an edge to decide a 95% limit. */
  private static boolean pileUp(List<CohortGrowth> draws, Predicate<CohortGrowth> onEdge) {
    return draws.stream().filter(onEdge).count() > 0.025 * draws.size();
  }

  private static Text extent(ResponseSurface.Ridge ridge, Text unit) {
    List<Text> ranges = new ArrayList<>();
    if (ridge.lowLinf() < ridge.highLinf()) {
      ranges.add(
          Text.msg(
              "elefan.range.linf",
              Text.exact(ridge.lowLinf()),
              Text.exact(ridge.highLinf()),
              unit));
    }
    if (ridge.lowK() < ridge.highK()) {
      ranges.add(Text.msg("elefan.range.k", Text.exact(ridge.lowK()), Text.exact(ridge.highK())));
    }
    return Text.list(ranges);
  }

  private static List<Text> ofSamples(CohortGrowth best, GroupSearch search) {
    Text group = search.group().label();
    LengthTally lengths = search.lengths();
    List<FrequencySeries.Frequencies> samples = search.series().samples();
    List<Text> warnings = new ArrayList<>();
    if (samples.get(samples.size() - 1).time() - samples.get(0).time()
        < SHORTEST_SERIES * Math.min(1, best.lifespan())) {
      warnings.add(Text.msg("elefan.warning.short", group));
    }
    if (search.ofAnimals()
        && Sample.of(samples, FrequencySeries.Frequencies::animals).median() < FEWEST_A_SAMPLE) {
      warnings.add(Text.msg("elefan.warning.sparse", group, Text.count(FEWEST_A_SAMPLE)));
    }
    double bin = search.series().limits()[1] - search.series().limits()[0];
    double apart =
        (best.linf() - lengths.quantile(0.5))
            * StrictMath.expm1(best.k() / best.cohorts().perYear());
    if (best.lifespan() * best.cohorts().perYear() > 1 && apart < FEWEST_CLASSES_APART * bin) {
      warnings.add(Text.msg("elefan.warning.crowded", group));
    }
    double above = 1 - lengths.shorterThan(best.linf()) / lengths.animals();
    if (above > MOST_ABOVE_LINF) {
      warnings.add(Text.msg("elefan.warning.above_linf", group, Text.fixed(100 * above, 0)));
    }
    return warnings;
  }
}
