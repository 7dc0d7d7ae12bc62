package annulus.benchmark;

import annulus.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Times whole processes beside today's tools, and prints a Markdown table. */
public final class Benchmark {
  private static final int RUNS = 5;
  private static final int LONG_RUNS = 3;
  private static final int JAGS_SHARE = 60;
  private static final Path SITE = Timing.SCRATCH.resolve("site");

  private interface Job {
    void run() throws IOException, InterruptedException;
  }

  private Benchmark() {}

  /** Takes {@code [--data DIR] [JOB...]}: DIR's sharks.csv and clams.csv replace the stand-ins. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> chosen = List.of(arguments);
    SimulatedData.sharks(Timing.SCRATCH.resolve("sharks.csv"), 294);
    SimulatedData.clams(Timing.SCRATCH.resolve("clams.csv"));
    if (chosen.size() >= 2 && chosen.get(0).equals("--data")) {
      for (String file : List.of("sharks.csv", "clams.csv")) {
        Files.copy(
            Path.of(chosen.get(1), file),
            Timing.SCRATCH.resolve(file),
            StandardCopyOption.REPLACE_EXISTING);
      }
      chosen = chosen.subList(2, chosen.size());
    }
    Map<String, Job> jobs = jobs();
    if (!jobs.keySet().containsAll(chosen)) {
      System.err.println("The jobs are " + String.join(", ", jobs.keySet()) + ".");
      System.exit(2);
    }
    System.out.println(
        "| Job | annulus | Memory | Today's tool | Target | Met |\n|---|--:|--:|---|---|---|");
    for (String name : chosen.isEmpty() ? jobs.keySet() : chosen) {
      jobs.get(name).run();
    }
  }

  private static Map<String, Job> jobs() {
    Map<String, Job> jobs = new LinkedHashMap<>();
    jobs.put(
        "bootstrap",
        () ->
            faster(
                "24,000 bootstrap refits",
                build("bootstrap", "json"),
                "`nls`",
                r("benchmark/bootstrap.R"),
                20));
    jobs.put(
        "mcmc",
        () ->
            faster("3 chains of 600,000, both sexes", build("mcmc", "json"), "JAGS", jags(), 150));
    jobs.put("stan", Benchmark::stan);
    jobs.put("clams", () -> under("ELEFAN, 7 samples of a clam", build("clams", "json"), 1));
    jobs.put("landings", () -> under("ELEFAN, 72 months, 3 groups", build("landings", "json"), 3));
    jobs.put("draws", () -> under("100,000 life tables", build("draws", "json"), 3));
    jobs.put("reference-points", TagJobs::referencePoints);
    jobs.put("corrected", CorrectionJobs::usual);
    jobs.put("corrected-large", CorrectionJobs::large);
    jobs.put("distinct-ages", CorrectionJobs::distinctAges);
    jobs.put("tags", TagJobs::tags);
    jobs.put("joint", TagJobs::joint);
    jobs.put("individual", TagJobs::individual);
    jobs.put("report", DrawingJobs::report);
    jobs.put("studies", DrawingJobs::studies);
    jobs.put("scaling-reports", DrawingJobs::scaling);
    jobs.put("scaling", ScalingJobs::all);
    jobs.put("large", Benchmark::large);
    jobs.put("join", Benchmark::join);
    jobs.put("preview", Benchmark::preview);
    return jobs;
  }

  private static void stan() throws IOException, InterruptedException {
    Timing run = build("stan", "json");
    double ours = EffectiveDraws.of(SITE.resolve("stan/results.json"), run);
    OptionalDouble theirs = EffectiveDraws.ofStan();
    print(
        "Mako posteriors: " + Numbers.fixed(ours, 0) + " effective draws a second",
        run,
        theirs.isEmpty()
            ? "Stan: did not run"
            : "Stan: " + Numbers.fixed(theirs.getAsDouble(), 0) + " a second",
        "20 times as many",
        theirs.isEmpty() ? "not known" : verdict(ours >= 20 * theirs.getAsDouble()));
  }

  private static void large() throws IOException, InterruptedException {
    Timing tenth = large(10_000);
    Timing whole = large(100_000);
    double ratio = whole.seconds() / tenth.seconds();
    row(
        "A million landings and 100,000 specimens, every format, in a 512 MB heap: "
            + Numbers.fixed(ratio, 1)
            + " times as long as a tenth of them",
        whole,
        "",
        "under 5 s, and at most 12 times",
        whole.seconds() < 5 && ratio <= 12);
  }

  private static void join() throws IOException, InterruptedException {
    Timing tenth = join(10_000);
    Timing whole = join(100_000);
    double ratio = whole.seconds() / tenth.seconds();
    row(
        "A million landings joined to 100,000 hauls, every format, in a 512 MB heap: "
            + Numbers.fixed(ratio, 1)
            + " times as long as a tenth of them",
        whole,
        "",
        "at most 12 times",
        ratio <= 12);
  }

  private static Timing join(int hauls) throws IOException, InterruptedException {
    SimulatedData.hauls(
        Timing.SCRATCH.resolve("many-hauls.csv"), Timing.SCRATCH.resolve("many-fish.csv"), hauls);
    return inSmallHeap("join");
  }

  private static Timing large(int specimens) throws IOException, InterruptedException {
    SimulatedData.sharks(Timing.SCRATCH.resolve("many-sharks.csv"), specimens);
    SimulatedData.landings(Timing.SCRATCH.resolve("many-landings.csv"), 10 * specimens);
    return inSmallHeap("large");
  }

  private static Timing inSmallHeap(String study) throws IOException, InterruptedException {
    return Timing.of(
        LONG_RUNS,
        Benchmark::clearSite,
        List.of(
            "env",
            "ANNULUS_OPTS=-Xmx512m",
            "./annulus",
            "build",
            "benchmark/" + study + ".yaml",
            "--out",
            SITE.toString()));
  }

  private static void preview() throws IOException, InterruptedException {
    under(
        "A text edit in the preview of `mako-growth`",
        new Timing(PreviewDelay.of(Path.of("studies/mako-growth"), RUNS), 0),
        1);
  }

  static Timing build(String study, String formats) throws IOException, InterruptedException {
    return build(RUNS, "benchmark/" + study + ".yaml", formats);
  }

  static Timing build(int runs, String path, String formats)
      throws IOException, InterruptedException {
    return Timing.of(
        runs,
        Benchmark::clearSite,
        List.of("./annulus", "build", path, "--formats", formats, "--out", SITE.toString()));
  }

  /** Runs a share of the iterations, and scales all but the time that R takes to start. */
  private static OptionalDouble jags() throws InterruptedException {
    OptionalDouble start = r("benchmark/mcmc.R", "1");
    OptionalDouble share = r("benchmark/mcmc.R", Integer.toString(600_000 / JAGS_SHARE));
    return start.isEmpty() || share.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            start.getAsDouble() + JAGS_SHARE * (share.getAsDouble() - start.getAsDouble()));
  }

  /** Absent where R or a package is not installed. */
  static OptionalDouble r(String... arguments) throws InterruptedException {
    return r(LONG_RUNS, arguments);
  }

  static OptionalDouble r(int runs, String... arguments) throws InterruptedException {
    List<String> command = Stream.concat(Stream.of("Rscript"), Stream.of(arguments)).toList();
    try {
      return OptionalDouble.of(Timing.of(runs, () -> {}, command).seconds());
    } catch (IOException e) {
      System.err.println(e.getMessage());
      return OptionalDouble.empty();
    }
  }

  private static void faster(
      String job, Timing ours, String tool, OptionalDouble theirs, int times) {
    String met =
        theirs.isEmpty() ? "not known" : verdict(theirs.getAsDouble() >= times * ours.seconds());
    print(job, ours, rival(tool, theirs, ours), times + " times faster", met);
  }

  private static void under(String job, Timing ours, double seconds) {
    row(job, ours, "", "under " + Numbers.stored(seconds) + " s", ours.seconds() < seconds);
  }

  static String rival(String tool, OptionalDouble seconds, Timing ours) {
    return seconds.isEmpty()
        ? tool + ": did not run"
        : tool
            + ": "
            + Numbers.fixed(seconds.getAsDouble(), 1)
            + " s, "
            + Numbers.fixed(seconds.getAsDouble() / ours.seconds(), 1)
            + " times as long";
  }

  static void row(String job, Timing ours, String rival, String target, boolean met) {
    print(job, ours, rival, target, verdict(met));
  }

  private static String verdict(boolean met) {
    return met ? "yes" : "**no**";
  }

  private static void print(String job, Timing ours, String rival, String target, String met) {
    String memory = ours.megabytes() > 0 ? Numbers.fixed(ours.megabytes(), 0) + " MB" : "";
    System.out.println(
        "| "
            + String.join(
                " | ", job, Numbers.fixed(ours.seconds(), 2) + " s", memory, rival, target, met)
            + " |");
  }

  static void clearSite() throws IOException {
    if (Files.exists(SITE)) {
      try (Stream<Path> all = Files.walk(SITE)) {
        for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
