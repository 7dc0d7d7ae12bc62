package annulus.input.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.input.yaml.Node;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.science.formula.Formula;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaParserTest {
  private static final List<String> NAMES = List.of("L", "age", "TL");
  private static final List<String> SOUND =
      List.of(
          "1 / (1 + exp(27.81 - 9.332 * TL))",
          "5.2432e-6 * L^3.1407",
          "-[sqrt(age) + log10(L)]^-2 / ln(TL)");

  private static Formula parse(String text) {
    Place place = Place.inText("study.yaml", 1, 1, text.length(), text);
    return FormulaParser.parse(new Node.Scalar("litter", text, place), NAMES);
  }

  private static Place.Excerpt span(InputException fault) {
    return fault.problems().get(0).place().excerpt().orElseThrow();
  }

  private static double value(String text) {
    return parse(text).values(1, name -> new double[] {3})[0];
  }

  @ParameterizedTest
  @CsvSource({
    "-2^2, -4",
    "(-2)^2, 4",
    "2^3^2, 512",
    "2^-1, 0.5",
    "2^-1*4, 2",
    "2**3, 8",
    "8 / 4 / 2, 1",
    "8 - 4 - 2, 2",
    "1 + 2 * L, 7",
    "2 × [L − {1}], 4",
    "5E-01 + .5 + 1., 2",
    "sqrt(16) + log10(1000) + ln(exp(0)), 7"
  })
  void followsTheRulesOfAlgebra(String text, double expected) {
    assertEquals(expected, value(text));
  }

  /** R: 0.81 * 3^2.346. */
  @Test
  void raisesToAFractionalPower() {
    assertEquals(10.6613323611242, value("0.81 * TL^2.346"), 1e-11);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.81 TL^2 | 5 | with *",
        "0,81 * L | 1 | with a point",
        "2 * FL | 4 | under \"let\"",
        "log(L) | 0 | ln for the natural",
        "e^L | 0 | exp(x)",
        "2 * normal(1, 2) | 4 | stands alone",
        "1 + (2 * L | 4 | never closed",
        "(2 * L] | 0 | never closed",
        "2 * L) | 5 | closes nothing",
        "2 * | 2 | stops short",
        "2 * / L | 4 | is missing before",
        "exp L | 0 | needs brackets",
        "1e999 | 0 | too large",
        "L > 3 | 2 | arithmetic only"
      })
  void pointsAtTheFault(String text, int offset, String words) {
    InputException fault = assertThrows(InputException.class, () -> value(text));
    assertEquals(offset, span(fault).column() - 1);
    String shown = fault.getMessage();
    assertTrue(shown.contains(words), shown);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "-", "2^", "exp("})
  void refusesDeepNesting(String opening) {
    InputException fault =
        assertThrows(InputException.class, () -> value(opening.repeat(200) + "1"));
    assertEquals("the formula is nested more than 50 deep", fault.problems().get(0).message());
  }

  @Test
  void readsTheLongestFormulaAndNoLonger() {
    String longest = "1+".repeat(FormulaParser.MOST_CHARACTERS / 2 - 1) + "1";
    assertEquals(500, value(longest));
    assertEquals(0, parse(longest).names().count());
    assertThrows(InputException.class, () -> value(longest + "+1"));
  }

  @Property(seed = "4", tries = 2000)
  void aDamagedFormulaIsReadOrRefusedAtAPlaceWithinIt(@ForAll long seed) {
    Random random = new Random(seed);
    String junk = "()[]{}+-*/^.,eE019 Lx_$\"\n\u0000−×²\ud83d";
    StringBuilder damaged = new StringBuilder(SOUND.get(random.nextInt(SOUND.size())));
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(damaged.length());
      String put = random.nextBoolean() ? "" : "" + junk.charAt(random.nextInt(junk.length()));
      damaged.replace(at, at + random.nextInt(3), put);
    }
    String text = damaged.toString();
    try {
      Formula formula = parse(text);
      assertTrue(formula.names().allMatch(NAMES::contains), text);
      assertEquals(2, formula.values(2, name -> new double[] {1, 2}).length);
    } catch (InputException fault) {
      int offset = span(fault).column() - 1;
      assertTrue(offset >= 0 && offset + span(fault).length() <= text.length(), text);
    }
  }
}
