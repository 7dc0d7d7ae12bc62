package annulus.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import javax.xml.stream.XMLStreamConstants;

/**
 * XML as spreadsheets write a long sheet: elements, attributes and text in UTF-8, with the five
 * named entities. It is several times faster than {@link AnyXml}, to which it leaves everything
 * else, damage included.
 */
final class PlainXml implements XmlEvents {
  /** Says that the part must be read again, as {@link AnyXml}. */
  static final class Unusual extends IOException {
    private static final long serialVersionUID = 1;
  }

  private static final int LONGEST_EVENT = 1 << 16;
  private static final int MOST_ATTRIBUTES = 64;
  private static final List<String> ENTITIES = List.of("&lt;", "&gt;", "&quot;", "&apos;", "&amp;");
  private static final String ESCAPED = "<>\"'&";

  private final InputStream in;

  /** A zero follows what has been read, and ends every search. */
  private final byte[] bytes = new byte[8 * LONGEST_EVENT + 1];

  private final String[] names = new String[256];
  private final String[] open = new String[DEEPEST];

  /** For each attribute, where its name and then its value start and end. */
  private final int[] attributes = new int[4 * MOST_ATTRIBUTES];

  private int attributeCount;
  private int at;
  private int filled;
  private boolean drained;
  private int depth;
  private boolean closesItself;
  private String name = "";
  private int nameStart;
  private int textStart;
  private int textEnd;

  PlainXml(InputStream in) throws IOException {
    this.in = in;
    Arrays.fill(names, "");
    fill();
    at = EncodedText.startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
    if (bytes[at] == '<' && bytes[at + 1] == '?') {
      at++;
      passText('>');
      require(bytes[at++ - 1] == '?');
    }
    passSpaces();
    require(bytes[at] == '<');
  }

  @Override
  public int next() throws IOException {
    textEnd = textStart;
    if (closesItself) {
      closesItself = false;
      depth--;
      return XMLStreamConstants.END_ELEMENT;
    } else if (filled - at < LONGEST_EVENT && !drained) {
      fill();
    }
    if (depth == 0 && !name.isEmpty()) {
      passSpaces();
      require(drained && at == filled);
      return XMLStreamConstants.END_DOCUMENT;
    } else if (bytes[at] != '<') {
      textStart = at;
      passText('<');
      textEnd = at;
      return XMLStreamConstants.CHARACTERS;
    } else if (bytes[++at] == '/') {
      at++;
      readName();
      require(depth > 0 && name.equals(open[--depth]) && bytes[at++] == '>');
      return XMLStreamConstants.END_ELEMENT;
    }
    readName();
    require(depth < DEEPEST);
    open[depth++] = name;
    readAttributes();
    return XMLStreamConstants.START_ELEMENT;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String attribute(String sought) {
    for (int i = 0; i < 4 * attributeCount; i += 4) {
      if (spells(sought, attributes[i], attributes[i + 1])) {
        return decoded(attributes[i + 2], attributes[i + 3]);
      }
    }
    return "";
  }

  @Override
  public String text() {
    return textEnd == textStart ? "" : decoded(textStart, textEnd);
  }

  private void readName() throws Unusual {
    passName();
    int slot = (31 * bytes[nameStart] + 7 * bytes[at - 1] + at - nameStart) & (names.length - 1);
    if (!spells(names[slot], nameStart, at)) {
      names[slot] = decoded(nameStart, at).intern();
    }
    name = names[slot];
  }

  private void readAttributes() throws Unusual {
    attributeCount = 0;
    for (passSpaces(); bytes[at] != '>' && bytes[at] != '/'; passSpaces()) {
      int start = at;
      int i = 4 * attributeCount;
      passName();
      require(attributeCount < MOST_ATTRIBUTES && bytes[at] == '=');
      attributes[i] = nameStart;
      attributes[i + 1] = at++;
      byte quote = bytes[at++];
      require(quote == '"' || quote == '\'');
      attributes[i + 2] = at;
      passText((char) quote);
      attributes[i + 3] = at++;
      attributeCount += spells("xmlns:", start, nameStart) ? 0 : 1;
    }
    closesItself = bytes[at] == '/';
    at += closesItself ? 1 : 0;
    require(bytes[at++] == '>');
  }

  /** Notes where the name starts after any prefix. */
  private void passName() throws Unusual {
    int i = at;
    nameStart = i;
    for (byte b = bytes[i]; b >= 'A' || (b >= '0' && b <= ':'); b = bytes[++i]) {
      if (b == ':') {
        nameStart = i + 1;
      }
    }
    at = i;
    require(i > nameStart);
  }

  private void passText(char end) throws Unusual {
    int i = at;
    for (byte b = bytes[i]; b != end; b = bytes[++i]) {
      if (b == '&') {
        int start = i;
        require(ENTITIES.stream().anyMatch(one -> spells(one, start, start + one.length())));
      } else if (b == '<' || (b >= 0 && b < ' ' && !isSpace(b))) {
        throw new Unusual();
      }
    }
    at = i;
  }

  private void passSpaces() {
    while (isSpace(bytes[at])) {
      at++;
    }
  }

  private static boolean isSpace(byte b) {
    return b == ' ' || b == '\n' || b == '\r' || b == '\t';
  }

  private boolean spells(String ascii, int start, int end) {
    boolean same = ascii.length() == end - start;
    for (int i = start; same && i < end; i++) {
      same = bytes[i] == ascii.charAt(i - start);
    }
    return same;
  }

  private String decoded(int start, int end) {
    String text = new String(bytes, start, end - start, StandardCharsets.UTF_8);
    if (text.indexOf('&') >= 0) {
      for (int i = 0; i < ENTITIES.size(); i++) {
        text = text.replace(ENTITIES.get(i), ESCAPED.substring(i, i + 1));
      }
    }
    return text;
  }

  private void fill() throws IOException {
    System.arraycopy(bytes, at, bytes, 0, filled - at);
    filled -= at;
    at = 0;
    filled += in.readNBytes(bytes, filled, bytes.length - 1 - filled);
    drained = filled < bytes.length - 1;
    bytes[filled] = 0;
  }

  private static void require(boolean plain) throws Unusual {
    if (!plain) {
      throw new Unusual();
    }
  }
}
