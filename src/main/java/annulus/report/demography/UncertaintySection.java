package annulus.report.demography;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.curves.CurvesResult;
import annulus.analysis.demography.DemographyResult;
import annulus.document.Axis;
import annulus.document.Block;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.document.Table;
import annulus.report.Labels;
import annulus.report.Panels;
import annulus.report.Parts;
import annulus.report.ScenarioTable;
import annulus.report.ScenarioTable.Field;
import annulus.report.Shown;
import annulus.report.Statistics;
import annulus.science.demography.AssessmentPriors;
import annulus.science.demography.Biology;
import annulus.science.demography.Draw;
import annulus.science.demography.NaturalMortality;
import annulus.science.demography.Simulation;
import annulus.science.demography.Steepness;
import annulus.science.demography.Stock;
import annulus.science.demography.Uncertainty;
import annulus.study.Variant;
import annulus.text.Text;
import annulus.text.TextTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the draws say: intervals, priors for a stock assessment, and which input matters most. */
final class UncertaintySection {
  private static final int CURVE_POINTS = 160;
  private static final int POPULATIONS_A_PAGE = 3;

  private final Results results;
  private final ScenarioTable<DemographyResult> table;

  /** The first outcome of each population. */
  private final List<Outcome<DemographyResult>> leading;

  private UncertaintySection(Results results, List<Outcome<DemographyResult>> outcomes) {
    this.results = results;
    this.table = new ScenarioTable<>(results, DemographyResult.class, outcomes);
    Set<Variant.Name> seen = new HashSet<>();
    this.leading = outcomes.stream().filter(o -> seen.add(o.variant().population())).toList();
  }

  /** Absent when no draws were made. */
  static Optional<UncertaintySection> of(Results results) {
    List<Outcome<DemographyResult>> outcomes =
        results.shown(DemographyResult.class).stream()
            .filter(o -> o.result().simulation().flatMap(Simulation::uncertainty).isPresent())
            .toList();
    return outcomes.isEmpty()
        ? Optional.empty()
        : Optional.of(new UncertaintySection(results, outcomes));
  }

  /** What the draws say of this variant's population, to follow its point estimates. */
  Optional<Text> findingOf(Variant variant) {
    return leading.stream()
        .filter(one -> one.variant().population().equals(variant.population()))
        .findFirst()
        .map(
            one ->
                one.variant().scenario().equals(variant.scenario())
                    ? finding(one)
                    : Text.msg(
                        "demography.finding.under",
                        Labels.scenario(one.variant()),
                        TextTree.continued(finding(one))));
  }

  Block.Section section() {
    List<Block> blocks =
        Block.paragraphs(
            Shown.findings(
                results,
                leading,
                one -> table.outcomes().contains(one) ? List.of(finding(one)) : List.of()));
    blocks.add(intervals());
    blocks.add(ReferenceSection.intervals(table, errorNote()));
    PriorTable.of(results, table.outcomes(), errorNote()).ifPresent(blocks::add);
    List<Outcome<DemographyResult>> withPriors =
        leading.stream().filter(o -> uncertainty(o).rPrior().isPresent()).toList();
    List<List<Outcome<DemographyResult>>> pages = Parts.of(withPriors, POPULATIONS_A_PAGE);
    IntStream.range(0, pages.size()).forEach(page -> blocks.add(figure(pages.get(page), page)));
    influences().ifPresent(blocks::add);
    return new Block.Section("uncertainty", Text.msg("demography.uncertainty.title"), blocks);
  }

