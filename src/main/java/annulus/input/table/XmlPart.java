package annulus.input.table;

import annulus.problem.Place;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLStreamConstants;

/** One XML file of a workbook, read as a stream with bounds on what it may unpack to. */
final class XmlPart implements AutoCloseable {
  private final CountedStream in;
  private final XmlEvents xml;
  private final Place place;

  XmlPart(InputStream packed, Place place, boolean plain) throws IOException {
    this.place = place;
    in = new CountedStream(packed, place);
    xml = plain ? new PlainXml(in) : new AnyXml(in);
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
    return xml.name();
  }

  /** The value of an attribute in any namespace, or empty. */
  String attribute(String name) {
    return xml.attribute(name);
  }

  /** The text up to the end of the present element. */
  String text() throws IOException {
    int event = advance();
    String first = xml.text();
    if (event == XMLStreamConstants.END_ELEMENT || advance() == XMLStreamConstants.END_ELEMENT) {
      return first;
    }
    StringBuilder text = new StringBuilder(first);
    do {
      append(text, xml.text());
    } while (advance() != XMLStreamConstants.END_ELEMENT);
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
    return xml.next();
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
