package annulus.render.drawing;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.jspecify.annotations.Nullable;

/** Writes PDFBox's objects in the syntax of PDF, one character to a byte. */
final class PdfSyntax {
  private static final String DELIMITERS = "()<>[]{}/%#";
  private static final HexFormat HEX = HexFormat.of();

  private final ToIntFunction<COSDictionary> numbers;
  private final Map<COSName, String> names = new HashMap<>();

  /** A dictionary inside another is written as a reference to the number that this gives it. */
  PdfSyntax(ToIntFunction<COSDictionary> numbers) {
    this.numbers = numbers;
  }

  /** The entries without their brackets, and without those that say how a stream is stored. */
  void entries(COSDictionary dictionary, StringBuilder out) {
    boolean stream = dictionary instanceof COSStream;
    for (Map.Entry<COSName, COSBase> entry : dictionary.entrySet()) {
      COSName key = entry.getKey();
      if (!stream || !(key.equals(COSName.LENGTH) || key.equals(COSName.FILTER))) {
        name(key, out);
        value(entry.getValue(), out.append(' '));
      }
    }
  }

  void value(@Nullable COSBase value, StringBuilder out) {
    if (value instanceof COSName name) {
      name(name, out);
    } else if (value instanceof COSInteger whole) {
      out.append(whole.longValue());
    } else if (value instanceof COSDictionary dictionary) {
      if (dictionary.isDirect() && !(dictionary instanceof COSStream)) {
        entries(dictionary, out.append("<<"));
        out.append(">>");
      } else {
        out.append(numbers.applyAsInt(dictionary)).append(" 0 R");
      }
    } else if (value instanceof COSArray array) {
      out.append('[');
      for (int i = 0; i < array.size(); i++) {
        value(array.get(i), out.append(i == 0 ? "" : " "));
      }
      out.append(']');
    } else if (value instanceof COSFloat real) {
      real(real.floatValue(), out);
    } else if (value instanceof COSString text) {
      string(text.getBytes(), out);
    } else if (value instanceof COSObject reference) {
      value(reference.getObject(), out);
    } else {
      out.append(value instanceof COSBoolean flag ? Boolean.toString(flag.getValue()) : "null");
    }
  }

  /** To four decimals. */
  private static void real(double value, StringBuilder out) {
    long parts = Math.round(Math.abs(value) * 10_000);
    out.append(value < 0 && parts > 0 ? "-" : "").append(parts / 10_000);
    if (parts % 10_000 != 0) {
      out.append('.').append(Long.toString(10_000 + parts % 10_000), 1, 5);
    }
  }

  private void name(COSName name, StringBuilder out) {
    out.append(names.computeIfAbsent(name, PdfSyntax::spelt));
  }

  private static String spelt(COSName name) {
    StringBuilder out = new StringBuilder("/");
    for (byte b : name.getName().getBytes(StandardCharsets.UTF_8)) {
      if (b > ' ' && b < 0x7f && DELIMITERS.indexOf(b) < 0) {
        out.append((char) b);
      } else {
        out.append('#').append(HEX.toHexDigits(b));
      }
    }
    return out.toString();
  }

  private static void string(byte[] bytes, StringBuilder out) {
    for (byte b : bytes) {
      if (b < ' ' || b == '(' || b == ')' || b == '\\') {
        out.append('<').append(HEX.formatHex(bytes)).append('>');
        return;
      }
    }
    out.append('(').append(new String(bytes, StandardCharsets.ISO_8859_1)).append(')');
  }
}
