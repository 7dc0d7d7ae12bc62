package annulus.report.mortality;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.mortality.MortalityResult;
import annulus.document.Axis;
import annulus.document.Block;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Passage;
import annulus.document.Pen;
import annulus.report.Chapter;
import annulus.report.ChapterDraft;
import annulus.report.Labels;
import annulus.report.Part;
import annulus.report.Shown;
import annulus.science.demography.NaturalMortality;
import annulus.science.mortality.Estimator;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Natural mortality by every estimator, and the M that the life table takes. */
public final class MortalityChapter implements Chapter {
  private static final int PANELS_A_PAGE = 6;

  @Override
  public void write(Results results, ChapterDraft chapter) {
    Shown<MortalityResult> shown = Shown.of(results, MortalityResult.class);
    Shown<MortalityResult> bases = shown.bases();
    chapter.summarise(bases.findings(base -> adopted(results, base)));
    chapter.open(bases.findings(base -> finding(results, base)));
    MortalityTables.populations(bases, chapter);
    Shown<MortalityResult> distinct = shown.distinct();
    if (distinct.size() > bases.size()) {
      MortalityTables.scenarios(distinct, chapter);
    }
    Shown<MortalityResult> varying =
        bases.filter(
            base -> MortalityTables.variesWithAge(base) && base.result().used().length > 1);
    Part.of(varying.outcomes(), PANELS_A_PAGE).forEach(page -> chapter.add(figure(results, page)));
  }

  private static Text finding(Results results, Outcome<MortalityResult> outcome) {
    double[] constant =
        outcome.result().estimates().stream()
            .filter(estimate -> !estimate.estimator().variesWithAge())
            .mapToDouble(estimate -> estimate.rates()[0])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    List<Text> sentences = new ArrayList<>(List.of(adopted(results, outcome)));
    if (constant.length > 1) {
      Text highest = Text.fixed(constant[constant.length - 1], 3);
      sentences.add(Text.msg("mortality.finding.range", Text.fixed(constant[0], 3), highest));
    }
    return Text.sentences(sentences);
  }

  /** The M in use, and the F that a catch curve implies. */
  private static Text adopted(Results results, Outcome<MortalityResult> outcome) {
    Text used = MortalityTables.rate(outcome, "used", "");
    if (used.equals(Text.absent())) {
      return Text.msg("mortality.finding.none");
    }
    Optional<Text> whose =
        MortalityTables.whose(results, outcome)
            .map(group -> Text.join(Text.of(" "), Text.msg("mortality.of_group", group.label())));
    Text natural =
        Text.msg(
            used instanceof Text.Figures
                ? "mortality.finding.used"
                : "mortality.finding.used_by_age",
            used,
            EstimatorNames.use(outcome.result().settings().mortality()),
            whose.orElse(Text.empty()));
    Values values = outcome.values();
    Text fishing =
        values.has("f")
            ? Text.msg(
                "mortality.finding.f",
                values.fixed("z", 3),
                values.fixed("f", 3),
                values.fixed("lowest", 3),
                outcome.result().total().orElseThrow().group().label())
            : Text.empty();
    return Text.sentences(natural, fishing);
  }

  private static Figure figure(Results results, Part<Outcome<MortalityResult>> page) {
    List<Estimator> varying =
        page.items().stream()
            .flatMap(outcome -> outcome.result().settings().mortality().estimators().stream())
            .filter(Estimator::variesWithAge)
            .distinct()
            .toList();
    Axis age = Axis.of(Text.msg("common.age")).startingAt(0).wholeNumbers();
    Axis rate = Axis.of(Text.msg("mortality.axis")).startingAt(0);
    List<Figure.Panel> panels = new ArrayList<>();
    List<Text> alt = new ArrayList<>();
    for (Outcome<MortalityResult> outcome : page.items()) {
      Text title = Labels.variant(results, outcome.variant());
      panels.add(new Figure.Panel(title, age, rate, layers(outcome.result(), varying)));
      alt.add(Labels.about(results, outcome.variant(), finding(results, outcome)));
    }
    return Figure.of(
        page.id("mortality-at-age"), Text.msg("mortality.figure"), Text.sentences(alt), panels);
  }

  private static List<Layer> layers(MortalityResult result, List<Estimator> varying) {
    double[] ages = IntStream.range(0, result.used().length).asDoubleStream().toArray();
    List<Layer> layers = new ArrayList<>();
    for (MortalityResult.Estimate estimate : result.estimates()) {
      Estimator estimator = estimate.estimator();
      Pen pen =
          estimator.variesWithAge()
              ? Pen.of(1 + varying.indexOf(estimator)).named(EstimatorNames.of(estimator))
              : Pen.grey().named(Text.msg("mortality.constant"));
      layers.add(new Layer.Line(ages, estimate.rates(), pen, !estimator.variesWithAge()));
    }
    layers.add(new Layer.Points(ages, result.used(), Pen.of(0).named(Text.msg("mortality.used"))));
    return layers;
  }

  @Override
  public void methods(Results results, Passage methods) {
    Shown<MortalityResult> shown = Shown.of(results, MortalityResult.class);
    List<NaturalMortality> all =
        shown.stream().map(one -> one.result().settings().mortality()).toList();
    List<Estimator> estimators =
        all.stream().flatMap(m -> m.estimators().stream()).distinct().toList();
    if (estimators.isEmpty()) {
      methods.say("mortality.methods.given");
      return;
    }
    List<Text> symbols =
        estimators.stream()
            .flatMap(estimator -> estimator.needs().stream())
            .distinct()
            .sorted()
            .map(trait -> Text.msg("mortality.defines." + trait.id()))
            .toList();
    methods.say("mortality.methods.symbols", Text.list(symbols));
    methods.add(
        new Block.Items(false, estimators.stream().map(MortalityChapter::equation).toList()));
    Text fractions =
        Text.list(all.stream().map(m -> Text.exact(m.dryFraction())).distinct().toList());
    List<Estimator> lacking = shown.first().result().settings().lacking();
    methods.paragraph(
        Text.msgIf(estimators.contains(Estimator.CHEN_WATANABE), "mortality.methods.senescence"),
        Text.msgIf(
            estimators.contains(Estimator.PETERSON_WROBLEWSKI), "mortality.methods.dry", fractions),
        Text.msg("mortality.methods.survival"),
        Text.listed(
            "mortality.methods.lacking", lacking.stream().map(EstimatorNames::of).toList()));
  }

  /** On the line of its name, unless it has a fraction, which would be too small to read. */
  private static List<Block> equation(Estimator estimator) {
    Text name = Text.join(EstimatorNames.of(estimator), Text.of(": "));
    String tex = estimator.tex();
    return tex.contains("\\frac")
        ? List.of(new Block.Paragraph(name), new Block.Equation(tex))
        : List.of(new Block.Paragraph(Text.join(name, new Text.Tex(tex))));
  }
}
