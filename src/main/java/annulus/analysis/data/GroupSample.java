package annulus.analysis.data;

import annulus.analysis.Keys;
import annulus.numeric.Parallel;
import annulus.numeric.Sum;
import annulus.science.lengths.LengthTally;
import annulus.study.Group;
import annulus.study.Grouping;
import annulus.study.Role;
import annulus.study.SomeRows;
import annulus.study.Specimen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * The animals of one sex, or all of them. A row with a {@code count} weighs that much.
 *
 * @param ages of the aged animals, tallied as the lengths are
 */
public record GroupSample(Group group, double animals, LengthTally lengths, LengthTally ages) {
  /** The animals whose sex the file does not give. */
  public static final Group UNSEXED = new Group("unsexed", "", 0);

  /** Each sex that has any animal, and then all of them. */
  static List<GroupSample> bySex(List<Specimen> rows, Function<Specimen, OptionalDouble> age) {
    List<Grouping.Members<Specimen>> groups = new ArrayList<>();
    if (!rows.isEmpty()
        && rows.get(0).data().has(Role.SEX)
        && rows.stream().anyMatch(row -> row.sex().isPresent())) {
      Optional<Group> unsexed = Optional.of(UNSEXED);
      Map<Group, List<Specimen>> bySex =
          SomeRows.by(rows, row -> row.sex().isPresent() ? row.sex() : unsexed);
      for (Group sex : List.of(Group.FEMALE, Group.MALE, UNSEXED)) {
        groups.add(new Grouping.Members<>(sex, bySex.getOrDefault(sex, List.of())));
      }
    }
    groups.add(new Grouping.Members<>(Group.ALL, rows));
    return Parallel.map(groups, members -> of(members.group(), members.items(), age)).stream()
        .filter(sample -> sample.animals != 0 || sample.group.isAll())
        .toList();
  }

  private static GroupSample of(
      Group group, List<Specimen> rows, Function<Specimen, OptionalDouble> age) {
    double animals = Sum.of(rows, Specimen::count);
    return new GroupSample(group, animals, tally(rows, Specimen::length), tally(rows, age));
  }

  static LengthTally tally(List<Specimen> rows, Function<Specimen, OptionalDouble> value) {
    return LengthTally.of(
        rows,
        row -> value.apply(row).orElseThrow(),
        row -> value.apply(row).isPresent() ? row.count() : 0);
  }

  void keys(Keys keys) {
    keys.put("n", animals);
    range(keys.under("length"), lengths);
    range(keys.under("age"), ages);
    if (!lengths.isEmpty()) {
      double mean = moment(0, 1) / lengths.animals();
      keys.put("length.mean", mean);
      // Catch rates have no sample size, and so no standard deviation.
      if (Arrays.stream(lengths.counts()).allMatch(count -> count == Math.rint(count))) {
        keys.put("length.sd", Math.sqrt(moment(mean, 2) / (lengths.animals() - 1)));
      }
    }
  }

  private static void range(Keys keys, LengthTally values) {
    if (!values.isEmpty()) {
      keys.put("n", values.animals());
      keys.put("min", values.shortest());
      keys.put("max", values.longest());
    }
  }

  /** Σ count × (length − centre)^power. */
  private double moment(double centre, int power) {
    double[] values = lengths.lengths();
    return Sum.over(
        values.length, i -> lengths.counts()[i] * StrictMath.pow(values[i] - centre, power));
  }
}
