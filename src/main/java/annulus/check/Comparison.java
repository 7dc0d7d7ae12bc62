package annulus.check;

import annulus.analysis.Recomputed;
import annulus.analysis.Results;
import annulus.analysis.Value;
import annulus.study.Published;
import annulus.study.Tolerance;
import annulus.study.settings.CheckSettings;
import annulus.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One set of values against what they should be.
 *
 * @param name {@code expected.json}, or the source of published values
 * @param compared how many values were compared
 * @param failures one line for each thing that fails
 * @param notes what the user should know, though it fails nothing
 */
public record Comparison(String name, int compared, List<String> failures, List<String> notes) {
  private static final double RELATIVE = 1e-6;

  /** Two runs with other random numbers differ by √2 errors, so this is 3.5 standard deviations. */
  private static final double MONTE_CARLO_ERRORS = 5;

  private static final int NEW_KEYS_LISTED = 50;

  public boolean passes() {
    return failures.isEmpty();
  }

  /** The results against the baseline. A vanished key fails; a new one is only listed. */
  public static Comparison withBaseline(String name, Baseline expected, Results results) {
    CheckSettings settings =
        results.study().sections().find(CheckSettings.class).orElse(new CheckSettings(List.of()));
    SortedMap<String, Value> values = results.values();
    List<String> failures = new ArrayList<>();
    for (Map.Entry<String, Value> stored : expected.values().entrySet()) {
      String key = stored.getKey();
      double before = stored.getValue().number();
      double allowance = allowance(stored.getValue(), settings.toleranceOf(key));
      Value found = values.get(key);
      // The baseline holds twelve digits, so an allowance of 0 must compare just those.
      OptionalDouble now =
          found == null
              ? OptionalDouble.empty()
              : OptionalDouble.of(Double.parseDouble(Numbers.stored(found.number())));
      if (now.isEmpty() || Math.abs(now.getAsDouble() - before) > allowance) {
        failures.add(difference(key, before, now, allowance));
      }
    }
    List<String> notes =
        new ArrayList<>(changedInputs(expected.inputs(), results.study().inputs()));
    if (notes.isEmpty() && !failures.isEmpty()) {
      notes.add("no input file changed");
    }
    notes.addAll(
        newKeys(
            values.keySet().stream().filter(key -> !expected.values().containsKey(key)).toList()));
    for (CheckSettings.Rule rule : settings.tolerances()) {
      if (values.keySet().stream().noneMatch(rule::covers)) {
        notes.add(rule.place().label() + ": the tolerance \"" + rule.pattern() + "\" fits no key");
      }
    }
    return new Comparison(name, expected.values().size(), failures, notes);
  }

  /** The results against each source of published values. */
  public static List<Comparison> withPublished(Results results) {
    SortedMap<String, Value> values = results.values();
    return results.study().published().sources().stream()
        .map(source -> withPublished(source.name(), Recomputed.of(source, values)))
        .toList();
  }

  private static Comparison withPublished(String source, List<Recomputed> rows) {
    List<String> failures = new ArrayList<>();
    for (Recomputed row : rows) {
      if (!row.verdict().passes()) {
        Published.Entry entry = row.published();
        String remark =
            row.verdict() == Recomputed.Verdict.NO_LONGER_DIFFERS
                ? "it no longer differs: remove \"differs\" at " + entry.place().label()
                : "published, at " + entry.place().label();
        String line = difference(entry.key(), entry.value(), row.found(), row.allowance());
        failures.add(line + " (" + remark + ")");
      }
    }
    long explained =
        rows.stream().filter(row -> row.verdict() == Recomputed.Verdict.EXPLAINED).count();
    return new Comparison(
        source,
        rows.size(),
        failures,
        explained == 0
            ? List.of()
            : List.of("known to differ, as the study explains: " + explained));
  }

  /** A value that fails; {@code found} is absent when the study no longer has the key. */
  private static String difference(
      String key, double expected, OptionalDouble found, double allowance) {
    double rounded = new BigDecimal(allowance).round(new MathContext(3)).doubleValue();
    return (key + ": expected " + Numbers.stored(expected))
        + (", found " + (found.isPresent() ? Numbers.stored(found.getAsDouble()) : "nothing"))
        + (", allowance " + Numbers.stored(rounded));
  }

  private static double allowance(Value expected, Optional<Tolerance> own) {
    return own.map(tolerance -> tolerance.around(expected.number()))
        .orElse(
            Math.max(
                RELATIVE * Math.abs(expected.number()),
                MONTE_CARLO_ERRORS * expected.error().orElse(0)));
  }

  private static List<String> changedInputs(Map<String, String> before, Map<String, String> now) {
    SortedMap<String, String> changes = new TreeMap<>();
    before.keySet().forEach(file -> changes.put(file, "input no longer read: " + file));
    now.keySet()
        .forEach(
            file ->
                changes.put(
                    file, (before.containsKey(file) ? "input changed: " : "new input: ") + file));
    changes.keySet().removeIf(file -> Objects.equals(before.get(file), now.get(file)));
    return List.copyOf(changes.values());
  }

  private static List<String> newKeys(List<String> keys) {
    List<String> notes = new ArrayList<>();
    keys.stream().limit(NEW_KEYS_LISTED).forEach(key -> notes.add("new key: " + key));
    if (keys.size() > NEW_KEYS_LISTED) {
      notes.add("and " + (keys.size() - NEW_KEYS_LISTED) + " more new keys");
    }
    return notes;
  }
}
