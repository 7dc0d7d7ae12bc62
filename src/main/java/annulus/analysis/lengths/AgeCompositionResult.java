package annulus.analysis.lengths;

import annulus.analysis.Keys;
import annulus.analysis.Result;
import annulus.science.lengths.AgeComposition;
import annulus.science.lengths.CatchAtAge;
import annulus.study.Group;
import annulus.study.settings.AgeCompositionSettings;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The ages of the measured animals.
 *
 * @param keyBin the width of the classes of the age-length keys, if any was used
 * @param keyPlusAge the age that stands, in those keys, for "this or older"
 */
public record AgeCompositionResult(
    AgeCompositionSettings settings,
    OptionalDouble keyBin,
    OptionalInt keyPlusAge,
    List<GroupAges> groups)
    implements Result {

  /**
   * One group's ages.
   *
   * @param ofAnimals whether its counts are animals; catch rates have no standard errors
   * @param immature the share, from 0 to 1, that is shorter than the length at maturity
   * @param immatureByAge whether, for want of that length, it is the share below the age at
   *     maturity
   */
  public record GroupAges(
      Group group,
      AgeComposition composition,
      boolean ofAnimals,
      OptionalDouble immature,
      boolean immatureByAge,
      OptionalDouble ageAtMaturity) {

    /** Every age from the youngest to the oldest, those between with no animal included. */
    public IntStream ages() {
      NavigableMap<Integer, AgeComposition.Share> ages = composition.ages();
      return ages.isEmpty()
          ? IntStream.empty()
          : IntStream.rangeClosed(ages.firstKey(), ages.lastKey());
    }

    public AgeComposition.Share share(int age) {
      return composition.ages().getOrDefault(age, new AgeComposition.Share(0, 0));
    }
  }

  @Override
  public void keys(Keys all) {
    for (GroupAges group : groups) {
      Keys keys = all.under(group.group());
      AgeComposition composition = group.composition();
      keys.put("n", composition.animals());
      group.ages().forEach(age -> share(keys, "age_" + age, group.share(age), group));
      composition.plus().ifPresent(plus -> share(keys, "plus", plus, group));
      group.immature().ifPresent(share -> keys.put("immature", 100 * share));
      if (!composition.ages().isEmpty()) {
        keys.put("commonest_age", new CatchAtAge(composition.numbers(), keyPlusAge).peakAge());
      }
      if (settings.method() == AgeCompositionSettings.Method.KEY) {
        keys.put("borrowed", composition.borrowed());
      }
    }
  }

  private static void share(Keys keys, String key, AgeComposition.Share share, GroupAges group) {
    keys.put(key, 100 * share.proportion());
    if (group.ofAnimals()) {
      keys.put(key + ".se", 100 * share.se());
    }
  }
}
