package annulus.simulation;

import java.util.ArrayList;
import java.util.List;

/**
 * Growth curves, and what is derived from them. The poor design has few animals, and none that is
 * old.
 */
final class GrowthDesigns {
  private static final Fish FISH = Fish.USUAL;
  private static final int AGE = 5;
  private static final String FIT = "growth.all.vb.";

  private GrowthDesigns() {}

  static List<Topic> topics() {
    return List.of(
        new Topic("growth", 1000, leastSquares(300, 15), leastSquares(40, 6)),
        new Topic("bootstrap", 1000, bootstrap(300, 15), bootstrap(40, 6)),
        new Topic("bayes", 400, bayes(300, 15), bayes(40, 6)));
  }

  private static Design design(
      int animals, int oldest, String sections, List<Design.Limits> limits) {
    return Design.of(
        Fish.specimens("") + sections,
        random -> FISH.csv(animals, Fish.evenAges(oldest), random),
        limits);
  }

  private static Design leastSquares(int animals, int oldest) {
    List<Design.Limits> limits =
        new ArrayList<>(parameters("profile (default)", FIT, "", ".profile_"));
    limits.add(
        limits(
            "Length at age 5, profile (default)",
            FIT + "length_at.5",
            ".profile_",
            FISH.lengthAt(AGE)));
    limits.add(
        limits(
            "The same, averaged over three models (default)",
            "growth.all.average.length_at.5",
            ".profile_",
            FISH.lengthAt(AGE)));
    limits.addAll(ages("profile (default)", ".profile_"));
    limits.add(
        limits(
            "The band of the curve at age 5, delta method (default)",
            FIT + "length_at.5",
            ".",
            FISH.lengthAt(AGE)));
    limits.addAll(parameters("`wald`", FIT, "", "."));
    return design(
        animals,
        oldest,
        "growth: {error: lognormal, predict_ages: [5]}\nlife_history: {maturity_length: 65}",
        limits);
  }

  private static Design bootstrap(int animals, int oldest) {
    List<Design.Limits> limits = new ArrayList<>(parameters("bootstrap", FIT, "", ".boot_"));
    limits.addAll(ages("over the bootstrap", "."));
    return design(
        animals,
        oldest,
        "growth: {models: [vb], error: lognormal, bootstrap: 1000, predict_ages: [5]}\nlife_history: {maturity_length: 65}",
        limits);
  }

  private static Design bayes(int animals, int oldest) {
    String fit = "bayes.all.vb.";
    List<Design.Limits> limits = new ArrayList<>(parameters("credible", fit, ".median", "."));
    limits.add(
        new Design.Limits(
            "Length at age 5, credible",
            fit + "length_at.5.median",
            fit + "length_at.5.",
            FISH.lengthAt(AGE)));
    limits.addAll(ages("over the posterior", "."));
    return design(
        animals,
        oldest,
        "bayes: {models: {vb: {method: sir}}, error: lognormal, predict_ages: [5]}\nlife_history: {maturity_length: 65}",
        limits);
  }

  private static List<Design.Limits> parameters(
      String kind, String fit, String centre, String stem) {
    return List.of(
        new Design.Limits("L∞, " + kind, fit + "linf" + centre, fit + "linf" + stem, FISH.linf()),
        new Design.Limits("k, " + kind, fit + "k" + centre, fit + "k" + stem, FISH.k()),
        new Design.Limits("t0, " + kind, fit + "t0" + centre, fit + "t0" + stem, FISH.t0()));
  }

  private static List<Design.Limits> ages(String kind, String stem) {
    return List.of(
        limits(
            "Longevity (Taylor), " + kind,
            "curves.all.longevity.taylor",
            stem,
            FISH.ageAt(0.95 * FISH.linf())),
        limits(
            "Longevity (Fabens), " + kind,
            "curves.all.longevity.fabens",
            stem,
            5 * StrictMath.log(2) / FISH.k()),
        limits(
            "Age at a known length at maturity, " + kind,
            "curves.all.age_at_maturity",
            stem,
            FISH.ageAt(Fish.L50)));
  }

  private static Design.Limits limits(String label, String key, String stem, double truth) {
    return new Design.Limits(label, key, key + stem, truth);
  }
}
