package annulus.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import annulus.document.Document;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** Reads the written formats back, without any of the writers' code. */
public final class Printed {
  private Printed() {}

  public static SortedMap<String, byte[]> files(Document document, Format... formats) {
    return Renderer.render(document, Set.of(formats), Set.of(), Optional.empty());
  }

  public static String text(byte[] file) {
    return new String(file, StandardCharsets.UTF_8);
  }

  /** The entries of a zip, in their order. */
  public static Map<String, byte[]> unzipped(byte[] file) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        entries.put(entry.getName(), zip.readAllBytes());
      }
    }
    return entries;
  }

  public static String pdf(byte[] file) throws IOException {
    try (PDDocument document = Loader.loadPDF(file)) {
      return new PDFTextStripper().getText(document);
    }
  }

  /** Compiles one file of {@code latex/} and gives its text; skips the test without pdflatex. */
  public static String compiled(Map<String, byte[]> files, String name, Path folder)
      throws IOException, InterruptedException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(place -> new File(place, "pdflatex").canExecute()),
        "pdflatex is not installed");
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.createDirectories(folder.resolve(file.getKey()).getParent());
      Files.write(folder.resolve(file.getKey()), file.getValue());
    }
    Process latex =
        new ProcessBuilder("pdflatex", "-halt-on-error", "-interaction=nonstopmode", name)
            .directory(folder.resolve("latex").toFile())
            .redirectErrorStream(true)
            .start();
    String log = text(latex.getInputStream().readAllBytes());
    assertEquals(0, latex.waitFor(), () -> log.substring(log.indexOf("\n!") + 1));
    assertFalse(log.contains("Overfull"), () -> log.substring(log.indexOf("Overfull")));
    return pdf(Files.readAllBytes(folder.resolve("latex/" + name + ".pdf")));
  }
}
