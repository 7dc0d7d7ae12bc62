package annulus.analysis.tags;

import annulus.analysis.Context;
import annulus.analysis.LeftOut;
import annulus.science.tags.Increment;
import annulus.study.Recapture;
import annulus.study.Role;
import annulus.study.Specimen;
import annulus.study.TableName;
import annulus.study.settings.TagGrowthSettings;
import annulus.study.settings.TagGrowthSettings.Recaptures;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Chooses the rows of {@code tags} that are fitted, and accounts for the others. */
final class UsedTags {
  static final int MOST_NAMED = 10;

  /** In days: a time that was given in years may fall just short of a whole number. */
  private static final double ROUNDING = 1e-6;

  private UsedTags() {}

  static List<Specimen> of(TagGrowthSettings settings, Context context) {
    List<Specimen> whole =
        LeftOut.unless(
            context,
            "tag_growth.incomplete",
            context.animals(TableName.TAGS),
            row -> recapture(row).isPresent());
    List<Specimen> timed =
        LeftOut.unless(
            context,
            "tag_growth.short",
            whole,
            row -> years(row) * Recapture.DAYS_A_YEAR + ROUNDING >= settings.leastDays(),
            Text.exact(settings.leastDays()));
    List<List<Specimen>> repeated = repeated(timed);
    if (settings.recaptures() == Recaptures.ALL) {
      if (!repeated.isEmpty()) {
        Text names = LeftOut.names(repeated.stream().map(rows -> rows.get(0)).toList(), MOST_NAMED);
        context.warn(Text.plural("tag_growth.warning.repeated", repeated.size(), names));
      }
      return timed;
    }
    Set<Integer> shorter = new HashSet<>();
    for (List<Specimen> rows : repeated) {
      rows.stream()
          .sorted(Comparator.comparingDouble(UsedTags::years).reversed())
          .skip(1)
          .forEach(row -> shorter.add(row.index()));
    }
    return LeftOut.unless(
        context, "tag_growth.shorter", timed, row -> !shorter.contains(row.index()));
  }

  /** Absent when the row lacks a length or its time at liberty. */
  static Optional<Increment> recapture(Specimen row) {
    double season =
        row.date()
            .map(day -> (day.getDayOfYear() - 1.0) / day.lengthOfYear())
            .orElseGet(() -> row.number(Role.RELEASE_TIME).orElse(0));
    return Recapture.of(row)
        .map(one -> new Increment(one.releaseLength(), one.recaptureLength(), one.years(), season));
  }

  private static double years(Specimen row) {
    return row.number(Role.YEARS_AT_LIBERTY).orElse(Double.NaN);
  }

  /** The rows of each animal that has more than one. */
  private static List<List<Specimen>> repeated(List<Specimen> rows) {
    Map<String, List<Specimen>> animals = new LinkedHashMap<>();
    for (Specimen row : rows) {
      row.id()
          .map(id -> id.toLowerCase(Locale.ROOT))
          .ifPresent(id -> animals.computeIfAbsent(id, any -> new ArrayList<>()).add(row));
    }
    return animals.values().stream().filter(own -> own.size() > 1).toList();
  }
}
