package annulus.report;

import annulus.analysis.Finding;
import annulus.analysis.Results;
import annulus.document.Block;
import annulus.study.Variant;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Sets a study's warnings in the chapters and in the summary. */
final class Warnings {
  /** More than this are listed under one notice, lest they bury the results. */
  private static final int MOST_NOTICES = 3;

  /** The summary tells so many in full, and counts the others by chapter. */
  private static final int MOST_LISTED = 5;

  private Warnings() {}

  /**
   * Each warning once, the weightiest first, led by all the populations and scenarios that gave it.
   */
  static List<Finding> of(Results results, Predicate<String> steps) {
    Map<Finding, List<Variant>> sayers = new LinkedHashMap<>();
    Map<Finding, List<Variant>> spared = new HashMap<>();
    for (Results.Warning warning : results.warnings()) {
      if (steps.test(warning.step())) {
        Finding finding = warning.finding();
        sayers.computeIfAbsent(finding, first -> new ArrayList<>()).add(warning.variant());
        spared.computeIfAbsent(finding, first -> new ArrayList<>()).addAll(results.spared(warning));
      }
    }
    List<Finding> warnings = new ArrayList<>();
    sayers.forEach(
        (finding, variants) -> {
          List<Variant> others = spared.getOrDefault(finding, List.of());
          Text text = Labels.among(results, variants, others, finding.text());
          Text told = finding.rank() == Finding.Rank.ADVICE ? new Text.Advice(text) : text;
          warnings.add(new Finding(told, finding.rank(), finding.cause()));
        });
    return warnings;
  }

  /** The warnings of one analysis, to set in its chapter. */
  static List<Block> notices(Results results, String step) {
    return notices(of(results, step::equals));
  }

  private static List<Block> notices(List<Finding> warnings) {
    return warnings.stream().<Block>map(warning -> new Block.Notice(warning.text())).toList();
  }

  /**
   * A few are notices. Of many, the weightiest are told, each cause once, and the others are
   * counted by the chapter that prints them. One that no chapter prints is always told.
   */
  static List<Block> summary(Results results, List<Contribution> chapters) {
    List<Finding> warnings = of(results, step -> true);
    if (warnings.size() <= MOST_NOTICES) {
      return notices(warnings);
    }
    List<Text> lines = new ArrayList<>();
    Set<Finding.Cause> told = EnumSet.noneOf(Finding.Cause.class);
    Map<Text, Integer> counted = new LinkedHashMap<>();
    for (Finding warning : warnings) {
      boolean room =
          warning.rank() == Finding.Rank.SERIOUS
              ? lines.size() < 2 * MOST_LISTED
              : warning.rank() == Finding.Rank.CAUTION && lines.size() < MOST_LISTED;
      Optional<Text> chapter = printing(warning, chapters);
      if (chapter.isEmpty() || (room && warning.cause().map(told::add).orElse(true))) {
        lines.add(warning.text());
      } else {
        counted.merge(chapter.get(), 1, Integer::sum);
      }
    }
    List<Text> counts = new ArrayList<>();
    counted.forEach((title, count) -> counts.add(Labels.withUnit(title, Text.count(count))));
    if (!counts.isEmpty()) {
      lines.add(
          Text.msg(
              lines.isEmpty() ? "report.warnings_minor" : "report.warnings_more",
              Text.join(Text.of("; "), counts)));
    }
    return List.of(
        new Block.Notice(Text.msg("report.warnings", Text.count(warnings.size()))),
        Block.Items.bullets(lines));
  }

  /** The linked title of the chapter that prints a warning. */
  private static Optional<Text> printing(Finding warning, List<Contribution> chapters) {
    return chapters.stream()
        .map(Contribution::section)
        .filter(
            section ->
                Block.walk(section.blocks()).anyMatch(new Block.Notice(warning.text())::equals))
        .<Text>map(section -> new Text.Link("#" + section.id(), section.title()))
        .findFirst();
  }
}
