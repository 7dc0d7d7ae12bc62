package annulus.report.mortality;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.mortality.MortalityResult;
import annulus.document.Axis;
import annulus.document.Block;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.report.Chapter;
import annulus.report.Contribution;
import annulus.report.Labels;
import annulus.report.Parts;
import annulus.report.ScenarioTable;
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
  public Optional<Contribution> write(Results results) {
    List<Outcome<MortalityResult>> bases = results.bases(MortalityResult.class);
    if (bases.isEmpty()) {
      return Optional.empty();
    }
    List<Block> blocks =
        Block.paragraphs(Shown.findings(results, bases, base -> List.of(finding(results, base))));
    blocks.addAll(Labels.notices(results, "mortality"));
    blocks.addAll(MortalityTables.populations(results, bases));
    List<Outcome<MortalityResult>> distinct =
        ScenarioTable.distinct(results, MortalityResult.class);
    if (distinct.size() > bases.size()) {
      blocks.addAll(MortalityTables.scenarios(results, distinct));
    }
    List<List<Outcome<MortalityResult>>> pages =
        Parts.of(
            bases.stream()
                .filter(MortalityTables::variesWithAge)
                .filter(base -> base.result().used().length > 1)
                .toList(),
            PANELS_A_PAGE);
    for (int page = 0; page < pages.size(); page++) {
      blocks.add(figure(results, pages.get(page), page));
    }
    return Optional.of(
        new Contribution(
            new Block.Section("mortality", Text.msg("mortality.title"), blocks),
            Shown.findings(results, bases, base -> List.of(adopted(results, base))),
            methods(results.shown(MortalityResult.class)),
            List.of()));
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
    Text natural =
        Text.msg(
            used instanceof Text.Figures
                ? "mortality.finding.used"
                : "mortality.finding.used_by_age",
            used,
            EstimatorNames.use(outcome.result().settings().mortality()),
            MortalityTables.whose(results, outcome)
                .map(
                    group -> Text.join(Text.of(" "), Text.msg("mortality.of_group", group.label())))
                .orElse(Text.empty()));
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
    return Text.sentences(List.of(natural, fishing));
  }

  private static Figure figure(Results results, List<Outcome<MortalityResult>> outcomes, int page) {
    List<Estimator> varying =
        outcomes.stream()
            .flatMap(outcome -> outcome.result().settings().mortality().estimators().stream())
            .filter(Estimator::variesWithAge)
            .distinct()
            .toList();
    List<Figure.Panel> panels =
        outcomes.stream()
            .map(
                outcome ->
                    new Figure.Panel(
                        Labels.variant(results, outcome.variant()),
                        Axis.of(Text.msg("common.age")).startingAt(0).wholeNumbers(),
                        Axis.of(Text.msg("mortality.axis")).startingAt(0),
                        layers(outcome.result(), varying)))
            .toList();
    Text alt =
        Text.sentences(
            outcomes.stream()
                .map(o -> Labels.about(results, o.variant(), finding(results, o)))
                .toList());
    return Figure.of(Parts.id("mortality-at-age", page), Text.msg("mortality.figure"), alt, panels);
  }

  private static List<Layer> layers(MortalityResult result, List<Estimator> varying) {
    double[] ages = IntStream.range(0, result.used().length).asDoubleStream().toArray();
    List<Layer> layers = new ArrayList<>();
    for (MortalityResult.Estimate estimate : result.estimates()) {
      Estimator estimator = estimate.estimator();
      layers.add(
          estimator.variesWithAge()
              ? new Layer.Line(
                  ages,
                  estimate.rates(),
                  Pen.of(1 + varying.indexOf(estimator)).named(EstimatorNames.of(estimator)))
              : new Layer.Line(
                  ages, estimate.rates(), Pen.grey().named(Text.msg("mortality.constant")), true));
    }
    layers.add(new Layer.Points(ages, result.used(), Pen.of(0).named(Text.msg("mortality.used"))));
    return layers;
  }

  private static List<Block> methods(List<Outcome<MortalityResult>> outcomes) {
    List<NaturalMortality> all =
        outcomes.stream().map(outcome -> outcome.result().settings().mortality()).toList();
    List<Estimator> estimators =
        all.stream().flatMap(m -> m.estimators().stream()).distinct().toList();
    List<Block> methods = new ArrayList<>();
    if (estimators.isEmpty()) {
      return List.of(new Block.Paragraph(Text.msg("mortality.methods.given")));
    }
    List<Text> symbols =
        estimators.stream()
            .flatMap(estimator -> estimator.needs().stream())
            .distinct()
            .sorted()
            .map(trait -> Text.msg("mortality.defines." + trait.id()))
            .toList();
    methods.add(new Block.Paragraph(Text.msg("mortality.methods.symbols", Text.list(symbols))));
    methods.add(
        new Block.Items(false, estimators.stream().map(MortalityChapter::equation).toList()));
    List<Text> closing = new ArrayList<>();
    if (estimators.contains(Estimator.CHEN_WATANABE)) {
      closing.add(Text.msg("mortality.methods.senescence"));
    }
    if (estimators.contains(Estimator.PETERSON_WROBLEWSKI)) {
      List<Text> fractions = all.stream().map(m -> Text.exact(m.dryFraction())).distinct().toList();
      closing.add(Text.msg("mortality.methods.dry", Text.list(fractions)));
    }
    closing.add(Text.msg("mortality.methods.survival"));
    List<Text> lacking =
        outcomes.get(0).result().settings().lacking().stream().map(EstimatorNames::of).toList();
    if (!lacking.isEmpty()) {
      closing.add(Text.msg("mortality.methods.lacking", Text.list(lacking)));
    }
    methods.add(new Block.Paragraph(Text.sentences(closing)));
    return methods;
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
