package annulus.report.data;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.data.DataResult;
import annulus.analysis.data.RowAccount;
import annulus.document.Table;
import annulus.report.Labels;
import annulus.report.Panels;
import annulus.study.Dataset;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;

/** What became of every row of each data file, with notes on how its cells were read. */
final class RowsTable {
  static final String ID = "data-rows";

  private RowsTable() {}

  static Table of(Results results) {
    return new Table(
        ID,
        Text.msg("data.account.caption"),
        List.of(
            Table.Column.text(Text.msg("data.account.file")),
            Table.Column.text(Text.msg("data.account.rows")),
            Table.Column.number(Text.msg("common.n"))),
        Panels.rowsOfAll(results, changing(results), RowsTable::rows),
        results.every(DataResult.class).stream()
            .flatMap(outcome -> outcome.result().files().stream())
            .flatMap(file -> file.notes().stream())
            .distinct()
            .toList());
  }

  /** Each population's base, and the scenarios that change its account. */
  private static List<Outcome<DataResult>> changing(Results results) {
    return results.byPopulation(DataResult.class).stream()
        .flatMap(
            all ->
                all.stream()
                    .filter(
                        one ->
                            one.variant().scenario().equals(all.get(0).variant().scenario())
                                || !rows(one).equals(rows(all.get(0)))))
        .toList();
  }

  private record Line(Text fate, String key) {}

  private static List<Table.Row> rows(Outcome<DataResult> outcome) {
    List<Table.Row> rows = new ArrayList<>();
    for (DataResult.Sampled file : outcome.result().files()) {
      Values values = outcome.values().under(file.key(), "rows");
      List<Line> lines = lines(file.rows());
      for (int i = 0; i < lines.size(); i++) {
        Text name = i == 0 ? name(file.rows().source()) : Text.empty();
        rows.add(
            new Table.Cells(
                List.of(name, lines.get(i).fate, values.count(lines.get(i).key)),
                i == 0 && !rows.isEmpty()));
      }
    }
    return rows;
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
      lines.add(new Line(Text.msg("data.account.set_aside"), "set_aside"));
    }
    source.tallies().forEach(tally -> lines.add(new Line(tally.label(), tally.key())));
    lines.add(
        new Line(
            Text.msg(source.wide() ? "data.account.read_cells" : "data.account.read"), "read"));
    source
        .condition()
        .ifPresent(
            where ->
                lines.add(new Line(Text.msg("data.account.not_selected", where), "not_selected")));
    if (source.gathered() > 0) {
      lines.add(new Line(Text.msg("data.account.gathered"), "gathered"));
    }
    lines.addAll(exclusions(account, true));
    lines.add(new Line(Text.msg("data.account.used"), "used"));
    lines.addAll(exclusions(account, false));
    account
        .lacking()
        .forEach(
            (role, rows) -> {
              if (rows > 0) {
                lines.add(
                    new Line(
                        Text.msg("data.account.lacking." + role.id()), "lacking." + role.id()));
              }
            });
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
        Text fate =
            fromAll
                ? Text.msg("data.account.excluded", why)
                : Text.msg(
                    "data.account.excluded_from",
                    Text.list(
                        entry.from().stream()
                            .map(name -> Text.msg("data.quoted", Labels.section(name)))
                            .toList()),
                    why);
        lines.add(new Line(fate, "exclusion." + (i + 1)));
      }
    }
    return lines;
  }
}
