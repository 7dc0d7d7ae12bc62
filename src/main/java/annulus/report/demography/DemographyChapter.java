package annulus.report.demography;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.demography.DemographyResult;
import annulus.analysis.demography.LifeHistoryResult;
import annulus.document.Block;
import annulus.numeric.Sample;
import annulus.report.Chapter;
import annulus.report.Contribution;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.report.Statistics;
import annulus.science.demography.Steepness;
import annulus.science.demography.Stock;
import annulus.study.Variant;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Productivity, the life table, fishing scenarios and their uncertainty. */
public final class DemographyChapter implements Chapter {
  /** An r that is printed as 0.000. */
  private static final double STEADY = 0.0005;

  private static final double LEAST_STEEPNESS = 0.2;

  @Override
  public Optional<Contribution> write(Results results) {
    if (results.every(DemographyResult.class).isEmpty()) {
      return Optional.empty();
    }
    List<List<Outcome<DemographyResult>>> populations =
        results.byPopulation(DemographyResult.class).stream()
            .map(all -> all.stream().filter(o -> o.result().projection().isPresent()).toList())
            .filter(solved -> !solved.isEmpty())
            .toList();
    List<Outcome<DemographyResult>> bases = populations.stream().map(all -> all.get(0)).toList();
    List<Text> findings =
        populations.isEmpty()
            ? List.of(Text.msg("demography.finding.none"))
            : populations.stream()
                .map(
                    all ->
                        Labels.about(
                            results,
                            all.get(0),
                            Text.sentences(List.of(finding(results, all.get(0)), range(all)))))
                .toList();
    List<Block> blocks = Block.paragraphs(findings);
    blocks.addAll(Labels.notices(results, "demography"));
    if (!populations.isEmpty()) {
      blocks.addAll(pointResults(results, populations, bases));
      blocks.add(new ReferenceSection(results, populations).section());
    }
    Optional<UncertaintySection> uncertainty = UncertaintySection.of(results);
    List<Block> methods = new ArrayList<>(populations.isEmpty() ? List.of() : methods(populations));
    if (!populations.isEmpty()) {
      methods.addAll(ReferenceSection.methods());
    }
    uncertainty.ifPresent(
        found -> {
          blocks.add(found.section());
          methods.addAll(found.methods());
        });
    List<Text> summary =
        populations.isEmpty()
            ? findings
            : populations.stream().map(all -> summary(results, all, uncertainty)).toList();
    return Optional.of(
        new Contribution(
            new Block.Section("demography", Text.msg("demography.title"), blocks),
            summary,
            methods,
            bases.stream().flatMap(base -> headlines(results, base)).toList()));
  }

  private static Text summary(
      Results results,
      List<Outcome<DemographyResult>> scenarios,
      Optional<UncertaintySection> uncertainty) {
    Variant first = scenarios.get(0).variant();
    Text draws = uncertainty.flatMap(found -> found.findingOf(first)).orElse(Text.empty());
    Text reference = ReferenceSection.finding(scenarios.get(0));
    Text own = finding(results, scenarios.get(0));
    return Labels.about(
        results,
        scenarios.get(0),
        Text.sentences(List.of(own, reference, draws, range(scenarios))));
  }

  private static List<Block> pointResults(
      Results results,
      List<List<Outcome<DemographyResult>>> populations,
      List<Outcome<DemographyResult>> bases) {
    ProductivityTables tables =
        new ProductivityTables(results, populations.stream().flatMap(List::stream).toList());
    ScenarioFigures figures = new ScenarioFigures(results, populations);
    List<Block> blocks = new ArrayList<>(List.of(tables.productivity(), tables.sensitivity()));
    ProductivityTables.byEstimator(results, bases).ifPresent(blocks::add);
    blocks.addAll(figures.schedules());
    bases.forEach(base -> blocks.add(tables.lifeTable(base)));
    blocks.addAll(
        Block.paragraphs(Shown.findings(results, bases, base -> List.of(fishingFinding(base)))));
    blocks.addAll(figures.fishing());
    return blocks;
  }

