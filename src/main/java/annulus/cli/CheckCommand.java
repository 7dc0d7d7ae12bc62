package annulus.cli;

import annulus.analysis.Results;
import annulus.check.Baseline;
import annulus.check.Comparison;
import annulus.check.JUnitXml;
import annulus.input.table.EncodedText;
import annulus.problem.Source;
import annulus.site.AtomicFile;
import annulus.site.Computed;
import annulus.site.Failure;
import annulus.site.StudyLocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code annulus check}. */
@Command(
    name = "check",
    description =
        "Recompute studies and compare them with expected.json and their published values.")
final class CheckCommand implements Callable<Integer> {
  @Mixin private StudyOptions studies = new StudyOptions();

  @Option(names = "--update", description = "Accept the results: write them to expected.json.")
  private boolean update;

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Also write the outcome as JUnit XML.")
  private @Nullable Path junit;

  private final Main main;

  CheckCommand(Main main) {
    this.main = main;
  }

  @Override
  public Integer call() {
    Invocation run = studies.start(main);
    List<JUnitXml.Suite> suites = new ArrayList<>();
    List<StudyLocation> found = run.find(studies.paths());
    run.failures()
        .forEach(
            f -> suites.add(new JUnitXml.Suite("annulus", List.of(), Optional.of(f.message()))));
    for (StudyLocation study : found) {
      List<Comparison> comparisons = new ArrayList<>();
      Optional<Failure> failure =
          run.attempt(study.name(), () -> comparisons.addAll(compare(study, run)));
      comparisons.forEach(comparison -> tell(study, comparison, run));
      suites.add(new JUnitXml.Suite(study.name(), comparisons, failure.map(Failure::message)));
    }
    Path report = junit;
    if (report != null) {
      run.attempt("annulus", () -> AtomicFile.write(report, JUnitXml.of(suites)));
    }
    return run.exitCode();
  }

  private List<Comparison> compare(StudyLocation study, Invocation run) throws IOException {
    Results results =
        Computed.of(study, (step, share) -> run.progress().working(study.name(), step, share))
            .results();
    Path file = study.baseline();
    String name = String.valueOf(file.getFileName());
    List<Comparison> comparisons = new ArrayList<>();
    if (update) {
      AtomicFile.write(file, Baseline.of(results).json());
      run.print(study.name() + ": wrote " + results.values().size() + " values to " + file);
    } else if (Files.exists(file)) {
      Source source = new Source(file.toString(), EncodedText.decode(Files.readAllBytes(file)));
      comparisons.add(Comparison.withBaseline(name, Baseline.parse(source), results));
    } else {
      String missing =
          "there is no " + file + "; once the results are right, run \"annulus check --update\"";
      comparisons.add(new Comparison(name, 0, List.of(missing), List.of()));
    }
    comparisons.addAll(Comparison.withPublished(results));
    return comparisons;
  }

  private static void tell(StudyLocation study, Comparison comparison, Invocation run) {
    String subject = study.name() + ", " + comparison.name();
    if (comparison.passes()) {
      run.print("ok    " + subject + ": " + comparison.compared() + " compared");
    } else {
      run.reach(Status.RESULTS_DIFFER);
      String count =
          ": " + comparison.failures().size() + " of " + comparison.compared() + " differ";
      run.print("FAIL  " + subject + (comparison.compared() == 0 ? "" : count));
    }
    comparison.failures().forEach(line -> run.print("        " + line));
    comparison.notes().forEach(line -> run.print("        " + line));
  }
}
