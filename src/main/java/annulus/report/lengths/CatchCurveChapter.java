package annulus.report.lengths;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.lengths.AgeCompositionResult;
import annulus.analysis.lengths.CatchCurveResult;
import annulus.analysis.mortality.MortalityResult;
import annulus.document.Axis;
import annulus.document.Block;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.document.Table;
import annulus.report.Chapter;
import annulus.report.Contribution;
import annulus.report.Counts;
import annulus.report.GroupFigures;
import annulus.report.Interval;
import annulus.report.Labels;
import annulus.report.Panels;
import annulus.report.Shown;
import annulus.science.lengths.CatchCurveMethod;
import annulus.study.Group;
import annulus.study.Variant;
import annulus.study.settings.DemographySettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Total mortality from catch curves. */
public final class CatchCurveChapter implements Chapter {
  private static final String CHAPMAN_ROBSON =
      "Z = -\\ln\\frac{T}{n + T - 1} - \\frac{(n - 1)(n - 2)}{n(T + 1)(n + T - 1)}";

  @Override
  public Optional<Contribution> write(Results results) {
    List<Outcome<CatchCurveResult>> outcomes = results.shown(CatchCurveResult.class);
    if (outcomes.isEmpty()) {
      return Optional.empty();
    }
    List<Text> summary =
        Shown.findings(
            results,
            results.bases(CatchCurveResult.class),
            one ->
                List.of(
                    finding(one, CatchCurveResult.GroupCatch::leading),
                    CatchCurveDoubts.of(results, one),
                    adopted(results, one)));
    List<Block> blocks = Block.paragraphs(summary);
    Optional<Table> table =
        Optional.of(table(results, outcomes)).filter(all -> !all.rows().isEmpty());

    blocks.addAll(Labels.notices(results, "catch_curve"));
    table.ifPresent(blocks::add);
    for (List<Outcome<CatchCurveResult>> population :
        results.byPopulation(CatchCurveResult.class)) {
      blocks.addAll(figures("catch-curves", "catch_curve.figure", false).of(results, population));
      blocks.addAll(
          figures("converted-catch-curves", "catch_curve.figure.converted", true)
              .of(results, population));
    }
    return Optional.of(
        new Contribution(
            new Block.Section("total-mortality", Text.msg("catch_curve.title"), blocks),
            summary,
            methods(results, outcomes),
            List.of()));
  }

  /** Each group's Z by the fit chosen for it, in a sentence a method. */
  static Text finding(
      Outcome<CatchCurveResult> outcome,
      Function<CatchCurveResult.GroupCatch, Optional<CatchCurveResult.Fit>> chosen) {
    List<Group> groups =
        outcome.result().groups().stream().map(CatchCurveResult.GroupCatch::group).toList();
    Map<CatchCurveMethod, List<Text>> rates = new LinkedHashMap<>();
    for (CatchCurveResult.GroupCatch group : outcome.result().groups()) {
      chosen
          .apply(group)
          .map(CatchCurveResult.Fit::method)
          .filter(method -> !Shown.repeats(outcome, group.group(), groups, method.id() + ".z"))
          .ifPresent(
              method -> {
                Values values = outcome.values().under(group.group()).under(method.id());
                rates
                    .computeIfAbsent(method, first -> new ArrayList<>())
                    .add(
                        Text.msg(
                            "catch_curve.rate",
                            values.fixed("z", 3),
                            values.fixed("z.se", 3),
                            group.group().label()));
              });
    }
    List<Text> sentences = new ArrayList<>();
    rates.forEach(
        (method, own) ->
            sentences.add(
                Text.msg("catch_curve.finding", Text.capital(by(method)), Text.list(own))));
    return sentences.isEmpty() ? Text.msg("catch_curve.finding.none") : Text.sentences(sentences);
  }

  /** Which Z the later analyses take, if any does. */
  private static Text adopted(Results results, Outcome<CatchCurveResult> outcome) {
    List<Variant> fished =
        results.study().variants().stream()
            .filter(variant -> variant.population().equals(outcome.variant().population()))
            .filter(
                variant ->
                    variant
                        .sections()
                        .find(DemographySettings.class)
                        .filter(
                            settings ->
                                settings.fishing() instanceof DemographySettings.FromCatchCurve)
                        .isPresent())
            .toList();
    String key =
        fished.isEmpty()
            ? "catch_curve.finding.adopted"
            : fished.get(0).isBase()
                ? "catch_curve.finding.demography"
                : "catch_curve.finding.scenarios";
    return results
        .of(outcome.variant(), MortalityResult.class)
        .flatMap(mortality -> mortality.result().total())
        .map(
            total ->
                Text.msg(
                    key, total.group().label(), by(total.method()), Text.fixed(total.z().z(), 3)))
        .orElse(Text.empty());
  }

