package annulus.site;

import annulus.render.html.IndexPage;
import annulus.render.manual.Manual;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The site on disk. A study's folder is written aside and then swapped in, so it is never a mix of
 * two builds, and whatever is the user's is carried over.
 */
final class OutputFolder {
  private static final String INDEX = "index.html";
  private static final String INDEX_MARK = "<!-- Written by annulus. -->\n";
  private static final Pattern SEAL = Pattern.compile("<!-- Checksum (\\d++ [0-9a-f]++) -->\r?\n?");
  private static final Pattern ASIDE =
      Pattern.compile("\\.annulus-(new|old|gone)-(\\d{1,18})(?:\\.\\d++)?-(.+)");

  private final Path root;
  private final Consumer<String> notices;

  /** A folder that gives {@code notices} whatever the user must know of her files. */
  OutputFolder(Path root, Consumer<String> notices) {
    this.root = root;
    this.notices = notices;
  }

  Path folderOf(String study) {
    return root.resolve(study);
  }

  /** Puts back a study that a killed build had set aside, and clears away its drafts. */
  void recover() throws IOException {
    for (Path child : FolderTree.children(root)) {
      Matcher aside = ASIDE.matcher(String.valueOf(child.getFileName()));
      if (!aside.matches() || isRunning(Long.parseLong(aside.group(2)))) {
        continue;
      }
      Path home = folderOf(aside.group(3));
      if (aside.group(1).equals("old") && !KeptFiles.isTaken(home)) {
        move(child, home);
      } else {
        discard(child, aside.group(3));
      }
    }
  }

  private static boolean isRunning(long process) {
    return process != ProcessHandle.current().pid() && ProcessHandle.of(process).isPresent();
  }

  /** Refuses a folder whose {@code index.html} is someone else's. */
  void requireOwnIndex() throws IOException {
    Path index = root.resolve(INDEX);
    if (Files.exists(index) && !text(index).contains(INDEX_MARK.strip())) {
      throw KeptFiles.notOurs(index);
    }
  }

