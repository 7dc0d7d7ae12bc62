package annulus.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.analysis.Results;
import annulus.analysis.Value;
import annulus.document.Block;
import annulus.document.Captioned;
import annulus.document.Table;
import annulus.input.StudyFiles;
import annulus.study.Group;
import annulus.study.Variant;
import annulus.text.Language;
import annulus.text.Style;
import annulus.text.Text;
import annulus.text.TextTree;
import annulus.text.Wording;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of the report of any study. */
class NothingFalseTest {
  /**
   * The messages that may hold a number which is no result: a setting, a row, an age, or a tally of
   * things in a table.
   */
  private static final Pattern GIVEN =
      Pattern.compile(
          String.join(
              "|",
              "ageing\\.rate\\..*",
              "corrections\\.for\\..*",
              "maturity\\.point\\..*",
              "growth\\.warning\\.far.*",
              "growth\\.finding\\.rivals\\.many",
              "elefan\\.warning\\.(sparse|above_linf)",
              "bayes\\.regions\\.finding",
              "bayes\\.differences\\.some\\..*",
              "catch_curve\\.warning\\.no_.*"));

  /** A quantity that cannot be negative, in a column's head or before an equals sign. */
  private static final Pattern POSITIVE =
      Pattern.compile(
          "(?s)(L∞|L0|L50|L95|A50|A95|k|y1|y2|y∞|Z|M|F|σ|Length|Fork length|Longevity|Age)( .*)?");

  /**
   * A noun that disagrees, a contraction that was not made, or another language's quotation marks.
   */
  private static final Map<Language, Pattern> UNGRAMMATICAL =
      Map.of(
          Language.EN,
              Pattern.compile(
                  "(?<![\\d.–])1[ \u00a0](years|animals|bands|rows|classes|models|warnings)|[«»]"),
          Language.PT,
              Pattern.compile(
                  "(?<![\\d,])1(,\\d+)?[ \u00a0](anos|animais|bandas|linhas|classes)|\\b(de|em|por) [oa]s? (?!=|primeiro ser)|[«»]|odelos? (von|Gompertz|Schnute)"),
          Language.ES,
              Pattern.compile(
                  "(?<![\\d,–])1[ \u00a0](años|animales|bandas|filas|clases)|\\b(de|a) el |[“”]|odelos? (von|Gompertz|Schnute)"));

