package annulus.report.references;

import annulus.analysis.Step;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Problems;
import annulus.problem.Source;
import annulus.problem.Suggestions;
import annulus.report.Analyses;
import annulus.text.Bundled;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The works that a report can cite: the author's own, and those of the methods. */
public final class Bibliography {

  /**
   * Each may have a file in {@code annulus/references}; a jar's folder cannot be listed cheaply.
   */
  static final List<String> TOPICS =
      Stream.concat(Stream.of("common"), Analyses.STEPS.stream().map(Step::name)).toList();

  /** Marks the author's keys, so that one which a method also uses can name another work. */
  private static final String OWN = "@";

  private final Map<String, BibFile> files = new LinkedHashMap<>();

  /** Reads the author's BibTeX file, if there is one, beside the methods' references. */
  public Bibliography(Optional<Source> own, Problems problems) {
    own.ifPresent(source -> index(OWN, new BibFile(source, problems)));
    for (String topic : TOPICS) {
      bundled(topic).ifPresent(source -> index("", new BibFile(source, problems)));
    }
  }

  /**
   * The key for a {@link Text.Citation} of what the author cites, from their own file if it has it.
   *
   * @throws InputException if there is no such work, or its entry cannot be read
   */
  public String cite(String typed, Supplier<Place> place) {
    String key = files.containsKey(OWN + typed) ? OWN + typed : typed;
    if (!files.containsKey(key)) {
      List<String> known = files.keySet().stream().map(Bibliography::bare).toList();
      throw new InputException(
          place.get(),
          "no reference has the key \"" + typed + "\"",
          Suggestions.closest(typed, known)
              .map(close -> "Did you mean \"" + close + "\"?")
              .orElse(
                  "Add it to the BibTeX file that \"bibliography:\" names, or write \\@ for a"
                      + " plain @."));
    }
    publication(key);
    return key;
  }

  Publication publication(String key) {
    BibFile file = files.get(key);
    if (file == null) {
      throw new IllegalStateException("no reference has the key " + key);
    }
    return file.read(bare(key));
  }

  static boolean isOwn(String key) {
    return key.startsWith(OWN);
  }

  private static String bare(String key) {
    return isOwn(key) ? key.substring(OWN.length()) : key;
  }

  private void index(String mark, BibFile file) {
    file.keys().forEach(key -> files.putIfAbsent(mark + key, file));
  }

  private static Optional<Source> bundled(String topic) {
    String name = "/annulus/references/" + topic + ".bib";
    return Bundled.file(name)
        .map(bytes -> new Source(name, new String(bytes, StandardCharsets.UTF_8)));
  }
}
