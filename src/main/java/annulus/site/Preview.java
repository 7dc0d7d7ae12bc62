package annulus.site;

import annulus.problem.Problem;
import annulus.problem.Problems;
import annulus.render.html.IndexPage;
import annulus.render.manual.Manual;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;

/**
 * The site in memory. Every request looks at the content of the inputs first, so nothing stale is
 * served; and no request names a file on disk, so nothing but the site can be.
 */
public final class Preview {
  private final List<Path> paths;
  private final Consumer<String> log;
  private Map<StudyLocation, PreviewedStudy> studies = new LinkedHashMap<>();
  private List<Problem> problems = List.of();
  private long version;

  /**
   * Creates the preview of the studies at these paths.
   *
   * @param log told of each rebuild and each problem
   */
  public Preview(List<Path> paths, Consumer<String> log) {
    this.paths = List.copyOf(paths);
    this.log = log;
  }

  /** Rebuilds what has changed, and returns a number that changes whenever the site does. */
  public synchronized long refresh() {
    Problems found = new Problems();
    Map<StudyLocation, PreviewedStudy> now = new LinkedHashMap<>();
    boolean changed = false;
    for (StudyLocation location : StudyLocation.find(paths, found)) {
      PreviewedStudy study = studies.getOrDefault(location, new PreviewedStudy(location, log));
      changed |= study.refresh();
      now.put(location, study);
    }
    if (changed || !now.keySet().equals(studies.keySet()) || !found.all().equals(problems)) {
      version++;
    }
    studies = now;
    problems = found.all();
    return version;
  }

  /** The content at a path of the site, as of the last {@link #refresh}. */
  synchronized Optional<byte[]> file(String path) {
    if (path.equals("index.html")) {
      return Optional.of(index().getBytes(StandardCharsets.UTF_8));
    }
    String[] parts = Normalizer.normalize(path, Normalizer.Form.NFC).split("/", 2);
    if (parts.length == 2 && parts[0].equals(Manual.FOLDER)) {
      return Manual.file(parts[1]);
    }
    Optional<PreviewedStudy> study =
        studies.entrySet().stream()
            .filter(entry -> parts.length == 2 && entry.getKey().name().equals(parts[0]))
            .map(Map.Entry::getValue)
            .findFirst();
    Optional<Failure> failure = study.flatMap(PreviewedStudy::failure);
    if (failure.isPresent() && parts[1].equals("index.html")) {
      return Optional.of(errorPage(failure.get().message()).getBytes(StandardCharsets.UTF_8));
    }
    return study.flatMap(found -> found.file(parts[1]));
  }

  private String index() {
    List<String> messages = new ArrayList<>(problems.stream().map(Problem::describe).toList());
    studies.values().forEach(study -> study.failure().ifPresent(f -> messages.add(f.message())));
    List<IndexPage.Entry> entries =
        studies.values().stream()
            .flatMap(study -> study.page().stream())
            .map(StudySite::entry)
            .toList();
    if (entries.isEmpty()) {
      return errorPage(String.join("\n\n", messages));
    }
    String page = IndexPage.html(entries);
    return messages.isEmpty()
        ? page
        : page.replaceFirst(
            "<main[^>]*>", "$0" + Matcher.quoteReplacement(shown(String.join("\n\n", messages))));
  }

  static String errorPage(String message) {
    return """
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,"><title>The study cannot be built</title></head>
        <body style="font-family: sans-serif; margin: 2rem"><main>
        <h1>The study cannot be built</h1>
        <p>Mend this and save. The page will reload by itself.</p>
        """
        + shown(message)
        + "</main></body></html>\n";
  }

  private static String shown(String message) {
    return "<pre role=\"alert\" style=\"white-space: pre-wrap; overflow-wrap: anywhere; padding: 1rem;"
        + " border-left: 4px solid #d55e00; background: #fdf3ec; color: #000\">"
        + message.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
        + "</pre>";
  }
}
