package annulus.report.elefan;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.elefan.ElefanResult;
import annulus.document.Table;
import annulus.report.Calendar;
import annulus.report.Counts;
import annulus.report.Labels;
import annulus.report.Panels;
import annulus.report.growth.GrowthNames;
import annulus.science.growth.Parameter;
import annulus.study.KeyPart;
import annulus.study.settings.ElefanSettings;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The estimates by growth cycle, as in Corsso's Tables 2 and 3; their ranges; and given curves. */
record ElefanTables(Results results, List<Outcome<ElefanResult>> outcomes) {
  static final String ESTIMATES = "elefan-estimates";
  static final String RANGES = "elefan-ranges";
  private static final int MOST_DECIMALS = 4;

  /** A column of numbers under one key. */
  private record Quantity(String key, Text head, int decimals) {
    Text in(Values values, String prefix, String suffix) {
      return values.fixed(prefix + key + suffix, decimals);
    }
  }

  /** The tables that have any row. */
  List<Table> all() {
    return Stream.of(estimates(), ranges(), scores())
        .filter(table -> !table.rows().isEmpty())
        .map(table -> table.noted(Labels.unitNotes(results, outcomes)))
        .toList();
  }

  private Table estimates() {
    boolean cycles = groups().anyMatch(fit -> !fit.cycles().isEmpty());
    List<Quantity> quantities = quantities();
    List<Table.Column> columns = new ArrayList<>();
    columns.add(groupColumn());
    if (cycles) {
      columns.add(Table.Column.text(Text.msg("elefan.column.cycle")));
    }
    quantities.forEach(quantity -> columns.add(Table.Column.number(quantity.head())));
    columns.add(Table.Column.number(Text.msg("common.n")));
    List<Text> notes = new ArrayList<>(List.of(Text.msg("elefan.note.symbols")));
    if (printed("c")) {
      notes.add(Text.msg("elefan.note.seasonal"));
    }
    if (printed("t0")) {
      notes.add(Text.msg("elefan.note.t0"));
    }
    if (outcomes.stream()
        .flatMap(outcome -> outcome.values().all().entrySet().stream())
        .anyMatch(entry -> entry.getKey().endsWith(".edge") && entry.getValue().number() > 0)) {
      notes.add(Text.msg("elefan.note.edge"));
    }
    if (groups().flatMap(fit -> fit.cycles().stream()).anyMatch(c -> c.fit().surface().isEmpty())) {
      notes.add(Text.msg("elefan.note.no_fit"));
    }
    return new Table(
        ESTIMATES,
        Text.msg(cycles ? "elefan.table.cycles" : "elefan.table.estimates"),
        columns,
        rows(
            (outcome, fit) ->
                estimateRows(outcome.values().under(fit.group()), fit, quantities, cycles)),
        notes);
  }

  private static List<Table.Row> estimateRows(
      Values values, ElefanResult.GroupFit fit, List<Quantity> quantities, boolean cycles) {
    Text group = Labels.group(fit.group());
    List<Table.Row> rows = new ArrayList<>();
    List<Text> lead = cycles ? List.of(group, Text.msg("elefan.sequence")) : List.of(group);
    rows.add(new Table.Cells(cells(lead, values, quantities), cycles));
    for (ElefanResult.Cycle cycle : fit.cycles()) {
      Text years = Calendar.years(cycle.years().first(), cycle.years().last());
      rows.add(
          Table.row(
              cells(List.of(Text.empty(), years), values.under("cycle", cycle.id()), quantities)));
    }
    return rows;
  }

  private static List<Text> cells(List<Text> lead, Values values, List<Quantity> quantities) {
    List<Text> cells = new ArrayList<>(lead);
    if (values.get("edge").orElse(0) > 0) {
      cells.set(lead.size() - 1, Text.join(lead.get(lead.size() - 1), Text.of("\u00a0†")));
    }
    quantities.forEach(quantity -> cells.add(quantity.in(values, "", "")));
    cells.add(Counts.of(values, "n"));
    return cells;
  }

  private Table ranges() {
    boolean bootstrap = groups().anyMatch(fit -> fit.draws().size() > 1);
    Text near = Text.msg("elefan.column.ridge");
    Text limits = Text.msg("elefan.column.bootstrap");
    List<Table.Column> columns =
        List.of(
            groupColumn(),
            Table.Column.text(Text.msg("common.parameter")),
            Table.Column.number(Text.msg("common.estimate")),
            Table.Column.number(Text.msg("elefan.column.lowest")).under(near),
            Table.Column.number(Text.msg("elefan.column.highest")).under(near),
            Table.Column.number(Text.msg("common.lower")).under(limits),
            Table.Column.number(Text.msg("common.upper")).under(limits));
    int width = columns.size() - (bootstrap ? 0 : 2);
    List<Quantity> quantities = quantities();
    return new Table(
        RANGES,
        Text.msg("elefan.table.ranges"),
        columns.subList(0, width),
        rows(
            (outcome, fit) ->
                rangeRows(outcome.values().under(fit.group()), fit, quantities, width)),
        width < columns.size()
            ? List.of(Text.msg("elefan.note.ridge"))
            : List.of(Text.msg("elefan.note.ridge"), Text.msg("elefan.note.coverage")));
  }

