package annulus.render.template;

import annulus.document.Document;
import annulus.document.PageLayout;
import annulus.render.drawing.Xml;
import java.math.BigDecimal;
import java.util.Locale;

/**
 * The page and the type, as every format's templates see them. Lengths are in points.
 *
 * @param style {@code abnt}, {@code apa} or {@code journal}; empty in the working report
 * @param font {@code times} or {@code arial}
 * @param smallSize of tables, captions and notes
 */
public record LayoutVariables(
    String style,
    PageLayout.Font font,
    BigDecimal fontSize,
    BigDecimal smallSize,
    BigDecimal lineSpacing,
    int firstPage,
    BigDecimal top,
    BigDecimal right,
    BigDecimal bottom,
    BigDecimal left) {
  public static LayoutVariables of(Document document) {
    PageLayout layout = document.layout();
    return new LayoutVariables(
        document.appendix().map(form -> form.style().name().toLowerCase(Locale.ROOT)).orElse(""),
        layout.font(),
        exact(layout.fontSize()),
        exact(layout.tableSize()),
        exact(layout.lineSpacing()),
        layout.firstPage(),
        exact(layout.margins().top()),
        exact(layout.margins().right()),
        exact(layout.margins().bottom()),
        exact(layout.margins().left()));
  }

  /** A double would print differently from one JDK to the next. */
  private static BigDecimal exact(double value) {
    return new BigDecimal(Xml.length(value));
  }
}
