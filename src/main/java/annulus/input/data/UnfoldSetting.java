package annulus.input.data;

import annulus.input.layout.Unfold;
import annulus.input.table.TableSource.Name;
import annulus.input.table.Words;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Declares {@code unfold}. */
final class UnfoldSetting {
  static final Setting<Unfold> UNFOLD =
      Setting.optional(
          "unfold",
          TableSettings.HEADER
              .byName((entry, source) -> Map.entry(entry.key(), source))
              .byName((entry, columns) -> part(entry, columns))
              .then(UnfoldSetting::checked),
          "",
          "Columns [side by side](tables.md#columns-side-by-side), such as one for each sex.");

  private UnfoldSetting() {}

  /** Of the columns that a study names, those that its files must have. */
  static List<Name> inFiles(Unfold unfold, List<Name> named) {
    if (unfold.parts().isEmpty()) {
      return named;
    }
    Set<String> made =
        Stream.concat(unfold.made().stream(), Stream.of(Unfold.PART))
            .map(Words::packed)
            .collect(Collectors.toSet());
    return Stream.concat(
            named.stream().filter(name -> !made.contains(Words.packed(name.text()))),
            unfold.sources().stream())
        .toList();
  }

  private static Unfold.Part part(Node.Entry entry, List<Map.Entry<String, Name>> listed) {
    Map<String, Name> columns = new LinkedHashMap<>();
    listed.forEach(column -> columns.put(column.getKey(), column.getValue()));
    if (columns.isEmpty() || columns.keySet().stream().anyMatch(Unfold.PART::equalsIgnoreCase)) {
      throw entry
          .value()
          .problem(
              "a part needs new columns, and none may be headed \"" + Unfold.PART + "\"",
              "Give each new header the file's own, as in \"female: {Length: Females}\".");
    }
    return new Unfold.Part(entry.key(), columns);
  }

  private static Unfold checked(Node node, List<Unfold.Part> parts) {
    Unfold unfold = new Unfold(parts);
    if (parts.size() < 2
        || Math.max(parts.size(), unfold.made().size()) > ColumnNames.MOST_LISTED) {
      throw node.problem(
          "unfold takes from 2 to "
              + ColumnNames.MOST_LISTED
              + " parts, and at most as many columns",
          "List them as in {female: {Length: Females}, male: {Length: Males}}.");
    }
    return unfold;
  }
}
