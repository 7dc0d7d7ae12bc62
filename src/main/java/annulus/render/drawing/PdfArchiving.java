package annulus.render.drawing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDMarkInfo;

/** What PDF/A-2 asks of a whole file: its description in XMP, and the meaning of its colours. */
final class PdfArchiving {
  private static final String PRODUCER = "annulus";
  private static final byte[] PROFILE = Srgb.profile();

  private PdfArchiving() {}

  /** Level A, which is the one that asks for tags. */
  static void declare(PDDocument document, String title) throws IOException {
    String printable = title.replaceAll("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]", " ");
    PDDocumentInformation information = new PDDocumentInformation();
    information.setTitle(printable);
    information.setProducer(PRODUCER);
    document.setDocumentInformation(information);

    COSDictionary catalog = document.getDocumentCatalog().getCOSObject();
    COSStream description =
        PdfFile.stream(document, xmp(printable).getBytes(StandardCharsets.UTF_8));
    description.setItem(COSName.TYPE, COSName.METADATA);
    description.setName(COSName.SUBTYPE, "XML");
    catalog.setItem(COSName.METADATA, description);

    COSStream profile = PdfFile.stream(document, PROFILE);
    profile.setInt(COSName.N, 3);
    COSDictionary intent = new COSDictionary();
    intent.setItem(COSName.TYPE, COSName.OUTPUT_INTENT);
    intent.setItem(COSName.S, COSName.GTS_PDFA1);
    intent.setString(COSName.OUTPUT_CONDITION_IDENTIFIER, "sRGB");
    intent.setItem(COSName.DEST_OUTPUT_PROFILE, profile);
    catalog.setItem(COSName.OUTPUT_INTENTS, new COSArray(List.of(intent)));

    PDMarkInfo marked = new PDMarkInfo();
    marked.setMarked(true);
    document.getDocumentCatalog().setMarkInfo(marked);
    COSDictionary preferences = new COSDictionary();
    preferences.setBoolean(COSName.DISPLAY_DOC_TITLE, true);
    catalog.setItem(COSName.VIEWER_PREFERENCES, preferences);
  }

  private static String xmp(String title) {
    return "<?xpacket begin=\"\ufeff\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>\n"
        + """
        <x:xmpmeta xmlns:x="adobe:ns:meta/">
        <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
        <rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"
         xmlns:pdf="http://ns.adobe.com/pdf/1.3/" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/">
        <pdfaid:part>2</pdfaid:part><pdfaid:conformance>A</pdfaid:conformance>
        """
        + ("<pdf:Producer>" + PRODUCER + "</pdf:Producer>\n")
        + ("<dc:title><rdf:Alt><rdf:li xml:lang=\"x-default\">" + Xml.escape(title))
        + "</rdf:li></rdf:Alt></dc:title>\n</rdf:Description></rdf:RDF></x:xmpmeta>\n"
        + "<?xpacket end=\"w\"?>";
  }
}
