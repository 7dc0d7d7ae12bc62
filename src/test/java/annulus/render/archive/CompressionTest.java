package annulus.render.archive;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.render.Printed;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipFile;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What we pack, the JDK's zlib unpacks. */
class CompressionTest {
  @Property(seed = "5", tries = 30)
  void aStreamComesBackWhole(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] content = new byte[random.nextInt(3) * random.nextInt(40_000)];
    int kinds = 1 + random.nextInt(256);
    for (int i = 0; i < content.length; i++) {
      content[i] = (byte) random.nextInt(kinds);
    }
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(Zlib.wrapped(content)))) {
      assertArrayEquals(content, in.readAllBytes());
    }
  }

  @Test
  void aZipReadsFromItsDirectoryAndFromItsStart(@TempDir Path folder) throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    files.put("dados/fêmeas.csv", "age,length\n".repeat(500).getBytes(StandardCharsets.UTF_8));
    files.put("empty.txt", new byte[0]);
    files.put("photo.jpg", new byte[] {1, 2, 3});
    byte[] packed = Zip.of(files);
    assertTrue(packed.length < 500);
    Map<String, byte[]> streamed = Printed.unzipped(packed);
    try (ZipFile zip = new ZipFile(Files.write(folder.resolve("a.zip"), packed).toFile())) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        assertArrayEquals(file.getValue(), streamed.get(file.getKey()));
        assertArrayEquals(
            file.getValue(), zip.getInputStream(zip.getEntry(file.getKey())).readAllBytes());
      }
    }
  }

  @Test
  void nothingCompressesWithTheMachinesZlib() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.util\\.zip\\.(Deflater.*|(GZIP|Zip)OutputStream)|.*\\.(ZipArchiveOutputStream|COSWriter)")
        .orShould()
        .callMethodWhere(
            DescribedPredicate.describe(
                "saves through it",
                call ->
                    call.getTarget()
                        .getFullName()
                        .matches(".*\\.(PDDocument\\.save|ImageIO\\.write)\\(.*")))
        .check(
            new ClassFileImporter()
                .importUrl(Zip.class.getProtectionDomain().getCodeSource().getLocation()));
  }
}
