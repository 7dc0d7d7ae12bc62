package annulus.analysis.periodicity;

import annulus.analysis.Keys;
import annulus.analysis.StatisticKeys;
import annulus.numeric.RankTests;
import annulus.science.periodicity.SeasonalIncrements;
import annulus.study.settings.PeriodicitySettings.AgeGroup;
import java.util.List;

/**
 * The marginal increment ratios through the year.
 *
 * @param ageGroups by quarter, for each group that has animals
 */
public record Increments(
    int n, SeasonalIncrements months, SeasonalIncrements quarters, List<OfAges> ageGroups) {

  /** The quarters of one age group. */
  public record OfAges(AgeGroup ages, SeasonalIncrements quarters) {}

  void keys(Keys keys) {
    keys.put("n", n);
    keys(keys, months);
    keys(keys, quarters);
    ageGroups.forEach(group -> keys(keys.under("ages", group.ages().id()), group.quarters()));
  }

  private static void keys(Keys parent, SeasonalIncrements seasons) {
    Keys keys = parent.under(seasons.division().id());
    StatisticKeys.put(keys, seasons.parts());
    keys.put("highest", seasons.highest());
    keys.put("lowest", seasons.lowest());
    seasons.anova().ifPresent(test -> StatisticKeys.put(keys.under("anova"), test));
    seasons
        .kruskal()
        .ifPresent(
            test -> {
              keys.put("kruskal.h", test.chi2());
              keys.put("kruskal.df", test.df());
              keys.put("kruskal.p", test.p());
            });
    for (RankTests.Pair pair : seasons.dunn()) {
      Keys dunn = keys.under("dunn", pair.first() + "_" + pair.second());
      dunn.put("z", pair.z());
      dunn.put("p", pair.p());
      dunn.put("p_holm", pair.holm());
    }
  }
}
