package annulus.analysis.lengths;

import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.analysis.SectionStep;
import annulus.analysis.ageing.Aged;
import annulus.analysis.ageing.FinalAges;
import annulus.analysis.lengths.CatchCurveResult.Fit;
import annulus.analysis.lengths.CatchCurveResult.GroupCatch;
import annulus.analysis.lengths.CatchCurveResult.Point;
import annulus.numeric.Sample;
import annulus.science.lengths.AgeComposition;
import annulus.science.lengths.AgeLengthKey;
import annulus.science.lengths.CatchAtAge;
import annulus.science.lengths.CatchCurveMethod;
import annulus.science.lengths.TotalMortality;
import annulus.study.Group;
import annulus.study.Grouping;
import annulus.study.settings.AgeCompositionSettings;
import annulus.study.settings.CatchCurveSettings;
import annulus.study.settings.Span;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/** Runs {@code catch_curve}. */
public final class CatchCurveStep extends SectionStep<CatchCurveSettings> {
  /** Chapman and Robson's Z is noticeably high when more of the limb than this is cut off. */
  private static final double MOST_CUT_OFF = 0.02;

  /** With a smaller share of the specimens aged, those were probably chosen by their length. */
  private static final double LEAST_AGED = 0.8;

  /**
   * A group's catch by age.
   *
   * @param unaged the animals of a plus group, older than every age
   * @param ofAnimals whether it counts animals, and is not a catch rate
   */
  private record Catch(Group group, CatchAtAge atAge, double unaged, boolean ofAnimals) {}

  public CatchCurveStep() {
    super("catch_curve", CatchCurveSettings.class);
  }

  @Override
  protected CatchCurveResult run(CatchCurveSettings settings, Context context) {
    Map<Group, List<Fit>> fits = new LinkedHashMap<>();
    List<Integer> plusAges = new ArrayList<>();
    List<CatchCurveMethod> byAge =
        settings.methods().stream().filter(m -> m != CatchCurveMethod.LENGTH_CONVERTED).toList();
    for (Catch found : byAge.isEmpty() ? List.<Catch>of() : catches(settings.grouping(), context)) {
      List<Fit> own =
          byAge.stream().map(method -> fit(method, found, settings.ages(), context)).toList();
      warnOfGap(found, own, context);
      found.atAge().plusAge().ifPresent(plusAges::add);
      fits.put(found.group(), new ArrayList<>(own));
    }
    settings
        .converted()
        .map(converted -> ConvertedCurves.of(converted, context))
        .orElse(Map.of())
        .forEach((group, fit) -> fits.computeIfAbsent(group, g -> new ArrayList<>()).add(fit));
    List<GroupCatch> groups =
        fits.entrySet().stream()
            .map(own -> new GroupCatch(own.getKey(), List.copyOf(own.getValue())))
            .toList();
    groups.forEach(group -> warnOfZero(group, context));
    warnOfDisagreement(groups, context);
    return new CatchCurveResult(
        settings.methods(),
        plusAges.stream().mapToInt(age -> age).min(),
        groups.stream().sorted(Comparator.comparing(one -> one.group().isAll())).toList());
  }

  private static void warnOfZero(GroupCatch caught, Context context) {
    Group group = caught.group();
    List<Text> vague =
        caught.fits().stream()
            .filter(fit -> fit.mortality().filter(z -> z.lo() <= 0).isPresent())
            .map(fit -> Text.msg("catch_curve.name." + fit.method().id()))
            .toList();
    if (!vague.isEmpty()) {
      context.warn(
          Finding.serious(Text.msg("catch_curve.warning.zero", group.label(), Text.list(vague))));
    }
  }

  /** Two methods disagree when their 95% intervals do not meet. The plain regression often does. */
  private static void warnOfDisagreement(List<GroupCatch> groups, Context context) {
    List<Text> ranges = new ArrayList<>();
    for (GroupCatch caught : groups) {
      List<Fit> found = caught.compared();
      if (found.stream().anyMatch(one -> found.stream().anyMatch(one::disagreesWith))) {
        Sample rates = Sample.of(found, fit -> fit.mortality().orElseThrow().z());
        ranges.add(
            Text.msg(
                "catch_curve.warning.disagree.range",
                caught.group().label(),
                Text.fixed(rates.min(), 3),
                Text.fixed(rates.max(), 3)));
      }
    }
    if (!ranges.isEmpty()) {
      context.warn(
          Finding.serious(
              Text.msg("catch_curve.warning.disagree", Text.join(Text.of("; "), ranges))));
    }
  }

  private static List<Catch> catches(Grouping grouping, Context context) {
    List<Catch> catches =
        context
            .result(AgeCompositionResult.class)
            .map(composition -> composed(composition, grouping, context))
            .orElseGet(() -> aged(grouping, context))
            .stream()
            .filter(found -> !found.atAge().numbers().isEmpty())
            .toList();
    if (catches.isEmpty()) {
      context.warn(Finding.serious(Text.msg("catch_curve.warning.no_ages")));
    }
    return catches;
  }

