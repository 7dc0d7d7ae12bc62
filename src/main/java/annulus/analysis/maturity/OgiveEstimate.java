package annulus.analysis.maturity;

import annulus.analysis.Keys;
import annulus.analysis.StatisticKeys;
import annulus.numeric.Distribution.Normal;
import annulus.numeric.likelihood.Estimate;
import annulus.numeric.likelihood.Refits;
import annulus.science.maturity.Ogive;
import annulus.science.maturity.OgiveBootstrap;
import annulus.science.maturity.OgiveFit;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A fitted ogive and its uncertainty. */
public record OgiveEstimate(OgiveFit.Fitted fit, Optional<OgiveBootstrap> bootstrap) {

  public Ogive ogive() {
    return fit.ogive();
  }

  /** The bootstrap's ogives; none when it did not run. */
  public List<Ogive> draws() {
    return bootstrap.map(run -> run.refits().draws()).orElse(List.of());
  }

  void keys(Keys keys) {
    point(keys, "p50", Ogive::p50);
    point(keys, "p95", Ogive::p95);
    keys.put("intercept", fit.logit(0).value());
    keys.put("intercept.se", fit.logit(0).se());
    keys.put("slope", fit.slope().value());
    keys.put("slope.se", fit.slope().se());
    StatisticKeys.put(keys.under("trend"), fit.trend());
    if (bootstrap.isPresent()) {
      Refits<Ogive> refits = bootstrap.get().refits();
      StatisticKeys.count(keys, "bootstrap.knife_edged", bootstrap.get().knifeEdged(), refits);
      StatisticKeys.count(keys, "bootstrap.failed", refits.failed(), refits);
    }
  }

  private void point(Keys keys, String name, ToDoubleFunction<Ogive> point) {
    double x = point.applyAsDouble(ogive());
    StatisticKeys.put(keys, name, Estimate.symmetric(x, fit.pointSe(x), Normal.Z95));
    if (!draws().isEmpty()) {
      StatisticKeys.put(
          keys.under(name), Refits.Spread.of(draws().stream().mapToDouble(point).toArray()));
    }
  }
}
