package annulus.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.SmallStudy;
import annulus.science.growth.GrowthModel;
import annulus.science.growth.Parameter;
import annulus.science.mortality.Estimator;
import annulus.site.Computed;
import annulus.site.StudyLocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds {@code docs/keys.md} to the keys that studies give. */
class ResultKeysTest {
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");
  private static final Pattern LITERAL = Pattern.compile("\"([a-z0-9_.]+)\"");
  private static final String NUMBER = "\\d+(?:_\\d+)?";
  private static final Map<String, String> PARTS =
      Map.of(
          "G",
          "female|male|all|unsexed|\\d{4}\\w*|bay_\\d+",
          "M",
          "\\w+",
          "P",
          GrowthModel.allQuantities().stream().map(Parameter::id).collect(Collectors.joining("|")),
          "A",
          NUMBER,
          "C",
          NUMBER,
          "N",
          NUMBER,
          "ESTIMATOR",
          Stream.of(Estimator.values()).map(Estimator::id).collect(Collectors.joining("|")),
          "NAME",
          "\\w+");

  /** One key of a row, as the page writes it, and all that it stands for. */
  private record Listed(String written, Pattern keys) {}

  private static final SortedSet<String> GIVEN = new TreeSet<>();
  private static final List<Listed> LISTED = new ArrayList<>();

  @BeforeAll
  static void gather(@TempDir Path folder) throws IOException {
    try (Stream<Path> studies = Files.list(Path.of("studies"))) {
      studies.filter(Files::isDirectory).forEach(ResultKeysTest::run);
    }
    Path warmUp = Path.of("packaging/warm-up");
    run(warmUp);
    for (String file : SmallStudy.contents(warmUp).keySet()) {
      Files.copy(warmUp.resolve(file), folder.resolve(file));
    }
    run(
        Files.copy(
            Path.of("src/test/resources/annulus/rare-keys.yaml"), folder.resolve("rare.yaml")));

    List<String> prefixes = List.of();
    for (String line : Files.readAllLines(Path.of("docs/keys.md"))) {
      List<String> codes =
          CODE.matcher(line.split(" \\| ", -1)[0]).results().map(code -> code.group(1)).toList();
      if (!line.startsWith("|") || line.startsWith("| Key, after")) {
        prefixes = line.startsWith("|") ? codes : List.of();
      } else if (!prefixes.isEmpty()) {
        String start =
            prefixes.stream()
                .map(ResultKeysTest::regex)
                .collect(Collectors.joining("|", "(?:", ")"));
        String first = prefixes.get(0);
        codes.forEach(
            code -> LISTED.add(new Listed(first + code, Pattern.compile(start + regex(code)))));
      }
    }
  }

  private static void run(Path study) {
    Computed.of(StudyLocation.single(study), (step, share) -> {})
        .results()
        .outcomes()
        .forEach(
            outcome ->
                outcome
                    .values()
                    .all()
                    .keySet()
                    .forEach(
                        key -> GIVEN.add(key.replaceAll("(?<=[._])\\d{1,3}(?=[._]|$)", "30"))));
  }

  private static String regex(String written) {
    return Stream.of(written.split("\\.", -1))
        .map(
            part ->
                Pattern.compile("[A-Z]+")
                    .matcher(part.replace("\\|", "|"))
                    .replaceAll(
                        name -> Matcher.quoteReplacement("(?:" + PARTS.get(name.group()) + ")")))
        .collect(Collectors.joining(")\\.(?:", "(?:", ")"));
  }

  @Test
  void everyKeyThatAStudyGivesIsListed() {
    assertEquals(
        List.of(),
        GIVEN.stream()
            .filter(key -> LISTED.stream().noneMatch(one -> one.keys().matcher(key).matches()))
            .toList());
  }

  /** A key that needs rare data is in no study here, but its words are then in the source. */
  @Test
  void noListedWordIsUnknownToTheProgram() throws IOException {
    Set<String> known = new HashSet<>();
    GIVEN.forEach(key -> known.addAll(List.of(key.split("\\.", -1))));
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/annulus"))) {
      for (Path file :
          files
              .filter(
                  one -> one.toString().matches(".*annulus.(analysis|science|input.layout).*java"))
              .toList()) {
        LITERAL
            .matcher(Files.readString(file))
            .results()
            .forEach(text -> known.addAll(List.of(text.group(1).split("\\.", -1))));
      }
    }
    assertEquals(
        List.of(),
        LISTED.stream()
            .flatMap(listed -> Stream.of(listed.written().split("\\.|\\\\\\|", -1)))
            .filter(word -> word.matches("[a-z][a-z0-9_]*") && !known.contains(word))
            .distinct()
            .toList());
  }
}
