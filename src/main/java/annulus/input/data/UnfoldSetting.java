package annulus.input.data;

import annulus.input.layout.Unfold;
import annulus.input.table.TableSource.Name;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.problem.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Declares {@code unfold}. */
final class UnfoldSetting {
  static final Setting<Unfold> UNFOLD =
      Setting.optional(
          "unfold",
          TableSettings.HEADER
              .byName((entry, source) -> Map.entry(entry.key(), source))
              .byName(UnfoldSetting::part)
              .then(UnfoldSetting::checked),
          "",
          "Columns [side by side](tables.md#columns-side-by-side), such as one for each sex.");

  private UnfoldSetting() {}

  private static Unfold.Part part(Node.Entry entry, List<Map.Entry<String, Name>> listed) {
    Map<String, Name> columns = new LinkedHashMap<>();
    listed.forEach(column -> columns.put(column.getKey(), column.getValue()));
    if (columns.isEmpty() || columns.keySet().stream().anyMatch(Unfold.PART::equalsIgnoreCase)) {
      throw new InputException(
          entry.value().place(),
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
