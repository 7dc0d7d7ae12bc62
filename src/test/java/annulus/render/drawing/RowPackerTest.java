package annulus.render.drawing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Random;
import java.util.zip.InflaterInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RowPackerTest {
  /** Rows with runs of every length, noise, and stretches copied from the row above. */
  @Property(seed = "3", tries = 120)
  void zlibUnpacksTheSameRows(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int length = 3 * (1 + random.nextInt(random.nextBoolean() ? 100 : 12_000));
    RowPacker packer = new RowPacker(length);
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    byte[] row = new byte[length];
    for (int y = 0; y < 5; y++) {
      for (int change = 0; change < 12; change++) {
        int from = random.nextInt(length);
        int to = Math.min(length, from + random.nextInt(600));
        int period = 1 + random.nextInt(4);
        for (int x = from; x < to; x++) {
          row[x] = x - from < period || period == 4 ? (byte) random.nextInt(256) : row[x - period];
        }
      }
      packer.add(row, 0);
      expected.write(0);
      expected.writeBytes(row);
    }
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packer.finished()))) {
      assertArrayEquals(expected.toByteArray(), in.readAllBytes());
    }
  }
}
