package annulus.simulation;

import java.util.List;

/** Each correction and two combinations, beside the fit that ignores the bias. */
final class CorrectionDesigns {
  private static final String FIT = "growth.all.vb.";
  private static final BiasedFish FAIR = BiasedFish.FAIR;
  private static final String GILLNET = "selectivity: {mode: 60, sd: 14}";
  private static final String CLASSES = "stratified: {bin: 5}";

  private CorrectionDesigns() {}

  static List<Topic> topics() {
    return List.of(
        topic("spread", 1000, FAIR.widening(), "spread: linear"),
        topic("min-length", 1000, FAIR.between(50, 1000), "sampling: {min_length: 50}"),
        topic("max-length", 1000, FAIR.between(0, 90), "sampling: {max_length: 90}"),
        topic("gillnet", 1000, FAIR.byGillnet(), "sampling: {" + GILLNET + "}"),
        topic("longline", 1000, FAIR.byLongline(), "sampling: {selectivity: {l50: 50, l95: 65}}"),
        topic("stratified", 1000, FAIR.stratified(), "sampling: {" + CLASSES + "}"),
        topic("reads", 400, FAIR.misread(20), "reading_error: reads"),
        topic("given-cv", 400, FAIR.misread(15), "reading_error: {cv: 15}"),
        topic(
            "gillnet-spread",
            1000,
            FAIR.widening().byGillnet(),
            "spread: linear, sampling: {" + GILLNET + "}"),
        topic(
            "limit-reads",
            400,
            FAIR.between(50, 1000).misread(15),
            "sampling: {min_length: 50}, reading_error: reads"),
        topic(
            "limit-classes-reads",
            400,
            FAIR.between(40, 1000).stratified().misread(15),
            "sampling: {min_length: 40, " + CLASSES + "}, reading_error: reads"),
        new Topic("corrected-advice", 500, unbiased(600), unbiased(150)));
  }

  /** A fair sample, whose scatter widens and whose reads have a CV of 5%. */
  private static Design unbiased(int animals) {
    return Design.of(
        BiasedFish.SPECIMENS + "growth: {models: [vb], predict_ages: [5]}",
        random -> FAIR.widening().misread(5).csv(animals, random),
        List.of(
            new Design.Alarm("A cut at the shortest length", "corrections.advice.min_length"),
            new Design.Alarm("A cut at the longest length", "corrections.advice.max_length"),
            new Design.Alarm("Equal numbers in each class", "corrections.advice.quota"),
            new Design.Alarm("Readers who disagree", "corrections.advice.readers")));
  }

  private static Topic topic(String id, int samples, BiasedFish fish, String corrections) {
    return new Topic(
        "corrected-" + id, samples, design(fish, 600, corrections), design(fish, 150, corrections));
  }

  private static Design design(BiasedFish fish, int animals, String corrections) {
    return Design.of(
        BiasedFish.SPECIMENS.replace("sex: sex, ", "")
            + "growth: {models: [vb], predict_ages: [5], "
            + corrections
            + "}",
        random -> fish.csv(animals, random),
        List.of(
            new Design.Limits(
                "L∞, corrected", FIT + "linf", FIT + "linf.profile_", BiasedFish.LINF),
            new Design.Limits("k, corrected", FIT + "k", FIT + "k.profile_", BiasedFish.K),
            new Design.Limits(
                "L∞, uncorrected",
                FIT + "uncorrected.linf",
                FIT + "uncorrected.linf.",
                BiasedFish.LINF),
            new Design.Limits(
                "k, uncorrected", FIT + "uncorrected.k", FIT + "uncorrected.k.", BiasedFish.K)));
  }
}
