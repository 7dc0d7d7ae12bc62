package annulus.report.ageing;

import annulus.analysis.Outcome;
import annulus.analysis.Values;
import annulus.analysis.ageing.AgeingResult;
import annulus.analysis.ageing.MeasuredBands;
import annulus.analysis.ageing.MeasuredBands.GroupLengths;
import annulus.analysis.ageing.MeasuredBands.MethodLengths;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Passage;
import annulus.document.Pen;
import annulus.document.Table;
import annulus.numeric.Summary;
import annulus.report.Labels;
import annulus.report.Means;
import annulus.report.PanelTable;
import annulus.report.Part;
import annulus.report.Shown;
import annulus.report.Statistics;
import annulus.report.TableBuilder;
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

  private final Shown<AgeingResult> shown;

  BandSection(Shown<AgeingResult> all) {
    shown =
        all.where(
            one -> Stream.of(one.values().under("band"), one.values().under("back_calculation")));
  }

  void write(Passage section) {
    section.paragraphs(shown.findings(BandSection::finding)).add(radii());
    for (Outcome<AgeingResult> outcome : shown.filter(one -> !bands(one).lengths().isEmpty())) {
      section.add(lengths(outcome));
      Part.of(bands(outcome).lengths(), PANELS_A_FIGURE)
          .forEach(part -> section.add(figure(outcome.variant(), part)));
    }
  }

  private static MeasuredBands bands(Outcome<AgeingResult> outcome) {
    return outcome.result().bands().orElseThrow();
  }

  private static Text finding(Outcome<AgeingResult> outcome) {
    int first = bands(outcome).radii().firstKey();
    Values radius = outcome.values().under("band", Integer.toString(first));
    return Text.sentences(
        Text.msg(
            first == 0 ? "ageing.bands.birth" : "ageing.bands.first",
            radius.fixed("mean", decimals(outcome)),
            radius.fixed("sd", decimals(outcome)),
            radius.count("n"),
            Text.ref(RADII),
            Text.count(first)),
        Text.msgIf(
            !bands(outcome).lengths().isEmpty(),
            "ageing.bands.lengths",
            Text.ref(Labels.id(LENGTHS, outcome.variant())),
            Text.ref(Labels.id(LENGTHS + "-lengths", outcome.variant()))));
  }

  /** Radii come in any unit, from micrometres to pixels. */
  private static int decimals(Outcome<AgeingResult> outcome) {
    SortedMap<Integer, Summary> radii = bands(outcome).radii();
    return Numbers.decimalsFor(radii.values().iterator().next().mean(), 4);
  }

  private Optional<Table> radii() {
    PanelTable table = shown.panelsOfAll(RADII, Text.msg("ageing.radii.caption"));
    for (Outcome<AgeingResult> outcome : shown) {
      for (int band : bands(outcome).radii().keySet()) {
        table.row(outcome).text("ageing.column.band", name(band));
        Values values = outcome.values().under("band", Integer.toString(band));
        Statistics.summaryCells(table, values, decimals(outcome), "mean", "sd", "se");
      }
    }
    return table.build();
  }

  private static Text name(int band) {
    return band == 0 ? Text.msg("ageing.birth_band") : Text.count(band);
  }

  private Optional<Table> lengths(Outcome<AgeingResult> outcome) {
    MeasuredBands bands = bands(outcome);
    Variant variant = outcome.variant();
    List<String> sources = new ArrayList<>(List.of("observed"));
    bands.methods().forEach(method -> sources.add(method.id()));
    Text caption = Text.msg("ageing.lengths.caption", Labels.unit(outcome));
    TableBuilder table =
        new TableBuilder(
            Labels.id(LENGTHS, variant), Labels.about(shown.results(), variant, caption));
    for (GroupLengths group : bands.lengths()) {
      table.title(Labels.group(group.group(), bands.lengths()));
      Values values = outcome.values().under("back_calculation").under(group.group());
      for (int band : group.bands()) {
        table.row().text("ageing.column.band", name(band));
        for (String source : sources) {
          Values lengths = values.under(source, Integer.toString(band));
          table.under("ageing.method." + source);
          Statistics.summaryCells(table, lengths, variant.length().decimals(), "mean", "sd");
        }
      }
    }
    return table.note("ageing.lengths.note").build();
  }

  private Figure figure(Variant variant, Part<GroupLengths> part) {
    return Figure.of(
        part.id(Labels.id(LENGTHS + "-lengths", variant)),
        Labels.about(shown.results(), variant, part.caption(Text.msg("ageing.lengths.figure"))),
        alt(part.items().get(0), variant.length()),
        part.items().stream().map(group -> panel(group, variant.length())).toList());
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