  private static final Wording ENGLISH = new Wording(Language.EN);

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, 36);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void holdsOfAGeneratedStudy(int seed) {
    holdsOf(GeneratedStudy.run(folder, seed));
  }

  static IntStream fewerSeeds() {
    return IntStream.range(0, 18);
  }

  @ParameterizedTest
  @MethodSource("fewerSeeds")
  void holdsOfCorrectedCurvesTagsAndIndividualGrowth(int seed) {
    holdsOf(GeneratedStudy.runBeyondLeastSquares(folder, seed));
  }

  private void holdsOf(Results results) {
    Report report =
        ReportBuilder.build(results, new StudyFiles(folder.resolve("study.yaml")), List.of());
    List<Block> blocks = Block.walk(report.document().blocks()).toList();
    List<Text> texts =
        Stream.concat(blocks.stream().flatMap(CitedKeys::texts), headlines(report)).toList();
    Set<String> faults = new TreeSet<>();
    numbersWithoutKey(results, faults);
    blocks.forEach(block -> impossibleLimits(block, faults));
    report
        .headlines()
        .forEach(headline -> impossibleLimits(headline.label(), headline.value(), faults));
    indexAgainstSummary(report, faults);
    for (Block block : blocks) {
      if (block instanceof Block.Section section) {
        if (section.blocks().isEmpty()) {
          faults.add("empty: " + section.id());
        }
        String chapter = section.id().replaceFirst("^methods-", "");
        if (blocks.stream()
            .noneMatch(other -> other instanceof Block.Section one && one.id().equals(chapter))) {
          faults.add("methods for what is not shown: " + chapter);
        }
      }
    }
    Wording wording = report.document().wording();
    for (Text text : texts) {
      String words = wording.plain(text);
      Objects.requireNonNull(UNGRAMMATICAL.get(wording.language()))
          .matcher(words)
          .results()
          .forEach(found -> faults.add("“" + found.group() + "” in: " + words));
      if (wording.withoutAdvice().runs(text).stream()
          .anyMatch(run -> run.has(Style.CODE) && !run.content().matches("[0-9a-f]{12,}"))) {
        faults.add("a setting outside advice: " + words);
      }
    }
    assertEquals(Set.of(), faults);
  }

  private static Stream<Text> headlines(Report report) {
    return report.headlines().stream()
        .flatMap(headline -> Stream.of(headline.label(), headline.value()));
  }

  /**
   * Each population and scenario is reported as if it were the whole study, so that a number must
   * have a key of that very one. A sentence about one group must take its numbers from that group's
   * keys.
   */
  private static void numbersWithoutKey(Results results, Set<String> faults) {
    for (Variant variant : results.study().variants()) {
      Results alone = results.alone(variant);
      for (Contribution chapter : Analyses.write(alone)) {
        Stream.of(
                chapter.summary().stream(),
                chapter.headlines().stream()
                    .map(one -> Text.msg("common.with_unit", one.label(), one.value())),
                Block.walk(chapter.section().blocks())
                    .filter(block -> !(block instanceof Captioned))
                    .flatMap(CitedKeys::texts))
            .flatMap(texts -> texts)
            .forEach(text -> keyed(text, "", "", alone.values(), faults));
      }
    }
    Set<Double> all =
        results.values().values().stream().map(Value::number).collect(Collectors.toSet());
    for (Contribution chapter : Analyses.write(results)) {
      chapter
          .headlines()
          .forEach(
              headline ->
                  numbers(headline.value())
                      .filter(number -> !all.contains(number))
                      .forEach(number -> faults.add("no key on the index for " + number)));
    }
  }

  private static void keyed(
      Text text, String message, String group, Map<String, Value> values, Set<String> faults) {
    if (text instanceof Text.Figures || text instanceof Text.Probability) {
      double number = numbers(text).findFirst().orElseThrow();
      boolean found =
          values.entrySet().stream()
              .anyMatch(
                  one ->
                      Math.abs(one.getValue().number()) == Math.abs(number)
                          && (one.getKey().contains(group)
                              || !one.getKey().matches(".*\\.(female|male)\\..*")));
      boolean given =
          GIVEN.matcher(message).matches()
              && (number == Math.rint(number) || message.matches(".*\\.(far.*|above_linf)"));
      if (!found && !given) {
        faults.add("no key" + group + " in " + message);
      }
      return;
    }
    List<String> sexes =
        TextTree.walk(text)
            .flatMap(
                part ->
                    Stream.of(Group.FEMALE, Group.MALE, Group.ALL)
                        .filter(one -> one.label().equals(part)))
            .map(Group::id)
            .distinct()
            .toList();
    boolean own =
        text instanceof Text.Message
            && sexes.size() == 1
            && TextTree.walk(text).filter(Group::isLabel).distinct().count() == 1;
    String key =
        text instanceof Text.Message one && !one.key().startsWith("common.") ? one.key() : message;
    TextTree.parts(text)
        .forEach(part -> keyed(part, key, own ? "." + sexes.get(0) + "." : group, values, faults));
  }

  private static Stream<Double> numbers(Text text) {
    return TextTree.walk(text)
        .flatMap(
            part ->
                part instanceof Text.Figures figures
                    ? Stream.of(figures.value())
                    : part instanceof Text.Probability p ? Stream.of(p.value()) : Stream.empty());
  }

  /**
   * One quantity has one estimate and one interval: what the index prints, the summary prints too.
   */
  private static void indexAgainstSummary(Report report, Set<String> faults) {
    Wording wording = report.document().wording();
    Set<String> printed =
        Block.walk(report.document().blocks().subList(0, 1))
            .flatMap(CitedKeys::texts)
            .flatMap(TextTree::walk)
            .filter(Text.Figures.class::isInstance)
            .map(wording::plain)
            .collect(Collectors.toSet());
    for (Contribution.Headline headline : report.headlines()) {
      if (!TextTree.walk(headline.value())
          .filter(Text.Figures.class::isInstance)
          .map(wording::plain)
          .allMatch(printed::contains)) {
        faults.add(
            "the summary lacks "
                + wording.plain(headline.label())
                + " = "
                + wording.plain(headline.value()));
      }
    }
  }

  private static void impossibleLimits(Block block, Set<String> faults) {
    if (block instanceof Table table) {
      for (Table.Row row : table.rows()) {
        if (row instanceof Table.Cells line) {
          for (int i = 0; i < line.cells().size(); i++) {
            Table.Column column = table.columns().get(i);
            Text cell = line.cells().get(i);
            impossibleLimits(column.head(), cell, faults);
            boolean lower = column.head().equals(Text.msg("common.lower"));
            if (lower
                && numbers(cell).anyMatch(number -> number < 0)
                && line.cells().stream().noneMatch(NothingFalseTest::isSigned)) {
              faults.add("a negative limit in " + table.id());
            }
            if (ENGLISH.plain(column.head()).endsWith("%)")
                && numbers(cell).anyMatch(share -> share < 0 || share > 100)) {
              faults.add("an impossible share in " + table.id());
            }
          }
        }
      }
    } else {
      CitedKeys.texts(block)
          .map(ENGLISH::plain)
          .map(words -> words.replace('\u00a0', ' '))
          .filter(
              words ->
                  words.matches(
                      "(?s).*((L∞|L0|\\bk|y1|y2|\\bZ) = [\\d.]+ \\(−|95% CI −|\\(−[\\d.]+, [\\d.]+\\) years for).*"))
          .forEach(words -> faults.add("a negative limit in: " + words));
    }
  }

  private static void impossibleLimits(Text name, Text value, Set<String> faults) {
    String label = ENGLISH.plain(name).replaceFirst(".*: ", "");
    if (POSITIVE.matcher(label).matches() && numbers(value).skip(1).anyMatch(limit -> limit < 0)) {
      faults.add("a negative limit of " + label);
    }
  }

  /** Whether a cell names a parameter that may be negative. */
  private static boolean isSigned(Text cell) {
    return ENGLISH.plain(cell).matches("(t0|a|b|Their correlation)( .*)?");
  }
}
