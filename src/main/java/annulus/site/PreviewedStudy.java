package annulus.site;

import annulus.input.StudyFiles;
import annulus.render.Format;
import annulus.render.figure.DrawingCache;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** One study in the preview, kept in memory and made again when its files' content changes. */
final class PreviewedStudy {
  private static final Set<Format> OFFERED =
      Collections.unmodifiableSet(EnumSet.allOf(Format.class));

  private final StudyLocation location;
  private final Consumer<String> log;
  private final Map<Format, StudySite> written = new EnumMap<>(Format.class);
  private final DrawingCache drawingCache = new DrawingCache();
  private Optional<Computed> computed = Optional.empty();
  private Optional<StudyFiles> read = Optional.empty();
  private Optional<Failure> failure = Optional.empty();

  PreviewedStudy(StudyLocation location, Consumer<String> log) {
    this.location = location;
    this.log = log;
  }

  /** Brings the page up to date, and tells whether anything had changed. */
  boolean refresh() {
    if (read.filter(StudyFiles::unchanged).isPresent()) {
      return false;
    }
    written.clear();
    failure = Optional.empty();
    // The text is no input of the analysis, so an edit to it keeps the results.
    computed = computed.filter(last -> last.files().unchanged() && textRemains(last));
    try {
      if (computed.isEmpty()) {
        StudyFiles files = new StudyFiles(location.file());
        read = Optional.of(files);
        computed = Optional.of(Computed.of(location.name(), files, (step, share) -> {}));
      }
      StudyFiles files = computed.orElseThrow().files().copy();
      read = Optional.of(files);
      write(Format.HTML, files);
      log.accept(location.name() + ": built");
    } catch (RuntimeException | VirtualMachineError e) {
      failure = Optional.of(Failure.of(location.name(), e));
      log.accept(failure.get().message());
    }
    return true;
  }

  private static boolean textRemains(Computed last) {
    StudyFiles files = last.files().copy();
    return last.results().study().front().text().stream()
        .allMatch(text -> !text.value().equals("report.md") || files.has(text.value()));
  }

  Optional<Failure> failure() {
    return failure;
  }

  /** The page and what goes with it; absent while the study has a problem. */
  Optional<StudySite> page() {
    return Optional.ofNullable(written.get(Format.HTML));
  }

  /** One of the study's files. The paged formats are written when they are first asked for. */
  Optional<byte[]> file(String path) {
    if (failure.isPresent()) {
      return Optional.empty();
    }
    Format format =
        switch (path) {
          case "report.pdf", "appendix.pdf" -> Format.PDF;
          case "report.docx", "appendix.docx" -> Format.DOCX;
          default ->
              path.startsWith("latex") || path.startsWith("appendix-latex")
                  ? Format.LATEX
                  : Format.HTML;
        };
    if (!written.containsKey(format)) {
      write(format, computed.orElseThrow().files().copy());
    }
    return Optional.ofNullable(written.get(format)).map(site -> site.files().get(path));
  }

  private void write(Format format, StudyFiles files) {
    Computed now = new Computed(computed.orElseThrow().results(), files);
    written.put(
        format,
        StudySite.of(now, new RequestedFormats(Set.of(format), Set.of()), OFFERED, drawingCache));
  }
}
