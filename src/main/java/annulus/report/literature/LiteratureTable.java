package annulus.report.literature;

import annulus.analysis.literature.LiteratureResult;
import annulus.document.Table;
import annulus.report.Labels;
import annulus.report.growth.GrowthNames;
import annulus.report.literature.Comparison.Line;
import annulus.science.growth.Parameter;
import annulus.study.settings.LiteratureSettings.Quantity;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Other studies' parameters and this study's, as Table 6 of Corsso et al. (2020). */
final class LiteratureTable {
  private final Comparison comparison;
  private final List<Table.Column> columns = new ArrayList<>();
  private final List<Function<Line, Text>> cells = new ArrayList<>();

  private LiteratureTable(Comparison comparison) {
    this.comparison = comparison;
  }

  static Table of(Comparison comparison, String id) {
    return new LiteratureTable(comparison).table(id);
  }

  private Table table(String id) {
    Text unit = Labels.unit(comparison.scale());
    columns.add(Table.Column.number(Text.msg("literature.number")));
    text(Text.msg("literature.species"), Line::species);
    List<String> heads = comparison.first().result().settings().otherHeads();
    IntStream.range(0, heads.size())
        .forEach(i -> text(Text.of(heads.get(i)), line -> Text.of(line.others().get(i))));
    add(Table.Column.text(Text.msg("common.sex")), Line::sex);
    if (comparison.lines().stream()
        .anyMatch(line -> !line.values().has(LiteratureResult.PHI_PRIME))) {
      add(Table.Column.text(Text.msg("common.model")), Line::model);
    }
    text(Text.msg("literature.measure"), Line::measure);
    parameter(Quantity.LINF, Parameter.LINF, unit);
    parameter(Quantity.K, Parameter.K, unit);
    parameter(Quantity.T0, Parameter.T0, unit);
    parameter(Quantity.L0, Parameter.L0, unit);
    add(
        Table.Column.number(Text.msg("common.phi_prime")),
        line -> line.values().fixed(LiteratureResult.PHI_PRIME, 2));
    number(Quantity.N, Text.msg("common.n"), value -> 0);
    number(
        Quantity.MAX_AGE, Text.msg("literature.max_age"), v -> Math.min(1, Numbers.decimalsOf(v)));
    text(Labels.withUnit(Text.msg("literature.length_range"), unit), this::range);
    add(Table.Column.text(Text.msg("literature.reference")), Line::reference);
    List<Text> notes = new ArrayList<>(List.of(Text.msg("literature.note")));
    comparison.first().result().settings().remarks().stream()
        .filter(remark -> !remark.warning())
        .forEach(remark -> notes.add(remark.text()));
    return new Table(id, Text.msg("literature.caption"), columns, rows(), notes);
  }

  private List<Table.Row> rows() {
    List<Table.Row> rows = new ArrayList<>();
    int published = comparison.first().result().published().size();
    for (Line line : comparison.lines()) {
      List<Text> row = new ArrayList<>(List.of(Text.count(rows.size() + 1)));
      for (Function<Line, Text> cell : cells) {
        Text content = cell.apply(line);
        row.add(content.equals(Text.empty()) ? Text.absent() : content);
      }
      rows.add(new Table.Cells(row, rows.size() == published));
    }
    return rows;
  }

  private Text range(Line line) {
    int decimals = comparison.scale().decimals();
    Function<Quantity, Text> end =
        quantity -> line.values().shown(quantity.id(), length -> Text.upTo(length, decimals));
    return line.values().has(Quantity.LONGEST.id())
        ? Text.join(end.apply(Quantity.SHORTEST), Text.of("–"), end.apply(Quantity.LONGEST))
        : Text.empty();
  }

  private void parameter(Quantity quantity, Parameter parameter, Text unit) {
    number(
        quantity,
        GrowthNames.withUnit(parameter, unit),
        value -> GrowthNames.decimals(parameter, value));
  }

  /** Published numbers keep their own digits; the study's are rounded. */
  private void number(Quantity quantity, Text head, DoubleToIntFunction decimals) {
    String key = quantity.id();
    if (anyPublished(line -> line.values().has(key))) {
      add(
          Table.Column.number(head),
          line -> line.own().isEmpty() ? line.values().exact(key) : own(quantity, line, decimals));
    }
  }

  private static Text own(Quantity quantity, Line line, DoubleToIntFunction decimals) {
    Text number = line.values().shown(quantity.id(), x -> Text.fixed(x, decimals.applyAsInt(x)));
    return quantity == Quantity.MAX_AGE && line.values().has(LiteratureResult.PLUS_GROUP)
        ? Text.join(number, Text.of("+"))
        : number;
  }

  private void text(Text head, Function<Line, Text> cell) {
    if (anyPublished(line -> !cell.apply(line).equals(Text.empty()))) {
      add(Table.Column.text(head), cell);
    }
  }

  /** A column that no other study fills compares nothing. */
  private boolean anyPublished(Predicate<Line> fills) {
    return comparison.lines().stream().filter(line -> line.own().isEmpty()).anyMatch(fills);
  }

  private void add(Table.Column column, Function<Line, Text> cell) {
    columns.add(column);
    cells.add(cell);
  }
}