  private static Text finding(Results results, Outcome<DemographyResult> outcome) {
    Values values = outcome.values();
    if (!ProductivityTables.isFished(outcome)) {
      return Text.sentences(
          List.of(
              trend(values, Text.msg("demography.finding.unfished")),
              Text.msg(
                  values.get("steepness").orElse(1) < LEAST_STEEPNESS
                      ? "demography.finding.steepness_low"
                      : "demography.finding.steepness",
                  values.fixed("steepness", 3))));
    }
    Text fished =
        Text.msg("demography.finding.fished", values.fixed("f", 3), values.count("from_age"));
    Text source =
        results
            .of(outcome.variant(), LifeHistoryResult.class)
            .filter(any -> ProductivityTables.projection(outcome).stock().fishery().total())
            .map(life -> Text.msg("demography.finding.z_of", life.result().group().label()))
            .orElse(Text.empty());
    return Text.sentences(List.of(trend(values, fished), source));
  }

  private static Text range(List<Outcome<DemographyResult>> scenarios) {
    Sample r = Sample.of(scenarios, o -> ProductivityTables.projection(o).productivity().r());
    return scenarios.size() == 1
        ? Text.empty()
        : Text.msg("demography.finding.scenarios", Text.fixed(r.min(), 3), Text.fixed(r.max(), 3));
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
    Text critical =
        values.has("f_crit")
            ? Text.msg(
                "demography.finding.f_crit", values.count("from_age"), values.fixed("f_crit", 3))
            : Text.empty();
    return Text.sentences(
        List.of(critical, Text.msg("demography.finding.safe_age", values.count("safe_age"))));
  }

  private static Stream<Contribution.Headline> headlines(
      Results results, Outcome<DemographyResult> base) {
    Values values = base.values();
    Text rate =
        ProductivityTables.isFished(base)
            ? Text.msg("demography.headline.fished", values.fixed("f", 3))
            : Text.msg("demography.headline.r");
    return Stream.of(
        new Contribution.Headline(
                values.has("r.median") ? Text.msg("demography.headline.median", rate) : rate,
                Statistics.withLimits(values, "r", values.has("r.median") ? "r.median" : "r", 3))
            .about(results, base));
  }

  private static List<Block> methods(List<List<Outcome<DemographyResult>>> populations) {
    List<Stock> stocks =
        populations.stream()
            .flatMap(List::stream)
            .map(outcome -> ProductivityTables.projection(outcome).stock())
            .toList();
    List<Text> closing = new ArrayList<>();
    stocks.stream()
        .map(Stock::steepness)
        .distinct()
        .forEach(
            rule ->
                closing.add(
                    Text.msg(
                        rule == Steepness.CORTES
                            ? "demography.methods.alpha.cortes"
                            : "demography.methods.alpha.r0")));
    closing.add(Text.msg("demography.methods.matrix"));
    closing.add(Text.tied(Text.msg("demography.methods.elasticities"), "elasticities"));
    if (stocks.stream().anyMatch(stock -> stock.fishery().total())) {
      closing.add(Text.msg("demography.methods.catch_curve"));
    }
    if (stocks.stream().anyMatch(stock -> stock.firstYearSurvival().isPresent())) {
      closing.add(Text.msg("demography.methods.first_year"));
    }
    return List.of(
        new Block.Paragraph(Text.msg("demography.methods.table")),
        new Block.Equation(
            "\\sum_{x=1}^{t_{\\max}} l_x\\,m_x\\,e^{-rx} = 1, \\qquad \\lambda = e^{r}"),
        new Block.Paragraph(Text.msg("demography.methods.derived")),
        new Block.Equation(
            "R_0 = \\sum_x l_x\\,m_x, \\qquad G = \\frac{\\sum_x x\\,l_x\\,m_x}{R_0},"
                + " \\qquad h = \\frac{\\hat{\\alpha}}{4 + \\hat{\\alpha}}"),
        new Block.Paragraph(Text.sentences(closing)));
  }
}
