package annulus.render.pdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocumentCatalog;

/**
 * Mends the structure that openhtmltopdf gives a PDF. It tags every drawing as a figure and every
 * caption as a plain division, and gives each table a foot with nothing in it.
 */
final class PdfTags {
  private static final COSName CAPTION = COSName.getPDFName("Caption");
  private static final COSName FORMULA = COSName.getPDFName("Formula");

  private final Set<String> formulas;

  private PdfTags(Set<String> formulas) {
    this.formulas = formulas;
  }

  /** The formulas are known by their alternative texts. */
  static void mend(PDDocumentCatalog catalog, Set<String> formulas) {
    new PdfTags(formulas).mend(catalog.getStructureTreeRoot().getCOSObject());
  }

  private void mend(COSDictionary element) {
    List<COSDictionary> children = children(element);
    children.forEach(this::mend);
    if (is(element, "Figure") && formulas.contains(element.getString(COSName.ALT, ""))) {
      element.setItem(COSName.S, FORMULA);
    } else if (is(element, "Table") && element.getItem(COSName.K) instanceof COSArray parts) {
      children.stream()
          .filter(part -> is(part, "TFoot") && children(part).isEmpty())
          .forEach(parts::removeObject);
    } else if (is(element, "Div") && children.stream().anyMatch(PdfTags::isCaptioned)) {
      children.stream()
          .filter(child -> is(child, "Div") && !isCaptioned(child))
          .filter(
              child ->
                  children(child).stream().noneMatch(inner -> is(inner, "Div") || is(inner, "P")))
          .findFirst()
          .ifPresent(caption -> caption.setItem(COSName.S, CAPTION));
    }
  }

  /** A table, or the division that holds a figure's drawing. */
  private static boolean isCaptioned(COSDictionary element) {
    return is(element, "Table")
        || (is(element, "Div")
            && children(element).stream().anyMatch(inner -> is(inner, "Figure")));
  }

  private static boolean is(COSDictionary element, String tag) {
    return tag.equals(element.getNameAsString(COSName.S));
  }

  private static List<COSDictionary> children(COSDictionary element) {
    List<COSDictionary> children = new ArrayList<>();
    COSBase held = element.getDictionaryObject(COSName.K);
    for (COSBase child : held instanceof COSArray all ? all : Collections.singletonList(held)) {
      if (child instanceof COSDictionary inner && inner.containsKey(COSName.S)) {
        children.add(inner);
      }
    }
    return children;
  }
}
