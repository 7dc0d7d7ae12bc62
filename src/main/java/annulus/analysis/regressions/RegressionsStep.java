package annulus.analysis.regressions;

import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.analysis.LeftOut;
import annulus.analysis.SectionStep;
import annulus.analysis.ageing.FinalAges;
import annulus.analysis.regressions.FittedRegression.GroupLine;
import annulus.analysis.regressions.FittedRegression.Point;
import annulus.numeric.Ancova;
import annulus.numeric.LinearFit;
import annulus.numeric.StrayPoints;
import annulus.science.ageing.YearlyIncrement;
import annulus.study.Group;
import annulus.study.Grouping;
import annulus.study.Specimen;
import annulus.study.settings.AgeingSettings;
import annulus.study.settings.RegressionsSettings;
import annulus.study.settings.RegressionsSettings.Form;
import annulus.study.settings.RegressionsSettings.Regression;
import annulus.study.settings.RegressionsSettings.Variable;
import annulus.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fits each regression to each group, and tests the groups against each other. */
public final class RegressionsStep extends SectionStep<RegressionsSettings> {

  private static final int MOST_NAMED = 20;

  private record Animal(Specimen specimen, Point point) {}

  public RegressionsStep() {
    super("regressions", RegressionsSettings.class);
  }

  @Override
  protected RegressionsResult run(RegressionsSettings settings, Context context) {
    return new RegressionsResult(
        settings.regressions().stream().map(one -> fit(context, one)).toList());
  }

  private static FittedRegression fit(Context context, Regression regression) {
    Text name = Text.msg("data.quoted", Text.capital(Text.of(regression.name().replace('_', ' '))));
    List<Animal> animals = animals(context, regression, name);
    Grouping grouping = regression.grouping();
    List<GroupLine> lines =
        grouping.split(animals, Animal::specimen).stream()
            .map(members -> line(members, regression.form()))
            .toList();
    for (GroupLine line : lines) {
      if (line.fit().isEmpty()) {
        context.warn(Text.msg("regressions.no_line", name, line.group().label()));
      } else if (line.fit().get().slopeP().isEmpty()) {
        context.warn(Finding.note(Text.msg("regressions.no_scatter", name, line.group().label())));
      }
    }
    warnOfOutliers(lines, regression, name, context);
    List<GroupLine> groups = lines.stream().filter(line -> !line.group().isAll()).toList();
    Optional<Ancova> ancova =
        Ancova.of(groups.stream().flatMap(line -> line.fit().stream()).toList());
    if (lines.isEmpty()) {
      context.warn(Text.msg("regressions.none", name));
    } else if (ancova.isEmpty() && groups.size() > 1) {
      context.warn(Finding.note(Text.msg("regressions.no_ancova", name)));
    }
    Set<Group> shown = groups.stream().map(GroupLine::group).collect(Collectors.toSet());
    List<Point> ungrouped =
        animals.stream()
            .filter(animal -> grouping.of(animal.specimen()).filter(shown::contains).isEmpty())
            .filter(animal -> regression.form() != Form.INCREMENTS && groups.size() < lines.size())
            .map(Animal::point)
            .toList();
    return new FittedRegression(regression, lines, ungrouped, ancova);
  }

  private static List<Animal> animals(Context context, Regression regression, Text name) {
    Function<Specimen, Optional<Double>> x = reader(context, regression.x());
    Function<Specimen, Optional<Double>> y = reader(context, regression.y());
    Function<Specimen, Point> point =
        animal ->
            new Point(
                x.apply(animal).orElseThrow(), y.apply(animal).orElseThrow(), Optional.of(animal));
    List<Specimen> measured =
        LeftOut.unless(
            context,
            "regressions.unmeasured",
            context.specimens(),
            animal -> x.apply(animal).isPresent() && y.apply(animal).isPresent(),
            name);
    return LeftOut.unless(
            context,
            "regressions.no_logarithm",
            measured,
            animal ->
                regression.form() != Form.LOG
                    || (point.apply(animal).x() > 0 && point.apply(animal).y() > 0),
            name)
        .stream()
        .map(animal -> new Animal(animal, point.apply(animal)))
        .toList();
  }

  private static Function<Specimen, Optional<Double>> reader(Context context, Variable variable) {
    if (variable.column().isPresent()) {
      return variable.column().get()::of;
    }
    AgeingSettings.AgeRule rule = FinalAges.rule(context);
    return animal ->
        FinalAges.age(animal, rule).stream()
            .filter(age -> !FinalAges.inPlusGroup(animal, rule))
            .boxed()
            .findFirst();
  }

  private static GroupLine line(Grouping.Members<Animal> members, Form form) {
    List<Point> points = members.items().stream().map(Animal::point).toList();
    if (form == Form.INCREMENTS) {
      points =
          YearlyIncrement.of(points, Point::x, Point::y).stream()
              .map(year -> new Point(year.meanLength(), year.increment(), Optional.empty()))
              .toList();
    }
    DoubleUnaryOperator scale = form == Form.LOG ? StrictMath::log : value -> value;
    double[] x = points.stream().mapToDouble(Point::x).map(scale).toArray();
    double[] y = points.stream().mapToDouble(Point::y).map(scale).toArray();
    return new GroupLine(
        members.group(),
        points,
        LinearFit.of(x, y),
        form == Form.INCREMENTS ? Optional.empty() : outliers(members.items(), x, y));
  }

  private static Optional<FittedRegression.Outliers> outliers(
      List<Animal> animals, double[] x, double[] y) {
    List<Integer> strays = StrayPoints.of(x, y);
    if (strays.isEmpty()) {
      return Optional.empty();
    }
    List<Integer> others =
        IntStream.range(0, x.length).boxed().filter(i -> !strays.contains(i)).toList();
    return LinearFit.of(others, i -> x[i], i -> y[i])
        .map(
            without ->
                new FittedRegression.Outliers(
                    strays.stream().map(i -> animals.get(i).specimen()).distinct().toList(),
                    without));
  }

  /**
   * An animal is judged by its own group's line, so the line of all animals is named only for one
   * that no group has. Outliers are serious when they move the slope by more than its standard
   * error.
   */
  private static void warnOfOutliers(
      List<GroupLine> lines, Regression regression, Text name, Context context) {
    for (GroupLine line : lines) {
      FittedRegression.Outliers far = line.outliers().orElse(null);
      boolean pooled = line.group().isAll() && lines.size() > 1;
      if (far == null
          || (pooled
              && far.animals().stream()
                  .allMatch(one -> regression.grouping().of(one).isPresent()))) {
        continue;
      }
      double slope = line.fit().orElseThrow().slope();
      Text text =
          Text.plural(
              "regressions.outliers",
              far.animals().size(),
              name,
              line.group().label(),
              LeftOut.names(far.animals(), MOST_NAMED),
              Text.significant(slope, 4),
              Text.significant(far.without().slope(), 4));
      boolean moved =
          Math.abs(slope - far.without().slope()) > far.without().slopeSe().orElseThrow();
      context.warn(moved ? Finding.serious(text) : Finding.note(text));
    }
  }
}
