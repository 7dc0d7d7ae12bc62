package annulus.report.demography;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.curves.CurvesResult;
import annulus.analysis.demography.DemographyResult;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Passage;
import annulus.document.Pen;
import annulus.document.Table;
import annulus.numeric.Histogram;
import annulus.report.Interval;
import annulus.report.Labels;
import annulus.report.PanelTable;
import annulus.report.Part;
import annulus.report.Shown;
import annulus.science.demography.AssessmentPriors;
import annulus.science.demography.Biology;
import annulus.science.demography.Draw;
import annulus.science.demography.NaturalMortality;
import annulus.science.demography.Simulation;
import annulus.science.demography.Steepness;
import annulus.science.demography.Uncertainty;
import annulus.study.Variant;
import annulus.text.Text;
import annulus.text.TextTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** What the draws say: intervals, priors for a stock assessment, and which input matters most. */
final class UncertaintySection {
  private static final int CURVE_POINTS = 160;
  private static final int POPULATIONS_A_PAGE = 3;

  private final Results results;

  /** Those for which draws were made. */
  private final Shown<DemographyResult> shown;

  UncertaintySection(Shown<DemographyResult> all) {
    results = all.results();
    shown =
        all.filter(one -> one.result().simulation().flatMap(Simulation::uncertainty).isPresent());
  }

  /** What the draws say of this variant's population, to follow its point estimates. */
  Text findingOf(Variant variant) {
    for (Outcome<DemographyResult> one : shown) {
      if (one.variant().population().equals(variant.population())) {
        Text scenario = Labels.scenario(one.variant());
        return one.variant().scenario().equals(variant.scenario())
            ? finding(one)
            : Text.msg("demography.finding.under", scenario, TextTree.continued(finding(one)));
      }
    }
    return Text.empty();
  }

  void write(Passage section) {
    Shown<DemographyResult> bases = shown.bases();
    section
        .paragraphs(
            bases.findings(one -> shown.outcomes().contains(one) ? finding(one) : Text.empty()))
        .add(intervals())
        .add(new ReferenceSection(shown).intervals().map(table -> table.noted(errorNote())))
        .add(PriorTable.of(shown, errorNote()));
    Shown<DemographyResult> fitted = bases.filter(one -> uncertainty(one).rPrior().isPresent());
    Part.of(fitted.outcomes(), POPULATIONS_A_PAGE).forEach(page -> section.add(figure(page)));
    section.add(influences());
  }

  void methods(Passage methods) {
    if (shown.isEmpty()) {
      return;
    }
    List<Simulation> all = shown.stream().map(o -> o.result().simulation().orElseThrow()).toList();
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
    sentences.add(
        Text.msgIf(inputs.contains(NaturalMortality.ESTIMATOR), "demography.methods.estimator"));
    shown.stream()
        .map(one -> ProductivityTables.stock(one).mortalityError())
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
    methods.paragraph(Text.sentences(sentences));
  }

  /** Says so, if any of the draws take a predicted M as exact. */
  private List<Text> errorNote() {
    List<Text> without =
        shown.stream()
            .filter(o -> ProductivityTables.stock(o).omitsMortalityError())
            .map(o -> Labels.title(results, o.variant(), true))
            .toList();
    if (without.size() == shown.size()) {
      return List.of(Text.msg("spr.note.no_m_error"));
    }
    return without.isEmpty()
        ? List.of()
        : List.of(Text.msg("spr.note.no_m_error_in", Text.join(Text.of("; "), without)));
  }

  private static Text finding(Outcome<DemographyResult> outcome) {
    Values values = outcome.values();
    Text draws = values.count("draws");
    Text r = median(values, "r", 3);
    Text declining = values.fixed("declining", 1);
    boolean growing = values.get("declining").orElse(0) <= 0;
    String key = growing ? "demography.finding.draws_growing" : "demography.finding.draws";
    Text intervals =
        ProductivityTables.isFished(outcome)
            ? Text.sentences(
                Text.msg("demography.finding.draws_fished", draws, r, declining),
                unfishedSteepness(outcome))
            : Text.msg(key, draws, r, median(values, "steepness", 3), declining);
    List<Uncertainty.Influence> influences = uncertainty(outcome).influences();
    if (influences.isEmpty()) {
      return intervals;
    }
    Text most = Text.msg("demography.finding.influence", InputLine.name(influences.get(0).input()));
    return Text.sentences(intervals, most);
  }

