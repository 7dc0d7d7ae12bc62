package annulus.report.ageing;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.ageing.AgeingResult;
import annulus.analysis.ageing.MeasuredBands;
import annulus.analysis.ageing.MeasuredBands.GroupLengths;
import annulus.analysis.ageing.MeasuredBands.MethodLengths;
import annulus.document.Axis;
import annulus.document.Block;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.document.Table;
import annulus.numeric.Summary;
import annulus.report.Labels;
import annulus.report.Means;
import annulus.report.Panels;
import annulus.report.Parts;
import annulus.report.Shown;
import annulus.report.Statistics;
import annulus.science.ageing.BackCalculation;
import annulus.study.LengthScale;
import annulus.study.Variant;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;

/** The radii of the bands, and the lengths back-calculated from them. */
final class BandSection {
  private static final String RADII = "band-radii";
  private static final String LENGTHS = "back-calculation";
  private static final int PANELS_A_FIGURE = 9;

  private final Results results;
  private final List<Outcome<AgeingResult>> outcomes;

  BandSection(Results results) {
    this.results = results;
    outcomes =
        Shown.where(
            results,
            AgeingResult.class,
            one -> Stream.of(one.values().under("band"), one.values().under("back_calculation")));
  }

  List<Block> blocks() {
    if (outcomes.isEmpty()) {
      return List.of();
    }
    List<Block> blocks =
        Block.paragraphs(Shown.findings(results, outcomes, BandSection::sentences));
    blocks.add(radii());
    for (Outcome<AgeingResult> outcome : outcomes) {
      if (!bands(outcome).lengths().isEmpty()) {
        blocks.add(lengths(outcome));
        blocks.addAll(figures(outcome));
      }
    }
    return List.of(new Block.Section("bands", Text.msg("ageing.bands.title"), blocks));
  }

  private static MeasuredBands bands(Outcome<AgeingResult> outcome) {
    return outcome.result().bands().orElseThrow();
  }

  private static List<Text> sentences(Outcome<AgeingResult> outcome) {
    int first = bands(outcome).radii().firstKey();
    Values radius = outcome.values().under("band", Integer.toString(first));
    List<Text> sentences = new ArrayList<>();
    sentences.add(
        Text.msg(
            first == 0 ? "ageing.bands.birth" : "ageing.bands.first",
            radius.fixed("mean", decimals(outcome)),
            radius.fixed("sd", decimals(outcome)),
            radius.count("n"),
            Text.ref(RADII),
            Text.count(first)));
    if (!bands(outcome).lengths().isEmpty()) {
      sentences.add(
          Text.msg(
              "ageing.bands.lengths",
              Text.ref(Labels.id(LENGTHS, outcome.variant())),
              Text.ref(Labels.id(LENGTHS + "-lengths", outcome.variant()))));
    }
    return sentences;
  }

  /** Radii come in any unit, from micrometres to pixels. */
  private static int decimals(Outcome<AgeingResult> outcome) {
    SortedMap<Integer, Summary> radii = bands(outcome).radii();
    return Numbers.decimalsFor(radii.values().iterator().next().mean(), 4);
  }

  private Table radii() {
    List<Table.Column> columns =
        new ArrayList<>(List.of(Table.Column.text(Text.msg("ageing.column.band"))));
    columns.addAll(Statistics.summaryColumns(Text.empty(), "mean", "sd", "se"));
    List<Table.Row> rows =
        Panels.rowsOfAll(
            results,
            outcomes,
            one -> bands(one).radii().keySet().stream().map(band -> radius(one, band)).toList());
    return new Table(RADII, Text.msg("ageing.radii.caption"), columns, rows, List.of());
  }

  private static Table.Row radius(Outcome<AgeingResult> outcome, int band) {
    Values values = outcome.values().under("band", Integer.toString(band));
    List<Text> cells = new ArrayList<>(List.of(name(band)));
    cells.addAll(Statistics.summaryCells(values, decimals(outcome), "mean", "sd", "se"));
    return Table.row(cells);
  }

  private static Text name(int band) {
    return band == 0 ? Text.msg("ageing.birth_band") : Text.count(band);
  }