  private static List<Table.Row> rangeRows(
      Values values, ElefanResult.GroupFit fit, List<Quantity> quantities, int width) {
    List<Table.Row> rows = new ArrayList<>();
    for (Quantity quantity : quantities) {
      boolean onRidge = values.has("ridge." + quantity.key() + ".lo");
      if (onRidge || values.has(quantity.key() + ".boot_lo")) {
        List<Text> cells =
            List.of(
                rows.isEmpty() ? Labels.group(fit.group()) : Text.empty(),
                quantity.head(),
                quantity.in(values, "", ""),
                onRidge ? quantity.in(values, "ridge.", ".lo") : Text.empty(),
                onRidge ? quantity.in(values, "ridge.", ".hi") : Text.empty(),
                quantity.in(values, "", ".boot_lo"),
                quantity.in(values, "", ".boot_hi"));
        rows.add(new Table.Cells(cells.subList(0, width), rows.isEmpty()));
      }
    }
    return rows;
  }

  private Table scores() {
    boolean seasonal =
        outcomes.stream()
            .flatMap(outcome -> outcome.result().settings().scores().stream())
            .anyMatch(trial -> trial.growth().season().amplitude() > 0);
    List<String> timing = seasonal ? List.of("t_anchor", "c", "ts") : List.of("t_anchor");
    List<Table.Column> columns = new ArrayList<>();
    columns.add(groupColumn());
    columns.add(Table.Column.text(Text.msg("elefan.column.curve")));
    columns.add(Table.Column.number(GrowthNames.withUnit(Parameter.LINF, unit())));
    columns.add(Table.Column.number(GrowthNames.withUnit(Parameter.K, unit())));
    timing.forEach(key -> columns.add(Table.Column.number(Text.msg("elefan.symbol." + key))));
    Stream.of(Text.of("ESP"), Text.of("ASP"), Text.msg("elefan.symbol.rn"))
        .forEach(head -> columns.add(Table.Column.number(head)));
    Text note = Text.msg("elefan.note.scores");
    return new Table(
        "elefan-scores",
        Text.msg("elefan.table.scores"),
        columns,
        rows((outcome, fit) -> scoreRows(outcome, fit, timing)),
        seasonal ? List.of(note, Text.msg("elefan.note.seasonal")) : List.of(note));
  }

  private static List<Table.Row> scoreRows(
      Outcome<ElefanResult> outcome, ElefanResult.GroupFit fit, List<String> timing) {
    List<Table.Row> rows = new ArrayList<>();
    Values group = outcome.values().under(fit.group());
    for (ElefanSettings.ScoredCurve trial : outcome.result().settings().scores()) {
      Values values = group.under("score", KeyPart.of(trial.name()));
      List<Text> cells = new ArrayList<>();
      cells.add(rows.isEmpty() ? Labels.group(fit.group()) : Text.empty());
      cells.addAll(List.of(Text.of(trial.name()), values.exact("linf"), values.exact("k")));
      timing.forEach(key -> cells.add(values.exact(key)));
      cells.addAll(List.of(values.fixed("esp", 2), group.fixed("asp", 2), values.fixed("rn", 3)));
      rows.add(Table.row(cells));
    }
    return rows;
  }

  /** Those that any fit has. L∞ and k show just the decimals of the grid's chosen values. */
  private List<Quantity> quantities() {
    return Stream.of(
            new Quantity(
                "linf", GrowthNames.withUnit(Parameter.LINF, unit()), decimals(outcomes, "linf")),
            new Quantity("k", GrowthNames.withUnit(Parameter.K, unit()), decimalsOfK(outcomes)),
            new Quantity("t0", GrowthNames.withUnit(Parameter.T0, unit()), 2),
            new Quantity("t_anchor", Text.msg("elefan.symbol.t_anchor"), 2),
            new Quantity("c", Text.msg("elefan.symbol.c"), 2),
            new Quantity("ts", Text.msg("elefan.symbol.ts"), 2),
            new Quantity("phi_prime", Text.msg("common.phi_prime"), 2),
            new Quantity("rn", Text.msg("elefan.symbol.rn"), 3))
        .filter(quantity -> printed(quantity.key()))
        .toList();
  }

  private boolean printed(String key) {
    return fitted(outcomes, key).findAny().isPresent();
  }

  static int decimalsOfK(List<Outcome<ElefanResult>> outcomes) {
    return Math.max(2, decimals(outcomes, "k"));
  }

  private static int decimals(List<Outcome<ElefanResult>> outcomes, String key) {
    return Math.min(
        MOST_DECIMALS, fitted(outcomes, key).mapToInt(Numbers::decimalsOf).max().orElse(0));
  }

  /** This key's value in every sequence and cycle. */
  private static Stream<Double> fitted(List<Outcome<ElefanResult>> outcomes, String key) {
    List<Double> found = new ArrayList<>();
    for (Outcome<ElefanResult> outcome : outcomes) {
      for (ElefanResult.GroupFit fit : outcome.result().groups()) {
        Values values = outcome.values().under(fit.group());
        values.get(key).ifPresent(found::add);
        fit.cycles()
            .forEach(cycle -> values.under("cycle", cycle.id()).get(key).ifPresent(found::add));
      }
    }
    return found.stream();
  }

  private List<Table.Row> rows(
      BiFunction<Outcome<ElefanResult>, ElefanResult.GroupFit, List<Table.Row>> rows) {
    return Panels.rows(
        results,
        outcomes,
        outcome ->
            outcome.result().groups().stream()
                .flatMap(fit -> rows.apply(outcome, fit).stream())
                .toList());
  }

  private Stream<ElefanResult.GroupFit> groups() {
    return outcomes.stream().flatMap(outcome -> outcome.result().groups().stream());
  }

  private Text unit() {
    return Labels.unit(outcomes);
  }

  private Table.Column groupColumn() {
    return Labels.groupColumn(groups().map(ElefanResult.GroupFit::group));
  }
}
