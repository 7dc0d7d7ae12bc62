package annulus.render.figure;

import static annulus.render.Samples.series;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.PageLayout;
import annulus.document.Pen;
import annulus.render.Samples;
import annulus.render.drawing.Drawing;
import annulus.render.drawing.Graphic;
import annulus.render.drawing.Mark;
import annulus.render.font.Span;
import annulus.text.Language;
import annulus.text.Text;
import annulus.text.Wording;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FigureTest {
  private static final Wording ENGLISH = new Wording(Language.EN);

  private static Graphic draw(Layer... layers) {
    return Drawings.draw(Samples.figure("f", layers), ENGLISH);
  }

  private static <M extends Mark> List<M> marks(Drawing drawing, Class<M> kind) {
    return drawing.marks().stream()
        .flatMap(
            mark ->
                mark instanceof Mark.Clipped clipped ? clipped.marks().stream() : Stream.of(mark))
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  private static String words(Mark.Lettering lettering) {
    return lettering.phrase().spans().stream().map(Span::text).collect(Collectors.joining());
  }

  private static Mark.Lettering label(Drawing drawing, String words) {
    return marks(drawing, Mark.Lettering.class).stream()
        .filter(mark -> words(mark).equals(words))
        .findFirst()
        .orElseThrow();
  }

  /** The ink of level or upright lettering, from the height of its capitals. */
  private static Rectangle2D box(Mark.Lettering mark) {
    double width = mark.phrase().width();
    double height = 0.7 * mark.phrase().spans().get(0).size();
    return mark.degrees() == 0
        ? new Rectangle2D.Double(mark.x() - mark.anchor() * width, mark.y() - height, width, height)
        : new Rectangle2D.Double(
            mark.x() - height, mark.y() - (1 - mark.anchor()) * width, height, width);
  }

  @Test
  void aPointStandsAtTheTicksOfItsValues() {
    Drawing drawing =
        draw(new Layer.Points(new double[] {0, 4, 9}, new double[] {100, 300, 450}, Pen.of(0)))
            .drawing();
    Mark.Stamps points = marks(drawing, Mark.Stamps.class).get(0);
    assertEquals(label(drawing, "4").x(), points.x()[1], 0.01);
    assertEquals(box(label(drawing, "300")).getCenterY(), points.y()[1], 0.01);
  }

  @Test
  void aLineThatEndsWithTheBarsLeavesTheirMarginWhateverItsLastBit() {
    Layer bars = Layer.Bars.upright(new double[] {1, 2}, 1, new double[] {4, 5}, Pen.grey());
    for (double beyond : new double[] {-1e-15, 0, 1e-15, 0.01}) {
      double[] x = {1 - beyond, 3 + beyond};
      Extent both = Extent.across(List.of(bars, new Layer.Line(x, x, Pen.of(1))));
      assertEquals(beyond == 0.01, both.flushLow());
      assertEquals(beyond == 0.01, both.flushHigh());
    }
  }

  @Test
  void isAsWideAsAJournalsColumnOrPage() {
    assertEquals(85, Drawings.draw(Samples.curves(), ENGLISH).drawing().width() * 25.4 / 72, 1e-9);
    assertEquals(170, Drawings.draw(Samples.layers(), ENGLISH).drawing().width() * 25.4 / 72, 1e-9);
  }

  @Test
  void ticksTakeTheLanguagesDecimalMarkAndATrueMinus() {
    Figure figure =
        Samples.figure("f", new Layer.Points(new double[] {-1, 1}, new double[] {5, 9}, Pen.of(0)));
    Drawing drawing = Drawings.draw(figure, new Wording(Language.PT)).drawing();
    assertTrue(label(drawing, "−0,5").x() < label(drawing, "0,5").x());
  }

  @Provide
  Arbitrary<Double> sizes() {
    return Arbitraries.of(0.0, 1e-12, 1e-5, 0.03, 1.0, -7.0, 850.0, 2e6, -3e11, 1e40, Double.NaN);
  }

  @Property(seed = "4", tries = 150)
  void letteringStaysInsideAndApart(
      @ForAll("sizes") double centre,
      @ForAll("sizes") double spread,
      @ForAll @IntRange(max = 9) int count,
      @ForAll @IntRange(min = 1, max = 7) int panels,
      @ForAll @IntRange(min = 1, max = 7) int wordiness) {
    double[] values = series(count, i -> centre + i * spread);
    Text name = Text.of("Comprimento ".repeat(wordiness).strip());
    Pen pen = Pen.of(1).named(name);
    List<Layer> layers =
        List.of(
            new Layer.Band(values, values, values, pen),
            Layer.Bars.upright(values, spread, values, pen),
            new Layer.Whiskers(values, values, values, pen),
            new Layer.Line(values, values, pen),
            new Layer.Points(values, values, pen));
    Figure.Panel panel = new Figure.Panel(name, Axis.of(name), Axis.of(name), layers);
    Drawing drawing =
        Drawings.draw(Figure.of("f", name, name, Collections.nCopies(panels, panel)), ENGLISH)
            .drawing();
    Rectangle2D page =
        new Rectangle2D.Double(-0.01, -0.01, drawing.width() + 0.02, drawing.height());
    List<Rectangle2D> taken = new ArrayList<>();
    for (Mark.Lettering mark : marks(drawing, Mark.Lettering.class)) {
      assertTrue(page.contains(box(mark)), () -> words(mark) + " is clipped");
      assertTrue(
          taken.stream().noneMatch(box(mark)::intersects), () -> words(mark) + " is covered");
      taken.add(box(mark));
    }
  }

  @Test
  void aHundredThousandPointsMakeSmallFiles() {
    Random random = new Random(3);
    double[] x = series(100_000, i -> i);
    double[] y = series(100_000, i -> random.nextDouble() + random.nextDouble());
    for (Layer layer :
        List.of(new Layer.Points(x, y, Pen.of(1)), new Layer.Line(x, y, Pen.of(1)))) {
      Graphic graphic = draw(layer);
      assertTrue(graphic.svg().length < 400_000, () -> graphic.svg().length + " bytes of SVG");
      assertTrue(graphic.pdf().length < 300_000, () -> graphic.pdf().length + " bytes of PDF");
    }
  }

  @Test
  void aThinnedLineKeepsItsOneSpike() {
    double[] y = series(50_000, i -> i == 31_234 ? 100 : 0);
    Drawing drawing = draw(new Layer.Line(series(y.length, i -> i), y, Pen.of(0))).drawing();
    double top = marks(drawing, Mark.Stroke.class).get(0).shape().getBounds2D().getMinY();
    assertEquals(box(label(drawing, "100")).getCenterY(), top, 0.01);
  }

  @Test
  void aSketchbookRedrawsJustWhatChanged() {
    DrawingCache drawingCache = new DrawingCache();
    IntFunction<Figure> ending =
        last ->
            Samples.figure(
                "f", new Layer.Line(new double[] {0, 1}, new double[] {0, last}, Pen.of(0)));
    PageLayout.Area text = new PageLayout.Area(400, 600);
    Graphic first =
        drawingCache
            .draw(List.of(ending.apply(1)), ENGLISH, one -> FigureSize.of(one, text))
            .get("f");
    Figure recaptioned = ending.apply(1).renamed("g", Text.of("Another caption."));
    assertSame(
        first,
        drawingCache.draw(List.of(recaptioned), ENGLISH, one -> FigureSize.of(one, text)).get("g"));
    Graphic moved =
        drawingCache
            .draw(List.of(ending.apply(2)), ENGLISH, one -> FigureSize.of(one, text))
            .get("f");
    assertNotEquals(first, moved);
    assertNotEquals(
        moved,
        drawingCache
            .draw(
                List.of(ending.apply(2)), new Wording(Language.ES), one -> FigureSize.of(one, text))
            .get("f"));
  }
}
