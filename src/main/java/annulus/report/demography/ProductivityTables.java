package annulus.report.demography;

import annulus.analysis.Outcome;
import annulus.analysis.Values;
import annulus.analysis.demography.DemographyResult;
import annulus.analysis.demography.LifeHistoryResult;
import annulus.analysis.demography.Projection;
import annulus.document.Table;
import annulus.numeric.Sample;
import annulus.report.Labels;
import annulus.report.PanelTable;
import annulus.report.Shown;
import annulus.report.TableBuilder;
import annulus.report.mortality.EstimatorNames;
import annulus.science.demography.Input;
import annulus.science.demography.Steepness;
import annulus.science.demography.Stock;
import annulus.study.Variant;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The point results: by scenario (Cortés's Table 4), by estimator, and the life table itself.
 *
 * @param shown outcomes that each have a life table
 */
record ProductivityTables(Shown<DemographyResult> shown) {
  private static final List<String> SCHEDULES =
      List.of(
          "m",
          "survival",
          "survivorship",
          "daughters",
          "maternity",
          "stable",
          "reproductive_value");
  private static final double FEW = 0.001;

  Optional<Table> productivity() {
    boolean litters = shown.distinct(ProductivityTables::fecundity).size() > shown.bases().size();
    boolean fished = shown.any(ProductivityTables::isFished);
    boolean firstYear = shown.any(one -> stock(one).firstYearSurvival().isPresent());
    boolean low = shown.any(one -> projection(one).steepness() < Steepness.LEAST);
    PanelTable table =
        shown.byScenario("productivity", Text.msg("demography.productivity.caption"));
    for (Outcome<DemographyResult> outcome : shown) {
      Values values = outcome.values();
      table.row(outcome);
      if (litters) {
        table.text("demography.fecundity", fecundity(outcome));
      }
      if (fished) {
        table.number("demography.head.f", values.fixed("f", 3));
        table.number(
            "demography.head.from_age",
            isFished(outcome) ? values.count("from_age") : Text.absent());
      }
      if (firstYear) {
        table.number("demography.head.s0", values.significant("first_year_survival", 3));
      }
      table
          .number("demography.head.r", values.fixed("r", 3))
          .number("demography.head.lambda", values.fixed("lambda", 3))
          .number("demography.head.r0", values.fixed("r0", 2))
          .number("demography.head.steepness", values.fixed("steepness", 3))
          .number("demography.head.generation", values.fixed("generation_time", 1));
    }
    table.noteIf(fished, "demography.note.fished").noteIf(firstYear, "demography.note.s0");
    return table
        .noteIf(low, "demography.note.low_steepness")
        .build()
        .map(Table::withoutEmptyColumns);
  }

  Optional<Table> sensitivity() {
    PanelTable table =
        shown.byScenario("elasticities", Text.msg("demography.elasticities.caption"));
    for (Outcome<DemographyResult> outcome : shown) {
      Values values = outcome.values();
      table
          .row(outcome)
          .number("demography.head.r_approx", values.fixed("r_approx", 3))
          .under("demography.head.time")
          .number("demography.head.doubling", values.fixed("doubling_time", 1))
          .number("demography.head.halving", values.fixed("halving_time", 1))
          .under("demography.head.elasticity");
      for (String stage : List.of("fertility", "juvenile", "adult")) {
        table.number("demography.head." + stage, values.fixed("elasticity." + stage, 3));
      }
      table.alone().number("demography.head.f_crit", values.fixed("f_crit", 3));
    }
    table.note("demography.note.elasticities");
    table.noteIf(shown.any(one -> one.values().has("f_crit")), "demography.note.f_crit");
    return table.build().map(Table::withoutEmptyColumns);
  }

  /** What r and steepness would be under each estimator of M alone. */
  Optional<Table> byEstimator() {
    PanelTable table =
        shown
            .bases()
            .panels("productivity-by-estimator", Text.msg("demography.by_estimator.caption"));
    boolean low = false;
    for (Outcome<DemographyResult> base : shown.bases()) {
      for (var alternative : projection(base).alternatives()) {
        Values values = base.values().under("by_estimator", alternative.estimator().id());
        low |= alternative.steepness() < Steepness.LEAST;
        table
            .row(base)
            .text("demography.head.estimator", EstimatorNames.of(alternative.estimator()))
            .number("demography.head.r", values.fixed("r", 3))
            .number("demography.head.steepness", values.fixed("steepness", 3));
      }
    }
    return table.noteIf(low, "demography.note.low_steepness").build();
  }

  Optional<Table> lifeTable(Outcome<DemographyResult> outcome) {
    Variant variant = outcome.variant();
    Values life = shown.results().of(variant, LifeHistoryResult.class).orElseThrow().values();
    Values values = outcome.values();
    List<String> ages =
        IntStream.rangeClosed(0, projection(outcome).table().lastAge())
            .mapToObj(LifeHistoryResult::age)
            .toList();
    Map<String, Function<String, Text>> schedules = new LinkedHashMap<>();
    SCHEDULES.forEach(key -> schedules.put(key, schedule(values.under("life_table"), key, ages)));
    Text caption =
        isFished(outcome)
            ? Text.msg(
                "demography.life_table.caption.fished",
                values.fixed("f", 3),
                values.count("from_age"))
            : Text.msg("demography.life_table.caption");
    TableBuilder table =
        new TableBuilder(
            Labels.id("life-table", variant), Labels.about(shown.results(), variant, caption));
    Text length = Labels.withUnit(Text.msg("demography.life_table.length"), Labels.unit(outcome));
    for (int i = 0; i < ages.size(); i++) {
      String age = ages.get(i);
      table
          .row()
          .number("demography.life_table.age", Text.count(i))
          .number(length, life.under("length").fixed(age, variant.length().decimals()))
          .number("demography.life_table.mature", life.under("mature").fixed(age, 2));
      schedules.forEach(
          (key, cell) -> table.number("demography.life_table." + key, cell.apply(age)));
      table.number("demography.head.f_crit", values.under("f_crit").fixed(age, 3));
    }
    table.note("demography.life_table.note");
    table.noteIf(projection(outcome).replacesItself(), "demography.life_table.note.f_crit");
    return table.build().map(Table::withoutEmptyColumns);
  }

  /** Three decimals, but large numbers need fewer, and the few that survive from eggs need more. */
  private static Function<String, Text> schedule(Values table, String key, List<String> ages) {
    double largest = Sample.of(ages, age -> table.under(age).get(key).orElse(0)).max();
    int decimals = largest < 10 ? 3 : Numbers.decimalsFor(largest, 4);
    double tiny = key.startsWith("surviv") ? FEW : 0;
    DoubleFunction<Text> format =
        x -> x > 0 && x < tiny ? Text.significant(x, 2) : Text.fixed(x, decimals);
    return age -> table.under(age).shown(key, format);
  }

  static Projection projection(Outcome<DemographyResult> outcome) {
    return outcome.result().projection().orElseThrow();
  }

  static Stock stock(Outcome<DemographyResult> outcome) {
    return projection(outcome).stock();
  }

  static boolean isFished(Outcome<DemographyResult> outcome) {
    return projection(outcome).table().fishing().f() > 0;
  }

  private static Text fecundity(Outcome<DemographyResult> outcome) {
    boolean varies =
        stock(outcome).biology().history().litter().orElseThrow() instanceof Input.Computed;
    return Text.capital(
        Text.msg(varies ? "demography.litter.varies" : "demography.litter.constant"));
  }
}
