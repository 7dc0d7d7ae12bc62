package annulus.render.pdf;

import annulus.render.drawing.PdfFile;
import annulus.render.font.Face;
import annulus.render.font.Span;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.util.List;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Gives the layout our fonts, each embedded only if it is used, and a glyph for every character.
 */
final class PdfFonts {
  private static final String SYMBOLS = "DejaVu Sans";

  static {
    FontMappers.set(new NoSystemFonts());
  }

  private PdfFonts() {}

  static void offer(PdfRendererBuilder builder, PdfFile file) {
    for (Face.Family family : Face.Family.values()) {
      for (int style = 0; style < 4; style++) {
        Face face = new Face(family, style >= 2, style % 2 == 1);
        PDFontSupplier supplier =
            new PDFontSupplier(null) {
              @Override
              public PDFont supply() {
                return file.font(face);
              }
            };
        for (String name : names(family)) {
          builder.useFont(
              supplier,
              name,
              face.bold() ? 700 : 400,
              face.italic() ? FontStyle.ITALIC : FontStyle.NORMAL,
              false);
        }
      }
    }
  }

  /** The first of a stylesheet's families that we have. */
  static Face.Family family(String[] asked) {
    for (String typed : asked) {
      String name = typed.replaceAll("[\"'-]", "").replace("monospace", "monospaced");
      for (Face.Family family : Face.Family.values()) {
        if (names(family).stream().anyMatch(name::equalsIgnoreCase)) {
          return family;
        }
      }
    }
    return Face.Family.SERIF;
  }

  /** The first name is how openhtmltopdf spells the generic family of CSS. */
  private static List<String> names(Face.Family family) {
    return switch (family) {
      case SERIF -> List.of("Serif", "Liberation Serif", "Times New Roman", "Times");
      case SANS -> List.of("SansSerif", "Liberation Sans", "Arial", "Helvetica");
      case MONO -> List.of("Monospaced", "Liberation Mono", "Courier New", "Courier");
      case SYMBOLS -> List.of(SYMBOLS);
    };
  }

  /**
   * Puts the characters that Liberation lacks into spans of the fallback font. Naming that font in
   * the stylesheet instead would load and embed it in every report.
   */
  static void coverGlyphs(Node parent) {
    for (Node node = parent.getFirstChild(); node != null; ) {
      Node next = node.getNextSibling();
      if (node.getNodeType() == Node.ELEMENT_NODE && !node.getNodeName().equals("head")) {
        coverGlyphs(node);
      } else if (node.getNodeType() == Node.TEXT_NODE
          && node.getNodeValue().chars().anyMatch(c -> c > 0xff)) {
        cover(node, parent);
      }
      node = next;
    }
  }

  private static void cover(Node text, Node parent) {
    for (String line : text.getNodeValue().split("(?<=\n)", -1)) {
      for (Span span :
          Span.covering(line.replace("\n", ""), Face.regular(Face.Family.SERIF), 1, 0)) {
        Node piece = text.getOwnerDocument().createTextNode(span.text());
        if (span.face().family() == Face.Family.SYMBOLS) {
          Element borrowed = text.getOwnerDocument().createElement("span");
          borrowed.setAttribute(
              "style",
              "font-family:'"
                  + SYMBOLS
                  + "';font-style:normal;font-weight:normal;font-size:92%;line-height:1");
          borrowed.appendChild(piece);
          piece = borrowed;
        }
        parent.insertBefore(piece, text);
      }
      if (line.endsWith("\n")) {
        parent.insertBefore(text.getOwnerDocument().createTextNode("\n"), text);
      }
    }
    parent.removeChild(text);
    parent.normalize();
  }

  /** Left to itself PDFBox scans the machine's fonts and writes a cache in the home folder. */
  private static final class NoSystemFonts implements FontMapper {
    private static TrueTypeFont standIn() {
      return Face.regular(Face.Family.SERIF).typeface().parsed();
    }

    @Override
    public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
      return new FontMapping<>(standIn(), false);
    }

    @Override
    public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
      return new FontMapping<>(standIn(), false);
    }

    @Override
    public CIDFontMapping getCIDFont(
        String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
      return new CIDFontMapping(null, standIn(), false);
    }
  }
}