  List<Block> methods() {
    List<Simulation> all =
        table.outcomes().stream().map(o -> o.result().simulation().orElseThrow()).toList();
    List<String> inputs =
        all.stream().flatMap(s -> s.sources().stream()).map(Draw.Source::name).distinct().toList();
    List<Text> sentences = new ArrayList<>();
    sentences.add(
        Text.msg(
            inputs.size() == 1 ? "demography.methods.draws_of_one" : "demography.methods.draws",
            Text.list(all.stream().map(s -> Text.count(s.draws())).distinct().toList()),
            Text.list(inputs.stream().map(InputLine::name).toList())));
    if (inputs.contains(Biology.GROWTH)) {
      curveSources().stream()
          .reduce((one, other) -> Text.msg("common.or", one, other))
          .ifPresent(source -> sentences.add(Text.msg("demography.methods.growth", source)));
    }
    if (inputs.contains(NaturalMortality.ESTIMATOR)) {
      sentences.add(Text.msg("demography.methods.estimator"));
    }
    stocks()
        .map(Stock::mortalityError)
        .filter(sd -> sd > 0)
        .distinct()
        .forEach(sd -> sentences.add(Text.msg("spr.methods.m_error", Text.exact(sd))));
    sentences.addAll(errorNote());
    sentences.add(
        Text.tied(
            Text.msg("demography.methods.priors"), "assessment-priors", "productivity-draws"));
    if (inputs.size() > 1) {
      sentences.add(Text.tied(Text.msg("demography.methods.influence"), "influence"));
    }
    return List.of(new Block.Paragraph(Text.sentences(sentences)));
  }

  /** Says so, if any of the draws take a predicted M as exact. */
  private List<Text> errorNote() {
    List<Text> without =
        table.outcomes().stream()
            .filter(o -> ProductivityTables.projection(o).stock().omitsMortalityError())
            .map(o -> Labels.title(results, o.variant(), true))
            .toList();
    if (without.size() == table.outcomes().size()) {
      return List.of(Text.msg("spr.note.no_m_error"));
    }
    return without.isEmpty()
        ? List.of()
        : List.of(Text.msg("spr.note.no_m_error_in", Text.join(Text.of("; "), without)));
  }

  private Stream<Stock> stocks() {
    return table.outcomes().stream().map(o -> ProductivityTables.projection(o).stock());
  }

  private static Text finding(Outcome<DemographyResult> outcome) {
    Values values = outcome.values();
    Text r = Statistics.withLimits(values, "r", "r.median", 3);
    Text declining = values.fixed("declining", 1);
    Text intervals =
        ProductivityTables.isFished(outcome)
            ? Text.sentences(
                List.of(
                    Text.msg(
                        "demography.finding.draws_fished", values.count("draws"), r, declining),
                    unfishedSteepness(outcome)))
            : Text.msg(
                values.get("declining").orElse(0) > 0
                    ? "demography.finding.draws"
                    : "demography.finding.draws_growing",
                values.count("draws"),
                r,
                Statistics.withLimits(values, "steepness", "steepness.median", 3),
                declining);
    List<Uncertainty.Influence> influences = uncertainty(outcome).influences();
    if (influences.isEmpty()) {
      return intervals;
    }
    Text most = Text.msg("demography.finding.influence", InputLine.name(influences.get(0).input()));
    return Text.sentences(List.of(intervals, most));
  }

  /** The h of a fished life table is not the steepness that an assessment takes. */
  private static Text unfishedSteepness(Outcome<DemographyResult> outcome) {
    String key =
        ProductivityTables.projection(outcome).stock().steepness() == Steepness.CORTES
            ? "steepness.cortes"
            : "steepness.r0";
    return Text.msg(
        "demography.finding.draws_steepness",
        Statistics.withLimits(outcome.values(), key, key + ".median", 3));
  }

  /** What the growth curves of the draws were taken from. */
  private List<Text> curveSources() {
    return table.outcomes().stream()
        .flatMap(one -> results.of(one.variant(), CurvesResult.class).stream())
        .flatMap(curves -> curves.result().curves().stream())
        .filter(curve -> !curve.draws().isEmpty())
        .flatMap(curve -> curve.origin().stream())
        .map(
            origin ->
                switch (origin) {
                  case GROWTH, ELEFAN -> Text.msg("demography.methods.from.bootstrap");
                  case BAYES -> Text.msg("demography.methods.from.posterior");
                  case TAG_GROWTH, INDIVIDUAL_GROWTH -> Text.msg("demography.methods.from.normal");
                })
        .distinct()
        .toList();
  }

