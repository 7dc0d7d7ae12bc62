package annulus.analysis.lengths;

import annulus.analysis.ClassLimit;
import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.analysis.LeftOut;
import annulus.problem.Place;
import annulus.science.lengths.LengthClasses;
import annulus.science.lengths.LengthTally;
import annulus.study.Group;
import annulus.study.Grouping;
import annulus.study.Role;
import annulus.study.Specimen;
import annulus.text.Text;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/**
 * The rows that the length methods work on: those of {@code lengths} when the study has them, else
 * the specimens.
 *
 * @param rows each with a length
 * @param counted whether they come with a {@code count}, as frequencies do
 */
public record Measured(List<Specimen> rows, boolean counted) {

  /** The rows that have a length, with a warning of those that have none. */
  public static Measured of(Context context) {
    return keeping(context, row -> row.length().isPresent(), "lengths.no_length");
  }

  /** The rows that have a length and a date, with a warning of the others. */
  public static Measured dated(Context context) {
    return keeping(
        context, row -> row.length().isPresent() && row.date().isPresent(), "lengths.no_date");
  }

  private static Measured keeping(Context context, Predicate<Specimen> usable, String warning) {
    List<Specimen> all = context.lengthData().isPresent() ? context.lengths() : context.specimens();
    List<Specimen> kept = LeftOut.unless(context, warning, all, usable);
    if (kept.stream().noneMatch(row -> row.count() > 0)) {
      context.warn(Finding.serious(Text.msg("lengths.none")));
      return new Measured(List.of(), false);
    }
    return new Measured(kept, kept.get(0).data().has(Role.COUNT));
  }

  public static LengthTally tally(List<Specimen> rows) {
    return LengthTally.of(rows, row -> row.length().orElseThrow(), Specimen::count);
  }

  /** Whether the counts are numbers of animals, and not catch rates. */
  public static boolean areAnimals(List<Specimen> rows) {
    return rows.isEmpty()
        || !rows.get(0).data().has(Role.COUNT)
        || rows.stream().allMatch(row -> row.count() == Math.rint(row.count()));
  }

  /** Each group that has any animal, with a warning of those that have none. */
  public List<Grouping.Members<Specimen>> split(Grouping grouping, Context context) {
    List<Grouping.Members<Specimen>> found =
        grouping.split(rows).stream()
            .filter(members -> members.items().stream().anyMatch(row -> row.count() > 0))
            .toList();
    for (Group group : grouping.groups()) {
      if (!rows.isEmpty() && found.stream().noneMatch(members -> members.group().equals(group))) {
        context.warn(Finding.note(Text.msg("lengths.empty_group", group.label())));
      }
    }
    return found;
  }

  /**
   * The classes for these rows, of which there is at least one.
   *
   * @param section blamed when they would be too many
   */
  public LengthClasses classes(
      OptionalDouble bin, OptionalDouble start, Place section, Context context) {
    LengthTally tally = tally(rows);
    LengthClasses classes = tally.classes(bin, start, counted);
    ClassLimit.require(classes, tally.shortest(), tally.longest(), section);
    if (tally.splitsUnevenly(classes)) {
      context.warn(
          Finding.serious(
              Text.msg(
                  "lengths.uneven", Text.exact(tally.resolution()), Text.exact(classes.bin()))));
    }
    return classes;
  }
}
