package annulus.report.website;

import annulus.analysis.Results;
import annulus.document.Axis;
import annulus.document.Cover;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.report.AnimalPoints;
import annulus.report.Labels;
import annulus.report.Spaced;
import annulus.study.Variant;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The figure of a study's first screen: its preferred growth curves in one panel. */
final class MainFigure {

  /** More curves than this cannot be told apart. */
  private static final int MOST_CURVES = 6;

  private static final int STEPS = 60;

  private MainFigure() {}

  /** Absent when the study has no growth curve. */
  static Optional<Figure> of(Results results, List<FittedCurve> all) {
    List<FittedCurve> curves = chosen(results, all);
    if (curves.isEmpty()) {
      return Optional.empty();
    }
    boolean several =
        curves.stream().map(one -> one.outcome().variant().population()).distinct().count() > 1;
    List<Layer> under = new ArrayList<>();
    List<Layer> lines = new ArrayList<>();
    for (FittedCurve curve : curves) {
      Pen pen =
          Pen.of(several ? lines.size() : curve.group().series())
              .named(several || curves.size() > 1 ? legend(results, curve, curves) : Text.empty());
      double[] ages = Spaced.between(curve.youngest(), curve.oldest(), STEPS);
      FittedCurve.Lengths lengths = curve.lengths().apply(ages);
      if (curve.animals().isPresent()) {
        under.add(AnimalPoints.of(curve.animals().get(), pen));
        under.add(new Layer.Band(ages, lengths.lo(), lengths.hi(), Pen.of(pen.series())));
      }
      lines.add(new Layer.Line(ages, lengths.line(), pen, curves.size() == 1));
    }
    Text caption = caption(results, curves, !under.isEmpty());
    Figure.Panel panel =
        new Figure.Panel(
            Text.empty(),
            Axis.of(Text.msg("common.age")),
            Axis.of(Labels.length(curves.get(0).outcome().variant().length())).startingAt(0),
            Stream.concat(under.stream(), lines.stream()).toList());
    return Optional.of(
        new Figure(Cover.FIGURE_ID, caption, caption, List.of(panel), 1, false, 0.68));
  }

  /** Whole populations, as many as fit and share the first one's measure of length. */
  private static List<FittedCurve> chosen(Results results, List<FittedCurve> all) {
    List<FittedCurve> chosen = new ArrayList<>();
    for (Variant base : results.study().variants().stream().filter(Variant::isBase).toList()) {
      List<FittedCurve> own = ofPopulation(base, all);
      if (chosen.isEmpty()
          || (chosen.size() + own.size() <= MOST_CURVES
              && base.length().equals(chosen.get(0).outcome().variant().length()))) {
        chosen.addAll(own);
      }
    }
    return chosen;
  }

  /**
   * Those of the first analysis that has any: each group's, or that of all if they are too many or
   * too few.
   */
  private static List<FittedCurve> ofPopulation(Variant base, List<FittedCurve> all) {
    List<FittedCurve> preferred =
        all.stream()
            .filter(
                one -> one.preferred() && one.outcome().variant().prefix().equals(base.prefix()))
            .toList();
    List<FittedCurve> own =
        preferred.stream()
            .filter(one -> one.outcome().step().equals(preferred.get(0).outcome().step()))
            .toList();
    List<FittedCurve> groups = own.stream().filter(one -> !one.group().isAll()).toList();
    List<FittedCurve> pooled = own.stream().filter(one -> one.group().isAll()).toList();
    boolean apart = pooled.isEmpty() || (groups.size() > 1 && groups.size() <= MOST_CURVES);
    return apart ? groups.stream().limit(MOST_CURVES).toList() : pooled;
  }

  private static Text legend(Results results, FittedCurve curve, List<FittedCurve> curves) {
    Text name = name(results, curve, curves);
    return name.equals(curve.group().label()) ? Labels.group(curve.group()) : name;
  }

  /** Its population and its group, as far as they tell it from the others. */
  private static Text name(Results results, FittedCurve curve, List<FittedCurve> curves) {
    Text population = Labels.population(results, curve.outcome().variant());
    if (curves.stream()
        .allMatch(
            one -> one.outcome().variant().prefix().equals(curve.outcome().variant().prefix()))) {
      return curve.group().label();
    }
    return curves.stream().allMatch(one -> one.group().id().equals(curve.group().id()))
        ? population
        : Text.join(population, Text.of(", "), curve.group().label());
  }

  private static Text caption(Results results, List<FittedCurve> curves, boolean withAnimals) {
    List<Text> models = curves.stream().map(FittedCurve::label).distinct().toList();
    List<Text> each =
        curves.stream()
            .map(one -> Labels.withUnit(one.label(), name(results, one, curves)))
            .toList();
    Text named = models.size() == 1 ? models.get(0) : Text.list(each);
    List<Text> groups = curves.stream().map(one -> one.group().label()).distinct().toList();
    Text sentence =
        Text.msg(
            withAnimals ? "site.figure.fitted" : "site.figure.given", Text.list(groups), named);
    List<Variant> variants = curves.stream().map(one -> one.outcome().variant()).toList();
    return variants.stream().map(Variant::prefix).distinct().count() == 1
        ? Labels.about(results, variants.get(0), sentence)
        : sentence;
  }
}