  void replace(String study, SortedMap<String, byte[]> files, Manifest manifest)
      throws IOException {
    Path home = folderOf(study);
    if (KeptFiles.isTaken(home) && !Files.isDirectory(home, LinkOption.NOFOLLOW_LINKS)) {
      throw KeptFiles.notOurs(home);
    }
    Path draft = aside("new", study);
    try {
      Files.createDirectories(draft);
      Files.write(draft.resolve(Manifest.NAME), manifest.json());
      Set<Path> folders = new HashSet<>();
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Path path = draft.resolve(file.getKey()).normalize();
        if (!path.startsWith(draft.normalize())) {
          throw new IllegalStateException(
              "a file would leave its study's folder: " + file.getKey());
        }
        if (folders.add(path.resolveSibling(""))) {
          Files.createDirectories(path.resolveSibling(""));
        }
        Files.write(path, file.getValue());
      }
      swap(draft, home, study).forEach(notices);
    } finally {
      discard(draft, study);
    }
  }

  /** Returns what there is to say of the files that were kept. */
  private List<String> swap(Path draft, Path home, String study) throws IOException {
    if (!Files.exists(home)) {
      move(draft, home);
      return List.of();
    }
    Path old = aside("old", study);
    // Read only once it is out of reach, so that a file saved during the wait is kept too.
    move(home, old);
    List<String> kept;
    try {
      kept = KeptFiles.carryOver(old, draft, home);
      move(draft, home);
    } catch (IOException | RuntimeException e) {
      putBack(old, home);
      throw e;
    }
    discard(old, study);
    return kept;
  }

  /** A build that ran at the same time may have taken its place, without the user's files. */
  private void putBack(Path old, Path home) throws IOException {
    if (KeptFiles.isTaken(home)) {
      Path kept = KeptFiles.editedName(home, KeptFiles::isTaken);
      move(old, kept);
      notices.accept(
          "Another build wrote " + home + " meanwhile. What it held is in " + kept + ".");
    } else {
      move(old, home);
    }
  }

  /** Lists every study that the folder holds, whichever build wrote it. */
  void writeIndex() throws IOException {
    List<IndexPage.Entry> entries =
        FolderTree.children(root).stream()
            .filter(child -> !String.valueOf(child.getFileName()).startsWith("."))
            .flatMap(child -> Manifest.in(child).stream())
            .map(Manifest::entry)
            .filter(entry -> !entry.files().isEmpty())
            .sorted(Comparator.comparing(IndexPage.Entry::folder))
            .toList();
    writeSealed(root.resolve(INDEX), IndexPage.html(entries));
    Path map = root.resolve("sitemap.xml");
    Optional<String> pages = Sitemap.of(entries);
    boolean ours = Files.isRegularFile(map) && text(map).contains(INDEX_MARK.strip());
    if (pages.isPresent() && (ours || !KeptFiles.isTaken(map))) {
      writeSealed(map, pages.get());
    } else if (ours && !isEdited(text(map))) {
      Files.delete(map);
    }
  }

  /** Writes the manual, unless it is there just as this program has it. */
  void writeManual() throws IOException {
    SortedMap<String, byte[]> files = Manual.files();
    Manifest manifest = Manifest.unlisted(files);
    Path home = folderOf(Manual.FOLDER);
    boolean current =
        Manifest.in(home).map(Manifest::files).equals(Optional.of(manifest.files()))
            && files.keySet().stream().allMatch(file -> Files.exists(home.resolve(file)));
    if (!files.isEmpty() && !current) {
      replace(Manual.FOLDER, files, manifest);
    }
  }

  /** The checksum at its end tells the next build whether the user has changed it. */
  private void writeSealed(Path file, String content) throws IOException {
    if (Files.exists(file) && isEdited(text(file))) {
      Path kept = KeptFiles.editedName(file, KeptFiles::isTaken);
      Files.copy(file, kept);
      notices.accept(KeptFiles.notice(file, kept));
    }
    String page = content + INDEX_MARK;
    AtomicFile.write(
        file,
        (page + "<!-- Checksum " + checksum(page) + " -->\n").getBytes(StandardCharsets.UTF_8));
  }

  /** An index of release 0.1.0 has no checksum to tell by. */
  private static boolean isEdited(String index) {
    Matcher seal = SEAL.matcher(index);
    return seal.find() && !seal.group(1).equals(checksum(seal.replaceFirst("")));
  }

  private static String checksum(String page) {
    return Manifest.checksum(page.getBytes(StandardCharsets.UTF_8));
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }

  /** What cannot be deleted is left, under a name that no build will put back or need. */
  private void discard(Path folder, String study) {
    Path leftover = folder;
    if (String.valueOf(folder.getFileName()).startsWith(".annulus-old-")) {
      try {
        Path gone = aside("gone", study);
        move(folder, gone);
        leftover = gone;
      } catch (IOException e) {
        // Half deleted, it could be taken for one to put back, so it stays whole.
        notices.accept(leftoverNotice(folder));
        return;
      }
    }
    if (!FolderTree.delete(leftover)) {
      notices.accept(leftoverNotice(leftover));
    }
  }

  private static String leftoverNotice(Path leftover) {
    return leftover + " is left over and cannot be deleted yet. It does no harm.";
  }

  private static void move(Path from, Path to) throws IOException {
    HeldFiles.USUAL.change(from, () -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
  }

  /** A container gives each run the same process id, so a leftover may have the first name. */
  private Path aside(String stage, String study) {
    String start = ".annulus-" + stage + "-" + ProcessHandle.current().pid();
    Path aside = root.resolve(start + "-" + study);
    for (int n = 2; KeptFiles.isTaken(aside); n++) {
      aside = root.resolve(start + "." + n + "-" + study);
    }
    return aside;
  }
}
