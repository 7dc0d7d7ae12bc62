package annulus.simulation;

import annulus.text.Numbers;
import java.util.List;

/** Sound studies, in which any finding of a check of sense is a false alarm. */
final class CheckDesigns {
  private CheckDesigns() {}

  static List<Topic> topics() {
    return List.of(
        new Topic("checks", 1000, aged(400), aged(50)),
        new Topic("checks-additive", 1000, additive(400, false), additive(50, true)),
        new Topic("checks-corrected", 200, corrected(600), corrected(150)),
        new Topic("checks-elefan", 200, measured(24, 200), measured(6, 50)));
  }

  /** The oldest animals are 14, the age at which the true curve reaches 95% of L∞. */
  private static Design aged(int animals) {
    return Design.of(
        Fish.specimens(", mature: mature")
            + """
        growth: {models: [vb], error: lognormal}
        maturity: {bootstrap: 0}
        life_history: {max_age: 14}
        regressions: {weight: {y: weight, x: length, scale: log}}
        """,
        random -> Fish.USUAL.csv(animals, Fish.evenAges(14), random),
        List.of(
            new Design.Alarm("Outliers of a regression", "regressions.outliers"),
            new Design.Alarm("Animals far off the growth curve", "growth.warning.far"),
            new Design.Alarm("Lack of fit", "growth.warning.misfit"),
            new Design.Alarm("L∞ far below the longest animals", "growth.warning.low_asymptote"),
            new Design.Alarm("A longevity below the oldest animal", "curves.warning.longevity"),
            new Design.Alarm("A `max_age` below the oldest animal", "curves.warning.max_age"),
            new Design.Alarm("Two ages at maturity", "curves.warning.two_maturities")));
  }

  /** Lengths scatter by 4 cm at every age, as the default fit assumes. */
  private static Design additive(int animals, boolean wholeAges) {
    return Design.of(
        Fish.specimens("") + "growth: {models: [vb], predict_ages: [5]}",
        random -> {
          StringBuilder csv = new StringBuilder("age,length\n");
          for (int i = 0; i < animals; i++) {
            double age = Math.min(25, Fish.decliningAge(0.25, random));
            age = wholeAges ? Math.floor(age) : age;
            csv.append(Numbers.fixed(age, 2))
                .append(',')
                .append(
                    Numbers.fixed(
                        Math.max(1, Fish.USUAL.lengthAt(age) + 4 * random.nextGaussian()), 1))
                .append('\n');
          }
          return csv.toString();
        },
        List.of(
            new Design.Alarm("Scatter that widens", "growth.warning.widening"),
            new Design.Alarm("Lack of fit", "growth.warning.misfit")));
  }

  /** Every bias at once, and every correction. */
  private static Design corrected(int animals) {
    BiasedFish fish = BiasedFish.FAIR.widening().between(40, 1000).stratified().misread(15);
    return Design.of(
        BiasedFish.SPECIMENS.replace("sex: sex, ", "")
            + "growth: {models: [vb], predict_ages: [5], spread: linear, reading_error: reads, sampling: {min_length: 40, stratified: {bin: 5}}}",
        random -> fish.csv(animals, random),
        List.of(
            new Design.Alarm("Scatter that widens", "growth.warning.widening"),
            new Design.Alarm("Lack of fit", "growth.warning.misfit")));
  }

  /** One cohort a year, with a k from 0.15 to 1.5 and a Z of 1.6 k. */
  private static Design measured(int months, int animals) {
    return Design.of(
        CatchDesigns.LANDINGS + "elefan: {}",
        random -> {
          double k = 0.15 * StrictMath.pow(10, random.nextDouble());
          return new Fish(100, k, 0, 0.06).landings(months, animals, 1.6 * k, 1, 99, random);
        },
        List.of(new Design.Alarm("Months taken for years", "elefan.warning.short_life")));
  }
}
