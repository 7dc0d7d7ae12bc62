package annulus.input.yaml;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import annulus.input.table.EncodedText;
import annulus.problem.InputException;
import annulus.problem.Problems;
import annulus.problem.Source;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlTest {
  private static final String STUDY =
      """
      title: Raias de São Paulo
      specimens:
        file: fish.csv
        exclude:
          - where: {age: 28}
            reason: Too old.
      growth: {models: [vb, gompertz]}
      """;

  private static Node parse(String text) {
    Problems problems = new Problems();
    Node node = Yaml.parse(new Source("study.yaml", text), problems);
    problems.throwIfAny();
    return node;
  }

  private static String flat(Node node) {
    if (node.isMapping()) {
      return node.entries(entry -> entry.key() + "=" + flat(entry.value())).toString();
    }
    return node.isSequence()
        ? node.list(YamlTest::flat).toString()
        : node instanceof Node.Nothing ? "∅" : node.text();
  }

  private static String refusal(String text) {
    return assertThrows(InputException.class, () -> parse(text)).getMessage();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void readsTheFileHoweverNotepadSavedIt(String charset, boolean mark) {
    byte[] saved =
        ((mark ? "\ufeff" : "") + STUDY.replace("\n", "\r\n")).getBytes(Charset.forName(charset));
    assertEquals(flat(parse(STUDY)), flat(parse(EncodedText.decode(saved))));
  }

  @Test
  void readsTabsForIndents() {
    assertEquals(flat(parse(STUDY)), flat(parse(STUDY.replace("  ", "\t"))));
    assertEquals(
        flat(parse(STUDY)), flat(parse(STUDY.replace("\n  ", "\n\t").replace(": ", ":\t"))));
  }

  @Test
  void refusesTabsWhoseWidthDecidesTheMeaning() {
    assertContains(refusal("a:\n  b:\n\tc: 1\n"), "study.yaml:3:1: tabs and spaces are mixed");
  }

  @Test
  void keepsTheBackslashesOfAQuotedPathFromBecomingEscapes() {
    assertEquals("[file=data/new/fish.csv]", flat(parse("file: \"data\\new\\fish.csv\"")));
  }

  @Test
  void rejoinsAPriorThatYamlCutAtItsComma() {
    assertEquals(
        "[p=[a=normal(0, 0.5), b=triangular(1, 2, 3), c=uniform(9, 0.5)]]",
        flat(parse("p: {a: normal(0, 0.5), b: triangular(1, 2, 3), c: uniform(9, 0.5)}")));
  }

  @Test
  void keepsScalarsAsTyped() {
    assertEquals("[a=0.060, b=no]", flat(parse("a: 0.060\nb: no")));
  }

  @Test
  void refusesARepeatedKey() {
    assertContains(refusal("a: 1\nb: 2\na: 3\n"), "study.yaml:3:1: \"a\" is given twice");
  }

  @Test
  void pointsAtTheBracketThatWasLeftOpen() {
    assertContains(refusal("a: 1\nb: {x: 1\nc: 2\n"), "study.yaml:2:4: the bracket");
  }

  @Test
  void tellsHowToWriteATitleWithAColon() {
    assertContains(refusal("title: Growth: a study\n"), "in quotes");
  }

  @Test
  void refusesDeepNestingAndAliasesThatUnfoldWithoutEnd() {
    assertContains(refusal("a: " + "[".repeat(5000)), "nested more than 40 deep");
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 30; i++) {
      bomb.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
    }
    assertContains(refusal(bomb.toString()), "aliases unfolded");
  }

  @Test
  void sharesSettingsThroughAnAlias() {
    assertEquals(
        "[a=[x=1, y=2], b=[y=3, x=1]]", flat(parse("a: &s {x: 1, y: 2}\nb: {<<: *s, y: 3}")));
  }

  /** The examples of RFC 7396, appendix A. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{a: b} | {b: c} | {a: b, b: c}",
        "{a: b, b: c} | {a: null} | {b: c}",
        "{a: [b]} | {a: c} | {a: c}",
        "{a: {b: c}} | {a: {b: d, c: null}} | {a: {b: d}}",
        "{a: [{b: c}]} | {a: [1]} | {a: [1]}",
        "{} | {a: {bb: {ccc: null}}} | {a: {bb: {}}}"
      })
  void mergesAsTheStandardSays(String base, String patch, String merged) {
    assertEquals(
        flat(parse(merged)), flat(MergePatch.apply(parse(base).mapping(), parse(patch).mapping())));
  }
}