  private Table intervals() {
    List<Field<DemographyResult>> fields =
        List.of(
            interval("demography.head.r", "r", 3),
            interval("demography.head.steepness", "steepness", 3),
            interval("demography.head.generation", "generation_time", 1),
            Field.fixed("demography.head.declining", "declining", 1));
    List<Text> notes = new ArrayList<>(errorNote());
    if (table.outcomes().stream().anyMatch(ProductivityTables::isFished)) {
      notes.add(Text.msg("demography.intervals.fished"));
    }
    return table.of(
        "productivity-intervals", Text.msg("demography.intervals.caption"), fields, notes);
  }

  private static Field<DemographyResult> interval(String head, String key, int decimals) {
    return new Field<>(
        Table.Column.number(Text.msg(head)),
        outcome -> Statistics.withLimits(outcome.values(), key, key + ".median", decimals));
  }

  private Optional<Table> influences() {
    List<Table.Row> rows =
        Panels.rows(
            results,
            leading,
            outcome ->
                uncertainty(outcome).influences().stream()
                    .map(Uncertainty.Influence::input)
                    .map(
                        input ->
                            Table.row(
                                Text.capital(InputLine.name(input)),
                                outcome
                                    .values()
                                    .shown(
                                        DemographyResult.influenceKey(input),
                                        UncertaintySection::share)))
                    .toList());
    List<Table.Column> columns =
        List.of(
            Table.Column.text(Text.msg("demography.head.input")),
            Table.Column.number(Text.msg("demography.head.influence")));
    Text caption = Text.msg("demography.influence.caption");
    List<Text> notes = List.of(Text.msg("demography.influence.note"));
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(new Table("influence", caption, columns, rows, notes));
  }

  /** Simulation error can take the estimate of a share past 100%. */
  private static Text share(double percent) {
    return Text.fixed(Math.min(100, percent), 1);
  }

  private Figure figure(List<Outcome<DemographyResult>> outcomes, int page) {
    List<Figure.Panel> panels = new ArrayList<>();
    List<Text> alt = new ArrayList<>();
    for (Outcome<DemographyResult> outcome : outcomes) {
      Text title = Labels.variant(results, outcome.variant());
      Uncertainty found = uncertainty(outcome);
      panels.add(
          panel(title, "demography.axis.r", found.rPrior(), AssessmentPriors::logNormalDensity));
      panels.add(
          panel(
              title,
              "demography.axis.steepness",
              found.steepnessPrior(),
              AssessmentPriors::betaDensity));
      Text drawn =
          ProductivityTables.isFished(outcome) ? unfishedSteepness(outcome) : finding(outcome);
      alt.add(Labels.about(results, outcome.variant(), drawn));
    }
    return new Figure(
        Parts.id("productivity-draws", page),
        Text.msg("demography.figure.priors"),
        Text.sentences(alt),
        panels,
        2,
        true,
        0.68);
  }

  private static Figure.Panel panel(
      Text title,
      String axis,
      Optional<Uncertainty.Prior> prior,
      BiFunction<Uncertainty.Prior, Double, Double> density) {
    return new Figure.Panel(
        title,
        Axis.of(Text.msg(axis)),
        Axis.of(Text.msg("demography.axis.density")).startingAt(0),
        prior.map(found -> layers(found, x -> density.apply(found, x))).orElse(List.of()));
  }

  /** The prior is scaled to the share of the draws that it stands for, to lie over their bars. */
  private static List<Layer> layers(Uncertainty.Prior prior, DoubleUnaryOperator density) {
    Uncertainty.Histogram bars = prior.histogram();
    double[] left = new double[bars.density().length];
    Arrays.setAll(left, i -> bars.from() + i * bars.width());
    double[] x = new double[CURVE_POINTS + 1];
    Arrays.setAll(x, i -> bars.from() + bars.width() * left.length * i / CURVE_POINTS);
    double inside = 1 - prior.outside().value() / 100;
    double[] y = Arrays.stream(x).map(density).map(d -> d > 0 ? inside * d : Double.NaN).toArray();
    return List.of(
        Layer.Bars.upright(
            left, bars.width(), bars.density(), Pen.grey().named(Text.msg("demography.draws"))),
        new Layer.Line(x, y, Pen.of(1).named(Text.msg("demography.prior")), true));
  }

  private static Uncertainty uncertainty(Outcome<DemographyResult> outcome) {
    return outcome.result().simulation().flatMap(Simulation::uncertainty).orElseThrow();
  }
}
