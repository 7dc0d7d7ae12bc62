package annulus.analysis.growth;

import annulus.analysis.Keys;
import annulus.analysis.Result;
import annulus.science.lengths.AgeLengthKey;
import annulus.science.lengths.LengthClasses;
import annulus.study.Group;
import annulus.study.KeyPart;
import annulus.text.Text;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The age-length key of each group.
 *
 * @param steps how many columns a year has: 2 for ages in half years, or else 1
 * @param ages every age that occurs in any group, in those steps
 * @param plusAge that of the plus group, in years
 * @param wholeLimits whether a class can be named by its first and last whole lengths, as 101–110
 */
public record AgeKeyResult(
    LengthClasses classes,
    int steps,
    List<Integer> ages,
    OptionalDouble plusAge,
    List<GroupKey> groups,
    boolean wholeLimits)
    implements Result {

  /** One group's key. */
  public record GroupKey(Group group, AgeLengthKey key) {

    /** Every class from the shortest animal's to the longest's, the empty ones included. */
    public List<Integer> classIndices() {
      List<AgeLengthKey.Row> rows = key.rows();
      return IntStream.rangeClosed(rows.get(0).index(), rows.get(rows.size() - 1).index())
          .boxed()
          .toList();
    }
  }

  /** The part of a result key that names a class. */
  public String classKey(int index) {
    return KeyPart.of(classes.lower(index));
  }

  /** One of {@link #ages} in years. */
  public double years(int age) {
    return (double) age / steps;
  }

  /** One of {@link #ages} as a report shows it: "4", or "10+" for a plus group. */
  public Text label(int age) {
    Text years = Text.exact(years(age));
    return plusAge.orElse(Double.MAX_VALUE) < years(age + 1)
        ? Text.join(years, Text.of("+"))
        : years;
  }

  /** The part of a result key that names an age. */
  public String ageKey(int age) {
    return "age_" + KeyPart.of(years(age));
  }

  @Override
  public void keys(Keys keys) {
    for (GroupKey group : groups) {
      Keys own = keys.under(group.group());
      own.put("n", group.key().n());
      for (int index : group.classIndices()) {
        Keys line = own.under(classKey(index));
        group.key().row(index).ifPresentOrElse(row -> keys(line, row), () -> line.put("n", 0));
      }
    }
  }

  private void keys(Keys line, AgeLengthKey.Row row) {
    line.put("n", row.n());
    line.put("mean", row.mean());
    line.put("sd", row.sd());
    ages.forEach(age -> line.put(ageKey(age), 100 * row.share(age)));
  }
}
