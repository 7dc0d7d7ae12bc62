package annulus.render.pdf;

import annulus.document.Document;
import annulus.render.drawing.PdfFile;
import annulus.render.figure.Drawings;
import annulus.render.html.Page;
import annulus.render.html.Pages;
import annulus.render.template.Templates;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceType;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.pdfbox.pdmodel.PDDocumentCatalog;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Writes the report as PDF: a template gives XHTML, which openhtmltopdf lays out. */
public final class PdfReport {

  static {
    XRLog.setLoggingEnabled(false);
  }

  private final Document document;
  private final Drawings drawings;
  private final Templates templates;
  private final String template;

  private PdfReport(Document document, Drawings drawings, Templates templates) {
    this.document = document;
    this.drawings = drawings;
    this.templates = templates;
    this.template = document.appendix().isPresent() ? "appendix.ftlh" : "print.ftlh";
  }

  public static byte[] write(Document document, Drawings drawings, Templates templates) {
    try {
      return new PdfReport(document, drawings, templates)
          .write(PrintArea.of(document.layout()), templates.overridden());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Where the area is only a guess and the stylesheet says otherwise, it starts again. */
  private byte[] write(PrintArea area, boolean guessed) throws IOException {
    try (PdfFile file = new PdfFile()) {
      PdfImages images = new PdfImages(drawings, file, area);
      Page page = Pages.of(document, images);
      try (PdfBoxRenderer renderer = renderer(page, images, file, area)) {
        PrintArea styled = guessed ? area.styled(renderer) : area;
        if (!styled.equals(area)) {
          return write(styled, false);
        }
        PageBreaks.arrange(renderer, images, page.words().continued());
        renderer.layout();
        skipDescription(renderer);
        renderer.createPDFWithoutClosing();
        PDDocumentCatalog catalog = file.document().getDocumentCatalog();
        catalog.setLanguage(page.language());
        PdfTags.mend(catalog, images.formulas());
        return file.save(page.plainTitle(), document.fingerprint() + template);
      }
    }
  }

  /**
   * The library would load an XMP writer and XSLT for a description that {@link PdfFile} replaces.
   * It has no setting for tags without that.
   */
  private static void skipDescription(PdfBoxRenderer renderer) {
    try {
      Field describes = PdfBoxRenderer.class.getDeclaredField("_pdfUaConformance");
      describes.setAccessible(true);
      describes.setBoolean(renderer, false);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("openhtmltopdf no longer has its flag for PDF/UA", e);
    }
  }

  private PdfBoxRenderer renderer(Page page, PdfImages images, PdfFile file, PrintArea area)
      throws IOException {
    org.w3c.dom.Document xhtml = parse(templates.fill(template, page));
    // A study's own stylesheet might give each cell a border.
    if (!templates.overridden()) {
      BlankCells.join(xhtml);
    }
    RunningHead.fit(xhtml.getDocumentElement(), area.text().width(), page.stamp());
    PdfFonts.coverGlyphs(xhtml);
    PdfRendererBuilder builder =
        new PdfRendererBuilder()
            .usePDDocument(file.document())
            .withW3cDocument(xhtml, null)
            .useInitialPageNumber(document.layout().firstPage())
            .usePageSupplier(new TaggedPages())
            // This only leaves the pages uncompressed, for us to compress.
            .testMode(true)
            .usePdfUaAccessibility(true)
            .useObjectDrawerFactory(images)
            .useUnicodeLineBreaker(new LineBreaker())
            .useReplacementText("[?]")
            .useExternalResourceAccessControl(
                PdfReport::isInline, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
            .useExternalResourceAccessControl(
                PdfReport::isInline, ExternalResourceControlPriority.RUN_AFTER_RESOLVING_URI);
    PdfFonts.offer(builder, file);
    return builder.buildPdfRenderer();
  }

  /** A template may carry an image, such as a logo, in itself; it can fetch nothing. */
  private static boolean isInline(String address, ExternalResourceType type) {
    return type == ExternalResourceType.IMAGE_RASTER && address.startsWith("data:image/");
  }

  private org.w3c.dom.Document parse(String xhtml) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      // Without a DTD there are no entities, and so no way to name a file.
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
      DocumentBuilder parser = factory.newDocumentBuilder();
      parser.setErrorHandler(new DefaultHandler());
      String bare = xhtml.stripLeading().replaceFirst("(?i)^<!DOCTYPE html>", "");
      return parser.parse(new InputSource(new StringReader(bare)));
    } catch (SAXException e) {
      throw templates.fault(template, "the PDF needs well-formed XHTML: " + e.getMessage());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }
}
