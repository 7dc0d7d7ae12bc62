package annulus.analysis.growth;

import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.analysis.ageing.Aged;
import annulus.analysis.ageing.FinalAges;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.study.Group;
import annulus.study.Grouping;
import annulus.study.Specimen;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * One group's animals that have both an age and a length. A row with a {@code count} stands here
 * that many times.
 */
public record AgedAnimals(Group group, List<Aged> animals) {
  private static final int MOST = 1_000_000;

  /** Each group that has any such animal; the step is warned of those that have none. */
  public static List<AgedAnimals> of(Context context, Grouping grouping) {
    return of(FinalAges.of(context), context, grouping);
  }

  /** The same with the plus group, for a key, in which it is the last column. */
  public static List<AgedAnimals> withPlusGroup(Context context, Grouping grouping) {
    return of(FinalAges.withPlusGroup(context), context, grouping);
  }

  private static List<AgedAnimals> of(List<Aged> aged, Context context, Grouping grouping) {
    List<Aged> usable = new ArrayList<>();
    for (Aged animal : aged) {
      if (animal.specimen().length().orElse(0) > 0) {
        usable.addAll(Collections.nCopies(copies(animal.specimen(), usable.size()), animal));
      }
    }
    List<AgedAnimals> groups =
        grouping.split(usable, Aged::specimen).stream()
            .map(members -> new AgedAnimals(members.group(), members.items()))
            .toList();
    for (Group group : grouping.groups()) {
      if (groups.stream().noneMatch(found -> found.group.equals(group))) {
        context.warn(
            Finding.note(Text.msg("growth.warning.no_animals", Text.capital(group.label()))));
      }
    }
    return groups;
  }

  private static int copies(Specimen specimen, int before) {
    double count = specimen.count();
    if (count == Math.rint(count) && count >= 0 && before + count <= MOST) {
      return (int) count;
    }
    String part = specimen.fileRow().part();
    Place place =
        Place.of((part.isEmpty() ? specimen.data().file() : part) + ", row " + specimen.row());
    throw before + count > MOST
        ? new InputException(
            place,
            "the aged animals number more than the limit of " + MOST,
            "Check that the count column holds numbers of animals that were aged.")
        : new InputException(
            place,
            "the count " + Numbers.stored(count) + " is not a whole number of aged animals",
            "Give catch rates and raised numbers under \"lengths\", not under \"specimens\".");
  }

  public double[] ages() {
    return animals.stream().mapToDouble(Aged::age).toArray();
  }

  public double[] lengths() {
    return animals.stream().mapToDouble(aged -> aged.specimen().length().orElseThrow()).toArray();
  }
}
