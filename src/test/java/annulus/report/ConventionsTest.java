package annulus.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.analysis.Analysis;
import annulus.analysis.Results;
import annulus.analysis.Value;
import annulus.document.Block;
import annulus.document.Table;
import annulus.input.StudyFiles;
import annulus.input.StudyLoader;
import annulus.report.ageing.Reported;
import annulus.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a journal asks of every chapter. */
class ConventionsTest {
  private static final String FEMALES =
      """
      length,age,sex
      40,0,F
      58,1,F
      71,2,F
      78,3,F
      86,4,F
      89,5,F
      94,6,F
      """;

  @TempDir Path folder;

  private Reported report(String sections) {
    return Reported.of(folder, "length: length, age: age, sex: sex", sections, FEMALES);
  }

  @Test
  void theTextPointsToWhatNoSentenceNames() {
    Reported report = report("growth: {}");
    report.says("accounts for every row of the data. See also Figure 1.");
    report.says("years. See Table 3, Table 4 and Figure 2 to Figure 4.");
  }

  @Test
  void nothingPointsToWhatWasLeftOut() {
    report("growth: {}\nreport: {omit: [growth-intervals, growth-residuals, growth-profile]}")
        .says("years. See Table 3 and Figure 2.");
  }

  @Test
  void aCaptionNamesTheOneSpeciesAndOwnsToSimulation() {
    report("species: Raja clavata\nsimulated: true")
        .says("Raja clavata. Size and composition of the sample. The data are simulated.");
    report("populations: {a: {species: Raja clavata}, b: {species: Raja montagui}}")
        .says("\nSize and composition of the sample.\n");
  }

  @Test
  void populationsThatAgreeAreToldOnce() {
    report("populations: {north: {seed: 2}, south: {seed: 3}}")
        .says("North; South: the specimens comprised 7 females.");
    report("populations: {a: {seed: 2}, b: {seed: 3}, c: {seed: 4}}")
        .says("Every population: the specimens comprised 7 females.");
  }

  @Test
  void aLongListOfPopulationsIsCutInTheSummary() {
    String populations =
        IntStream.rangeClosed(1, 8)
            .mapToObj(i -> "p" + i + ": {mortality: {use: 0." + i + "}}")
            .collect(Collectors.joining(", "));
    report("life_history: {max_age: 9}\npopulations: {" + populations + "}")
        .says("was 0.500 year⁻¹.\nThe chapter gives 3 more.");
  }

  @Test
  void aTableOfPopulationsInDifferentUnitsSaysWhichHasWhich() {
    Reported report =
        report(
            """
            curves: {female: {model: vb, linf: 100, k: 0.3, t0: -1}}
            populations: {north: {seed: 2}, south: {length: {unit: mm}}}
            """);
    report.says("L∞ (cm or mm)");
    report.says("North: lengths are in cm.\nSouth: lengths are in mm.");
  }

  @Test
  void oneSexIsNotToldAgainAsAllAnimals() {
    assertTrue(
        Pattern.compile("of L∞, was [\\d.(), ]+ years for females\\.")
            .matcher(report("growth: {}\ncurves: {}").words())
            .find());
  }

  @Test
  void aFitWithNoEstimateHasNoRowOfLimits() {
    Reported report = report("growth: {groups: [female], models: {vb: {}, logistic: {linf: 1}}}");
    Table limits =
        report.document().all(Table.class).stream()
            .filter(table -> table.id().equals("growth-intervals"))
            .findFirst()
            .orElseThrow();
    assertEquals(1, limits.rows().size());
  }

  /** The first column names its row, and the author's and the published numbers are given. */
  @ParameterizedTest
  @ValueSource(strings = {"sharpnose-simulated", "mako-growth", "guitarfishes"})
  void everyNumberInAColumnOfNumbersHasAKey(String name) {
    Results results =
        Analysis.run(
            StudyLoader.load(
                name, new StudyFiles(Path.of("studies", name, "study.yaml")), Analyses.FORMAT),
            Analyses.STEPS,
            (step, share) -> {});
    Set<Double> keyed =
        results.values().values().stream().map(Value::number).collect(Collectors.toSet());
    List<Block> sections =
        Analyses.write(results).stream()
            .filter(chapter -> !chapter.section().id().startsWith("published"))
            .<Block>map(Contribution::section)
            .toList();
    Set<String> lacking = new TreeSet<>();
    for (Block block : Block.walk(sections).toList()) {
      if (block instanceof Table table && !estimates(table).allMatch(keyed::contains)) {
        lacking.add(table.id());
      }
    }
    assertEquals(Set.of(), lacking);
  }

  private static Stream<Double> estimates(Table table) {
    return table.rows().stream()
        .flatMap(row -> row instanceof Table.Cells line ? Stream.of(line) : Stream.empty())
        .flatMap(
            line ->
                IntStream.range(1, line.cells().size())
                    .filter(i -> table.columns().get(i).align() != Table.Align.TEXT)
                    .filter(i -> !table.columns().get(i).head().equals(Text.msg("common.age")))
                    .mapToObj(line.cells()::get))
        .flatMap(ConventionsTest::numbers);
  }

  private static Stream<Double> numbers(Text text) {
    if (text instanceof Text.Figures number) {
      return Stream.of(number.value());
    } else if (text instanceof Text.Probability p) {
      return Stream.of(p.value());
    } else if (text instanceof Text.Styled styled) {
      return numbers(styled.content());
    } else if (text instanceof Text.Message message) {
      return message.arguments().stream().flatMap(ConventionsTest::numbers);
    }
    return text instanceof Text.Joined joined
        ? joined.parts().stream().flatMap(ConventionsTest::numbers)
        : Stream.empty();
  }
}
