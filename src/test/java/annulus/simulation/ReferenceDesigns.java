package annulus.simulation;

import annulus.science.demography.Fishing;
import annulus.science.demography.LifeTable;
import java.util.Arrays;
import java.util.List;

/** The intervals that draws give to a life table, when its M follows from a fitted k. */
final class ReferenceDesigns {
  private static final int MATURITY = 4;
  private static final int MAX_AGE = 15;

  private static final String STUDY =
      """
      growth: {models: [vb], error: lognormal, bootstrap: 400}
      life_history: {max_age: 15, maturity: {age: 4}, litter: 12}
      mortality: {estimators: [jensen_k]}
      demography: {draws: 400, steepness: r0}
      """;

  private ReferenceDesigns() {}

  static List<Topic> topics() {
    return List.of(new Topic("reference-points", 1000, design(400), design(60)));
  }

  private static Design design(int animals) {
    double[] natural = new double[MAX_AGE + 1];
    double[] daughters = new double[MAX_AGE + 1];
    Arrays.fill(natural, 1.5 * Fish.USUAL.k());
    Arrays.fill(daughters, MATURITY, MAX_AGE + 1, 6);
    LifeTable truth = new LifeTable(natural, daughters, Fishing.NONE);
    double r0 = truth.productivity().r0();
    return Design.of(
        Fish.specimens("") + STUDY,
        random -> Fish.USUAL.csv(animals, Fish.evenAges(12), random),
        List.of(
            limits("r, from the draws", "r", truth.productivity().r()),
            limits("Steepness", "steepness.r0", r0 / (4 + r0)),
            limits("F at an SPR of 40%", "f_spr.40", truth.fishingFor(0.4, 0)),
            limits("SPR at maximum excess recruitment", "spr_mer", 1 / Math.sqrt(r0))));
  }

  private static Design.Limits limits(String label, String key, double truth) {
    return new Design.Limits(label, "demography." + key, "demography." + key + ".", truth);
  }
}
