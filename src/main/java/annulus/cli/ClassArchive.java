package annulus.cli;

import annulus.site.FolderTree;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Makes the archive of loaded classes from which Java starts quickly, in a process of its own so
 * that no run waits for it. A launcher names the archive and the study that exercises the program.
 * Whatever goes wrong here, the program only starts more slowly.
 *
 * @param warmUp the study whose classes are archived
 */
public record ClassArchive(Path archive, Path warmUp, Path jar) {
  private static final int ARCHIVES_KEPT = 3;

  /** Java 17 crashes when it archives a lambda of an interface that was compiled for Java 5. */
  private static final Pattern OLD_LAMBDA =
      Pattern.compile("@lambda-proxy.*(picocli|commons/math3).*");

  /** Starts making the archive that the launcher asks for, unless it is there already. */
  static void prepare() {
    String archive = System.getProperty("annulus.archive");
    String warmUp = System.getProperty("annulus.warmUp");
    // A machine that is thrown away after the job would never gain from it.
    String when =
        Objects.requireNonNullElse(
            System.getenv("ANNULUS_ARCHIVE"), System.getenv("CI") == null ? "later" : "never");
    if (archive == null || warmUp == null || when.equals("never")) {
      return;
    }
    try {
      Path jar = Path.of(System.getProperty("java.class.path"));
      ClassArchive wanted = new ClassArchive(Path.of(archive), Path.of(warmUp), jar);
      if (wanted.isTried()) {
        return;
      } else if (when.equals("now")) {
        wanted.make();
      } else if (wanted.isFree()) {
        wanted.makeInBackground();
      }
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      // The folder is read-only or the disk is full.
    }
  }

  /** The background process: its arguments are the three paths. */
  public static void main(String[] paths) throws IOException {
    new ClassArchive(Path.of(paths[0]), Path.of(paths[1]), Path.of(paths[2])).make();
  }

  /** An archive suits one Java and one jar in one place, and is tried once for each. */
  private boolean isTried() throws IOException {
    return Files.exists(stampFile()) && Files.readString(stampFile()).equals(stamp());
  }

  private String stamp() throws IOException {
    return String.join(
        "\n",
        System.getProperty("java.home"),
        System.getProperty("java.vm.version"),
        jar.toString(),
        Files.size(jar) + " " + Files.getLastModifiedTime(jar).toMillis(),
        Files.exists(archive) ? "made" : "failed");
  }

  private Path stampFile() {
    return archive.resolveSibling(archive.getFileName() + ".for");
  }

  private boolean isFree() throws IOException {
    try (FileChannel lock = lockFile()) {
      return lock.tryLock() != null;
    }
  }

  /** The system frees the lock when its process ends, however that happens. */
  private FileChannel lockFile() throws IOException {
    Files.createDirectories(archive.resolveSibling(""));
    return FileChannel.open(
        archive.resolveSibling("classes.lock"),
        StandardOpenOption.CREATE,
        StandardOpenOption.WRITE);
  }

  private void makeInBackground() throws IOException {
    List<String> command = new ArrayList<>();
    if (File.separatorChar == '/' && Files.isExecutable(Path.of("/usr/bin/nice"))) {
      command.addAll(List.of("/usr/bin/nice", "-n", "19"));
    }
    command.addAll(java("-XX:+UseSerialGC", "-cp", jar.toString(), ClassArchive.class.getName()));
    Stream.of(archive, warmUp, jar).map(Path::toString).forEach(command::add);
    start(command);
  }

  private void make() throws IOException {
    try (FileChannel lock = lockFile()) {
      if (lock.tryLock() == null || isTried()) {
        return;
      }
      Path scratch = archive.resolveSibling("classes.unfinished");
      Thread interrupted = new Thread(() -> abandon(scratch));
      Runtime.getRuntime().addShutdownHook(interrupted);
      try {
        FolderTree.delete(scratch);
        Path made = Files.createDirectory(scratch).resolve("classes.jsa");
        int status = dump(scratch, made);
        FolderTree.delete(archive);
        if (status == 0) {
          Files.move(made, archive, StandardCopyOption.ATOMIC_MOVE);
        }
        if (!isSignal(status)) {
          Files.writeString(stampFile(), stamp());
        }
        deleteOldArchives();
      } finally {
        FolderTree.delete(scratch);
      }
    }
  }

  /** Whether a process was stopped by Ctrl+C, a closed window or the like, and not by a fault. */
  private static boolean isSignal(int status) {
    return List.of(129, 130, 137, 143, 0xC000013A).contains(status);
  }

  private int dump(Path scratch, Path made) throws IOException {
    Path list = scratch.resolve("loaded");
    String crash = "-XX:ErrorFile=" + scratch.resolve("crash");
    List<String> build =
        java("-XX:+UseSerialGC", crash, "-XX:DumpLoadedClassList=" + list, "-jar", jar.toString());
    build.addAll(List.of("build", warmUp.toString(), "--out", scratch.resolve("site").toString()));
    int status = start(build).onExit().join().exitValue();
    if (status != 0) {
      return status;
    }
    List<String> classes = Files.readAllLines(list, StandardCharsets.ISO_8859_1);
    Files.write(
        list,
        classes.stream().filter(OLD_LAMBDA.asMatchPredicate().negate()).toList(),
        StandardCharsets.ISO_8859_1);
    List<String> dump = java("-Xshare:dump", crash, "-cp", jar.toString());
    dump.addAll(List.of("-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + made));
    return start(dump).onExit().join().exitValue();
  }

  private static List<String> java(String... options) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    command.addAll(List.of(options));
    return command;
  }

  /** It holds none of this process's streams, so no pipe waits for it, nor the user's folder. */
  private static Process start(List<String> command) throws IOException {
    Process process =
        new ProcessBuilder(command)
            .directory(new File(System.getProperty("java.home")))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    process.getOutputStream().close();
    return process;
  }

  private static void abandon(Path scratch) {
    for (ProcessHandle child : ProcessHandle.current().children().toList()) {
      child.destroyForcibly();
      child.onExit().join();
    }
    FolderTree.delete(scratch);
  }

  private void deleteOldArchives() throws IOException {
    FolderTree.children(archive.resolveSibling("")).stream()
        .filter(file -> String.valueOf(file.getFileName()).matches("classes-\\d+\\.jsa"))
        .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
        .skip(ARCHIVES_KEPT)
        .forEach(
            old -> {
              FolderTree.delete(old);
              FolderTree.delete(old.resolveSibling(old.getFileName() + ".for"));
            });
  }
}
