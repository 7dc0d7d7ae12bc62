package annulus.simulation;

import static annulus.science.tags.SimulatedTags.K;
import static annulus.science.tags.SimulatedTags.LINF;

import annulus.science.individual.SimulatedBands;
import annulus.science.tags.SimulatedFiles;
import annulus.science.tags.SimulatedTags;
import annulus.science.tags.SimulatedTags.Terms;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Growth from tags, and each animal's own growth. Each method is given its own model's data. */
final class TagDesigns {
  private static final int SAMPLES = 1000;

  private TagDesigns() {}

  static List<Topic> topics() {
    return List.of(
        new Topic("fabens", SAMPLES, fabens(400), fabens(40)),
        new Topic("francis", SAMPLES, francis(400), francis(80)),
        new Topic("seasons", SAMPLES / 2, seasons(400), seasons(120)),
        new Topic("joint", SAMPLES, joint(150, 300), joint(40, 80)),
        new Topic("one-band", SAMPLES / 2, verdicts(150, 300, 1), verdicts(40, 80, 1)),
        new Topic("two-bands", SAMPLES / 2, verdicts(150, 300, 2), verdicts(40, 80, 2)),
        new Topic("individual", SAMPLES, individual(150), individual(40)));
  }

  private static Design.Measure limits(String label, String key, double truth) {
    return new Design.Limits(label, key, key + ".profile_", truth);
  }

  private static Design tags(String study, int count, Terms terms, Design.Measure... measures) {
    return new Design(
        SimulatedFiles.TAGS + study,
        random ->
            Map.of("tags.csv", SimulatedFiles.tags(SimulatedTags.francis(count, terms, random))),
        List.of(measures));
  }

  private static Design fabens(int count) {
    String at = "tag_growth.all.fabens.";
    return tags(
        "tag_growth: {}",
        count,
        Terms.ERROR_ONLY,
        limits("Fabens: L∞", at + "linf", LINF),
        limits("Fabens: k", at + "k", K));
  }

  private static Design francis(int count) {
    String at = "tag_growth.all.francis.";
    Terms terms = new Terms(0.25, 1, 0, 0.04, 0, 0);
    return tags(
        "tag_growth: {francis: {lengths: [40, 80], estimate: [nu, s, p]}}",
        count,
        terms,
        limits("Francis: g₁", at + "g1", SimulatedTags.yearlyGain(40)),
        limits("Francis: g₂", at + "g2", SimulatedTags.yearlyGain(80)),
        limits("Francis: L∞", at + "linf", LINF),
        limits("Francis: k", at + "k", K),
        limits("Francis: ν", at + "nu", terms.nu()),
        limits("Francis: s", at + "s", terms.s()),
        limits("Francis: p", at + "p", terms.p()),
        limits("Fabens, on these gains: L∞", "tag_growth.all.fabens.linf", LINF),
        limits("Fabens, on these gains: k", "tag_growth.all.fabens.k", K));
  }

  private static Design seasons(int count) {
    String at = "tag_growth.all.francis.";
    Terms terms = new Terms(0.25, 1, -0.5, 0, 0.6, 0.4);
    return tags(
        "tag_growth: {francis: {lengths: [40, 80], estimate: [nu, s, m, season]}}",
        count,
        terms,
        limits("Francis: m", at + "m", terms.m()),
        limits("Francis: u", at + "u", terms.u()),
        limits("Francis: w", at + "w", terms.w()));
  }

  private static Design both(int tags, int counted, int rate, String joint, Design.Measure... all) {
    return new Design(
        SimulatedFiles.TAGS + SimulatedFiles.COUNTED + "tag_growth: {joint: " + joint + "}",
        random ->
            Map.of(
                "tags.csv",
                SimulatedFiles.tags(SimulatedTags.tagged(tags, random)),
                "counted.csv",
                SimulatedFiles.counted(SimulatedTags.counted(counted, rate, random))),
        List.of(all));
  }

  private static Design joint(int tags, int counted) {
    String at = "tag_growth.all.joint.";
    return both(
        tags,
        counted,
        2,
        "{band_rate: estimate}",
        limits("Joint: bands a year", at + "band_rate", 2),
        limits("Joint: L∞", at + "linf", LINF),
        limits("Joint: k", at + "k", K),
        limits("Joint: t₀", at + "t0", SimulatedTags.T0),
        limits("Joint: s.d. of L∞", at + "sd_linf", SimulatedTags.SD_LINF),
        limits("Joint: σ", at + "sigma", SimulatedTags.SIGMA),
        limits("Fabens, on these tags: L∞", "tag_growth.all.fabens.linf", LINF),
        limits("Fabens, on these tags: k", "tag_growth.all.fabens.k", K));
  }

  private static Design verdicts(int tags, int counted, int rate) {
    String label = "One band a year is rejected, when " + (rate == 1 ? "one forms" : "two form");
    return both(tags, counted, rate, "{}", new Design.Alarm(label, "tag_growth.warning.rate"));
  }

  private static Design individual(int animals) {
    List<String> labels =
        List.of("L∞", "k", "t₀", "s.d. of ln L∞", "s.d. of ln k", "correlation", "σ");
    List<String> keys =
        List.of("linf", "k", "t0", "sd_log_linf", "sd_log_k", "correlation", "sigma");
    return new Design(
        SimulatedFiles.BANDS + "individual_growth: {from: dahl_lea}",
        random ->
            Map.of(
                "bands.csv", SimulatedFiles.bands(SimulatedBands.animals(animals, 2, 8, random))),
        IntStream.range(0, keys.size())
            .mapToObj(
                i ->
                    limits(
                        "Individual: " + labels.get(i),
                        "individual_growth.all." + keys.get(i),
                        SimulatedBands.TRUTH.get(i)))
            .toList());
  }
}
