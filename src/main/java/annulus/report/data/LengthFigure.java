package annulus.report.data;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.data.DataResult;
import annulus.analysis.data.GroupSample;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.report.Labels;
import annulus.report.Part;
import annulus.science.lengths.LengthClasses;
import annulus.science.lengths.LengthTally;
import annulus.study.Group;
import annulus.study.LengthScale;
import annulus.study.Role;
import annulus.study.Variant;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Length frequencies: a panel for each sex, in a row for each population and data file. */
final class LengthFigure {
  /** Fewer unsexed animals than this share get no panel; the tables count them. */
  private static final double LEAST_UNSEXED = 0.05;

  private static final double MANY = 500;
  private static final int MOST_ROWS = 4;

  private LengthFigure() {}

  /** One data file of one population. */
  private record Row(Variant variant, DataResult.Sampled file, List<Figure.Panel> panels) {
    Text classWidth() {
      return Text.join(
          Text.exact(classes(file).bin()), Text.of("\u00a0"), Labels.unit(variant.length()));
    }
  }

  static List<Figure> of(Results results) {
    List<Row> rows = new ArrayList<>();
    for (Outcome<DataResult> outcome : results.bases(DataResult.class)) {
      List<DataResult.Sampled> files = outcome.result().files();
      for (DataResult.Sampled file : files) {
        List<Text> name = new ArrayList<>();
        if (!outcome.variant().prefix().isEmpty()) {
          name.add(Labels.variant(results, outcome.variant()));
        }
        if (files.size() > 1) {
          name.add(Text.msg("data.kind." + file.key()));
        }
        if (!file.lengths().isEmpty()) {
          rows.add(
              new Row(outcome.variant(), file, panels(file, outcome.variant().length(), name)));
        }
      }
    }
    return Part.of(rows, MOST_ROWS).stream()
        .map(part -> figure(part.id("length-frequencies"), part.items()))
        .toList();
  }

  private static Figure figure(String id, List<Row> rows) {
    int widest = rows.stream().mapToInt(row -> row.panels.size()).max().orElseThrow();
    List<Figure.Panel> panels = new ArrayList<>();
    for (Row row : rows) {
      panels.addAll(row.panels);
      Figure.Panel gap =
          new Figure.Panel(Text.empty(), row.panels.get(0).x(), row.panels.get(0).y(), List.of());
      panels.addAll(Collections.nCopies(widest - row.panels.size(), gap));
    }
    int columns = widest == 1 ? Math.min(2, panels.size()) : widest;
    List<Text> widths = rows.stream().map(Row::classWidth).toList();
    LengthTally first = rows.get(0).file.lengths();
    LengthScale scale = rows.get(0).variant.length();
    return new Figure(
        id,
        widths.stream().distinct().count() == 1
            ? Text.msg("data.frequencies.caption", widths.get(0))
            : Text.msg("data.frequencies.caption_each", Text.list(widths)),
        Text.msg(
            rows.size() == 1 ? "data.frequencies.alt_one" : "data.frequencies.alt",
            Text.fixed(first.quantile(0.25), scale.decimals()),
            Text.fixed(first.quantile(0.75), scale.decimals()),
            Labels.unit(scale)),
        panels,
        columns,
        columns > 1,
        columns == 3 ? 0.7 : 0.5);
  }

  /** A key's wide classes suit a small sample, if the step of its measurements fits them. */
  private static LengthClasses classes(DataResult.Sampled file) {
    LengthTally all = file.lengths();
    OptionalDouble unset = OptionalDouble.empty();
    LengthClasses round = LengthClasses.covering(all.shortest(), all.longest(), unset, unset);
    boolean grouped = file.rows().lacking().containsKey(Role.COUNT);
    return all.animals() < MANY && !grouped && !all.splitsUnevenly(round)
        ? round
        : all.classes(unset, unset, grouped);
  }

  private static List<Figure.Panel> panels(
      DataResult.Sampled file, LengthScale scale, List<Text> name) {
    LengthTally all = file.lengths();
    List<GroupSample> sexes =
        file.groups().stream()
            .filter(one -> !one.group().isAll() && !one.lengths().isEmpty())
            .filter(
                one ->
                    !one.group().equals(GroupSample.UNSEXED)
                        || one.lengths().animals() >= LEAST_UNSEXED * all.animals())
            .toList();
    List<GroupSample> drawn =
        sexes.isEmpty()
            ? file.groups().stream().filter(one -> one.group().isAll()).toList()
            : sexes;
    LengthClasses classes = classes(file);
    double tallest =
        drawn.stream()
            .flatMap(one -> one.lengths().byClass(classes).values().stream())
            .mapToDouble(Double::doubleValue)
            .max()
            .orElseThrow();
    Axis x =
        Axis.of(Labels.length(scale))
            .between(
                classes.lower(classes.index(all.shortest()) - 1),
                classes.upper(classes.index(all.longest()) + 1));
    Axis y = Axis.of(Text.msg("common.animals")).between(0, 1.05 * tallest);
    Axis animals = tallest < 1 ? y : y.wholeNumbers();
    return drawn.stream()
        .map(one -> new Figure.Panel(title(name, one.group()), x, animals, bars(one, classes)))
        .toList();
  }

  private static Text title(List<Text> name, Group group) {
    if (name.isEmpty()) {
      return group.isAll() ? Text.empty() : Labels.group(group);
    }
    Text row = Text.join(Text.of(", "), name);
    return group.isAll() ? row : Text.join(row, Text.of(", "), group.label());
  }

  private static Layer bars(GroupSample sample, LengthClasses classes) {
    Map<Integer, Double> counts = sample.lengths().byClass(classes);
    return Layer.Bars.upright(
        counts.keySet().stream().mapToDouble(classes::lower).toArray(),
        classes.bin(),
        counts.values().stream().mapToDouble(Double::doubleValue).toArray(),
        Pen.of(sample.group().series()));
  }
}
