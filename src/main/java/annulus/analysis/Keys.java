package annulus.analysis;

import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.study.Group;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;

/** Where a result lists its numbers. One that is not finite does not exist, and is left out. */
public final class Keys {
  private final String prefix;
  private final SortedMap<String, Value> values;

  private final Set<String> groups;

  /** {@code groups} gathers the prefixes that end in a group. */
  Keys(String prefix, SortedMap<String, Value> values, Set<String> groups) {
    this.groups = groups;
    this.prefix = prefix;
    this.values = values;
  }

  /** The keys below these parts. A part that comes from the data goes through {@link KeyPart}. */
  public Keys under(String... parts) {
    return new Keys(prefix + String.join(".", parts) + ".", values, groups);
  }

  public Keys under(Group group) {
    groups.add(prefix + group.id());
    return under(group.id());
  }

  public void put(String key, double number) {
    add(key, new Value(number, OptionalDouble.empty()));
  }

  public void put(String key, OptionalDouble number) {
    number.ifPresent(value -> put(key, value));
  }

  /** 1 or 0. */
  public void put(String key, boolean holds) {
    put(key, holds ? 1 : 0);
  }

  /** A number that comes from random draws, with its Monte Carlo standard error. */
  public void simulated(String key, double number, double error) {
    add(key, new Value(number, OptionalDouble.of(Double.isFinite(error) ? Math.abs(error) : 0)));
  }

  private void add(String key, Value value) {
    if (Double.isFinite(value.number()) && values.put(prefix + key, value) != null) {
      throw new InputException(
          Place.of(prefix.substring(0, prefix.indexOf('.'))),
          "two results would share the key " + prefix + key,
          "Rename the group, model or comparison that this key is made from.");
    }
  }
}
