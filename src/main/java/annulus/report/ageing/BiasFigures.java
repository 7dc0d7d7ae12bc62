package annulus.report.ageing;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.ageing.AgeingResult;
import annulus.analysis.ageing.ComparedReads;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.numeric.Summary;
import annulus.report.Labels;
import annulus.report.Means;
import annulus.report.Part;
import annulus.science.ageing.Agreement;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The age-bias plots of Campana, Annand and McMillan (1995). */
final class BiasFigures {
  static final String ID = "age-bias";

  private static final int PANELS_A_FIGURE = 6;

  /** Three panels abreast have no room for the sample sizes of more counts than this. */
  private static final int MOST_COUNTS_ABREAST = 14;

  private BiasFigures() {}

  static List<Figure> of(Results results, Outcome<AgeingResult> outcome) {
    String id = Labels.id(ID, outcome.variant());
    Text caption = Labels.about(results, outcome.variant(), Text.msg("ageing.bias.caption"));
    return Part.of(ReadTables.pairs(outcome).toList(), PANELS_A_FIGURE).stream()
        .map(part -> figure(part.id(id), part.caption(caption), part.items()))
        .toList();
  }

  private static Figure figure(String id, Text caption, List<ComparedReads> pairs) {
    Text alt = Text.sentences(pairs.stream().map(BiasFigures::alt).toList());
    List<Figure.Panel> panels = pairs.stream().map(pair -> panel(pair, pairs.size() == 1)).toList();
    boolean crowded =
        pairs.stream()
            .anyMatch(pair -> pair.agreement().orElseThrow().bias().size() > MOST_COUNTS_ABREAST);
    int columns = Math.min(panels.size(), crowded || panels.size() == 4 ? 2 : 3);
    return new Figure(id, caption, alt, panels, columns, columns > 1, 0.95);
  }

  private static Text alt(ComparedReads pair) {
    Agreement agreement = pair.agreement().orElseThrow();
    return Text.msg(
        "ageing.bias.alt",
        pair.other(),
        pair.reference(),
        Text.count(agreement.higher()),
        Text.count(agreement.lower()));
  }

  private static Figure.Panel panel(ComparedReads pair, boolean alone) {
    Agreement agreement = pair.agreement().orElseThrow();
    List<Summary> summaries = List.copyOf(agreement.bias().values());
    Means means =
        new Means(
            agreement.bias().keySet().stream().mapToDouble(count -> count).toArray(),
            i -> Optional.of(summaries.get(i)),
            Summary::margin);
    List<Double> counts = agreement.counts();
    double lowest = counts.get(0);
    double highest = counts.get(counts.size() - 1);
    double room = Math.max(0.5, 0.04 * (highest - lowest));
    // Two animals can have an interval of ±6 bands, which would squeeze the rest into a corner.
    double ceiling = highest + 4 * room;
    List<Layer> layers = new ArrayList<>(List.of(new Layer.Guide(0, 1)));
    layers.addAll(means.marks(Pen.of(0)));
    layers.addAll(means.sizesAbove(ceiling - 2 * room, room / 2));
    return new Figure.Panel(
        alone || !pair.comparison().name().isEmpty() ? Text.capital(pair.name()) : pair.headers(),
        Axis.of(Text.msg("ageing.bias.x", pair.reference()))
            .between(lowest - room, highest + room)
            .wholeNumbers(),
        Axis.of(Text.msg("ageing.bias.y", pair.other()))
            .between(lowest - room, ceiling)
            .wholeNumbers(),
        layers);
  }
}
