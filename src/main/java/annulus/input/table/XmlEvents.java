package annulus.input.table;

import java.io.IOException;
import javax.xml.stream.XMLStreamConstants;

/** The starts, ends and texts of an XML file's elements, one after another. */
interface XmlEvents {
  /** How far elements may nest. */
  int DEEPEST = 64;

  /** Moves on, and says to what, as one of the {@link XMLStreamConstants}. */
  int next() throws IOException;

  /** The element's name, without its prefix. */
  String name();

  /** The value of an attribute in any namespace, or empty. */
  String attribute(String name);

  /** The characters, or empty at any other event. */
  String text();
}