  /** The h of a fished life table is not the steepness that an assessment takes. */
  private static Text unfishedSteepness(Outcome<DemographyResult> outcome) {
    boolean cortes = ProductivityTables.stock(outcome).steepness() == Steepness.CORTES;
    String key = cortes ? "steepness.cortes" : "steepness.r0";
    return Text.msg("demography.finding.draws_steepness", median(outcome.values(), key, 3));
  }

  /** What the growth curves of the draws were taken from. */
  private List<Text> curveSources() {
    return shown.stream()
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

  private Optional<Table> intervals() {
    PanelTable table =
        shown.byScenario("productivity-intervals", Text.msg("demography.intervals.caption"));
    for (Outcome<DemographyResult> outcome : shown) {
      Values values = outcome.values();
      table
          .row(outcome)
          .number("demography.head.r", median(values, "r", 3))
          .number("demography.head.steepness", median(values, "steepness", 3))
          .number("demography.head.generation", median(values, "generation_time", 1))
          .number("demography.head.declining", values.fixed("declining", 1));
    }
    table
        .notes(errorNote())
        .noteIf(shown.any(ProductivityTables::isFished), "demography.intervals.fished");
    return table.build().map(Table::withoutEmptyColumns);
  }

  /** With its limits over the draws. */
  private static Text median(Values values, String key, int decimals) {
    return Interval.of(values, key + ".").after(values, key + ".median", decimals);
  }

  private Optional<Table> influences() {
    PanelTable table = shown.bases().panels("influence", Text.msg("demography.influence.caption"));
    for (Outcome<DemographyResult> base : shown.bases()) {
      for (Uncertainty.Influence influence : uncertainty(base).influences()) {
        String key = DemographyResult.influenceKey(influence.input());
        table
            .row(base)
            .text("demography.head.input", Text.capital(InputLine.name(influence.input())))
            .number(
                "demography.head.influence", base.values().shown(key, UncertaintySection::share));
      }
    }
    return table.note("demography.influence.note").build();
  }

  /** Simulation error can take the estimate of a share past 100%. */
  private static Text share(double percent) {
    return Text.fixed(Math.min(100, percent), 1);
  }

  private Figure figure(Part<Outcome<DemographyResult>> page) {
    List<Figure.Panel> panels = new ArrayList<>();
    List<Text> alt = new ArrayList<>();
    for (Outcome<DemographyResult> outcome : page.items()) {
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
    String id = page.id("productivity-draws");
    Text caption = Text.msg("demography.figure.priors");
    return new Figure(id, caption, Text.sentences(alt), panels, 2, true, 0.68);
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
    Histogram bars = prior.histogram();
    double[] left = bars.lowerLimits();
    double[] heights = IntStream.range(0, left.length).mapToDouble(bars::density).toArray();
    double[] x = new double[CURVE_POINTS + 1];
    Arrays.setAll(x, i -> bars.from() + bars.width() * left.length * i / CURVE_POINTS);
    double inside = 1 - prior.outside().value() / 100;
    double[] y = Arrays.stream(x).map(density).map(d -> d > 0 ? inside * d : Double.NaN).toArray();
    return List.of(
        Layer.Bars.upright(
            left, bars.width(), heights, Pen.grey().named(Text.msg("demography.draws"))),
        new Layer.Line(x, y, Pen.of(1).named(Text.msg("demography.prior")), true));
  }

  private static Uncertainty uncertainty(Outcome<DemographyResult> outcome) {
    return outcome.result().simulation().flatMap(Simulation::uncertainty).orElseThrow();
  }
}
