package annulus.report.data;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.data.DataResult;
import annulus.document.Table;
import annulus.report.Counts;
import annulus.report.Labels;
import annulus.report.Panels;
import annulus.report.Shown;
import annulus.study.Group;
import annulus.study.LengthScale;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Sample sizes, and the ranges of length and age, by sex. */
final class SampleTable {
  static final String ID = "data-sample";
  static final int AGE_DECIMALS = 2;

  private final boolean bothFiles;
  private final boolean measured;
  private final boolean aged;

  /** Populations may differ in their unit, which then stands in each row and not in the head. */
  private final List<LengthScale> scales;

  private SampleTable(List<Outcome<DataResult>> outcomes) {
    List<DataResult.Sampled> files =
        outcomes.stream().flatMap(outcome -> outcome.result().files().stream()).toList();
    bothFiles = files.stream().map(DataResult.Sampled::key).distinct().count() > 1;
    measured = files.stream().anyMatch(file -> !file.lengths().isEmpty());
    aged =
        files.stream()
            .flatMap(file -> file.groups().stream())
            .anyMatch(group -> !group.ages().isEmpty());
    scales = outcomes.stream().map(outcome -> outcome.variant().length()).distinct().toList();
  }

  static Table of(Results results) {
    SampleTable table = new SampleTable(results.shown(DataResult.class));
    return new Table(
        ID,
        Text.msg("data.sample.caption"),
        table.columns(),
        Panels.rows(
            results,
            Shown.where(results, DataResult.class, SampleTable::sizesAndLengths),
            table::rows),
        List.of());
  }

  /** "66–330", with the decimals that the ends have, up to a limit. */
  static Text range(Values values, int mostDecimals) {
    if (!values.has("min")) {
      return Text.absent();
    }
    double min = values.get("min").orElseThrow();
    double max = values.get("max").orElseThrow();
    int decimals =
        Math.min(mostDecimals, Math.max(Numbers.decimalsOf(min), Numbers.decimalsOf(max)));
    return min == max
        ? Text.fixed(min, decimals)
        : Text.join(Text.fixed(min, decimals), Text.of("–"), Text.fixed(max, decimals));
  }

  /** "1–14", or "1–10+" for animals that reach a plus group. */
  static Text ages(Values group, DataResult.Sampled file) {
    Text range = range(group.under("age"), AGE_DECIMALS);
    return group.get("age.max").orElse(0) >= file.plusGroup().orElse(Double.MAX_VALUE)
        ? Text.join(range, Text.of("+"))
        : range;
  }

  /** A scenario that changes only the ages is left to the chapter on ageing. */
  private static Stream<Values> sizesAndLengths(Outcome<DataResult> outcome) {
    return outcome.result().files().stream()
        .flatMap(
            file ->
                file.groups().stream()
                    .map(one -> outcome.values().under(file.key()).under(one.group())))
        .map(group -> group.has("length.n") ? group.under("length") : group);
  }

  private List<Table.Column> columns() {
    List<Table.Column> columns = new ArrayList<>();
    if (bothFiles) {
      columns.add(Table.Column.text(Text.msg("data.sample")));
    }
    columns.add(Table.Column.text(Text.msg("common.sex")));
    columns.add(Table.Column.number(Text.msg("common.animals")));
    if (measured) {
      Text length = scales.size() == 1 ? Labels.length(scales.get(0)) : Text.msg("common.length");
      if (scales.size() > 1) {
        columns.add(Table.Column.text(Text.msg("data.measure")).under(length));
      }
      columns.add(Table.Column.number(Text.msg("common.n")).under(length));
      columns.add(Table.Column.centred(Text.msg("data.range")).under(length));
      columns.add(Table.Column.number(Text.msg("common.mean")).under(length));
      columns.add(Table.Column.number(Text.msg("common.sd")).under(length));
    }
    if (aged) {
      columns.add(Table.Column.number(Text.msg("common.n")).under(Text.msg("common.age")));
      columns.add(Table.Column.centred(Text.msg("data.range")).under(Text.msg("common.age")));
    }
    return columns;
  }

  private List<Table.Row> rows(Outcome<DataResult> outcome) {
    List<Table.Row> rows = new ArrayList<>();
    for (DataResult.Sampled file : outcome.result().files()) {
      for (int i = 0; i < file.groups().size(); i++) {
        Group group = file.groups().get(i).group();
        List<Text> cells = new ArrayList<>();
        if (bothFiles) {
          cells.add(i == 0 ? Text.msg("data.kind." + file.key()) : Text.empty());
        }
        cells.add(Labels.group(group));
        cells.addAll(
            numbers(
                outcome.values().under(file.key()).under(group), file, outcome.variant().length()));
        rows.add(new Table.Cells(cells, i == 0 && !rows.isEmpty()));
      }
    }
    return rows;
  }

  private List<Text> numbers(Values values, DataResult.Sampled file, LengthScale scale) {
    List<Text> cells = new ArrayList<>(List.of(Counts.of(values, "n")));
    if (measured) {
      if (scales.size() > 1) {
        cells.add(Labels.length(scale));
      }
      cells.add(Counts.of(values, "length.n"));
      cells.add(range(values.under("length"), scale.decimals()));
      cells.add(values.fixed("length.mean", scale.decimals()));
      cells.add(values.fixed("length.sd", scale.decimals()));
    }
    if (aged) {
      cells.add(Counts.of(values, "age.n"));
      cells.add(ages(values, file));
    }
    return cells;
  }
}
