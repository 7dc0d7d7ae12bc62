package annulus.input.table;

import annulus.problem.Place;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One XML file of a workbook, read as a stream with bounds on what it may unpack to. */
final class XmlPart implements AutoCloseable {
  private static final int DEEPEST = 64;

  private final CountedStream in;
  private final XMLStreamReader xml;
  private final Place place;

  XmlPart(InputStream packed, Place place) throws IOException {
    this.place = place;
    in = new CountedStream(packed, place);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
    // Newer JDKs count every &amp; of a sheet against a small default.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    try {
      // Given bytes, the parser would print its own complaint about a bad one.
      xml = factory.createXMLStreamReader(withoutMark(in));
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  /** Moves to the start of the next element; false at the end of the file. */
  boolean next() throws IOException {
    return nextWithin("");
  }

  /** Moves to the start of the next element; false at the end of the named one. */
  boolean nextWithin(String parent) throws IOException {
    while (true) {
      int event = advance();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      } else if (event == XMLStreamConstants.END_DOCUMENT
          || (event == XMLStreamConstants.END_ELEMENT && name().equals(parent))) {
        return false;
      }
    }
  }

  String name() {
    return xml.getLocalName();
  }

  /** The value of an attribute in any namespace, or empty. */
  String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /** The text up to the end of the present element. */
  String text() throws IOException {
    StringBuilder text = new StringBuilder();
    while (advance() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isCharacters()) {
        append(text, xml.getText());
      }
    }
    return text.toString();
  }

  /** The text of a string element, which may come in styled runs and with a phonetic guide. */
  String richText() throws IOException {
    String parent = name();
    StringBuilder text = new StringBuilder();
    while (nextWithin(parent)) {
      if (name().equals("t")) {
        append(text, text());
      } else if (name().equals("rPh")) {
        while (nextWithin("rPh")) {
          text();
        }
      }
    }
    String joined = text.toString();
    return joined.contains("_x00") ? joined.replaceAll("_x00[01][0-9A-Fa-f]_", " ") : joined;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void append(StringBuilder text, String more) {
    if (text.append(more).length() > Limits.ROW_CHARACTERS) {
      throw Limits.exceeded(place, "a cell has", Limits.ROW_CHARACTERS, "characters");
    }
  }

  private int advance() throws IOException {
    in.sinceEvent = 0;
    try {
      return xml.next();
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  private static Reader withoutMark(InputStream in) throws IOException {
    PushbackInputStream bytes = new PushbackInputStream(in);
    int lead = bytes.read();
    if (lead >= 0) {
      bytes.unread(lead);
    }
    // No text in UTF-8 starts as the marks of UTF-16 do.
    PushbackReader reader =
        new PushbackReader(
            new InputStreamReader(
                bytes, lead >= 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
    int first = reader.read();
    if (first >= 0 && first != 0xFEFF) {
      reader.unread(first);
    }
    return reader;
  }

  /** Counts what is really unpacked, since the sizes that an archive declares may be false. */
  private static final class CountedStream extends FilterInputStream {
    private final Place place;
    private long total;
    private long sinceEvent;

    CountedStream(InputStream in, Place place) {
      super(in);
      this.place = place;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      total += count;
      sinceEvent += count;
      if (total > Limits.UNPACKED_BYTES) {
        throw XlsxWorkbook.tooLarge(place);
      } else if (sinceEvent > Limits.ROW_CHARACTERS) {
        throw Limits.exceeded(place, "a cell has", Limits.ROW_CHARACTERS, "characters");
      }
      return count;
    }
  }
}
