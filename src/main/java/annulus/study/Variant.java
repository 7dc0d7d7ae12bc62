package annulus.study;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** One population under one scenario: all that an analysis can depend on. */
public record Variant(
    Name population,
    Name scenario,
    String species,
    long seed,
    LengthScale length,
    OptionalDouble birthLength,
    Map<TableName, Dataset> tables,
    Sections sections) {
  /**
   * A population's or a scenario's name.
   *
   * @param title the user's own, or empty
   */
  public record Name(String id, String title) {
    /** A study without populations, or the base of its scenarios. */
    public static final Name NONE = new Name("", "");

    public boolean isNone() {
      return id.isEmpty();
    }
  }

  public Optional<Dataset> table(TableName name) {
    return Optional.ofNullable(tables.get(name));
  }

  public boolean isBase() {
    return scenario.isNone();
  }

  /** What its result keys start with: nothing, or ids that each end in a point. */
  public String prefix() {
    return prefix(population, scenario);
  }

  public static String prefix(Name population, Name scenario) {
    return (population.isNone() ? "" : population.id() + ".")
        + (scenario.isNone() ? "" : scenario.id() + ".");
  }
}
