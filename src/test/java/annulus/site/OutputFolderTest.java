package annulus.site;

import static annulus.Studies.assertContains;
import static annulus.Studies.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.cli.Command;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  private final HeldFiles held = new HeldFiles(Duration.ZERO, 3);

  @TempDir Path folder;

  private Command build(int linf) {
    write(
        folder,
        "s/study.yaml",
        "length: {unit: cm}\ncurves: {all: {model: vb, linf: " + linf + ", k: 0.3, t0: 0}}");
    return Command.run(
            "build",
            folder.resolve("s"),
            "--out",
            folder.resolve("out"),
            "--formats=json",
            "--quiet")
        .exits(0);
  }

  private String read(String path) throws IOException {
    return Files.readString(folder.resolve(path));
  }

  @Test
  void keepsEachEditOfAnOutputAndSaysSo() throws IOException {
    build(40);
    assertEquals("", build(41).err());
    write(folder, "out/s/results.json", "first");
    build(41).says("results.json was changed after it was built", "results.edited.json");
    write(folder, "out/s/results.json", "second");
    build(42).says("results.edited-2.json");
    assertEquals("", build(43).err());
    assertEquals("first", read("out/s/results.edited.json"));
    assertEquals("second", read("out/s/results.edited-2.json"));
    assertContains(read("out/s/results.json"), "43");
  }

  @Test
  void keepsAnEditedIndex() throws IOException {
    build(40);
    String edited = read("out/index.html") + "<p>Our lab</p>";
    write(folder, "out/index.html", edited);
    build(40).says("index.edited.html");
    assertEquals(edited, read("out/index.edited.html"));
    assertEquals("", build(41).err());
  }

  /** A path longer than the system allows cannot be deleted even by the administrator. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aLeftoverThatCannotBeDeletedStopsNoBuild() throws IOException {
    String deep = ("d".repeat(200) + "/").repeat(12);
    Path leftover = folder.resolve("out/.annulus-new-" + ProcessHandle.current().pid() + "-s");
    Files.createDirectories(folder.resolve("inner/" + deep));
    Path buried = Files.createDirectories(leftover.resolve(deep)).resolve("inner");
    Files.move(folder.resolve("inner"), buried);
    try {
      build(40).says("is left over");
      build(41);
      assertContains(read("out/s/results.json"), "41");
    } finally {
      Files.move(buried, folder.resolve("inner"));
    }
    assertEquals("", build(42).err());
    assertFalse(Files.exists(leftover));
  }

  @Test
  void waitsForAFileThatIsHeldForAMoment() throws IOException {
    AtomicInteger tries = new AtomicInteger();
    held.change(
        folder,
        () -> {
          if (tries.incrementAndGet() < 3) {
            throw new AccessDeniedException("report.docx");
          }
        });
    assertEquals(3, tries.get());
  }

  @Test
  void namesAFileThatStaysHeldAndDoesNotWaitForOtherFaults() {
    Path report = folder.resolve("report.docx");
    IOException thrown =
        assertThrows(
            IOException.class,
            () ->
                held.change(
                    report,
                    () -> {
                      throw new AccessDeniedException("draft");
                    }));
    String message = Failure.of("s", thrown).message();
    assertTrue(message.contains(report + ": it is in use") && message.contains("Word"), message);
    assertThrows(NoSuchFileException.class, () -> held.change(report, () -> Files.delete(report)));
  }
}
