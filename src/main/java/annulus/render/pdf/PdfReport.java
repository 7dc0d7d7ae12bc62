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
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.pdfbox.pdmodel.PDDocumentCatalog;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Writes the report as PDF: {@code print.ftlh} gives XHTML, which openhtmltopdf lays out. */
public final class PdfReport {
  private static final String TEMPLATE = "print.ftlh";

  static {
    XRLog.setLoggingEnabled(false);
  }

  private PdfReport() {}

  public static byte[] write(Document document, Drawings drawings, Templates templates) {
    try (PdfFile file = new PdfFile()) {
      PdfImages images = new PdfImages(drawings, file);
      Page page = Pages.of(document, images);
      org.w3c.dom.Document xhtml = parse(templates.fill(TEMPLATE, page), templates);
      PdfFonts.coverGlyphs(xhtml);
      PdfRendererBuilder builder =
          new PdfRendererBuilder()
              .usePDDocument(file.document())
              .withW3cDocument(xhtml, null)
              .useObjectDrawerFactory(images)
              .useUnicodeLineBreaker(new LineBreaker())
              .useReplacementText("[?]")
              .useExternalResourceAccessControl(
                  PdfReport::isInline, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
              .useExternalResourceAccessControl(
                  PdfReport::isInline, ExternalResourceControlPriority.RUN_AFTER_RESOLVING_URI);
      PdfFonts.offer(builder, file);
      try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
        PageBreaks.arrange(renderer, page.words().continued());
        renderer.layout();
        renderer.createPDFWithoutClosing();
        label(file.document().getDocumentCatalog(), page);
        return file.save(page.plainTitle(), document.fingerprint());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A template may carry an image, such as a logo, in itself; it can fetch nothing. */
  private static boolean isInline(String address, ExternalResourceType type) {
    return type == ExternalResourceType.IMAGE_RASTER && address.startsWith("data:image/");
  }

  private static void label(PDDocumentCatalog catalog, Page page) {
    PDViewerPreferences preferences = new PDViewerPreferences();
    preferences.setDisplayDocTitle(true);
    catalog.setViewerPreferences(preferences);
    catalog.setLanguage(page.language());
  }

  private static org.w3c.dom.Document parse(String xhtml, Templates templates) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      // Without a DTD there are no entities, and so no way to name a file.
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder parser = factory.newDocumentBuilder();
      parser.setErrorHandler(new DefaultHandler());
      String bare = xhtml.stripLeading().replaceFirst("(?i)^<!DOCTYPE html>", "");
      return parser.parse(new InputSource(new StringReader(bare)));
    } catch (SAXException e) {
      throw templates.fault(TEMPLATE, "the PDF needs well-formed XHTML: " + e.getMessage());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }
}
