package annulus.analysis.maturity;

import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.analysis.LeftOut;
import annulus.analysis.SectionStep;
import annulus.analysis.ageing.FinalAges;
import annulus.analysis.maturity.MaturityResult.Basis;
import annulus.analysis.maturity.MaturityResult.Observed;
import annulus.analysis.maturity.MaturityResult.Staged;
import annulus.numeric.ChiSquareTest;
import annulus.numeric.RandomStream;
import annulus.numeric.Sample;
import annulus.numeric.Significance;
import annulus.science.lengths.LengthClasses;
import annulus.science.maturity.MaturityCounts;
import annulus.science.maturity.OgiveBootstrap;
import annulus.science.maturity.OgiveFit;
import annulus.study.Grouping;
import annulus.study.Role;
import annulus.study.Specimen;
import annulus.study.settings.MaturitySettings;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fits the share mature against length, age or weight. */
public final class MaturityStep extends SectionStep<MaturitySettings> {
  private static final double TOLERATED_FAILURES = 0.05;

  private record Animal(Specimen specimen, double x) {
    boolean mature() {
      return specimen.mature().orElseThrow();
    }
  }

  public MaturityStep() {
    super("maturity", MaturitySettings.class);
  }

  @Override
  protected MaturityResult run(MaturitySettings settings, Context context) {
    List<Staged> staged = new ArrayList<>();
    for (Basis basis : Basis.values()) {
      List<Animal> animals =
          settings.on().contains(basis.role()) ? animals(context, basis) : List.of();
      warnOfUnmeasured(context, basis, animals);
      for (Grouping.Members<Animal> members :
          settings.grouping().split(animals, Animal::specimen)) {
        staged.add(fit(context, members, basis, settings.bootstrap()));
      }
    }
    MaturityResult result =
        new MaturityResult(List.copyOf(staged), settings.bootstrap(), settings.weightUnit());
    for (Staged one : staged) {
      findings(one, result.unit(one.basis(), context.length())).forEach(context::warn);
    }
    LeftOut.warn(
        context,
        "maturity.unstaged",
        context.specimens().stream().filter(animal -> animal.mature().isEmpty()).toList());
    if (staged.isEmpty()) {
      context.warn(
          Finding.serious(
              Text.msg(
                  settings.on().equals(List.of(Role.LENGTH, Role.AGE))
                      ? "maturity.none"
                      : "maturity.none_asked")));
    }
    return result;
  }

  private static List<Animal> animals(Context context, Basis basis) {
    Stream<Animal> animals =
        basis == Basis.AGE
            ? FinalAges.of(context).stream().map(aged -> new Animal(aged.specimen(), aged.age()))
            : context.specimens().stream()
                .filter(animal -> animal.number(basis.role()).isPresent())
                .map(animal -> new Animal(animal, animal.number(basis.role()).orElseThrow()));
    return animals.filter(animal -> animal.specimen().mature().isPresent()).toList();
  }

  /** A study with no lengths, or no ages, simply has no ogive of that kind. */
  private static void warnOfUnmeasured(Context context, Basis basis, List<Animal> animals) {
    Set<Specimen> used = animals.stream().map(Animal::specimen).collect(Collectors.toSet());
    if (!used.isEmpty()) {
      LeftOut.warn(
          context,
          "maturity.without_" + basis.id(),
          context.specimens().stream()
              .filter(one -> one.mature().isPresent() && !used.contains(one))
              .toList());
    }
  }

  private static Staged fit(
      Context context, Grouping.Members<Animal> members, Basis basis, int resamples) {
    MaturityCounts counts = MaturityCounts.of(members.items(), Animal::x, Animal::mature);
    OgiveFit fit = OgiveFit.of(counts);
    Optional<OgiveEstimate> estimate = Optional.empty();
    if (fit instanceof OgiveFit.Fitted fitted) {
      RandomStream random = context.random().branch(members.group().id()).branch(basis.id());
      Optional<OgiveBootstrap> bootstrap =
          resamples > 0
              ? Optional.of(OgiveBootstrap.of(fitted, resamples, random))
              : Optional.empty();
      estimate = Optional.of(new OgiveEstimate(fitted, bootstrap));
    }
    return new Staged(members.group(), basis, counts, observed(members.items()), fit, estimate);
  }

  private static List<Observed> observed(List<Animal> animals) {
    Sample x = Sample.of(animals, Animal::x);
    LengthClasses classes =
        LengthClasses.covering(x.min(), x.max(), OptionalDouble.empty(), OptionalDouble.empty());
    return new TreeMap<>(animals.stream().collect(Collectors.groupingBy(a -> classes.index(a.x()))))
        .values().stream()
            .map(
                members ->
                    new Observed(
                        Sample.of(members, Animal::x).mean(),
                        Sample.of(members, animal -> animal.mature() ? 1 : 0).mean()))
            .toList();
  }

  private static List<Text> findings(Staged one, Text unit) {
    Text subject = Text.msg("maturity.by." + one.basis().id(), one.group().label());
    if (one.fit() instanceof OgiveFit.Separated gap) {
      return List.of(
          Text.msg(
              "maturity.separated",
              subject,
              limit(gap.largestImmature()),
              limit(gap.smallestMature()),
              unit));
    } else if (one.fit() instanceof OgiveFit.OneStage only) {
      return List.of(
          Text.msg(only.mature() ? "maturity.all_mature" : "maturity.all_immature", subject));
    }
    return one.estimate()
        .map(estimate -> warnings(estimate, one.counts(), subject))
        .orElse(List.of(Text.msg("maturity.not_rising", subject)));
  }

  private static Text limit(double x) {
    return Text.fixed(x, Math.min(3, Numbers.decimalsOf(x)));
  }

  private static List<Text> warnings(OgiveEstimate estimate, MaturityCounts counts, Text subject) {
    List<Text> doubts = new ArrayList<>();
    ChiSquareTest trend = estimate.fit().trend();
    if (!Significance.of(trend.p())) {
      doubts.add(Text.msg("maturity.weak", subject, new Text.Probability(trend.p(), true)));
    }
    double p50 = estimate.ogive().p50();
    if (p50 < counts.x(0) || p50 > counts.x(counts.size() - 1)) {
      doubts.add(Text.msg("maturity.extrapolated", subject));
    }
    estimate
        .bootstrap()
        .map(OgiveBootstrap::refits)
        .filter(boot -> boot.failed() > TOLERATED_FAILURES * boot.attempted())
        .ifPresent(
            boot -> doubts.add(Text.msg("maturity.failed", subject, Text.count(boot.failed()))));
    return doubts;
  }
}
