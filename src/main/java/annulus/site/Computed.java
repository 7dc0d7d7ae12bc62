package annulus.site;

import annulus.analysis.Analysis;
import annulus.analysis.Results;
import annulus.input.StudyFiles;
import annulus.input.StudyLoader;
import annulus.report.Analyses;
import annulus.study.Study;
import annulus.text.Language;
import annulus.text.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiConsumer;

/** A study's results, with the files that they were computed from. */
public record Computed(Results results, StudyFiles files) {
  /**
   * Reads a study and runs its analyses.
   *
   * @param progress told of each step as it starts, with the share of the work done
   * @throws InputException for bad input, and when nothing could be computed
   */
  public static Computed of(String name, StudyFiles files, BiConsumer<String, Double> progress) {
    Study study = StudyLoader.load(name, files, Analyses.FORMAT);
    Computed computed = new Computed(Analysis.run(study, Analyses.STEPS, progress), files);
    EmptyStudy.refuse(computed);
    return computed;
  }

  public static Computed of(StudyLocation study, BiConsumer<String, Double> progress) {
    return of(study.name(), new StudyFiles(study.file()), progress);
  }

  /** In English whatever the report's language, each once and led by the keys that it concerns. */
  public List<String> warnings() {
    Wording english = new Wording(Language.EN);
    Map<String, StringJoiner> concerned = new LinkedHashMap<>();
    for (Results.Warning warning : results.warnings()) {
      concerned
          .computeIfAbsent(
              english.plain(warning.text()).replace('\u00a0', ' '),
              text -> new StringJoiner(", ", "", ": " + text))
          .add(warning.variant().prefix() + warning.step());
    }
    return concerned.values().stream().map(StringJoiner::toString).toList();
  }
}
