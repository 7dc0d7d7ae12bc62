package annulus.report.lengths;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.lengths.FirstYearResult;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.report.Calendar;
import annulus.report.FigureSeries;
import annulus.report.Labels;
import annulus.science.lengths.FirstYearGrowth;
import annulus.science.lengths.LengthClasses;
import annulus.science.lengths.LengthTally;
import annulus.science.lengths.YoungOfTheYear;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The rule that picks the young, drawn over every length; and each cohort's monthly means. */
record FirstYearFigures(
    Results results, Outcome<FirstYearResult> outcome, FirstYearResult.Selection selection) {
  /** More cohorts than this cannot be told apart by colour and marker. */
  private static final int MOST_NAMED = 8;

  private static final double REACH = 0.85;

  List<Figure> all() {
    List<Figure> figures = new ArrayList<>(List.of(ruleFigure()));
    List<Integer> years =
        outcome.result().groups().stream()
            .flatMap(group -> group.growth().cohorts().stream())
            .map(FirstYearGrowth.Cohort::year)
            .distinct()
            .sorted()
            .toList();
    List<Figure.Panel> panels =
        outcome.result().groups().stream()
            .filter(group -> !group.growth().cohorts().isEmpty())
            .map(group -> cohorts(group, years))
            .toList();
    Text caption = Text.msg("first_year.figure.cohorts");
    FigureSeries series =
        new FigureSeries("first-year-cohorts", caption, FirstYearChapter.finding(outcome));
    figures.addAll(series.about(results, outcome.variant()).of(panels));
    return figures;
  }

  String ruleId() {
    return Labels.id("first-year-rule", outcome.variant());
  }

  /** The rule in words, without a full stop. */
  Text rule() {
    YoungOfTheYear rule = selection.rule();
    return Text.msg(
        rule.firstLimit() == rule.lastLimit() ? "first_year.rule.level" : "first_year.rule.rising",
        Calendar.month(rule.firstMonth()),
        Calendar.month(rule.month(rule.months() - 1)),
        Labels.unit(outcome),
        Text.exact(rule.firstLimit()),
        Text.exact(rule.lastLimit()));
  }

  private Figure ruleFigure() {
    YoungOfTheYear rule = selection.rule();
    SidewaysBars young = new SidewaysBars();
    SidewaysBars others = new SidewaysBars();
    selection.byMonth().forEach((month, tally) -> addBars(rule.step(month), tally, young, others));
    double[] ends = new double[2 * rule.months()];
    double[] limits = new double[ends.length];
    Arrays.setAll(ends, i -> (i + 1) >> 1);
    Arrays.setAll(limits, i -> rule.limit(i >> 1));
    Figure.Panel panel =
        new Figure.Panel(
            Text.empty(),
            months(12).between(-0.25, 12),
            Axis.of(Labels.length(outcome.variant().length())),
            young.layer(Pen.of(3).named(Text.msg("first_year.legend.young"))),
            others.layer(Pen.grey().named(Text.msg("first_year.legend.others"))),
            new Layer.Line(
                ends, limits, Pen.of(0).named(Text.msg("first_year.legend.limit")), true));
    Text caption = Labels.about(results, outcome, Text.msg("first_year.figure.rule"));
    return new FigureSeries(ruleId(), caption, Text.join(rule(), Text.of(".")))
        .wide(List.of(panel), 0.45);
  }

  /** A class that the limit runs through is coloured up to the limit. */
  private void addBars(int step, LengthTally tally, SidewaysBars young, SidewaysBars others) {
    LengthClasses classes = selection.classes();
    Map<Integer, Double> counts = tally.byClass(classes);
    double largest = Collections.max(counts.values());
    double limit = step < selection.rule().months() ? selection.rule().limit(step) : 0;
    counts.forEach(
        (index, count) -> {
          double lower = classes.lower(index);
          double upper = classes.upper(index);
          if (limit > Math.max(0, lower)) {
            young.add(step, REACH * count / largest, lower, Math.min(limit, upper));
          }
          if (limit < upper) {
            others.add(step, REACH * count / largest, Math.max(limit, lower), upper);
          }
        });
  }

  private Figure.Panel cohorts(FirstYearResult.GroupGrowth group, List<Integer> years) {
    List<Layer> layers = new ArrayList<>();
    for (FirstYearGrowth.Cohort cohort : group.growth().cohorts()) {
      Pen pen =
          years.size() > MOST_NAMED
              ? Pen.of(group.group().series())
              : Pen.of(years.indexOf(cohort.year()))
                  .named(FirstYearChapter.cohort(cohort, selection.rule()));
      List<FirstYearGrowth.MonthlyMean> means = cohort.means();
      double[] ends = {means.get(0).step(), means.get(means.size() - 1).step()};
      cohort.line().ifPresent(line -> layers.add(Layer.Line.of(ends, line::at, pen)));
      layers.add(Layer.Points.of(means, mean -> mean.step(), mean -> mean.length(), pen));
    }
    int months = selection.rule().months();
    return new Figure.Panel(
        Labels.group(group.group(), outcome.result().groups()),
        months(months).between(-0.5, months - 0.5),
        Axis.of(Labels.length(outcome.variant().length())),
        layers);
  }

  private Axis months(int count) {
    return Axis.of(Text.msg("common.month"))
        .withTicks(
            IntStream.range(0, count)
                .mapToObj(
                    step -> new Axis.Tick(step, Calendar.shortMonth(selection.rule().month(step))))
                .toList());
  }
}
