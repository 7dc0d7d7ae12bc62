package annulus.render.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.awt.geom.PathIterator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Our reading and subsetting of the fonts, against FontBox's reading of the same bytes. */
class TypefaceTest {
  @ParameterizedTest
  @EnumSource(Face.Family.class)
  void knowsEveryCharacterAndItsWidth(Face.Family family) throws IOException {
    Typeface typeface = new Face(family, false, family == Face.Family.SERIF).typeface();
    TrueTypeFont whole = typeface.parsed();
    CmapLookup glyphs = whole.getUnicodeCmapLookup();
    for (int character = 0; character < 0x20000; character++) {
      int glyph = glyphs.getGlyphId(character);
      assertEquals(glyph != 0, typeface.has(character));
      assertEquals(
          whole.getAdvanceWidth(glyph), typeface.advance(character) * whole.getUnitsPerEm());
    }
  }

  @ParameterizedTest
  @EnumSource(Face.Family.class)
  void aSubsetKeepsEachOutlineAndWidth(Face.Family family) throws IOException {
    Typeface typeface = new Face(family, true, false).typeface();
    Set<Integer> characters = new HashSet<>();
    IntStream.range(0x20, 0x2300)
        .filter(c -> c % 3 > 0 && typeface.has(c))
        .forEach(characters::add);
    TrueTypeFont whole = typeface.parsed();
    TrueTypeFont subset =
        new TTFParser().parse(new RandomAccessReadBuffer(typeface.webSubset(characters)));
    assertFalse(subset.getName().contains("Liberation"));
    assertEquals(0, subset.getUnicodeCmapLookup().getGlyphId('B'));
    for (int character : characters) {
      assertEquals(glyph(whole, character), glyph(subset, character), Span.code(character));
    }
  }

  private static List<Double> glyph(TrueTypeFont font, int character) throws IOException {
    int glyph = font.getUnicodeCmapLookup().getGlyphId(character);
    List<Double> numbers = new ArrayList<>(List.of((double) font.getAdvanceWidth(glyph)));
    PathIterator step = font.getGlyph().getGlyph(glyph).getPath().getPathIterator(null);
    for (; !step.isDone(); step.next()) {
      double[] points = new double[6];
      step.currentSegment(points);
      Arrays.stream(points).forEach(numbers::add);
    }
    return numbers;
  }
}
