package annulus.input.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Columns whose headers differ only in a number, as "anu1" to "anu12" do, in that number's order.
 */
record Series(List<Profile> columns) {
  /** Those among the free columns, the longest first. */
  static List<Series> in(Choices choices) {
    Map<List<String>, List<Profile>> byStem = new LinkedHashMap<>();
    for (Profile column : choices.free().filter(one -> one.words().figure().isPresent()).toList()) {
      byStem.computeIfAbsent(column.words().stem(), stem -> new ArrayList<>()).add(column);
    }
    return byStem.values().stream()
        .filter(columns -> columns.size() > 1)
        .sorted(Comparator.comparingInt(columns -> -columns.size()))
        .map(columns -> columns.stream().sorted(Comparator.comparingInt(Series::figure)).toList())
        .map(Series::new)
        .toList();
  }

  HeaderWords words() {
    return columns.get(0).words();
  }

  /** Whether all hold numbers, but for the last ones that no animal reaches. */
  boolean isNumeric() {
    return columns.get(0).isNumeric()
        && columns.stream().allMatch(column -> column.filled() == 0 || column.isNumeric());
  }

  List<Profile> filled() {
    return columns.stream().filter(column -> column.filled() > 0).toList();
  }

  private static int figure(Profile column) {
    return column.words().figure().orElseThrow();
  }
}
