package annulus.benchmark;

import annulus.numeric.RandomStream;
import annulus.science.individual.SimulatedBands;
import annulus.science.individual.Trajectory;
import annulus.science.tags.SimulatedFiles;
import annulus.science.tags.SimulatedTags;
import annulus.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.IntStream;

/** Times growth from tags, each animal's own growth and the reference points. */
final class TagJobs {
  private static final int MEGABYTES = 500;
  private static final int MOST_TIMES = 12;

  private interface Data {
    void write(int animals) throws IOException;
  }

  private TagJobs() {}

  static void tags() throws IOException, InterruptedException {
    Data data = count -> write("tags.csv", francis(count));
    row("Fabens and Francis, 400 tags", timed("tags", data, 400), 1.5);
    scaled("Fabens and Francis, 10,000 tags", "tags", data, 10_000, 3, false);
  }

  static void joint() throws IOException, InterruptedException {
    Data data =
        count -> {
          RandomStream random = new RandomStream(2);
          write("tags.csv", SimulatedFiles.tags(SimulatedTags.tagged(count, random)));
          write("counted.csv", SimulatedFiles.counted(SimulatedTags.counted(300, 2, random)));
        };
    row("Joint fit, 120 tags and 300 counts", timed("joint", data, 120), 1.5);
    scaled("Joint fit, 10,000 tags", "joint", data, 10_000, 3, false);
  }

  static void individual() throws IOException, InterruptedException {
    Data data = count -> write("bands.csv", bands(count));
    row("Individual growth, 120 animals", timed("individual", data, 120), 1.5);
    scaled("Individual growth, 5,000 animals of 10 bands", "individual", data, 5000, 5, true);
  }

  static String francis(int count) {
    SimulatedTags.Terms terms = new SimulatedTags.Terms(0.25, 1, 0, 0.03, 0, 0);
    return SimulatedFiles.tags(SimulatedTags.francis(count, terms, new RandomStream(1)));
  }

  static String bands(int count) {
    return SimulatedFiles.bands(
        SimulatedBands.animals(2 * count, 10, 10, new RandomStream(3)).stream()
            .filter(TagJobs::alwaysGrew)
            .limit(count)
            .toList());
  }

  /** An animal whose error puts two bands out of order would be left out of the fit. */
  private static boolean alwaysGrew(Trajectory animal) {
    double[] lengths = animal.lengths();
    return IntStream.range(1, lengths.length).allMatch(i -> lengths[i] > lengths[i - 1] + 0.01);
  }

  static void referencePoints() throws IOException, InterruptedException {
    row("Reference points, 10,000 draws", Benchmark.build("reference-points", "json"), 1.5);
  }

  /** Also against a tenth of the animals. */
  private static void scaled(
      String job, String study, Data data, int animals, double seconds, boolean besideNlme)
      throws IOException, InterruptedException {
    Timing tenth = timed(study, data, animals / 10);
    Timing whole = timed(study, data, animals);
    double ratio = whole.seconds() / tenth.seconds();
    Benchmark.row(
        job + ": " + Numbers.fixed(ratio, 1) + " times as long as a tenth of them",
        whole,
        besideNlme ? Benchmark.rival("`nlme`", Benchmark.r("benchmark/individual.R"), whole) : "",
        target(seconds) + "; at most " + MOST_TIMES + " times",
        meets(whole, seconds) && ratio <= MOST_TIMES);
  }

  private static Timing timed(String study, Data data, int animals)
      throws IOException, InterruptedException {
    data.write(animals);
    return Benchmark.build(study, "json");
  }

  private static void row(String job, Timing ours, double seconds) {
    Benchmark.row(job, ours, "", target(seconds), meets(ours, seconds));
  }

  private static String target(double seconds) {
    return "under " + Numbers.stored(seconds) + " s and " + MEGABYTES + " MB";
  }

  private static boolean meets(Timing ours, double seconds) {
    return ours.seconds() < seconds && ours.megabytes() < MEGABYTES;
  }

  private static void write(String file, String content) throws IOException {
    Files.writeString(Timing.SCRATCH.resolve(file), content);
  }
}