  private Table lengths(Outcome<AgeingResult> outcome) {
    MeasuredBands bands = bands(outcome);
    LengthScale scale = outcome.variant().length();
    List<Table.Column> columns =
        new ArrayList<>(List.of(Table.Column.text(Text.msg("ageing.column.band"))));
    List<String> sources = new ArrayList<>(List.of("observed"));
    bands.methods().forEach(method -> sources.add(method.id()));
    sources.forEach(
        key ->
            columns.addAll(
                Statistics.summaryColumns(Text.msg("ageing.method." + key), "mean", "sd")));
    List<Table.Row> rows = new ArrayList<>();
    for (GroupLengths group : bands.lengths()) {
      if (bands.lengths().size() > 1 || !group.group().isAll()) {
        rows.add(new Table.PanelTitle(Labels.group(group.group())));
      }
      Values values = outcome.values().under("back_calculation").under(group.group());
      for (int band : group.bands()) {
        List<Text> cells = new ArrayList<>(List.of(name(band)));
        for (String source : sources) {
          Values lengths = values.under(source, Integer.toString(band));
          cells.addAll(Statistics.summaryCells(lengths, scale.decimals(), "mean", "sd"));
        }
        rows.add(Table.row(cells));
      }
    }
    return new Table(
        Labels.id(LENGTHS, outcome.variant()),
        Labels.about(
            results, outcome.variant(), Text.msg("ageing.lengths.caption", Labels.unit(scale))),
        columns,
        rows,
        List.of(Text.msg("ageing.lengths.note")));
  }

  private List<Figure> figures(Outcome<AgeingResult> outcome) {
    Variant variant = outcome.variant();
    List<List<GroupLengths>> parts = Parts.of(bands(outcome).lengths(), PANELS_A_FIGURE);
    List<Figure> figures = new ArrayList<>();
    for (List<GroupLengths> groups : parts) {
      Text caption = Parts.caption(Text.msg("ageing.lengths.figure"), figures.size(), parts.size());
      figures.add(
          Figure.of(
              Parts.id(Labels.id(LENGTHS + "-lengths", variant), figures.size()),
              Labels.about(results, variant, caption),
              alt(groups.get(0), variant.length()),
              groups.stream().map(group -> panel(group, variant.length())).toList()));
    }
    return figures;
  }

  private static Text alt(GroupLengths group, LengthScale scale) {
    MethodLengths method = group.methods().get(0);
    List<Summary> lengths = List.copyOf(method.bands().values());
    return Text.msg(
        "ageing.lengths.alt",
        Text.msg("ageing.method." + method.method().id()),
        group.group().label(),
        Text.fixed(lengths.get(0).mean(), scale.decimals()),
        Text.fixed(lengths.get(lengths.size() - 1).mean(), scale.decimals()),
        Labels.unit(scale));
  }

  private static Figure.Panel panel(GroupLengths group, LengthScale scale) {
    List<Layer> layers = new ArrayList<>();
    for (MethodLengths one : group.methods()) {
      layers.add(means(group, one.bands()).line(pen(one.method())));
    }
    Pen observed = Pen.of(0).named(Text.msg("ageing.method.observed"));
    layers.addAll(means(group, group.observed()).marks(observed));
    return new Figure.Panel(
        Labels.group(group.group()),
        Axis.of(Text.msg("ageing.column.band")).wholeNumbers(),
        Axis.of(Labels.length(scale)),
        layers);
  }

  /** Blue and vermilion are left to the sexes. */
  private static Pen pen(BackCalculation method) {
    int series =
        switch (method) {
          case DAHL_LEA -> 3;
          case FRASER_LEE -> 4;
          case FRASER_LEE_BIRTH -> 5;
        };
    return Pen.of(series).named(Text.msg("ageing.method." + method.id()));
  }

  private static Means means(GroupLengths group, SortedMap<Integer, Summary> lengths) {
    List<Integer> bands = group.bands();
    return new Means(
        bands.stream().mapToDouble(band -> band).toArray(),
        i -> Optional.ofNullable(lengths.get(bands.get(i))),
        Summary::sd);
  }
}
