package annulus.report.demography;

import annulus.analysis.Outcome;
import annulus.analysis.curves.GroupCurve;
import annulus.analysis.demography.LifeHistoryResult;
import annulus.report.Labels;
import annulus.report.curves.CurvesChapter;
import annulus.report.growth.GrowthNames;
import annulus.science.demography.Input;
import annulus.science.demography.LifeHistory;
import annulus.science.demography.Maturity;
import annulus.science.growth.Curve;
import annulus.science.growth.Parameter;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;

/** One input of a life history, as a line of a table. */
record InputLine(Label label, Text value) {
  /** What the input is, and the name under which the study may give its source, or empty. */
  record Label(Text symbol, Text definition, Text unit, String input) {}

  /** The growth curve's own lines. */
  static List<InputLine> ofCurve(Outcome<LifeHistoryResult> outcome) {
    if (outcome.result().curve().isEmpty()) {
      return List.of();
    }
    GroupCurve found = outcome.result().curve().get();
    Curve curve = found.curve();
    Text unit = Labels.unit(outcome);
    List<InputLine> lines = new ArrayList<>();
    lines.add(
        line(
            Text.empty(),
            Text.msg("demography.input.curve", found.group().label()),
            Text.empty(),
            CurvesChapter.model(found)));
    for (Parameter own : curve.model().quantities()) {
      // A curve that was given by its length at birth is shown that way, not by the t0 it implies.
      boolean byBirth =
          own == Parameter.T0
              && found.origin().isEmpty()
              && Numbers.decimalsOf(curve.value(own)) > 5
              && curve.l0().isPresent();
      Parameter parameter = byBirth ? Parameter.L0 : own;
      double value = byBirth ? curve.lengthAt(0) : curve.value(own);
      lines.add(
          line(
              GrowthNames.symbol(parameter),
              Text.capital(GrowthNames.meaning(parameter, curve.model())),
              GrowthNames.unit(parameter, unit),
              CurvesChapter.parameter(found, parameter, value)));
    }
    return lines;
  }

  /** The lines of everything else. */
  static List<InputLine> ofLife(Outcome<LifeHistoryResult> outcome) {
    LifeHistory history = outcome.result().biology().history();
    Text years = Text.msg("common.years");
    List<InputLine> lines = new ArrayList<>();
    history.maxAge().ifPresent(v -> lines.add(named("max_age", years, v)));
    history.temperature().ifPresent(v -> lines.add(named("temperature", Text.of("°C"), v)));
    for (LifeHistory.Definition let : history.definitions()) {
      lines.add(
          line(
                  Text.italic(Text.of(let.name())),
                  Text.msg("demography.input.let"),
                  Text.empty(),
                  InputText.of(let.value()))
              .sourcedAs(let.name()));
    }
    history.weightKg().ifPresent(v -> lines.add(named("weight_kg", Text.of("kg"), v)));
    history.maturity().ifPresent(maturity -> lines.addAll(maturity(maturity, outcome)));
    if (history.litter().isPresent()) {
      lines.add(named("litter", Text.msg("demography.young"), history.litter().get()));
      lines.add(named("female_fraction", Text.empty(), history.femaleFraction()));
      lines.add(named("cycle_years", years, history.cycleYears()));
      lines.add(named("lag_years", years, history.lagYears()));
    }
    return lines;
  }

  /** What a setting, or any other input that a simulation draws, is called. */
  static Text name(String input) {
    return input.startsWith("let.")
        ? Text.italic(Text.of(input.substring("let.".length())))
        : Text.msg("demography.input." + input);
  }

  private static List<InputLine> maturity(Maturity maturity, Outcome<LifeHistoryResult> outcome) {
    Text years = Text.msg("common.years");
    if (maturity instanceof Maturity.KnifeEdge edge) {
      InputLine age = named("maturity.age", years, edge.age());
      return edge.firstYear().equals(new Input.Fixed(1))
          ? List.of(age)
          : List.of(age, named("maturity.first_year", Text.empty(), edge.firstYear()));
    }
    InputLine schedule;
    if (maturity instanceof Maturity.Share formula) {
      schedule = named("maturity", Text.empty(), formula.share());
    } else if (maturity instanceof Maturity.AtLength edge) {
      schedule = named("maturity_length", Labels.unit(outcome), edge.length());
    } else {
      boolean byAge = ((Maturity.Fitted) maturity).byAge();
      Text ogive = Text.msg(byAge ? "demography.ogive.age" : "demography.ogive.length");
      schedule = line(Text.empty(), Text.capital(name("maturity")), Text.empty(), ogive);
    }
    Text age = outcome.values().fixed("age_at_maturity", 1);
    return List.of(
        schedule, line(symbol("maturity.age"), Text.capital(name("maturity.age")), years, age));
  }

  private static Text symbol(String input) {
    return switch (input) {
      case "max_age" -> Text.msg("mortality.trait.max_age");
      case "temperature" -> Text.msg("mortality.trait.temperature");
      case "weight_kg" -> Text.msg("mortality.trait.weight");
      case "maturity.age" -> Text.msg("mortality.trait.age_at_maturity");
      default -> Text.empty();
    };
  }

  private static InputLine named(String input, Text unit, Input value) {
    return line(symbol(input), Text.capital(name(input)), unit, InputText.of(value))
        .sourcedAs(input.replaceFirst("\\..*", ""));
  }

  private static InputLine line(Text symbol, Text definition, Text unit, Text value) {
    return new InputLine(new Label(symbol, definition, unit, ""), value);
  }

  private InputLine sourcedAs(String input) {
    return new InputLine(new Label(label.symbol(), label.definition(), label.unit(), input), value);
  }
}
