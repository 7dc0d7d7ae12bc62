package annulus.analysis.demography;

import static annulus.analysis.StatisticKeys.interval;
import static annulus.analysis.StatisticKeys.moments;

import annulus.analysis.Keys;
import annulus.analysis.Result;
import annulus.science.demography.Simulation;
import annulus.science.demography.Uncertainty;
import annulus.science.demography.Uncertainty.Estimate;
import java.util.Locale;
import java.util.Optional;

/**
 * The demography of a population under one scenario.
 *
 * @param projection absent when a failed fit leaves no life table; a warning has then said why
 * @param simulation absent without {@code draws}, and when nothing is uncertain
 */
public record DemographyResult(Optional<Projection> projection, Optional<Simulation> simulation)
    implements Result {
  @Override
  public void keys(Keys keys) {
    projection.ifPresent(found -> found.keys(keys));
    simulation.ifPresent(found -> keys(keys, found));
  }

  private static void keys(Keys keys, Simulation simulation) {
    keys.put("draws", simulation.draws());
    if (simulation.uncertainty().isEmpty()) {
      return;
    }
    Uncertainty found = simulation.uncertainty().get();
    int setAside = simulation.draws() - found.kept();
    keys.simulated("draws.set_aside", setAside, Math.sqrt(setAside));
    moments(keys.under("r"), found.r());
    moments(keys.under("lambda"), found.lambda());
    moments(keys.under("r0"), found.r0());
    found.generationTime().ifPresent(spread -> moments(keys.under("generation_time"), spread));
    moments(keys.under("steepness"), found.steepness());
    put(keys, "declining", found.declining());
    found.rPrior().ifPresent(prior -> put(keys.under("prior", "r"), prior, "mu", "sigma"));
    found
        .steepnessPrior()
        .ifPresent(prior -> put(keys.under("prior", "steepness"), prior, "alpha", "beta"));
    found.mortalityPrior().ifPresent(prior -> put(keys.under("prior", "m"), prior, "mu", "sigma"));
    found.referencePoints().forEach((point, spread) -> interval(keys.under(point.key()), spread));
    for (Uncertainty.Influence influence : found.influences()) {
      put(keys, influenceKey(influence.input()), influence.percent());
    }
  }

  /** The key of an input's part in the variance of r. */
  public static String influenceKey(String input) {
    return "influence." + input.toLowerCase(Locale.ROOT);
  }

  private static void put(Keys keys, Uncertainty.Prior prior, String first, String second) {
    put(keys, first, prior.first());
    put(keys, second, prior.second());
    put(keys, "mean", prior.mean());
    put(keys, "sd", prior.sd());
    put(keys, "outside", prior.outside());
  }

  private static void put(Keys keys, String key, Estimate estimate) {
    keys.simulated(key, estimate.value(), estimate.error());
  }
}