  /** "by the Chapman–Robson estimator". */
  public static Text by(CatchCurveMethod method) {
    return Text.msg("catch_curve.by." + method.id());
  }

  private static Table table(Results results, List<Outcome<CatchCurveResult>> outcomes) {
    Text limits = Text.msg("common.limits_95");
    Text coverage =
        Text.sentences(
            outcomes.stream()
                .flatMap(one -> one.result().groups().stream())
                .flatMap(group -> group.fits().stream())
                .filter(fit -> fit.mortality().isPresent())
                .map(CatchCurveResult.Fit::method)
                .distinct()
                .sorted()
                .map(method -> Text.msg("catch_curve.coverage." + method.id()))
                .toList());
    return new Table(
            "catch-curve",
            Text.msg("catch_curve.table"),
            List.of(
                Labels.groupColumn(
                    outcomes.stream()
                        .flatMap(one -> one.result().groups().stream())
                        .map(CatchCurveResult.GroupCatch::group)),
                Table.Column.text(Text.msg("common.method")),
                Table.Column.centred(Text.msg("catch_curve.column.range")),
                Table.Column.number(Text.msg("common.n")),
                Table.Column.number(
                    Labels.withUnit(Text.italic(Text.of("Z")), Text.msg("common.per_year"))),
                Table.Column.number(Text.msg("common.se")),
                Table.Column.number(Text.msg("common.lower")).under(limits),
                Table.Column.number(Text.msg("common.upper")).under(limits),
                Table.Column.number(Text.italic(Text.of("S")))),
            Panels.rows(results, outcomes, CatchCurveChapter::rows),
            Stream.concat(
                    Stream.of(Text.msg("catch_curve.note"), coverage),
                    plusNotes(outcomes, "plus_group.catch"))
                .toList())
        .explainingDashes(Text.msg("common.no_limit"));
  }

  private static List<Table.Row> rows(Outcome<CatchCurveResult> outcome) {
    List<Table.Row> rows = new ArrayList<>();
    for (CatchCurveResult.GroupCatch group : outcome.result().groups()) {
      int before = rows.size();
      for (CatchCurveMethod method : outcome.result().methods()) {
        Values values = outcome.values().under(group.group()).under(method.id());
        if (values.has("z")) {
          boolean first = rows.size() == before;
          Text unit =
              method == CatchCurveMethod.LENGTH_CONVERTED
                  ? Labels.unit(outcome.variant().length())
                  : Text.msg("common.years");
          boolean pooled =
              method == CatchCurveMethod.CHAPMAN_ROBSON
                  && values.get("to").orElse(0)
                      >= outcome.result().plusAge().orElse(Integer.MAX_VALUE);
          Text to = Text.join(values.exact("to"), Text.of(pooled ? "+" : ""));
          rows.add(
              new Table.Cells(
                  List.of(
                      first ? Labels.group(group.group()) : Text.empty(),
                      name(method),
                      Text.msg("catch_curve.range", values.exact("from"), to, unit),
                      Counts.of(values, "n"),
                      values.fixed("z", 3),
                      values.fixed("z.se", 3),
                      Interval.of(values, "z.").nonNegative().lower(z -> Text.fixed(z, 3)),
                      values.fixed("z.hi", 3),
                      values.fixed("survival", 3)),
                  first));
        }
      }
    }
    return rows;
  }

  /** The curves by age share one figure, and the length-converted curve has its own. */
  private static GroupFigures<CatchCurveResult> figures(
      String id, String caption, boolean converted) {
    return new GroupFigures<>(
        id,
        Text.msg(caption),
        outcome -> panels(outcome, converted),
        outcome ->
            finding(
                outcome,
                group ->
                    new CatchCurveResult.GroupCatch(
                            group.group(),
                            group.fits().stream()
                                .filter(fit -> drawn(outcome, converted).contains(fit.method()))
                                .toList())
                        .leading()));
  }

