package annulus.science.bayes;

import annulus.numeric.RandomStream;
import annulus.numeric.sampling.PosteriorDensity;
import annulus.science.growth.CurveSpec;
import annulus.science.growth.GrowthFit;
import annulus.science.growth.GrowthLikelihood;
import annulus.science.growth.Parameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Places from which to look for the posterior's peaks, so that the user gives none. */
final class StartingPoints {
  private static final int CANDIDATES = 300;

  private final GrowthLikelihood likelihood;
  private final List<Prior> priors;
  private final GrowthRidge ridge;
  private final PosteriorDensity posterior;

  StartingPoints(GrowthLikelihood likelihood, List<Prior> priors, GrowthRidge ridge) {
    this.likelihood = likelihood;
    this.priors = priors;
    this.ridge = ridge;
    posterior = ridge.posterior(priors);
  }

  /**
   * The best fit and the likeliest of many random draws. Half of those come from the default
   * priors, since a very vague prior seldom hits the data. None if no curve that the priors allow
   * was found to exist at every age.
   */
  List<double[]> find(Optional<GrowthFit> best, RandomStream random) {
    List<Prior> scaled =
        priors.stream()
            .map(prior -> DefaultPriors.of(prior.parameter(), likelihood, best))
            .toList();
    List<double[]> candidates = new ArrayList<>();
    for (int n = 0; n < CANDIDATES; n++) {
      double[] draw =
          (n % 2 == 0 ? priors : scaled)
              .stream().mapToDouble(p -> p.quantile(random.nextDouble())).toArray();
      candidates.add(n % 4 == 0 ? draw : ridge.levelled(allowed(draw)));
    }
    return Stream.concat(best(fitted(best).stream().toList()), best(candidates))
        .limit(priors.size() + 1L)
        .toList();
  }

  private Stream<double[]> best(List<double[]> draws) {
    record Scored(double[] point, double logDensity) {}
    return draws.stream()
        .map(draw -> allowed(likelihood.suited(allowed(draw))))
        .map(posterior::point)
        .map(point -> new Scored(point, posterior.logDensity(point)))
        .filter(scored -> Double.isFinite(scored.logDensity()))
        .sorted(Comparator.comparingDouble(scored -> -scored.logDensity()))
        .map(Scored::point);
  }

  private Optional<double[]> fitted(Optional<GrowthFit> best) {
    CurveSpec spec = likelihood.spec();
    int linf = spec.free().indexOf(Parameter.LINF);
    Optional<GrowthFit> fit = best;
    if (fit.isEmpty() && linf >= 0) {
      fit =
          likelihood.lengths().fit(spec.with(Parameter.LINF, priors.get(linf).quantile(0.5))).fit();
    }
    return fit.map(found -> likelihood.parameters().stream().mapToDouble(found::value).toArray());
  }

  private double[] allowed(double[] draw) {
    return IntStream.range(0, draw.length)
        .mapToDouble(i -> priors.get(i).allowed(draw[i]))
        .toArray();
  }
}
