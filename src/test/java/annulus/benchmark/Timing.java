package annulus.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What a whole process cost.
 *
 * @param seconds on the clock
 * @param megabytes its peak resident memory
 */
record Timing(double seconds, double megabytes) {
  /** Where the benchmark keeps its data and output. */
  static final Path SCRATCH = Path.of("target/benchmark");

  /** Something to do before each run, off the clock. */
  interface Preparation {
    void run() throws IOException;
  }

  /** The median time and the greatest memory of several runs. */
  static Timing of(int runs, Preparation before, List<String> command)
      throws IOException, InterruptedException {
    List<Timing> all = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      before.run();
      all.add(once(command));
    }
    return usual(all);
  }

  /** The same of runs that are done. */
  static Timing usual(List<Timing> runs) {
    return new Timing(
        runs.stream().mapToDouble(Timing::seconds).sorted().toArray()[runs.size() / 2],
        runs.stream().mapToDouble(Timing::megabytes).max().orElseThrow());
  }

  private static Timing once(List<String> command) throws IOException, InterruptedException {
    Path memory = SCRATCH.resolve("memory");
    Path log = SCRATCH.resolve("log");
    List<String> timed =
        new ArrayList<>(List.of("/usr/bin/time", "-f", "%M", "-o", memory.toString()));
    timed.addAll(command);
    long start = System.nanoTime();
    int status =
        new ProcessBuilder(timed)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status != 0) {
      throw new IOException(String.join(" ", command) + " failed:\n" + Files.readString(log));
    }
    return new Timing(seconds, Double.parseDouble(Files.readString(memory).strip()) / 1024);
  }
}
