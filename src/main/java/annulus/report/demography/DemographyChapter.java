package annulus.report.demography;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.demography.DemographyResult;
import annulus.analysis.demography.LifeHistoryResult;
import annulus.document.Passage;
import annulus.numeric.Sample;
import annulus.report.Chapter;
import annulus.report.ChapterDraft;
import annulus.report.Interval;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.science.demography.Steepness;
import annulus.science.demography.Stock;
import annulus.text.Text;
import java.util.List;

/** Productivity, the life table, fishing scenarios and their uncertainty. */
public final class DemographyChapter implements Chapter {
  /** An r that is printed as 0.000. */
  private static final double STEADY = 0.0005;

  private static final double LEAST_STEEPNESS = 0.2;

  @Override
  public void write(Results results, ChapterDraft chapter) {
    Shown<DemographyResult> shown = solved(results);
    if (shown.isEmpty()) {
      chapter.openWithSummary(List.of(Text.msg("demography.finding.none")));
      return;
    }
    UncertaintySection uncertainty = new UncertaintySection(shown);
    for (Shown<DemographyResult> scenarios : shown.populations()) {
      Outcome<DemographyResult> base = scenarios.first();
      Text own = finding(results, base);
      Text summary =
          Text.sentences(
              own,
              ReferenceSection.finding(base),
              uncertainty.findingOf(base.variant()),
              range(scenarios));
      chapter.summarise(List.of(Labels.about(results, base, summary)));
      chapter.paragraph(Labels.about(results, base, Text.sentences(own, range(scenarios))));
      headline(base, chapter);
    }
    ProductivityTables tables = new ProductivityTables(shown);
    ScenarioFigures figures = new ScenarioFigures(shown);
    chapter.warn().add(tables.productivity()).add(tables.sensitivity()).add(tables.byEstimator());
    chapter.add(figures.schedules());
    shown.bases().forEach(base -> chapter.add(tables.lifeTable(base)));
    chapter
        .paragraphs(shown.bases().findings(DemographyChapter::fishingFinding))
        .add(figures.fishing())
        .section("management", "spr.title", new ReferenceSection(shown)::write)
        .section("uncertainty", "demography.uncertainty.title", uncertainty::write);
  }

  /** The outcomes that have a life table. */
  private static Shown<DemographyResult> solved(Results results) {
    return Shown.of(results, DemographyResult.class)
        .filter(one -> one.result().projection().isPresent());
  }

  private static Text finding(Results results, Outcome<DemographyResult> outcome) {
    Values values = outcome.values();
    if (!ProductivityTables.isFished(outcome)) {
      boolean low = values.get("steepness").orElse(1) < LEAST_STEEPNESS;
      String key = low ? "demography.finding.steepness_low" : "demography.finding.steepness";
      return Text.sentences(
          trend(values, Text.msg("demography.finding.unfished")),
          Text.msg(key, values.fixed("steepness", 3)));
    }
    Text fished =
        Text.msg("demography.finding.fished", values.fixed("f", 3), values.count("from_age"));
    Text source =
        results
            .of(outcome.variant(), LifeHistoryResult.class)
            .filter(any -> ProductivityTables.projection(outcome).stock().fishery().total())
            .map(life -> Text.msg("demography.finding.z_of", life.result().group().label()))
            .orElse(Text.empty());
    return Text.sentences(trend(values, fished), source);
  }

  private static Text range(Shown<DemographyResult> scenarios) {
    Sample r =
        Sample.of(scenarios.outcomes(), o -> ProductivityTables.projection(o).productivity().r());
    return Text.msgIf(
        scenarios.size() > 1,
        "demography.finding.scenarios",
        Text.fixed(r.min(), 3),
        Text.fixed(r.max(), 3));
  }

  private static Text trend(Values values, Text fishing) {
    Text r = values.fixed("r", 3);
    Text generation = values.fixed("generation_time", 1);
    if (Math.abs(values.get("r").orElseThrow()) < STEADY) {
      return Text.msg("demography.finding.steady", r, generation, fishing);
    }
    return values.has("doubling_time")
        ? Text.msg(
            "demography.finding.grows", r, values.fixed("doubling_time", 1), generation, fishing)
        : Text.msg(
            "demography.finding.declines", r, values.fixed("halving_time", 1), generation, fishing);
  }

  /** How much fishing the population can bear. */
  static Text fishingFinding(Outcome<DemographyResult> outcome) {
    Values values = outcome.values();
    if (!ProductivityTables.projection(outcome).replacesItself()) {
      return Text.msg("demography.finding.cannot_replace");
    }
    Text age = values.count("from_age");
    return Text.sentences(
        Text.msgIf(
            values.has("f_crit"), "demography.finding.f_crit", age, values.fixed("f_crit", 3)),
        Text.msg("demography.finding.safe_age", values.count("safe_age")));
  }

  private static void headline(Outcome<DemographyResult> base, ChapterDraft chapter) {
    Values values = base.values();
    Text rate =
        ProductivityTables.isFished(base)
            ? Text.msg("demography.headline.fished", values.fixed("f", 3))
            : Text.msg("demography.headline.r");
    chapter.headline(
        base,
        values.has("r.median") ? Text.msg("demography.headline.median", rate) : rate,
        Interval.of(values, "r.").after(values, values.has("r.median") ? "r.median" : "r", 3));
  }

  @Override
  public void methods(Results results, Passage methods) {
    Shown<DemographyResult> shown = solved(results);
    if (shown.isEmpty()) {
      return;
    }
    List<Stock> stocks = shown.stream().map(ProductivityTables::stock).toList();
    List<Text> forms =
        stocks.stream()
            .map(stock -> stock.steepness() == Steepness.CORTES ? "cortes" : "r0")
            .distinct()
            .map(form -> Text.msg("demography.methods.alpha." + form))
            .toList();
    boolean total = stocks.stream().anyMatch(stock -> stock.fishery().total());
    boolean young = stocks.stream().anyMatch(stock -> stock.firstYearSurvival().isPresent());
    methods
        .say("demography.methods.table")
        .equation("\\sum_{x=1}^{t_{\\max}} l_x\\,m_x\\,e^{-rx} = 1, \\qquad \\lambda = e^{r}")
        .say("demography.methods.derived")
        .equation(
            "R_0 = \\sum_x l_x\\,m_x, \\qquad G = \\frac{\\sum_x x\\,l_x\\,m_x}{R_0},"
                + " \\qquad h = \\frac{\\hat{\\alpha}}{4 + \\hat{\\alpha}}")
        .paragraph(
            Text.sentences(forms),
            Text.msg("demography.methods.matrix"),
            Text.tied(Text.msg("demography.methods.elasticities"), "elasticities"),
            Text.msgIf(total, "demography.methods.catch_curve"),
            Text.msgIf(young, "demography.methods.first_year"));
    ReferenceSection.methods(methods);
    new UncertaintySection(shown).methods(methods);
  }
}
