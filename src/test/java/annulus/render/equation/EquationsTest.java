package annulus.render.equation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.document.tex.TexException;
import annulus.document.tex.TexParser;
import annulus.render.drawing.Drawing;
import annulus.render.drawing.Graphic;
import annulus.render.drawing.Mark;
import annulus.text.Language;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EquationsTest {
  private static Drawing draw(String tex, Language language) {
    return Equations.draw(tex, true, language);
  }

  private static long glyphs(Drawing drawing) {
    return drawing.marks().stream().filter(Mark.Stamps.class::isInstance).count();
  }

  @Test
  void aDecimalCommaTakesNoSpaceAfterIt() {
    assertEquals(draw("0.5", Language.EN).width(), draw("0.5", Language.PT).width(), 0.01);
    assertTrue(draw("0, 5", Language.PT).width() > draw("0.5", Language.PT).width() + 1);
  }

  @Test
  void aFractionHasItsRuleAndReachesBelowTheBaseline() {
    Drawing fraction = draw("\\frac{a}{b}", Language.EN);
    assertEquals(2, glyphs(fraction));
    assertEquals(3, fraction.marks().size());
    assertTrue(fraction.depth() > 5);
  }

  @Test
  void aPreparedFormulaIsDrawnAsItWouldBeSet() {
    Drawing set = Typesetter.set("\\sqrt{\\frac{a_1}{0.5}} \\left(\\sum_i \\bar{L}\\right)", true);
    Drawing read = FormulaFile.read(FormulaFile.of(set));
    assertEquals(set.depth(), read.depth());
    assertArrayEquals(new Graphic(set, "").svg(), new Graphic(read, "").svg());
    assertArrayEquals(new Graphic(set, "").png(400), new Graphic(read, "").png(400));
  }

  @Provide
  Arbitrary<String> formulas() {
    Arbitrary<String> glue =
        Arbitraries.of(
            "{a}",
            "{}",
            "_",
            "^",
            "1.5",
            "'",
            "[b]",
            "(",
            "|",
            "&",
            "\\\\",
            "\\left(",
            "\\right.",
            "{cases}");
    return Arbitraries.oneOf(Arbitraries.of(TexParser.commands()), glue)
        .list()
        .ofMinSize(1)
        .ofMaxSize(5)
        .map(parts -> String.join(" ", parts));
  }

  @Property(seed = "2", tries = 3000)
  void whateverTheParserAcceptsCanBeDrawn(@ForAll("formulas") String tex) {
    try {
      TexParser.parse(tex);
    } catch (TexException refused) {
      return;
    }
    Drawing drawing = draw(tex, Language.PT);
    assertTrue(drawing.width() > 0 && drawing.height() > 0);
  }

  /** The recorder throws if the library turns to a font of the machine. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\text{fêmeas ñ ç}",
        "\\text{鯊 ♀ ł}",
        "σ^2 ≤ ∞",
        "\\mathbf{A}\\mathbb{R}",
        "\\hat{\\alpha}",
        "\\sqrt[3]{x}"
      })
  void drawsFromItsOwnFonts(String tex) {
    assertTrue(glyphs(draw(tex, Language.EN)) >= 2);
  }
}
