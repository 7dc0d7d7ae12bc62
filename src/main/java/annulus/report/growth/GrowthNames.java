package annulus.report.growth;

import annulus.analysis.Values;
import annulus.document.Passage;
import annulus.report.Labels;
import annulus.science.growth.ErrorModel;
import annulus.science.growth.GrowthModel;
import annulus.science.growth.Parameter;
import annulus.study.LengthScale;
import annulus.study.settings.GrowthSettings;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The names and symbols of growth models and their parameters, for every chapter. */
public final class GrowthNames {
  private GrowthNames() {}

  /** "von Bertalanffy", as it stands within a sentence. */
  public static Text model(GrowthModel model) {
    return model(model.id(), model);
  }

  /** The model's name, followed by the user's own name for this fit of it when there is one. */
  public static Text model(String name, GrowthModel model) {
    return GrowthSettings.Model.label(name, model);
  }

  /** The same to open a cell or a legend, where von Bertalanffy's particle keeps its lower case. */
  public static Text heading(String name, GrowthModel model) {
    return model.id().startsWith("vb") ? model(name, model) : Text.capital(model(name, model));
  }

  /** Each model's equation, after a sentence that introduces it with its citation. */
  public static void equations(Stream<GrowthModel> models, Passage methods) {
    models
        .distinct()
        .forEach(model -> methods.say("growth.source." + model.id()).equation(model.tex()));
  }

  /** L∞, in italics and with its subscript. */
  public static Text symbol(Parameter parameter) {
    return Text.msg("growth.symbol." + parameter.id());
  }

  /**
   * "y1 (age 2)" for the length at an age that may differ between fits, and else the bare symbol.
   */
  public static Text symbol(Parameter parameter, OptionalDouble age) {
    return age.isEmpty()
        ? symbol(parameter)
        : Labels.withUnit(symbol(parameter), atAge(age.getAsDouble()));
  }

  /** The age at which a fit's y1 or y2 is the length; absent for any other parameter. */
  public static OptionalDouble ageOf(Parameter parameter, Values fit) {
    return parameter.equals(Parameter.Y1)
        ? fit.get(Parameter.TAU1.id())
        : parameter.equals(Parameter.Y2) ? fit.get(Parameter.TAU2.id()) : OptionalDouble.empty();
  }

  public static Text atAge(double age) {
    return Text.msg("growth.at_age", Text.upTo(age, 2));
  }

  /**
   * "k, von Bertalanffy": the parameters of two models are not one quantity, whatever their
   * symbols.
   */
  public static Text quantity(Parameter parameter, GrowthModel model) {
    return Text.join(symbol(parameter), Text.of(", "), model(model.withT0()));
  }

  /** A table's note on the symbols of these models. */
  public static Text glossary(Stream<GrowthModel> shown) {
    List<GrowthModel> models = shown.distinct().toList();
    List<Text> entries = new ArrayList<>();
    for (Parameter parameter : EstimateTables.parameters(models.stream())) {
      entries.add(Text.join(symbol(parameter), Text.of(", "), meanings(parameter, models)));
    }
    return Text.join(Text.join(Text.of("; "), entries), Text.of("."));
  }

  /** "age at length zero (von Bertalanffy) or age at inflection (Gompertz and logistic)". */
  private static Text meanings(Parameter parameter, List<GrowthModel> models) {
    Map<Text, List<Text>> meanings = new LinkedHashMap<>();
    for (GrowthModel model : models) {
      if (model.parameters().contains(parameter)) {
        meanings
            .computeIfAbsent(meaning(parameter, model), first -> new ArrayList<>())
            .add(model(model));
      }
    }
    return meanings.entrySet().stream()
        .map(
            one ->
                meanings.size() == 1
                    ? one.getKey()
                    : Labels.withUnit(one.getKey(), Text.list(one.getValue())))
        .reduce((one, other) -> Text.msg("common.or", one, other))
        .orElseThrow();
  }

  /** "asymptotic length". */
  public static Text meaning(Parameter parameter, GrowthModel model) {
    return Text.msg("growth.meaning." + model.form().meaning(parameter));
  }

  /** A table's note on σ. */
  public static Text sigma(ErrorModel error, LengthScale length) {
    return Text.msg("growth.sigma." + error.id(), Labels.unit(length));
  }

  /** "L∞ (cm)", or the bare symbol of a pure number. */
  public static Text withUnit(Parameter parameter, Text lengthUnit) {
    return parameter.kind() == Parameter.Kind.SHAPE
        ? symbol(parameter)
        : Text.msg("common.with_unit", symbol(parameter), unit(parameter, lengthUnit));
  }

  /** The same where the parameter may be a σ, which has a unit only on the scale of length. */
  public static Text withUnit(Parameter parameter, ErrorModel error, Text lengthUnit) {
    return parameter.kind() == Parameter.Kind.SCATTER && !error.keepsUnit()
        ? symbol(parameter)
        : withUnit(parameter, lengthUnit);
  }

  /** The parameter's unit, which is empty for a pure number. */
  public static Text unit(Parameter parameter, Text lengthUnit) {
    return switch (parameter.kind()) {
      case LENGTH, SCATTER -> lengthUnit;
      case RATE -> Text.msg("common.per_year");
      case AGE -> Text.msg("common.years");
      case PERCENT -> Text.of("%");
      case SHAPE -> Text.empty();
    };
  }

  /** The decimals that suit a value: four significant digits for a length, else three. */
  public static int decimals(Parameter parameter, double value) {
    return switch (parameter.kind()) {
      case LENGTH -> Numbers.decimalsFor(value, 4);
      case RATE -> Math.min(5, Math.max(3, Numbers.decimalsFor(value, 3)));
      case SCATTER, PERCENT -> Numbers.decimalsFor(value, 3);
      case AGE, SHAPE -> 2;
    };
  }

  public static Text value(Parameter parameter, double value) {
    return Text.fixed(value, decimals(parameter, value));
  }

  /** "L∞ = 402.1 cm". */
  public static Text equality(Parameter parameter, Text value, Text lengthUnit) {
    return Text.join(
        symbol(parameter), Text.of("\u00a0=\u00a0"), inUnit(parameter, value, lengthUnit));
  }

  /** "402.1 cm". */
  public static Text inUnit(Parameter parameter, Text value, Text lengthUnit) {
    return parameter.kind() == Parameter.Kind.SHAPE
        ? value
        : Text.join(value, Text.of("\u00a0"), unit(parameter, lengthUnit));
  }
}
