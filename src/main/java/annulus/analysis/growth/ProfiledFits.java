package annulus.analysis.growth;

import annulus.analysis.Finding;
import annulus.analysis.Keys;
import annulus.analysis.StatisticKeys;
import annulus.numeric.RandomStream;
import annulus.science.growth.Profiled;
import annulus.science.growth.ProfiledFit;
import annulus.study.Group;
import annulus.text.Text;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** The keys, warnings and curves that the fits to tags and to each animal's bands share. */
public final class ProfiledFits {
  private static final int DRAWS = 2000;

  /** The standard error of L∞, as a share of it, above which it is poorly determined. */
  private static final double VAGUE = 0.25;

  private ProfiledFits() {}

  public static void put(Keys keys, ProfiledFit fit) {
    keys.put("identified", fit.isIdentified());
    fit.estimates().forEach(estimate -> put(keys, estimate));
    fit.maximum()
        .ifPresent(
            best -> {
              keys.put("log_likelihood", best.logLikelihood());
              keys.put("aic", best.aic());
            });
  }

  /** These fits have no limits but the profile's, so {@code lo} and {@code hi} are those too. */
  public static void put(Keys keys, Profiled estimate) {
    keys.put(estimate.name(), estimate.value());
    keys.put(estimate.name() + ".se", estimate.se());
    keys.put(estimate.name() + ".lo", estimate.limits().lo());
    keys.put(estimate.name() + ".hi", estimate.limits().hi());
    StatisticKeys.put(keys, estimate.name(), estimate.limits());
  }

  /**
   * What the data could not give of a fit.
   *
   * @param name the fit's, as the subject of a sentence
   * @param bundle whose {@code warning.STATUS} says why, and what would help
   */
  public static Optional<Finding> warning(ProfiledFit fit, Text name, Group group, String bundle) {
    if (fit.isIdentified()) {
      return fit.estimate("linf")
          .flatMap(ProfiledFits::doubt)
          .map(doubt -> Finding.caution(Text.msg(doubt, name, group.label())));
    }
    Text why =
        Text.msg(
            bundle + ".warning." + fit.status().name().toLowerCase(Locale.ROOT),
            name,
            group.label());
    return Optional.of(group.isAll() ? Finding.serious(why) : Finding.caution(why));
  }

  private static Optional<String> doubt(Profiled linf) {
    if (linf.limits().hi().isEmpty()) {
      return Optional.of("profiled.warning.open");
    }
    return linf.se() > VAGUE * linf.value()
        ? Optional.of("profiled.warning.vague")
        : Optional.empty();
  }

  /** The fit's curve with its draws, unless it has none. */
  public static Optional<CurveEstimate> curve(
      String name, ProfiledFit fit, OptionalDouble birthLength, RandomStream random) {
    return fit.curve(birthLength)
        .map(curve -> new CurveEstimate(name, curve, fit.draws(birthLength, DRAWS, random)));
  }
}
