package annulus.analysis.individual;

import annulus.analysis.Keys;
import annulus.analysis.ageing.BandLengths;
import annulus.analysis.growth.ProfiledFits;
import annulus.science.individual.IndividualGrowth;
import annulus.science.individual.LeesPhenomenon;
import annulus.study.Group;
import java.util.List;
import java.util.Optional;

/**
 * One group's animals, and the curve of each.
 *
 * @param lee absent when too few animals, or animals of one age, have a first band
 */
public record GroupCurves(
    Group group, List<Animal> animals, IndividualGrowth growth, Optional<LeesPhenomenon> lee) {

  /**
   * An animal's back-calculated lengths.
   *
   * @param age at capture; that of its last band when it has no count
   * @param lastBandAge the age at which its last band formed
   */
  public record Animal(BandLengths.Animal bands, double age, double lastBandAge) {}

  void keys(Keys keys) {
    keys.put("n", animals.size());
    keys.put("lengths", animals.stream().mapToInt(one -> one.bands.lengths().size()).sum());
    ProfiledFits.put(keys, growth.fit());
    lee.ifPresent(
        found -> {
          Keys own = keys.under("lee");
          own.put("n", found.line().n());
          own.put("slope", found.line().slope());
          own.put("slope.se", found.line().slopeSe());
          own.put("percent", found.percentAYear());
          own.put("p", found.p());
          own.put("found", found.isClear());
        });
  }
}
