package annulus.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.analysis.Step;
import annulus.report.Analyses;
import annulus.report.Labels;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MessagesTest {
  private static final Path BUNDLES = Path.of("src/main/resources/annulus/messages");

  private static Map<String, String> messages(Language language) throws IOException {
    Map<String, String> messages = new TreeMap<>();
    for (Path file : files(BUNDLES, "_" + language.code() + ".properties")) {
      Properties bundle = new Properties();
      try (Reader in = Files.newBufferedReader(file)) {
        bundle.load(in);
      }
      bundle.stringPropertyNames().forEach(key -> messages.put(key, bundle.getProperty(key)));
    }
    return messages;
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }

  /** Its arguments and citations, which no translation may lose. */
  private static Set<String> slots(String message) {
    return Pattern.compile("(?<![_^}a-z])\\{\\d+\\}|@\\[?\\w+")
        .matcher(message.replaceAll("\\$[^$]+\\$", ""))
        .results()
        .map(found -> found.group().replace("[", ""))
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @EnumSource(names = {"PT", "ES"})
  void everyMessageIsTranslatedWithItsArgumentsAndCitations(Language language) throws IOException {
    Map<String, String> english = messages(Language.EN);
    Map<String, String> other = messages(language);
    assertEquals(english.keySet(), other.keySet());
    assertEquals(
        List.of(),
        english.keySet().stream()
            .filter(key -> !slots(english.get(key)).equals(slots(other.get(key))))
            .toList());
  }

  @Test
  void everyMessageThatTheCodeNamesExists() throws IOException {
    Set<String> known = messages(Language.EN).keySet();
    // The calls that take a key first, and those that take it after a condition or an id.
    Pattern call =
        Pattern.compile(
            "(?:\\.(msg|plural|listed|say|note|dashNote|(?<!Shipped\\.)text|number|centred|textStub|numberStub)\\("
                + "|(?:Remark|choices)\\.(?:warning|misreading|tell|check)\\("
                + "|\\.(?:msgIf|noteIf|titled|section|sentencesOr)\\([^;\"]*?(?:\"[\\w-]+\")?,"
                + "|(?:table|row|\\n) *\\.under\\()"
                + "\\s*\"(\\w+\\.[\\w.]+)\"\\s*[,)]");
    Set<String> named = new TreeSet<>();
    for (Path source : files(Path.of("src/main/java"), ".java")) {
      Matcher found = call.matcher(Files.readString(source));
      while (found.find()) {
        String key = found.group(2);
        named.addAll(
            "plural".equals(found.group(1)) ? List.of(key + ".one", key + ".many") : List.of(key));
      }
    }
    assertTrue(named.size() > 100);
    named.removeAll(known);
    assertEquals(Set.of(), named);
  }

  @ParameterizedTest
  @EnumSource
  void onlyAdviceNamesASetting(Language language) throws IOException {
    Map<String, String> messages = messages(language);
    messages.replaceAll((key, message) -> message.replaceAll("\\[\\[.+?\\]\\]", ""));
    assertEquals(
        List.of(),
        messages.keySet().stream()
            .filter(key -> messages.get(key).contains("`") && !key.contains(".remedy."))
            .toList());
  }

  /**
   * A symbol takes the gender of its quantity: o coeficiente k, a mortalidade Z, la longitud L∞.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "PT; o|um|do|ao|no|pelo|seu|mesmo|nenhum; Z|M|F|r|λ",
        "PT; uma|da|à|na|pela|sua|mesma|nenhuma; k|L|σ|φ",
        "ES; el|un|del|al|mismo|ningún; Z|M|F|r|λ|L|σ",
        "ES; la|una|misma|ninguna; k|φ"
      })
  void aSymbolKeepsItsGender(Language language, String determiners, String ofTheOtherGender)
      throws IOException {
    Pattern wrong =
        Pattern.compile(
            "(?<!\\p{L})(?iu:"
                + determiners
                + ") (?:(?:me|ma)\\p{L}+or )?\\*(?:"
                + ofTheOtherGender
                + ")\\*");
    Map<String, String> messages = messages(language);
    assertEquals(
        List.of(),
        messages.keySet().stream().filter(key -> wrong.matcher(messages.get(key)).find()).toList());
  }

  /** After a label a message loses its capital, so Grammar must know each name that opens one. */
  @ParameterizedTest
  @EnumSource(Language.class)
  void anAuthorWhoOpensAMessageKeepsTheCapital(Language language) throws IOException {
    Set<String> surnames = new TreeSet<>();
    for (Path file : files(BUNDLES.resolveSibling("references"), ".bib")) {
      Pattern.compile("(?:author *= *\\{| and )(\\p{Lu}\\p{Ll}+), ")
          .matcher(Files.readString(file))
          .results()
          .forEach(found -> surnames.add(found.group(1)));
    }
    assertTrue(surnames.contains("Fabens"));
    surnames.remove("Best");
    for (String message : messages(language).values()) {
      if (surnames.contains(message.split("\\P{L}", -1)[0])) {
        assertEquals(message, Grammar.continued(message));
      }
    }
  }

  @Test
  void everyAnalysisHasANameInWords() {
    assertEquals(
        List.of(),
        Analyses.STEPS.stream()
            .map(Step::name)
            .filter(name -> Labels.section(name).equals(Text.code(name)))
            .toList());
  }
}
