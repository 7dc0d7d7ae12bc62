package annulus.simulation;

import annulus.analysis.Results;
import annulus.input.StudyFiles;
import annulus.numeric.RandomStream;
import annulus.report.Interval;
import annulus.site.Computed;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A kind of study with a known truth, from which any number of samples can be drawn.
 *
 * @param study its study file, less the title, the unit of length (cm) and the seed
 * @param files the names and contents of one sample's data files
 */
record Design(
    String study, Function<RandomStream, Map<String, String>> files, List<Measure> measures) {

  /** What is read from each sample's results. Designs share a row of the table by its label. */
  sealed interface Measure {
    String label();
  }

  /**
   * An estimate and its limits. A limit that is absent is no limit, and so holds the truth on its
   * side.
   *
   * @param stem what the keys of the limits have before {@code lo} and {@code hi}
   */
  record Limits(String label, String key, String stem, double truth) implements Measure {}

  /**
   * An interval that has no keys, such as a figure's band, or whose truth is itself drawn at
   * random.
   */
  record Drawn(String label, BiFunction<Results, RandomStream, Optional<Found>> found)
      implements Measure {}

  /** One sample's estimate, which a fit may lack beside its one limit, and the truth. */
  record Found(OptionalDouble estimate, Interval limits, double truth) {
    Found(double estimate, double lo, double hi, double truth) {
      this(
          OptionalDouble.of(estimate),
          new Interval(OptionalDouble.of(lo), OptionalDouble.of(hi)),
          truth);
    }
  }

  /** A warning that a sound study should not draw, by the start of its message's key. */
  record Alarm(String label, String message) implements Measure {}

  /** A design whose data are one file, {@code fish.csv}. */
  static Design of(
      String study, Function<RandomStream, String> csv, List<? extends Measure> measures) {
    return new Design(
        study, random -> Map.of("fish.csv", csv.apply(random)), List.copyOf(measures));
  }

  /** Runs the whole study on one sample, as a user would. */
  Results run(Path folder, RandomStream random) {
    Map<String, String> all = new TreeMap<>(files.apply(random));
    all.put(
        "study.yaml",
        "title: Simulated\nsimulated: true\nlength: {unit: cm}\nseed: "
            + random.nextInt(1_000_000)
            + "\n"
            + study);
    try {
      Files.createDirectories(folder);
      for (Map.Entry<String, String> file : all.entrySet()) {
        Files.writeString(folder.resolve(file.getKey()), file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Computed.of("study", new StudyFiles(folder.resolve("study.yaml")), (step, share) -> {})
        .results();
  }
}