  private static List<CatchCurveMethod> drawn(
      Outcome<CatchCurveResult> outcome, boolean converted) {
    return outcome.result().methods().stream()
        .filter(method -> (method == CatchCurveMethod.LENGTH_CONVERTED) == converted)
        .toList();
  }

  private static List<Figure.Panel> panels(Outcome<CatchCurveResult> outcome, boolean converted) {
    List<CatchCurveMethod> methods = drawn(outcome, converted);
    List<Figure.Panel> panels = new ArrayList<>();
    for (CatchCurveResult.GroupCatch group : outcome.result().groups()) {
      List<CatchCurveResult.Fit> fits =
          group.fits().stream()
              .filter(fit -> methods.contains(fit.method()) && !fit.points().isEmpty())
              .toList();
      if (!fits.isEmpty()) {
        Axis age = Axis.of(Text.msg("common.age"));
        panels.add(
            new Figure.Panel(
                GroupFigures.title(group.group(), outcome.result().groups()),
                converted ? age : age.wholeNumbers(),
                Axis.of(Text.msg(converted ? "catch_curve.axis.converted" : "catch_curve.axis")),
                layers(fits)));
      }
    }
    return panels;
  }

  private static List<Layer> layers(List<CatchCurveResult.Fit> fits) {
    List<Layer> layers = new ArrayList<>();
    Set<Double> fitted = new HashSet<>();
    for (CatchCurveResult.Fit fit : fits) {
      if (fit.mortality().isPresent()) {
        List<Double> used =
            fit.points().stream()
                .filter(CatchCurveResult.Point::used)
                .map(CatchCurveResult.Point::age)
                .toList();
        fitted.addAll(used);
        double[] ends = {used.get(0), used.get(used.size() - 1)};
        layers.add(
            new Layer.Line(
                ends,
                Arrays.stream(ends).map(fit.mortality().get()::logCatchAt).toArray(),
                Pen.of(
                        switch (fit.method()) {
                          case CHAPMAN_ROBSON -> 3;
                          case WEIGHTED_REGRESSION -> 4;
                          default -> 0;
                        })
                    .named(name(fit.method()))));
      }
    }
    for (boolean used : List.of(true, false)) {
      List<CatchCurveResult.Point> points =
          fits.get(0).points().stream()
              .filter(point -> fitted.contains(point.age()) == used)
              .toList();
      if (!points.isEmpty()) {
        layers.add(
            new Layer.Points(
                points.stream().mapToDouble(CatchCurveResult.Point::age).toArray(),
                points.stream().mapToDouble(CatchCurveResult.Point::logCatch).toArray(),
                used
                    ? Pen.of(0).named(Text.msg("catch_curve.legend.used"))
                    : Pen.grey().named(Text.msg("catch_curve.legend.unused"))));
      }
    }
    return layers;
  }

  private static List<Block> methods(Results results, List<Outcome<CatchCurveResult>> outcomes) {
    List<CatchCurveMethod> used =
        outcomes.stream()
            .flatMap(outcome -> outcome.result().methods().stream())
            .distinct()
            .sorted()
            .toList();
    boolean composed = !results.every(AgeCompositionResult.class).isEmpty();
    Text source =
        used.equals(List.of(CatchCurveMethod.LENGTH_CONVERTED))
            ? Text.empty()
            : Text.msg(composed ? "catch_curve.methods.composition" : "catch_curve.methods.aged");
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Paragraph(
            Text.sentences(List.of(Text.msg("catch_curve.methods.assumptions"), source))));
    for (CatchCurveMethod method : used) {
      blocks.add(new Block.Paragraph(Text.msg("catch_curve.methods." + method.id())));
      if (method == CatchCurveMethod.CHAPMAN_ROBSON) {
        blocks.add(new Block.Equation(CHAPMAN_ROBSON));
        plusNotes(outcomes, "plus_group.chapman_robson")
            .limit(1)
            .map(Block.Paragraph::new)
            .forEach(blocks::add);
      }
    }
    return blocks;
  }

  private static Stream<Text> plusNotes(List<Outcome<CatchCurveResult>> outcomes, String message) {
    return outcomes.stream()
        .flatMap(outcome -> outcome.result().plusAge().stream().boxed())
        .distinct()
        .map(age -> Text.msg(message, Text.count(age)));
  }

  private static Text name(CatchCurveMethod method) {
    return Text.msg("catch_curve.name." + method.id());
  }
}
