package annulus.benchmark;

import annulus.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;

/** The jobs that time the writing of reports. */
final class DrawingJobs {
  private static final Path SITE = Timing.SCRATCH.resolve("site");
  private static final int RUNS = 3;
  private static final int TURNS = 11;
  private static final String R_MARKDOWN =
      "rmarkdown::render('benchmark/report.Rmd', output_dir = 'target/benchmark', quiet = TRUE)";

  /** Those of release 0.1.0, so that the figure compares from one release to the next. */
  private static final List<String> FIVE =
      List.of(
          "guitarfishes",
          "mako-growth",
          "mako-productivity",
          "sharpnose-maturity",
          "sharpnose-simulated");

  /** The smaller size of each job that is then made ten times as large. */
  private static final int FEW = 4;

  private interface Studies {
    void write(Path folder, int count) throws IOException;
  }

  private DrawingJobs() {}

  /**
   * The two tools are close, so they take turns: a slow spell of the machine then falls on both.
   */
  static void report() throws IOException, InterruptedException {
    List<Timing> pages = new ArrayList<>();
    List<Timing> withPdf = new ArrayList<>();
    List<Timing> ofR = new ArrayList<>();
    for (int turn = 0; turn < TURNS; turn++) {
      pages.add(Benchmark.build(1, "benchmark/report.yaml", "html"));
      withPdf.add(Benchmark.build(1, "benchmark/report.yaml", "html,pdf"));
      Benchmark.r(1, "-e", R_MARKDOWN).ifPresent(seconds -> ofR.add(new Timing(seconds, 0)));
    }
    Timing page = Timing.usual(pages);
    OptionalDouble theirs =
        ofR.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Timing.usual(ofR).seconds());
    Benchmark.row(
        "Mako growth, HTML",
        page,
        Benchmark.rival("R Markdown", theirs, page),
        "faster",
        theirs.isPresent() && page.seconds() < theirs.getAsDouble());
    Timing both = Timing.usual(withPdf);
    Benchmark.row("Mako growth, HTML and PDF", both, "", "under 1.5 s", both.seconds() < 1.5);
  }

  static void studies() throws IOException, InterruptedException {
    List<String> command = command(FIVE.stream().map(name -> "studies/" + name).toList());
    Timing cold = Timing.of(RUNS, Benchmark::clearSite, command);
    Benchmark.row(
        "Five studies, every format",
        cold,
        "",
        "under 8 s and 400 MB",
        cold.seconds() < 8 && cold.megabytes() < 400);
    Timing again = Timing.of(RUNS, () -> {}, command);
    Benchmark.row("The same, nothing changed", again, "", "under 1.5 s", again.seconds() < 1.5);
  }

  static void scaling() throws IOException, InterruptedException {
    tenTimes(
        "groups",
        (folder, count) ->
            study(folder, count, "growth: {by: Site}\nage_key: {bin: 10, by: Site}\n"));
    tenTimes(
        "scenarios",
        (folder, count) -> {
          StringBuilder yaml = new StringBuilder("growth: {}\nscenarios:\n");
          for (int i = 1; i <= count; i++) {
            yaml.append(
                "  cut" + i + ": {specimens: {exclude: [{where: {length: {max: " + (90 + i));
            yaml.append("}}, reason: Small.}]}}\n");
          }
          study(folder, FEW, yaml.toString());
        });
    tenTimes(
        "studies",
        (folder, count) -> {
          for (int i = 0; i < count; i++) {
            study(folder.resolve("study" + i), FEW, "growth: {}\n");
          }
        });
  }

  private static void tenTimes(String things, Studies studies)
      throws IOException, InterruptedException {
    List<Timing> timings = new ArrayList<>();
    for (int count : List.of(FEW, 10 * FEW)) {
      Path folder = Timing.SCRATCH.resolve(things + count);
      studies.write(folder, count);
      timings.add(Timing.of(RUNS, Benchmark::clearSite, command(List.of(folder.toString()))));
    }
    double ratio = timings.get(1).seconds() / timings.get(0).seconds();
    Benchmark.row(
        (10 * FEW + " " + things + ", every format: " + Numbers.fixed(ratio, 1))
            + (" times as long as " + FEW),
        timings.get(1),
        "",
        "at most 12 times",
        ratio <= 12);
  }

  /** Sixty simulated animals at each site. */
  private static void study(Path folder, int sites, String sections) throws IOException {
    StringBuilder animals = new StringBuilder("Age,Length,Site\n");
    Random random = new Random(1);
    for (int i = 0; i < 60 * sites; i++) {
      int age = i % 15;
      double length =
          250 * (1 - StrictMath.exp(-0.15 * (age + 2))) * (1 + 0.06 * random.nextGaussian());
      animals.append(age + "," + Numbers.fixed(length, 1) + ",site" + i / 60 + "\n");
    }
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("simulated.csv"), animals);
    Files.writeString(
        folder.resolve("study.yaml"),
        "simulated: true\nlength: {unit: cm}\nspecimens: {file: simulated.csv, columns: {length: Length, age: Age}}\n"
            + sections);
  }

  private static List<String> command(List<String> paths) {
    return Stream.concat(Stream.of("./annulus", "build", "--out", SITE.toString()), paths.stream())
        .toList();
  }
}
