package annulus.render.drawing;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/** Writes a drawing as a PNG on a white ground. The file records its resolution. */
final class Png {
  private Png() {}

  static byte[] of(Drawing drawing, int dotsPerInch) {
    Raster raster = new Raster(drawing, dotsPerInch);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(new byte[] {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'});
    chunk(
        out,
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(raster.width())
            .putInt(raster.height())
            .put((byte) 8)
            .put((byte) 2)
            .array());
    int perMetre = (int) Math.round(dotsPerInch / 0.0254);
    chunk(
        out,
        "pHYs",
        ByteBuffer.allocate(9).putInt(perMetre).putInt(perMetre).put((byte) 1).array());
    chunk(out, "IDAT", packed(raster));
    chunk(out, "IEND", new byte[0]);
    return out.toByteArray();
  }

  private static void chunk(ByteArrayOutputStream out, String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
    chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 check = new CRC32();
    check.update(chunk.array(), 4, data.length + 4);
    out.writeBytes(chunk.putInt((int) check.getValue()).array());
  }

  private static byte[] packed(Raster raster) {
    RowPacker packer = new RowPacker(3 * raster.width());
    raster.paint(packer::add);
    return packer.finished();
  }
}
