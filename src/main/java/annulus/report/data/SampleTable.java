package annulus.report.data;

import annulus.analysis.Outcome;
import annulus.analysis.Values;
import annulus.analysis.data.DataResult;
import annulus.document.Table;
import annulus.report.Counts;
import annulus.report.Labels;
import annulus.report.PanelTable;
import annulus.report.Shown;
import annulus.report.TableBuilder;
import annulus.study.Group;
import annulus.study.LengthScale;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Sample sizes, and the ranges of length and age, by sex. */
final class SampleTable {
  static final String ID = "data-sample";
  static final int AGE_DECIMALS = 2;

  private final boolean bothFiles;
  private final boolean measured;
  private final boolean aged;

  /** Populations may differ in their unit, which then stands in each row and not in the head. */
  private final boolean oneScale;

  private SampleTable(Shown<DataResult> all) {
    List<DataResult.Sampled> files = all.all(DataResult::files).toList();
    bothFiles = files.stream().map(DataResult.Sampled::key).distinct().count() > 1;
    measured = files.stream().anyMatch(file -> !file.lengths().isEmpty());
    aged =
        files.stream()
            .flatMap(file -> file.groups().stream())
            .anyMatch(group -> !group.ages().isEmpty());
    oneScale = all.sharing(one -> one.variant().length()).size() == 1;
  }

  static Optional<Table> of(Shown<DataResult> all) {
    SampleTable sample = new SampleTable(all);
    Shown<DataResult> shown = all.where(SampleTable::sizesAndLengths);
    PanelTable table = shown.panels(ID, Text.msg("data.sample.caption"));
    for (Outcome<DataResult> outcome : shown) {
      for (DataResult.Sampled file : outcome.result().files()) {
        file.groups().forEach(one -> sample.cells(table.row(outcome), outcome, file, one.group()));
      }
    }
    return table.build();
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

  private void cells(
      TableBuilder row, Outcome<DataResult> outcome, DataResult.Sampled file, Group group) {
    Values values = outcome.values().under(file.key()).under(group);
    LengthScale scale = outcome.variant().length();
    if (bothFiles) {
      row.textStub("data.sample", Text.msg("data.kind." + file.key()));
    }
    row.text("common.sex", Labels.group(group)).number("common.animals", Counts.of(values, "n"));
    if (measured) {
      row.under(oneScale ? Labels.length(scale) : Text.msg("common.length"));
      if (!oneScale) {
        row.text("data.measure", Labels.length(scale));
      }
      row.number("common.n", Counts.of(values, "length.n"))
          .centred("data.range", range(values.under("length"), scale.decimals()))
          .number("common.mean", values.fixed("length.mean", scale.decimals()))
          .number("common.sd", values.fixed("length.sd", scale.decimals()));
    }
    if (aged) {
      row.under("common.age").number("common.n", Counts.of(values, "age.n"));
      row.centred("data.range", ages(values, file));
    }
  }
}
