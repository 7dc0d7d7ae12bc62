package annulus.report.website;

import annulus.analysis.Outcome;
import annulus.analysis.Result;
import annulus.analysis.Results;
import annulus.analysis.Value;
import annulus.analysis.Values;
import annulus.document.Csv;
import annulus.science.growth.GrowthModel;
import annulus.science.lengths.CatchCurveMethod;
import annulus.science.mortality.Estimator;
import annulus.study.Sections;
import annulus.study.Variant;
import annulus.study.settings.BayesSettings;
import annulus.study.settings.GrowthSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every result as a tidy table: a row an estimate, with its error and its limits beside it. */
final class EstimatesFile {
  private static final List<String> LEADING =
      List.of(
          "population",
          "scenario",
          "analysis",
          "group",
          "model",
          "parameter",
          "age",
          "estimate",
          "se",
          "lower",
          "upper",
          "interval");

  /**
   * The ends of the keys that describe an estimate. After the first, each has a column of its name.
   */
  private static final List<String> PARTS =
      List.of(
          "se",
          "lo",
          "hi",
          "profile_lo",
          "profile_hi",
          "boot_se",
          "boot_lo",
          "boot_hi",
          "median",
          "mean",
          "sd");

  /** How the keys of the limits start that go before the plain ones, the most trusted first. */
  private static final List<String> TRUSTED_INTERVALS = List.of("profile_", "boot_");

  private static final Pattern AT_AGE =
      Pattern.compile(
          "(.*(?:length|predicted)_at)\\.(\\d+(?:_\\d+)?)()|(?:(.*)\\.)?age_(\\d+)((?:\\..*)?)");

  private EstimatesFile() {}

  static byte[] of(Results results) {
    Stream<String> described = PARTS.stream().skip(1);
    Csv csv =
        new Csv(
            Stream.of(LEADING.stream(), described, Stream.of("key"))
                .flatMap(heads -> heads)
                .toList());
    for (Outcome<Result> outcome : results.outcomes()) {
      Set<String> models = models(outcome.variant());
      Map<String, Map<String, Value>> estimates = new LinkedHashMap<>();
      for (Map.Entry<String, Value> value : outcome.values().all().entrySet()) {
        String stem = stem(value.getKey());
        String part =
            value.getKey().substring(Math.min(stem.length() + 1, value.getKey().length()));
        estimates.computeIfAbsent(stem, any -> new HashMap<>()).put(part, value.getValue());
      }
      estimates.forEach((stem, parts) -> row(csv, outcome, stem, parts, models));
    }
    return csv.bytes();
  }

  private static String stem(String key) {
    int dot = key.lastIndexOf('.');
    return dot > key.indexOf('.') && PARTS.contains(key.substring(dot + 1))
        ? key.substring(0, dot)
        : key;
  }

  /** The estimate itself is the part without a name. */
  private static void row(
      Csv csv, Outcome<Result> outcome, String stem, Map<String, Value> parts, Set<String> models) {
    Values values = outcome.values();
    String key = stem.substring(outcome.step().length() + 1);
    String group = "";
    String model = "";
    List<String> rest = new ArrayList<>();
    String path = "";
    for (String part : key.split("\\.", -1)) {
      path += part;
      if (group.isEmpty() && values.isGroup(path)) {
        group = part;
      } else if (model.isEmpty() && models.contains(part)) {
        model = part;
      } else {
        rest.add(part);
      }
      path += ".";
    }
    Variant variant = outcome.variant();
    csv.text(variant.population().id())
        .text(variant.scenario().id())
        .text(outcome.step())
        .text(group)
        .text(model);
    parameter(csv, String.join(".", rest), outcome.step());
    number(csv, parts.getOrDefault("", parts.getOrDefault("median", parts.get("mean"))));
    String kind = "";
    for (String one : TRUSTED_INTERVALS) {
      if (kind.isEmpty() && (parts.containsKey(one + "lo") || parts.containsKey(one + "hi"))) {
        kind = one;
      }
    }
    number(csv, parts.get("se"));
    number(csv, parts.get(kind + "lo"));
    number(csv, parts.get(kind + "hi"));
    csv.text(kind.replace("_", ""));
    PARTS.subList(1, PARTS.size()).forEach(part -> number(csv, parts.get(part)));
    csv.text(variant.prefix() + stem).endRow();
  }

  private static void number(Csv csv, @Nullable Value value) {
    csv.number(value == null ? Double.NaN : value.number());
  }

  /**
   * The name without the age that it holds for, and that age. With no other name, it is the step's.
   */
  private static void parameter(Csv csv, String name, String step) {
    Matcher at = AT_AGE.matcher(name);
    String bare = name;
    String age = "";
    if ((name.contains("_at.") || name.contains("age_")) && at.matches()) {
      int first = at.group(1) == null ? 4 : 1;
      bare = Objects.requireNonNullElse(at.group(first), "") + at.group(first + 2);
      bare = bare.startsWith(".") ? bare.substring(1) : bare;
      age = at.group(first + 1).replace('_', '.');
    }
    csv.text(bare.isEmpty() ? step : bare).text(age);
  }

  /** The parts of a key that name a model, a method or an estimator. */
  private static Set<String> models(Variant variant) {
    Set<String> names = new HashSet<>(GrowthModel.ids());
    names.add(GrowthSettings.AVERAGE);
    Stream.of(CatchCurveMethod.values()).forEach(method -> names.add(method.id()));
    Stream.of(Estimator.values()).forEach(estimator -> names.add(estimator.id()));
    Sections sections = variant.sections();
    sections
        .find(GrowthSettings.class)
        .ifPresent(growth -> growth.models().forEach(one -> names.add(one.name())));
    sections
        .find(BayesSettings.class)
        .ifPresent(bayes -> bayes.models().forEach(one -> names.add(one.name())));
    return names;
  }
}
