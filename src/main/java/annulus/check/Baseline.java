package annulus.check;

import annulus.analysis.Results;
import annulus.analysis.Value;
import annulus.input.yaml.Node;
import annulus.json.JsonReader;
import annulus.json.JsonWriter;
import annulus.problem.Source;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The content of {@code expected.json}: a study's results when its author last accepted them.
 *
 * @param inputs the SHA-256 of each input file
 */
public record Baseline(SortedMap<String, Value> values, SortedMap<String, String> inputs) {
  private static final int FORMAT = 1;
  private static final String ERRORS = "monte_carlo_errors";
  private static final Pattern TINY = Pattern.compile("-?\\d(\\.\\d+)?[eE]-\\d{3}");
  private static final String REMEDY =
      "Restore it from version control, or write it anew with \"annulus check --update\".";

  public static Baseline of(Results results) {
    return new Baseline(results.values(), results.study().inputs());
  }

  /** Members that a later release may add are passed over. */
  public static Baseline parse(Source source) {
    Node.Mapping file = JsonReader.read(source, REMEDY);
    Node format = member(file, "format");
    if (format.whole(1, Integer.MAX_VALUE) > FORMAT) {
      throw format.problem(
          "this file is in a later format than this annulus reads", "Upgrade annulus.");
    }
    Map<String, Double> errors = file.get(ERRORS).map(Baseline::numbers).orElse(Map.of());
    SortedMap<String, Value> values = new TreeMap<>();
    for (Map.Entry<String, Double> value : numbers(member(file, "values")).entrySet()) {
      Double error = errors.get(value.getKey());
      OptionalDouble known = error == null ? OptionalDouble.empty() : OptionalDouble.of(error);
      values.put(value.getKey(), new Value(value.getValue(), known));
    }
    SortedMap<String, String> inputs = new TreeMap<>();
    for (Node.Entry input : file.get("inputs").map(n -> n.mapping().members()).orElse(List.of())) {
      inputs.put(input.key(), input.value().text());
    }
    return new Baseline(values, inputs);
  }

  public byte[] json() {
    return JsonWriter.file(
        json -> {
          json.number("format", FORMAT);
          json.object("inputs", () -> inputs.forEach(json::text));
          json.object(
              "values", () -> values.forEach((key, value) -> json.number(key, value.number())));
          json.object(
              ERRORS,
              () ->
                  values.forEach(
                      (key, value) -> value.error().ifPresent(error -> json.number(key, error))));
        });
  }

  private static Node member(Node.Mapping file, String name) {
    return file.get(name).orElseThrow(() -> file.problem("\"" + name + "\" is missing", REMEDY));
  }

  /** A p-value may be far smaller than any number that a study file can hold. */
  private static double number(Node node) {
    return TINY.matcher(node.text()).matches() ? Double.parseDouble(node.text()) : node.number();
  }

  private static Map<String, Double> numbers(Node node) {
    return node.entries(entry -> Map.entry(entry.key(), number(entry.value()))).stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }
}
