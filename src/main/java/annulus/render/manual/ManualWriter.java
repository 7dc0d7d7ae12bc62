package annulus.render.manual;

import annulus.render.template.Html;
import annulus.render.template.Shipped;
import annulus.render.template.Templates;
import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.ast.InlineLinkNode;
import com.vladsch.flexmark.ext.tables.TablesExtension;
import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.ast.TextCollectingVisitor;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.MutableDataSet;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Turns the README and {@code docs}, with the files that they link to, into the pages of the
 * manual.
 */
public final class ManualWriter {
  private static final String FIRST = "README.md";
  private static final DataHolder OPTIONS =
      new MutableDataSet()
          .set(Parser.EXTENSIONS, List.of(TablesExtension.create()))
          .set(HtmlRenderer.RENDER_HEADER_ID, true)
          .set(HtmlRenderer.HEADER_ID_GENERATOR_TO_DASH_CHARS, " -")
          .set(HtmlRenderer.HEADER_ID_GENERATOR_NON_DASH_CHARS, "_")
          .set(HtmlRenderer.SUPPRESS_HTML_COMMENT_BLOCKS, true)
          .toImmutable();

  /**
   * The variables of {@code manual.ftlh}; {@code root} leads from the page to the manual's folder.
   */
  public record Page(String root, String title, Html body, List<Entry> contents) {}

  /** A page in the list of contents; only the one being read has its headings. */
  public record Entry(String address, String title, boolean current, List<Entry> headings) {}

  private final Path project;
  private final Map<String, Document> pages = new LinkedHashMap<>();
  private final SortedMap<String, byte[]> files = new TreeMap<>();

  private ManualWriter(Path project) {
    this.project = project;
  }

  /** Takes the project's folder, and the folder to write into. The build runs it. */
  public static void main(String... folders) throws IOException {
    SortedMap<String, byte[]> files = write(Path.of(folders[0]));
    files.put(Manual.CONTENTS, String.join("\n", files.keySet()).getBytes(StandardCharsets.UTF_8));
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path path = Path.of(folders[1], file.getKey());
      Files.createDirectories(path.resolveSibling(""));
      Files.write(path, file.getValue());
    }
  }

  /** The manual's files, by their paths. */
  public static SortedMap<String, byte[]> write(Path project) throws IOException {
    ManualWriter writer = new ManualWriter(project);
    List<String> waiting = new ArrayList<>(List.of(FIRST));
    for (int i = 0; i < waiting.size(); i++) {
      Stream<String> linked = writer.read(waiting.get(i)).stream();
      // The README's links give the order, and a page that nothing links to comes last.
      (i + 1 < waiting.size() ? linked : Stream.concat(linked, writer.docs().stream()))
          .filter(page -> !waiting.contains(page))
          .forEach(waiting::add);
    }
    HtmlRenderer renderer = HtmlRenderer.builder(OPTIONS).build();
    Templates templates = Templates.of(Optional.empty());
    writer.pages.forEach(
        (path, tree) ->
            writer.put(
                published(path),
                templates.fill("manual.ftlh", writer.page(path, renderer.render(tree)))));
    writer.put(
        "style.css",
        Shipped.text("style.css").orElseThrow() + Shipped.text("manual.css").orElseThrow());
    return writer.files;
  }

  /**
   * Parses a page, points its links at what is published, and returns the pages that it links to.
   */
  private List<String> read(String path) throws IOException {
    Document tree =
        Parser.builder(OPTIONS)
            .build()
            .parse(Files.readString(project.resolve(path)).replace("\r\n", "\n"));
    pages.put(path, tree);
    List<String> linked = new ArrayList<>();
    for (InlineLinkNode link : all(tree, InlineLinkNode.class)) {
      String address = link.getUrl().toString();
      String file = address.replaceFirst("#.*", "");
      if (file.isEmpty() || file.contains(":")) {
        continue;
      }
      Path target = project.resolve(path).resolveSibling(file).normalize();
      String name = name(target);
      if (name.endsWith(".md") && !name.startsWith("studies/") && Files.exists(target)) {
        linked.add(name);
      } else if (Files.isRegularFile(target)
          && !name.startsWith("src/")
          && !name.startsWith("studies/")) {
        files.put(published(name), Files.readAllBytes(target));
      } else {
        // A folder, a study or source code is no part of the manual, so only the words stay.
        all(link, Node.class).stream()
            .filter(child -> link.equals(child.getParent()))
            .toList()
            .forEach(link::insertBefore);
        link.unlink();
      }
      link.setUrl(
          BasedSequence.of(root(path) + published(name) + address.substring(file.length())));
    }
    return linked;
  }

  private List<String> docs() throws IOException {
    try (Stream<Path> all = Files.walk(project.resolve("docs"))) {
      return all.map(this::name).filter(name -> name.endsWith(".md")).sorted().toList();
    }
  }

  private String name(Path file) {
    return project.normalize().relativize(file.normalize()).toString().replace('\\', '/');
  }

  private Page page(String path, String html) {
    List<Entry> contents = new ArrayList<>();
    pages.forEach(
        (other, tree) -> {
          List<Entry> headings =
              all(tree, Heading.class).stream()
                  .filter(heading -> other.equals(path) && heading.getLevel() == 2)
                  .map(
                      heading ->
                          new Entry(
                              "#" + heading.getAnchorRefId(), words(heading), false, List.of()))
                  .toList();
          contents.add(
              new Entry(root(path) + published(other), title(other), other.equals(path), headings));
        });
    String body =
        html.replace(
                "<table>",
                "<div class=\"scroll\" role=\"group\" aria-label=\"Table\" tabindex=\"0\"><table>")
            .replace("</table>", "</table></div>")
            .replaceAll("<th>\\s*</th>", "<td></td>");
    return new Page(root(path), title(path), new Html(body), contents);
  }

  private String title(String path) {
    return all(Objects.requireNonNull(pages.get(path)), Heading.class).stream()
        .findFirst()
        .map(ManualWriter::words)
        .orElse(path);
  }

  private void put(String path, String text) {
    files.put(path, text.getBytes(StandardCharsets.UTF_8));
  }

  private static String published(String path) {
    if (path.equals(FIRST)) {
      return "index.html";
    }
    return path.matches(".*\\.\\w+") ? path.replaceFirst("\\.md$", ".html") : path + ".txt";
  }

  private static String root(String path) {
    return "../".repeat(path.split("/", -1).length - 1);
  }

  private static String words(Node node) {
    return new TextCollectingVisitor().collectAndGetText(node).strip();
  }

  private static <N> List<N> all(Node tree, Class<N> kind) {
    return StreamSupport.stream(tree.getDescendants().spliterator(), false)
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }
}
