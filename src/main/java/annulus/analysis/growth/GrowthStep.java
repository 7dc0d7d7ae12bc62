package annulus.analysis.growth;

import annulus.analysis.Context;
import annulus.analysis.SectionStep;
import annulus.numeric.Parallel;
import annulus.numeric.RandomStream;
import annulus.problem.InputException;
import annulus.science.growth.AgeSummary;
import annulus.science.growth.AgedSample;
import annulus.science.growth.Bootstrap;
import annulus.science.growth.CurveFitter;
import annulus.science.growth.FitLimits;
import annulus.science.growth.FitOutcome;
import annulus.science.growth.KimuraTest;
import annulus.science.growth.LengthModel;
import annulus.study.settings.BayesSettings;
import annulus.study.settings.GrowthSettings;
import annulus.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Fits each model to each group, resamples the fits and compares the groups. */
public final class GrowthStep extends SectionStep<GrowthSettings> {
  /** The most refits in all: each is kept, for the steps that draw on them. */
  private static final long MOST_REFITS = 3_000_000;

  private static final int MOST_TABLED_AGES = 40;

  public GrowthStep() {
    super("growth", GrowthSettings.class);
  }

  @Override
  protected GrowthResult run(GrowthSettings settings, Context context) {
    List<AgedAnimals> animals = AgedAnimals.of(context, settings.grouping());
    refuseTooManyRefits(settings, animals.size());
    RandomStream random = context.random();
    int step = ageStep(animals);
    LengthModels models =
        new LengthModels(
            context, settings.corrections(), settings.error(), settings.grouping(), animals);
    List<LengthModel> lengths = animals.stream().map(models::of).toList();
    List<GroupGrowth> groups =
        Parallel.map(
            animals.size(), g -> fit(animals.get(g), lengths.get(g), settings, step, random));
    GrowthResult result = new GrowthResult(settings, groups, compare(groups, settings));
    new GrowthWarnings(result, context::warn).issue();
    FitChecks.findings(result, context.length()).forEach(context::warn);
    FarAnimals.warning(result, animals, context.length()).ifPresent(context::warn);
    CorrectionAdvice.of(context, settings.corrections(), animals, settings.error())
        .forEach(context::warn);
    if (settings.corrections().any()
        && context
            .settings(BayesSettings.class)
            .filter(bayes -> !bayes.corrections().any())
            .isPresent()) {
      context.warn(Text.msg("corrections.warning.plain_bayes"));
    }
    return result;
  }

  private static void refuseTooManyRefits(GrowthSettings settings, int groups) {
    long refits = (long) settings.bootstrap().value() * settings.models().size() * groups;
    if (refits > MOST_REFITS) {
      throw new InputException(
          settings.bootstrap().place(),
          "over all groups and models that is " + refits + " refits; the limit is " + MOST_REFITS,
          "Lower bootstrap (2000 is ample), or keep fewer groups or models.");
    }
  }

  private static GroupGrowth fit(
      AgedAnimals animals,
      LengthModel lengths,
      GrowthSettings settings,
      int ageStep,
      RandomStream random) {
    AgedSample sample = lengths.sample();
    RandomStream own = random.branch(animals.group().id());
    List<Double> ages =
        settings.predictAges().isEmpty()
            ? wholeAges(sample.summary(), ageStep)
            : settings.predictAges();
    List<ModelFit> models =
        Parallel.map(settings.models(), model -> fit(model, lengths, ages, settings, own));
    return new GroupGrowth(animals, lengths, models, settings.criterion(), ages);
  }

  private static ModelFit fit(
      GrowthSettings.Model model,
      LengthModel lengths,
      List<Double> ages,
      GrowthSettings settings,
      RandomStream random) {
    AgedSample sample = lengths.sample();
    FitOutcome outcome = lengths.fit(model.spec());
    int count = settings.bootstrap().value();
    RandomStream own = random.branch(model.name());
    return new ModelFit(
        model,
        outcome,
        FitLimits.of(model.spec(), outcome, lengths, ages),
        outcome
            .fit()
            .filter(fit -> count > 0 && !fit.free().isEmpty())
            .map(fit -> Bootstrap.run(fit, sample, settings.resample(), count, own)),
        settings.corrections().any() ? CurveFitter.fit(model.spec(), sample) : outcome);
  }

  /** Every year, or for long lives every 2, 5, 10 and so on, so that the table fits a page. */
  private static int ageStep(List<AgedAnimals> groups) {
    double oldest =
        groups.stream().flatMapToDouble(group -> Arrays.stream(group.ages())).max().orElse(0);
    int step = 1;
    for (int i = 0; oldest / step > MOST_TABLED_AGES && step < 100_000_000; i++) {
      step = i % 3 == 1 ? step * 5 / 2 : step * 2;
    }
    return step;
  }

  private static List<Double> wholeAges(AgeSummary data, int step) {
    double first = Math.ceil(Math.max(0, data.youngest()) / step) * step;
    return Stream.iterate(first, age -> age <= data.oldest(), age -> age + step)
        .limit(MOST_TABLED_AGES + 1)
        .toList();
  }

  private static List<GrowthResult.Comparison> compare(
      List<GroupGrowth> groups, GrowthSettings settings) {
    List<GroupGrowth> separate = groups.stream().filter(group -> !group.group().isAll()).toList();
    List<LengthModel> samples = separate.stream().map(GroupGrowth::lengths).toList();
    if (samples.size() < 2 || samples.size() > KimuraTest.MOST_GROUPS) {
      return List.of();
    }
    return Parallel.map(
            settings.models(),
            model -> {
              List<FitOutcome> own =
                  separate.stream()
                      .map(group -> group.model(model.name()).orElseThrow().outcome())
                      .toList();
              return new GrowthResult.Comparison(
                  model, KimuraTest.between(model.spec(), samples, own));
            })
        .stream()
        .filter(comparison -> !comparison.tests().isEmpty())
        .toList();
  }
}
