package annulus.analysis.data;

import annulus.study.Dataset;
import annulus.study.Role;
import annulus.study.RowList;
import annulus.study.Specimen;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds rows that repeat or contradict what the file says elsewhere. They stay in the analyses. */
final class RowChecks {
  private static final int MOST_NAMED = 6;

  private RowChecks() {}

  static Optional<Text> repeatedIds(List<Specimen> rows) {
    Map<String, Specimen> first = new HashMap<>();
    Map<Specimen, RowList> repeated = new LinkedHashMap<>();
    for (Specimen row : rows) {
      row.id()
          .map(id -> first.putIfAbsent(id.toLowerCase(Locale.ROOT), row))
          .ifPresent(
              earlier -> repeated.computeIfAbsent(earlier, RowChecks::startingWith).add(row));
    }
    List<Text> named = new ArrayList<>();
    repeated.entrySet().stream()
        .limit(MOST_NAMED)
        .forEach(
            id ->
                named.add(
                    Text.msg(
                        "common.with_unit",
                        Text.of(id.getKey().id().orElseThrow()),
                        id.getValue().text())));
    if (repeated.size() > MOST_NAMED) {
      named.add(Text.msg("data.more", Text.count(repeated.size() - MOST_NAMED)));
    }
    return repeated.isEmpty()
        ? Optional.empty()
        : Optional.of(Text.plural("data.check.repeated_id", repeated.size(), Text.list(named)));
  }

  /**
   * Whether most rows that repeat an id repeat its length too, so that they are the bands or reads
   * of one animal. A few such rows are likelier to have been typed twice.
   */
  static Optional<Text> repeatedAnimals(List<Specimen> rows) {
    Map<String, Specimen> last = new HashMap<>();
    int repeats = 0;
    int alike = 0;
    for (Specimen row : rows) {
      Optional<Specimen> earlier = row.id().map(id -> last.put(id.toLowerCase(Locale.ROOT), row));
      repeats += earlier.isPresent() ? 1 : 0;
      alike += earlier.filter(one -> isAlike(one, row)).isPresent() ? 1 : 0;
    }
    return 2 * alike <= repeats || 10L * alike < rows.size() || alike < 2
        ? Optional.empty()
        : Optional.of(
            Text.msg(
                "data.misread.animals",
                Text.count(rows.size()),
                Text.count(rows.size() - alike),
                Text.of(rows.get(0).data().columns().id().orElseThrow().header())));
  }

  private static boolean isAlike(Specimen one, Specimen other) {
    return one.length().isEmpty()
        || other.length().isEmpty()
        || one.length().equals(other.length());
  }

  static Optional<Text> contradictedMonths(Dataset data, List<Specimen> rows) {
    return !data.has(Role.MONTH)
        ? Optional.empty()
        : warning(
            "data.check.month",
            rows,
            row ->
                row.number(Role.MONTH).stream()
                    .anyMatch(month -> month != row.month().orElseThrow()));
  }

  /** A blank in a column of counts is as likely to mean one animal as none. */
  static Optional<Text> blankCounts(Dataset data, List<Specimen> rows) {
    return !data.has(Role.COUNT) || data.source().wide()
        ? Optional.empty()
        : warning("data.check.no_count", rows, row -> row.number(Role.COUNT).isEmpty());
  }

  private static Optional<Text> warning(
      String key, List<Specimen> rows, Predicate<Specimen> fault) {
    RowList found = new RowList();
    rows.stream().filter(fault).forEach(row -> found.add(row));
    return found.count() == 0 ? Optional.empty() : Optional.of(Text.msg(key, found.text()));
  }

  private static RowList startingWith(Specimen row) {
    RowList rows = new RowList();
    rows.add(row);
    return rows;
  }
}
