package annulus.simulation;

import annulus.analysis.Values;
import annulus.analysis.bayes.BayesResult;
import annulus.analysis.growth.GrowthResult;
import annulus.report.Interval;
import annulus.science.growth.LengthBand;
import annulus.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Growth curves, and what is derived from them. The poor design has few animals, and none that is
 * old.
 */
final class GrowthDesigns {
  private static final Fish FISH = Fish.USUAL;
  private static final int AGE = 3;
  private static final String FIT = "growth.all.vb.";

  private GrowthDesigns() {}

  static List<Topic> topics() {
    return List.of(
        new Topic("growth", 1000, leastSquares(300, 15), leastSquares(40, 4)),
        new Topic("bootstrap", 1000, bootstrap(300, 15), bootstrap(40, 4)),
        new Topic("bayes", 1000, bayes(300, 15), bayes(40, 4)),
        new Topic("bayes-groups", 200, sexes(150, 15), sexes(20, 4)));
  }

  private static Design design(
      int animals, int oldest, String sections, List<Design.Measure> limits) {
    return Design.of(
        Fish.specimens("") + sections,
        random -> FISH.csv(animals, Fish.evenAges(oldest), random),
        limits);
  }

  private static Design leastSquares(int animals, int oldest) {
    List<Design.Measure> limits =
        new ArrayList<>(parameters("profile (default)", FIT, "", ".profile_"));
    limits.add(
        limits(
            "Length at age 3, profile (default)",
            FIT + "length_at.3",
            ".profile_",
            FISH.lengthAt(AGE)));
    limits.add(
        limits(
            "The same, averaged over three models (default)",
            "growth.all.average.length_at.3",
            ".profile_",
            FISH.lengthAt(AGE)));
    limits.addAll(ages("profile (default)", ".profile_"));
    limits.add(
        limits(
            "The band of the curve at age 3, delta method (default)",
            FIT + "length_at.3",
            ".",
            FISH.lengthAt(AGE)));
    limits.addAll(parameters("`wald`", FIT, "", "."));
    return design(
        animals,
        oldest,
        "growth: {error: lognormal, predict_ages: [3]}\nlife_history: {maturity_length: 50}",
        limits);
  }

  private static Design bootstrap(int animals, int oldest) {
    List<Design.Measure> limits = new ArrayList<>(parameters("bootstrap", FIT, "", ".boot_"));
    limits.addAll(ages("over the bootstrap", "."));
    limits.add(
        new Design.Drawn(
            "The band of the curve at age 3, bootstrap",
            (results, random) ->
                results
                    .bases(GrowthResult.class)
                    .get(0)
                    .result()
                    .groups()
                    .get(0)
                    .best()
                    .filter(best -> best.refits().isPresent())
                    .map(
                        best -> {
                          LengthBand band = best.band(new double[] {AGE});
                          return new Design.Found(
                              best.fit().orElseThrow().curve().lengthAt(AGE),
                              band.lo()[0],
                              band.hi()[0],
                              FISH.lengthAt(AGE));
                        })));
    return design(
        animals,
        oldest,
        "growth: {models: [vb], error: lognormal, bootstrap: 1000, predict_ages: [3]}\nlife_history: {maturity_length: 50}",
        limits);
  }

  private static Design bayes(int animals, int oldest) {
    String fit = "bayes.all.vb.";
    List<Design.Measure> limits = new ArrayList<>(parameters("credible", fit, ".median", "."));
    limits.add(
        new Design.Limits(
            "Length at age 3, credible",
            fit + "length_at.3.median",
            fit + "length_at.3.",
            FISH.lengthAt(AGE)));
    limits.addAll(ages("over the posterior", "."));
    limits.add(
        new Design.Drawn(
            "A new animal's length at age 3, predictive",
            (results, random) -> {
              Values at =
                  results
                      .bases(BayesResult.class)
                      .get(0)
                      .values()
                      .under("all", "vb", "predicted_at", "3");
              return Optional.of(
                  new Design.Found(
                      at.get("median"), Interval.of(at, ""), FISH.length(AGE, random)));
            }));
    return design(
        animals,
        oldest,
        "bayes: {models: {vb: {method: sir, draws: 8000, keep: 2000}}, error: lognormal, predict_ages: [3]}\nlife_history: {maturity_length: 50}",
        limits);
  }

  /** The males are a tenth shorter at every age. */
  private static Design sexes(int ofEach, int oldest) {
    String difference = "bayes.difference.female_male.vb.3";
    return Design.of(
        Fish.specimens(", sex: sex")
            + "bayes: {groups: [female, male], models: {vb: {method: sir, draws: 8000, keep: 2000}}, error: lognormal, predict_ages: [3]}",
        random -> {
          StringBuilder csv = new StringBuilder("age,length,sex\n");
          for (int i = 0; i < 2 * ofEach; i++) {
            int age = random.nextInt(oldest + 1);
            csv.append(
                age
                    + ","
                    + Numbers.fixed(FISH.length(age, random) * (i < ofEach ? 1 : 0.9), 2)
                    + (i < ofEach ? ",F\n" : ",M\n"));
          }
          return csv.toString();
        },
        List.of(
            new Design.Limits(
                "The difference between the sexes at age 3, credible",
                difference + ".median",
                difference + ".",
                0.1 * FISH.lengthAt(AGE))));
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
            FISH.ageAt(50)));
  }

  private static Design.Limits limits(String label, String key, String stem, double truth) {
    return new Design.Limits(label, key, key + stem, truth);
  }
}