  private static List<Catch> composed(
      AgeCompositionResult result, Grouping grouping, Context context) {
    if (result.settings().method() == AgeCompositionSettings.Method.INVERSE) {
      context.warn(Text.msg("catch_curve.warning.inverse"));
    }
    List<Catch> catches = new ArrayList<>();
    for (AgeCompositionResult.GroupAges group : result.groups()) {
      AgeComposition ages = group.composition();
      if (grouping.groups().contains(group.group())) {
        double plus = ages.plus().map(share -> share.proportion() * ages.animals()).orElse(0.0);
        catches.add(
            new Catch(
                group.group(),
                new CatchAtAge(ages.numbers(), result.keyPlusAge()),
                plus,
                group.ofAnimals()));
      }
    }
    return catches;
  }

  private static List<Catch> aged(Grouping grouping, Context context) {
    List<Catch> catches = new ArrayList<>();
    List<Aged> aged =
        FinalAges.withPlusGroup(context).stream().filter(a -> a.specimen().count() > 0).toList();
    long caught = context.specimens().stream().filter(row -> row.count() > 0).count();
    if (context.lengthData().isPresent() || aged.size() < LEAST_AGED * caught) {
      context.warn(Finding.serious(Text.msg("catch_curve.warning.subsample")));
    }
    OptionalInt plusAge = AgeKeys.plusAge(context);
    for (Grouping.Members<Aged> members : grouping.split(aged, Aged::specimen)) {
      NavigableMap<Integer, Double> numbers = new TreeMap<>();
      for (Aged animal : members.items()) {
        numbers.merge(
            Math.min(AgeLengthKey.completedYears(animal.age()), plusAge.orElse(Integer.MAX_VALUE)),
            animal.specimen().count(),
            Double::sum);
      }
      boolean ofAnimals =
          Measured.areAnimals(members.items().stream().map(Aged::specimen).toList());
      catches.add(new Catch(members.group(), new CatchAtAge(numbers, plusAge), 0, ofAnimals));
    }
    return catches;
  }

  private static Fit fit(
      CatchCurveMethod method, Catch found, Optional<Span> ages, Context context) {
    CatchAtAge atAge = found.atAge();
    boolean regression = method != CatchCurveMethod.CHAPMAN_ROBSON;
    int from = ages.map(span -> (int) span.from()).orElse(atAge.peakAge() + (regression ? 0 : 1));
    int oldest =
        regression && !atAge.exact().isEmpty() ? atAge.exact().lastKey() : atAge.oldestAge();
    int to = Math.min(oldest, ages.map(span -> (int) span.to()).orElse(Integer.MAX_VALUE));
    Optional<TotalMortality> mortality =
        regression
            ? regression(method, found, from, to, context)
            : chapmanRobson(found, from, to, context);
    if (mortality.isPresent() && from < atAge.peakAge() && atAge.peakAge() <= to) {
      context.warn(
          Text.msg(
              "catch_curve.warning.before_peak",
              found.group().label(),
              Text.count(atAge.peakAge())));
    }
    List<Point> points = new ArrayList<>();
    atAge
        .exact()
        .forEach(
            (age, n) -> points.add(new Point(age, StrictMath.log(n), age >= from && age <= to)));
    return new Fit(
        method,
        List.copyOf(points),
        from,
        to,
        atAge.between(from, to),
        mortality,
        regression || cutOff(found, from, to) <= MOST_CUT_OFF);
  }

  private static Optional<TotalMortality> regression(
      CatchCurveMethod method, Catch found, int from, int to, Context context) {
    Text group = found.group().label();
    Optional<TotalMortality> plain = found.atAge().regression(from, to);
    Optional<TotalMortality> mortality =
        method == CatchCurveMethod.REGRESSION ? plain : found.atAge().weightedRegression(from, to);
    if (mortality.isEmpty()) {
      context.warn(
          plain.isEmpty()
              ? Finding.caution(
                  Text.msg("catch_curve.warning.no_regression", group, Text.count(from)))
              : Finding.note(Text.msg("catch_curve.warning.no_weighted", group)));
    }
    return mortality;
  }

  /**
   * Only where the plain regression is all that the report has: beside a better Z, a note serves.
   */
  private static void warnOfGap(Catch found, List<Fit> fits, Context context) {
    Fit lead = new GroupCatch(found.group(), fits).leading().orElse(null);
    if (lead != null && lead.method() == CatchCurveMethod.REGRESSION) {
      Text group = found.group().label();
      OptionalInt gap = found.atAge().firstGap((int) lead.from(), (int) lead.to());
      gap.ifPresent(
          age -> context.warn(Text.msg("catch_curve.warning.gap", group, Text.count(age))));
    }
  }

  /** The share of the descending limb that is older than the last age fitted. */
  private static double cutOff(Catch found, int from, int to) {
    double older = found.unaged() + found.atAge().between(to + 1, found.atAge().oldestAge());
    return older / (older + found.atAge().between(from, to));
  }

  private static Optional<TotalMortality> chapmanRobson(
      Catch found, int from, int to, Context context) {
    if (!found.ofAnimals()) {
      context.warn(Finding.note(Text.msg("catch_curve.warning.rates")));
      return Optional.empty();
    }
    Optional<TotalMortality> mortality = found.atAge().chapmanRobson(from, to);
    double cutOff = cutOff(found, from, to);
    Text group = found.group().label();
    if (mortality.isEmpty()) {
      context.warn(Text.msg("catch_curve.warning.no_chapman_robson", group, Text.count(from)));
    } else if (cutOff > MOST_CUT_OFF) {
      context.warn(
          Finding.serious(
              Text.msg("catch_curve.warning.cut_off", group, Text.fixed(100 * cutOff, 0))));
    }
    return mortality;
  }
}
