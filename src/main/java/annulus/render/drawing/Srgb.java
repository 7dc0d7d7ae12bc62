package annulus.render.drawing;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A small ICC profile of sRGB, version 2, which tells a PDF/A reader what our colours mean. The
 * JDK's own differs between its releases.
 */
final class Srgb {
  private static final int HEADER = 128;
  private static final int CURVE_POINTS = 256;

  /** D50, the white of the profile connection space, in 65,536ths. */
  private static final int[] WHITE = {0xf6d6, 0x10000, 0xd32d};

  private Srgb() {}

  static byte[] profile() {
    SortedMap<String, byte[]> tags = new TreeMap<>();
    tags.put("desc", tag("desc", 96).putInt(5).put(ascii("sRGB")).array());
    tags.put("cprt", tag("text", 16).put(ascii("No copyright")).array());
    tags.put("wtpt", tag("XYZ ", 12).putInt(WHITE[0]).putInt(WHITE[1]).putInt(WHITE[2]).array());
    // The primaries of IEC 61966-2-1, adapted to D50.
    tags.put("rXYZ", colour(0.43607, 0.22249, 0.01392));
    tags.put("gXYZ", colour(0.38515, 0.71687, 0.09708));
    tags.put("bXYZ", colour(0.14307, 0.06061, 0.71410));
    byte[] curve = curve();
    List.of("rTRC", "gTRC", "bTRC").forEach(name -> tags.put(name, curve));

    int start = HEADER + 4 + 12 * tags.size();
    int size = start + tags.values().stream().mapToInt(tag -> tag.length).sum();
    ByteBuffer out = ByteBuffer.allocate(size).putInt(size).putInt(0).putInt(0x02100000);
    out.put(ascii("mntrRGB XYZ ")).putShort((short) 2000).putShort((short) 1).putShort((short) 1);
    out.position(36).put(ascii("acsp"));
    out.position(68).putInt(WHITE[0]).putInt(WHITE[1]).putInt(WHITE[2]);
    out.position(HEADER).putInt(tags.size());
    for (Map.Entry<String, byte[]> tag : tags.entrySet()) {
      out.put(ascii(tag.getKey())).putInt(start).putInt(tag.getValue().length);
      out.put(start, tag.getValue());
      start += tag.getValue().length;
    }
    return out.array();
  }

  private static byte[] curve() {
    ByteBuffer out = ByteBuffer.allocate(2 * CURVE_POINTS);
    for (int i = 0; i < CURVE_POINTS; i++) {
      double value = i / (CURVE_POINTS - 1.0);
      double light =
          value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4);
      out.putShort((short) Math.round(0xffff * light));
    }
    return tag("curv", 4 + 2 * CURVE_POINTS).putInt(CURVE_POINTS).put(out.array()).array();
  }

  private static byte[] colour(double... xyz) {
    ByteBuffer out = ByteBuffer.allocate(12);
    for (double part : xyz) {
      out.putInt((int) Math.round(0x10000 * part));
    }
    return tag("XYZ ", 12).put(out.array()).array();
  }

  private static ByteBuffer tag(String type, int room) {
    return ByteBuffer.allocate(8 + room).put(ascii(type)).putInt(0);
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
