package annulus.start;

import annulus.json.JsonWriter;
import annulus.render.Format;
import annulus.site.Reply;
import annulus.site.RequestedFormats;
import annulus.site.SiteBuilder;
import annulus.site.StudyLocation;
import annulus.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Builds one study at a time, as {@code annulus build} would in its folder, and serves the result.
 */
final class Builder {
  /** Gives the path of the study to build, which it may first have to write. */
  interface Study {
    Path path() throws IOException;
  }

  private final ReentrantLock building = new ReentrantLock();
  private volatile Optional<Path> study = Optional.empty();
  private volatile Optional<Path> report = Optional.empty();
  private volatile double share;

  /** A study takes its name from its folder. */
  static void requireUsableName(Path folder) {
    String name = String.valueOf(folder.getFileName());
    if (folder.getFileName() == null
        || name.startsWith(".")
        || name.equalsIgnoreCase("index.html")) {
      throw new Refusal(400, Text.msg("start.refusal.folder_name", Text.of(folder.toString())));
    }
  }

  /** Builds it, and returns what there is to tell. */
  Consumer<JsonWriter> build(Study wanted) throws IOException {
    if (!building.tryLock()) {
      throw new Refusal(409, Text.msg("start.refusal.busy"));
    }
    try {
      study = Optional.empty();
      StudyLocation location = StudyLocation.single(wanted.path());
      study = Optional.of(location.file().toAbsolutePath());
      List<String> notices = Collections.synchronizedList(new ArrayList<>());
      SiteBuilder site =
          SiteBuilder.open(
              location.file().resolveSibling("site-output"),
              new RequestedFormats(EnumSet.allOf(Format.class), Set.of()),
              notices::add);
      SiteBuilder.Built built = site.build(location, (step, done) -> share = done);
      site.writeIndex();
      report = Optional.of(built.folder().toRealPath());
      return json -> {
        json.text("folder", folder().orElseThrow().toString());
        json.text("study", location.file().toString());
        json.number("warnings", built.warnings());
        json.texts("notices", notices);
        json.texts(
            "files",
            Stream.of("report.pdf", "report.docx")
                .filter(name -> Files.exists(built.folder().resolve(name)))
                .toList());
      };
    } finally {
      share = 0;
      building.unlock();
    }
  }

  /** How much of the build is done, from 0 to 1. */
  double share() {
    return share;
  }

  /** The file of the study that was last built or tried. */
  Optional<Path> study() {
    return study;
  }

  Optional<Path> folder() {
    return study.map(Path::getParent);
  }

  /** A file of the last report, and nothing outside it. */
  Optional<Reply> file(String name) throws IOException {
    Optional<Path> folder = report;
    if (folder.isEmpty()) {
      return Optional.empty();
    }
    try {
      Path file = folder.get().resolve(name).normalize();
      return file.startsWith(folder.get())
              && Files.isRegularFile(file)
              && file.toRealPath().startsWith(folder.get())
          ? Optional.of(Reply.file(name, Files.readAllBytes(file)))
          : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
