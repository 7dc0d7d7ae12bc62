package annulus.science.bayes;

import annulus.numeric.Distribution;
import annulus.numeric.RandomStream;
import annulus.numeric.Sample;
import annulus.numeric.sampling.Credible;
import annulus.numeric.sampling.PosteriorDensity;
import annulus.numeric.sampling.Sampled;
import annulus.numeric.sampling.Sampler;
import annulus.science.bayes.PosteriorFit.Failed;
import annulus.science.bayes.PosteriorFit.Found;
import annulus.science.bayes.PosteriorFit.Marginal;
import annulus.science.growth.AgeSummary;
import annulus.science.growth.AgedSample;
import annulus.science.growth.Curve;
import annulus.science.growth.CurveSpec;
import annulus.science.growth.FitOutcome;
import annulus.science.growth.GrowthFit;
import annulus.science.growth.GrowthLikelihood;
import annulus.science.growth.LengthModel;
import annulus.science.growth.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Samples the posterior of any growth model, by either method and with either error model. */
public final class PosteriorFitter {
  private static final int MOST_RETAINED = 20_000;

  private PosteriorFitter() {}

  /**
   * Fits a model.
   *
   * @param given the user's priors by the ids of their unknowns; the others take defaults
   */
  public static PosteriorFit fit(
      CurveSpec open,
      Map<String, Distribution> given,
      Sampler sampler,
      LengthModel lengths,
      RandomStream random) {
    AgedSample sample = lengths.sample();
    AgeSummary data = sample.summary();
    CurveSpec spec = open.referredTo(data.youngest(), data.oldest());
    if (data.ages().length < 2 || sample.size() <= spec.free().size()) {
      return Failed.TOO_FEW;
    } else if (!spec.ordered()) {
      return Failed.REFERENCE_AGES;
    }
    boolean byBirthLength = Prior.takesBirthLength(spec) && given.containsKey(Parameter.L0.id());
    FitOutcome outcome = lengths.fit(spec);
    if (outcome == FitOutcome.Unidentified.READS_AGREE) {
      return Failed.READS_AGREE;
    }
    Optional<GrowthFit> best = outcome.fit();
    GrowthLikelihood likelihood =
        new GrowthLikelihood(spec, best.map(GrowthFit::lengths).orElse(lengths), byBirthLength);
    List<Prior> priors = DefaultPriors.complete(likelihood, given, best);
    GrowthRidge ridge = new GrowthRidge(likelihood, priors);
    PosteriorDensity posterior = ridge.posterior(priors);
    Function<Sampled, PosteriorFit> summarise = sampled -> summarised(likelihood, priors, sampled);
    if (sampler instanceof Sampler.Sir sir && sir.isPublishedRecipe()) {
      return best.flatMap(GrowthFit::shape)
          .flatMap(shape -> posterior.resample(sir, shape, random))
          .map(summarise)
          .orElse(Failed.NO_PROPOSAL);
    }
    List<double[]> starts =
        new StartingPoints(likelihood, priors, ridge).find(best, random.branch("starts"));
    return starts.isEmpty()
        ? Failed.NO_CURVE
        : posterior.sample(sampler, starts, random).map(summarise).orElse(Failed.NO_CURVE);
  }

  private static Found summarised(
      GrowthLikelihood likelihood, List<Prior> priors, Sampled sampled) {
    List<Marginal> marginals = new ArrayList<>();
    for (int i = 0; i < priors.size(); i++) {
      Sample values = sampled.marginal(i);
      Credible summary = Credible.of(values, sampled.run().effectiveSize(i));
      marginals.add(new Marginal(priors.get(i), summary, priors.get(i).pressedBounds(values)));
    }
    int chains = sampled.draws().size();
    int length = sampled.draws().get(0).length;
    List<double[]> retained =
        Arrays.stream(Draws.evenPicks(chains, length, MOST_RETAINED))
            .mapToObj(n -> sampled.draws().get(n / length)[n % length])
            .toList();
    Draws draws =
        new Draws(
            likelihood,
            retained,
            retained.stream().map(likelihood::curve).toList(),
            chains,
            Math.min(retained.size(), sampled.run().leastSize()));
    Curve central = likelihood.curve(central(marginals, retained, likelihood));
    return new Found(
        likelihood.spec(), List.copyOf(marginals), sampled.run(), chains * length, draws, central);
  }

  /**
   * The medians, if together they fit the data as well as a typical draw does. On a sharply curved
   * ridge they may not, and the draw nearest to them stands in.
   */
  private static double[] central(
      List<Marginal> marginals, List<double[]> draws, GrowthLikelihood likelihood) {
    double[] medians = marginals.stream().mapToDouble(m -> m.posterior().median()).toArray();
    List<double[]> some =
        Arrays.stream(Draws.evenPicks(1, draws.size(), 200)).mapToObj(draws::get).toList();
    ToDoubleFunction<double[]> fit = draw -> likelihood.logDensity(likelihood.suited(draw));
    if (fit.applyAsDouble(medians) >= Sample.of(some, fit).median()) {
      return medians;
    }
    List<Marginal> ofCurve = marginals.subList(0, likelihood.spec().free().size());
    return Collections.min(draws, Comparator.comparingDouble(draw -> distance(draw, ofCurve)));
  }

  private static double distance(double[] draw, List<Marginal> marginals) {
    double sum = 0;
    for (int i = 0; i < marginals.size(); i++) {
      Credible one = marginals.get(i).posterior();
      double gap = (draw[i] - one.median()) / (one.hi() - one.lo());
      sum += gap * gap;
    }
    return sum;
  }
}
