package annulus.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Effective draws a second of the slowest parameter of the makos, from annulus and from Stan. */
final class EffectiveDraws {
  private static final Pattern LEAST = Pattern.compile("\\.run\\.ess\": ([\\d.]+)");

  private EffectiveDraws() {}

  /** From the results of a run that took this long as a whole process. */
  static double of(Path results, Timing run) throws IOException {
    double least =
        LEAST
            .matcher(Files.readString(results))
            .results()
            .mapToDouble(match -> Double.parseDouble(match.group(1)))
            .min()
            .orElseThrow();
    return least / run.seconds();
  }

  /** Absent where R or rstan is not installed. */
  static OptionalDouble ofStan() throws InterruptedException {
    try {
      Timing.of(1, () -> {}, List.of("Rscript", "benchmark/stan.R"));
      List<String> printed = Files.readAllLines(Timing.SCRATCH.resolve("log"));
      String[] last = printed.get(printed.size() - 1).strip().split(" ", 2);
      return OptionalDouble.of(Double.parseDouble(last[1]) / Double.parseDouble(last[0]));
    } catch (IOException e) {
      System.err.println(e.getMessage());
      return OptionalDouble.empty();
    }
  }
}
