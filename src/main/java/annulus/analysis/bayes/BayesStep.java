package annulus.analysis.bayes;

import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.analysis.SectionStep;
import annulus.analysis.growth.AgedAnimals;
import annulus.analysis.growth.CorrectionAdvice;
import annulus.analysis.growth.LengthModels;
import annulus.numeric.Parallel;
import annulus.numeric.RandomStream;
import annulus.problem.InputException;
import annulus.science.bayes.Draws;
import annulus.science.bayes.PosteriorFit;
import annulus.science.bayes.PosteriorFitter;
import annulus.science.bayes.Predictions;
import annulus.science.bayes.SchnuteRegions;
import annulus.science.growth.AgedSample;
import annulus.science.growth.LengthModel;
import annulus.study.Group;
import annulus.study.KeyPart;
import annulus.study.settings.BayesSettings;
import annulus.study.settings.GrowthSettings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Samples each model's posterior for each group, and compares the models and the groups. */
public final class BayesStep extends SectionStep<BayesSettings> {
  /** Fits that run at once. A large run holds all its draws, so this bounds the memory. */
  private static final int ABREAST = 4;

  /** The most iterations or draws times distinct ages in one fit: some ten minutes of work. */
  private static final double MOST_WORK = 2e10;

  private static final int USUAL_AGES = 5;

  private record Job(AgedAnimals animals, LengthModel lengths, BayesSettings.Model model) {
    AgedSample sample() {
      return lengths.sample();
    }
  }

  public BayesStep() {
    super("bayes", BayesSettings.class);
  }

  @Override
  protected BayesResult run(BayesSettings settings, Context context) {
    List<Job> jobs = new ArrayList<>();
    List<AgedAnimals> aged = AgedAnimals.of(context, settings.grouping());
    LengthModels lengthModels =
        new LengthModels(
            context, settings.corrections(), settings.error(), settings.grouping(), aged);
    for (AgedAnimals animals : aged) {
      LengthModel lengths = lengthModels.of(animals);
      settings.models().forEach(model -> jobs.add(new Job(animals, lengths, model)));
    }
    jobs.forEach(BayesStep::refuseTooMuchWork);
    List<Double> ages = settings.predictAges().isEmpty() ? usualAges(jobs) : settings.predictAges();
    RandomStream random = context.random();
    OptionalDouble birthLength = context.birthLength();
    Map<Group, GroupPosteriors> done = new LinkedHashMap<>();
    for (int from = 0; from < jobs.size(); from += ABREAST) {
      List<Job> batch = jobs.subList(from, Math.min(jobs.size(), from + ABREAST));
      Parallel.map(batch, job -> fit(job, ages, birthLength, random))
          .forEach(one -> done.merge(one.group(), one, GroupPosteriors::and));
    }
    List<GroupPosteriors> groups = List.copyOf(done.values());
    BayesResult result = new BayesResult(settings, ages, groups, contrasts(groups, ages));
    BayesWarnings.of(result).forEach(context::warn);
    List<Finding> advice =
        CorrectionAdvice.of(context, settings.corrections(), aged, settings.error());
    // Asked last, so that a scenario that changes only growth seldom has to sample again.
    if (!advice.isEmpty() && context.settings(GrowthSettings.class).isEmpty()) {
      advice.forEach(context::warn);
    }
    return result;
  }

  private static void refuseTooMuchWork(Job job) {
    int ages = job.sample().summary().ages().length;
    long steps = job.model().sampler().value().firstSteps();
    if ((double) steps * ages > MOST_WORK) {
      throw new InputException(
          job.model().sampler().place(),
          "sampling "
              + steps
              + " points over "
              + ages
              + " different ages is too much work; the limit here is "
              + (long) (MOST_WORK / ages),
          "Remove iterations, thin and draws, and the run takes what it needs; or round the ages.");
    }
  }

  /** Up to five round ages that reach the oldest animal's, and age 1. */
  private static List<Double> usualAges(List<Job> jobs) {
    double oldest =
        jobs.stream().mapToDouble(job -> job.sample().summary().oldest()).max().orElse(0);
    double youngest =
        jobs.stream().mapToDouble(job -> job.sample().summary().youngest()).min().orElse(0);
    double decade =
        StrictMath.pow(10, Math.floor(StrictMath.log10(Math.max(oldest, 1e-3) / USUAL_AGES)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(times -> times * decade)
            .filter(one -> oldest / one < USUAL_AGES + 1)
            .findFirst()
            .orElseThrow();
    return DoubleStream.concat(
            DoubleStream.of(1),
            IntStream.rangeClosed(1, USUAL_AGES).mapToDouble(n -> Math.rint(1e6 * n * step) / 1e6))
        .filter(age -> age >= youngest && age <= oldest)
        .sorted()
        .distinct()
        .boxed()
        .toList();
  }

  /** The group with this one model. */
  private static GroupPosteriors fit(
      Job job, List<Double> ages, OptionalDouble birthLength, RandomStream random) {
    BayesSettings.Model model = job.model();
    Group group = job.animals().group();
    RandomStream own = random.branch(group.id()).branch(model.name());
    PosteriorFit fit =
        PosteriorFitter.fit(
            model.growth().spec(),
            model.priorsOf(group),
            model.sampler().value(),
            job.lengths(),
            own);
    if (!(fit instanceof PosteriorFit.Found found)) {
      GroupPosteriors.Failure failure =
          new GroupPosteriors.Failure(model, (PosteriorFit.Failed) fit);
      return new GroupPosteriors(job.animals(), job.sample(), List.of(), List.of(failure));
    }
    Draws draws = found.draws();

    Posterior posterior =
        new Posterior(
            model,
            found,
            draws.criteria(),
            Parallel.map(
                ages, age -> Predictions.at(age, draws, own.branch("age " + KeyPart.of(age)))),
            found.origin(),
            birthLength.stream().mapToObj(birth -> Predictions.firstYear(draws, birth)).findFirst(),
            SchnuteRegions.of(draws));
    return new GroupPosteriors(job.animals(), job.sample(), List.of(posterior), List.of());
  }

  /** The first group against each of the others. */
  private static List<BayesResult.Contrast> contrasts(
      List<GroupPosteriors> all, List<Double> ages) {
    List<GroupPosteriors> groups = all.stream().filter(group -> !group.group().isAll()).toList();
    List<BayesResult.Contrast> contrasts = new ArrayList<>();
    for (GroupPosteriors second : groups.stream().skip(1).toList()) {
      GroupPosteriors first = groups.get(0);
      for (Posterior one : first.posteriors()) {
        for (Posterior other : second.posterior(one.name()).stream().toList()) {
          List<Predictions.Difference> byAge =
              Parallel.map(ages, age -> Predictions.difference(age, one.draws(), other.draws()));
          contrasts.add(
              new BayesResult.Contrast(first.group(), second.group(), one.model(), byAge));
        }
      }
    }
    return List.copyOf(contrasts);
  }
}
