package annulus.render.manual;

import annulus.text.Bundled;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The manual as it goes into a site. {@link ManualWriter} made its pages when the program was
 * built, so that no run spends time on them. A program compiled some other way has none.
 */
public final class Manual {
  /** Its folder in the site. */
  public static final String FOLDER = "annulus-manual";

  static final String CONTENTS = "contents.txt";

  /** How a message names a page: by its Markdown file, with or without a heading. */
  private static final Pattern MENTION =
      Pattern.compile("(?<![\\w/])(docs/[\\w/-]+)\\.md(#[\\w-]+)?");

  private static final Set<String> PATHS =
      resource(CONTENTS)
          .map(list -> Set.copyOf(new String(list, StandardCharsets.UTF_8).lines().toList()))
          .orElse(Set.of());

  private Manual() {}

  public static boolean isShipped() {
    return !PATHS.isEmpty();
  }

  /** Every file, by its path in the manual's folder. */
  public static SortedMap<String, byte[]> files() {
    SortedMap<String, byte[]> files = new TreeMap<>();
    PATHS.forEach(path -> files.put(path, resource(path).orElseThrow()));
    return files;
  }

  public static Optional<byte[]> file(String path) {
    return PATHS.contains(path) ? resource(path) : Optional.empty();
  }

  /** The path in the site of the page that this text names, and nothing else. */
  public static Optional<String> page(String mention) {
    Matcher page = MENTION.matcher(mention);
    return page.matches() && PATHS.contains(page.group(1) + ".html")
        ? Optional.of(
            FOLDER + "/" + page.group(1) + ".html" + Objects.requireNonNullElse(page.group(2), ""))
        : Optional.empty();
  }

  /** A message in which each page of the manual is named by its file in this site. */
  public static String pointingInto(Path site, String message) {
    return MENTION
        .matcher(message)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    page(found.group())
                        .map(path -> site.resolve(path).toString())
                        .orElse(found.group())));
  }

  private static Optional<byte[]> resource(String path) {
    return Bundled.file("/annulus/manual/" + path);
  }
}
