package annulus.study.settings;

import annulus.input.ToleranceReader;
import annulus.input.sections.Section;
import annulus.input.yaml.Setting;
import annulus.problem.Place;
import annulus.study.KeyPart;
import annulus.study.Settings;
import annulus.study.Tolerance;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The study's own allowances for {@code annulus check}. */
public record CheckSettings(List<Rule> tolerances) implements Settings {
  private static final Setting<List<Rule>> TOLERANCES =
      Setting.optional(
          "tolerances",
          ToleranceReader.TYPE.byName(
              (entry, within) -> new Rule(entry.key(), within, entry.place())),
          "",
          "The allowance for each pattern of result keys.");

  public static final Section SECTION =
      Section.of(
          "check",
          "What `annulus check` allows.",
          (fields, reading) -> new CheckSettings(fields.list(TOLERANCES)),
          TOLERANCES);

  /** An allowance for the keys that fit a pattern, in which {@code *} stands for any characters. */
  public record Rule(String pattern, Tolerance tolerance, Place place) {
    public boolean covers(String key) {
      return KeyPart.fits(pattern, key);
    }
  }

  /** That of the pattern which spells out most of the key; of equals, the first. */
  public Optional<Tolerance> toleranceOf(String key) {
    return tolerances.stream()
        .filter(rule -> rule.covers(key))
        .max(Comparator.comparingInt(rule -> rule.pattern().replace("*", "").length()))
        .map(Rule::tolerance);
  }
}
