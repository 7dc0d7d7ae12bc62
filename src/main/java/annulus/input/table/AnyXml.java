package annulus.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Any XML, through the JDK's parser, which is kept from other files and from deep nesting. */
final class AnyXml implements XmlEvents {
  private final XMLStreamReader xml;

  AnyXml(InputStream in) throws IOException {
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

  @Override
  public int next() throws IOException {
    try {
      return xml.next();
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  @Override
  public String name() {
    return xml.getLocalName();
  }

  @Override
  public String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  @Override
  public String text() {
    return xml.isCharacters() ? xml.getText() : "";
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
}
