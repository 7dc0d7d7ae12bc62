package annulus.benchmark;

import annulus.numeric.RandomStream;
import annulus.simulation.BiasedFish;
import annulus.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;

/**
 * Times the costly analyses on ten times the animals, groups, scenarios and studies. Each size runs
 * once and writes only its numbers, so that drawing does not hide the computing.
 */
final class ScalingJobs {
  private static final int FEW = 3;
  private static final int MOST_TIMES = 12;
  private static final int MANY_ANIMALS = 1000;

  private static final Kind CORRECTED =
      aged(
          "`spread` and a longline",
          BiasedFish.FAIR.widening().byLongline(),
          "spread: linear, sampling: {selectivity: {l50: 50, l95: 65}}");
  private static final Kind MISREAD =
      aged("Reading error", BiasedFish.FAIR.misread(20), "reading_error: reads");
  private static final Kind STRATIFIED =
      aged(
          "Ageing by length class",
          BiasedFish.FAIR.stratified(),
          "sampling: {stratified: {bin: 5}}");
  private static final Kind TAGS =
      new Kind(
          "Fabens and Francis",
          TagJobs::francis,
          "tags",
          "columns: {id: tag, release_length: l1, recapture_length: l2, release_date: out, recapture_date: in}",
          "tag_growth: {by: site, francis: {lengths: [40, 80], estimate: [nu, s, p]}}");
  private static final Kind INDIVIDUAL =
      new Kind(
          "Individual growth",
          TagJobs::bands,
          "specimens",
          "layout: long, columns: {id: [site, fish], length: length, age: age, radius: radius, band: band, band_radius: at}",
          "individual_growth: {by: site, from: dahl_lea}");

  private static final Kind BAYES =
      new Kind(
          "Bayes",
          count -> BiasedFish.FAIR.csv(count, new RandomStream(1)),
          "specimens",
          "columns: {length: length, reads: [first, second]}",
          "bayes: {by: site, models: [vb]}");
  private static final Kind MATURITY =
      new Kind(
          "Maturity",
          ScalingJobs::staged,
          "specimens",
          "columns: {length: length, mature: mature}",
          "maturity: {by: site}");

  private interface Sized {
    void write(Path folder, int count) throws IOException;
  }

  /** An analysis by site, and the simulated table of so many animals that each site holds. */
  private record Kind(
      String title, IntFunction<String> animals, String table, String reading, String section) {
    private static final int USUAL = 200;

    /** Each scenario excludes one row more, so none can reuse another's result. */
    void write(Path folder, int each, int sites, int scenarios) throws IOException {
      List<String> rows = animals.apply(each).lines().toList();
      StringBuilder csv = new StringBuilder(rows.get(0) + ",site,row\n");
      for (int site = 0; site < sites; site++) {
        for (int row = 1; row < rows.size(); row++) {
          csv.append(rows.get(row) + ",site" + site + "," + row + "\n");
        }
      }
      StringBuilder yaml = new StringBuilder("simulated: true\nlength: {unit: cm}\n");
      yaml.append(table + ": {file: simulated.csv, " + reading + "}\n" + section + "\n");
      for (int i = 1; i <= scenarios; i++) {
        yaml.append(i == 1 ? "scenarios:\n" : "");
        yaml.append(
            "  cut" + i + ": {" + table + ": {exclude: [{where: {row: {max: " + i + "}}}]}}\n");
      }
      Files.createDirectories(folder);
      Files.writeString(folder.resolve("simulated.csv"), csv);
      Files.writeString(folder.resolve("study.yaml"), yaml);
    }
  }

  private ScalingJobs() {}

  /** The jobs of tags and of individual growth have their own tenfold animals. */
  static void all() throws IOException, InterruptedException {
    for (Kind kind : List.of(CORRECTED, MISREAD, STRATIFIED, BAYES, MATURITY)) {
      tenTimes(kind, MANY_ANIMALS, "animals", (folder, count) -> kind.write(folder, count, 1, 0));
    }
    for (Kind kind : List.of(CORRECTED, TAGS, INDIVIDUAL, BAYES, MATURITY)) {
      tenTimes(kind, FEW, "groups", (folder, count) -> kind.write(folder, Kind.USUAL, count, 0));
      tenTimes(kind, FEW, "scenarios", (folder, count) -> kind.write(folder, Kind.USUAL, 1, count));
      tenTimes(
          kind,
          FEW,
          "studies",
          (folder, count) -> {
            for (int i = 0; i < count; i++) {
              kind.write(folder.resolve("study" + i), Kind.USUAL, 1, 0);
            }
          });
    }
  }

  /** Half are mature at 60 cm. */
  private static String staged(int count) {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("length,mature\n");
    for (int i = 0; i < count; i++) {
      double length = 30 + 60 * random.nextDouble();
      boolean mature = length > 60 + 6 * random.nextGaussian();
      csv.append(Numbers.fixed(length, 1) + (mature ? ",1\n" : ",0\n"));
    }
    return csv.toString();
  }

  private static Kind aged(String title, BiasedFish fish, String correction) {
    return new Kind(
        title,
        count -> fish.csv(count, new RandomStream(1)),
        "specimens",
        "columns: {length: length, reads: [first, second]}",
        "growth: {by: site, models: [vb], " + correction + "}");
  }

  private static void tenTimes(Kind kind, int few, String things, Sized studies)
      throws IOException, InterruptedException {
    List<Timing> timings = new ArrayList<>();
    for (int count : List.of(few, 10 * few)) {
      Path folder = Timing.SCRATCH.resolve("scaled-" + things + count);
      studies.write(folder, count);
      timings.add(Benchmark.build(1, folder.toString(), "json"));
    }
    double ratio = timings.get(1).seconds() / timings.get(0).seconds();
    Benchmark.row(
        (kind.title + ", " + 10 * few + " " + things + ": ")
            + (Numbers.fixed(ratio, 1) + " times as long as " + few),
        timings.get(1),
        "",
        "at most " + MOST_TIMES + " times",
        ratio <= MOST_TIMES);
  }
}
