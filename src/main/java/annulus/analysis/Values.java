package annulus.analysis;

import annulus.study.Group;
import annulus.text.Text;
import java.util.Collections;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.DoubleFunction;

/**
 * A step's numbers by their keys. Tables take their cells from here, so that every printed number
 * has a key; a cell whose number does not exist is a dash.
 */
public final class Values {
  private final String prefix;
  private final SortedMap<String, Value> values;

  private final Set<String> groups;

  Values(String prefix, SortedMap<String, Value> values, Set<String> groups) {
    this.groups = groups;
    this.prefix = prefix;
    this.values = values;
  }

  public Values under(String... parts) {
    return new Values(prefix + String.join(".", parts) + ".", values, groups);
  }

  public Values under(Group group) {
    return under(group.id());
  }

  /** Whether the last part of this path is a group of animals. */
  public boolean isGroup(String path) {
    return groups.contains(prefix + path);
  }

  public boolean has(String key) {
    return values.containsKey(prefix + key);
  }

  public OptionalDouble get(String key) {
    Value value = values.get(prefix + key);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value.number());
  }

  public Text fixed(String key, int decimals) {
    return shown(key, number -> Text.fixed(number, decimals));
  }

  public Text significant(String key, int digits) {
    return shown(key, number -> Text.significant(number, digits));
  }

  public Text count(String key) {
    return fixed(key, 0);
  }

  public Text exact(String key) {
    return shown(key, Text::exact);
  }

  /** A P value for a table's cell. */
  public Text p(String key) {
    return shown(key, number -> new Text.Probability(number, false));
  }

  /** "P = 0.012" or "P &lt; 0.001", for a sentence. */
  public Text pEquals(String key) {
    return shown(key, number -> new Text.Probability(number, true));
  }

  public Text shown(String key, DoubleFunction<Text> format) {
    OptionalDouble number = get(key);
    return number.isPresent() ? format.apply(number.getAsDouble()) : Text.absent();
  }

  /** Everything under this prefix, by its key without any population or scenario. */
  public SortedMap<String, Value> all() {
    return Collections.unmodifiableSortedMap(values.subMap(prefix, prefix + Character.MAX_VALUE));
  }
}
