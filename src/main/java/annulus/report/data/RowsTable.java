package annulus.report.data;

import annulus.analysis.Outcome;
import annulus.analysis.data.DataResult;
import annulus.analysis.data.RowAccount;
import annulus.document.Table;
import annulus.report.Labels;
import annulus.report.PanelTable;
import annulus.report.Shown;
import annulus.study.Dataset;
import annulus.study.Variant;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What became of every row of each data file, with notes on how its cells were read. */
final class RowsTable {
  static final String ID = "data-rows";

  private RowsTable() {}

  /** Of each population's base, and the scenarios that change its account. */
  static Optional<Table> of(Shown<DataResult> all) {
    Map<Variant.Name, List<List<Text>>> bases = new HashMap<>();
    Shown<DataResult> shown =
        all.filter(
            one -> !cells(one).equals(bases.putIfAbsent(one.variant().population(), cells(one))));
    PanelTable table = shown.panelsOfAll(ID, Text.msg("data.account.caption"));
    for (Outcome<DataResult> outcome : shown) {
      for (List<Text> cells : cells(outcome)) {
        table
            .row(outcome)
            .apart(!cells.get(0).equals(Text.empty()))
            .text("data.account.file", cells.get(0))
            .text("data.account.rows", cells.get(1))
            .number("common.n", cells.get(2));
      }
    }
    all.results().every(DataResult.class).stream()
        .flatMap(outcome -> outcome.result().files().stream())
        .flatMap(file -> file.notes().stream())
        .distinct()
        .forEach(table::note);
    return table.build();
  }

  private record Line(Text fate, String key) {
    static Line of(String key, Text... arguments) {
      return new Line(Text.msg("data.account." + key, arguments), key);
    }
  }

  /** The name of each file in its first line, the fate of some rows, and their number. */
  private static List<List<Text>> cells(Outcome<DataResult> outcome) {
    List<List<Text>> cells = new ArrayList<>();
    for (DataResult.Sampled file : outcome.result().files()) {
      Text name = name(file.rows().source());
      for (Line line : lines(file.rows())) {
        cells.add(
            List.of(name, line.fate, outcome.values().under(file.key(), "rows").count(line.key)));
        name = Text.empty();
      }
    }
    return cells;
  }

  private static Text name(Dataset.Source source) {
    Text file = Text.of(source.file());
    return source
        .sheet()
        .map(sheet -> Text.msg("data.account.sheet", file, Text.of(sheet)))
        .orElse(file);
  }

  private static List<Line> lines(RowAccount account) {
    Dataset.Source source = account.source();
    List<Line> lines = new ArrayList<>();
    if (source.setAside() > 0) {
      lines.add(Line.of("set_aside"));
    }
    source.tallies().forEach(tally -> lines.add(new Line(tally.label(), tally.key())));
    lines.add(
        new Line(
            Text.msg(source.wide() ? "data.account.read_cells" : "data.account.read"), "read"));
    source.condition().ifPresent(where -> lines.add(Line.of("not_selected", where)));
    if (source.gathered() > 0) {
      lines.add(Line.of("gathered"));
    }
    lines.addAll(exclusions(account, true));
    lines.add(Line.of("used"));
    lines.addAll(exclusions(account, false));
    account.lacking().entrySet().stream()
        .filter(rows -> rows.getValue() > 0)
        .forEach(rows -> lines.add(Line.of("lacking." + rows.getKey().id())));
    return lines;
  }

  private static List<Line> exclusions(RowAccount account, boolean fromAll) {
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < account.exclusions().size(); i++) {
      RowAccount.Excluded excluded = account.exclusions().get(i);
      Dataset.Exclusion entry = excluded.entry();
      if (entry.from().isEmpty() == fromAll) {
        Text which =
            excluded.count() == 0
                ? entry.condition()
                : Text.join(entry.condition(), Text.of("; "), excluded.rows());
        Text reason = Text.of(entry.reason().replaceFirst("\\.$", ""));
        Text why = entry.reason().isEmpty() ? which : Text.msg("common.with_unit", reason, which);
        List<Text> analyses =
            entry.from().stream()
                .map(name -> Text.msg("data.quoted", Labels.section(name)))
                .toList();
        Text fate =
            fromAll
                ? Text.msg("data.account.excluded", why)
                : Text.msg("data.account.excluded_from", Text.list(analyses), why);
        lines.add(new Line(fate, "exclusion." + (i + 1)));
      }
    }
    return lines;
  }
}
