package annulus.site;

import annulus.input.StudyFiles;
import annulus.input.yaml.Node;
import annulus.json.JsonReader;
import annulus.json.JsonWriter;
import annulus.problem.InputException;
import annulus.problem.Source;
import annulus.render.html.IndexPage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * What a build wrote into a study's folder and what it was made from. It tells the build's own
 * files from anyone else's, lets an unchanged study be skipped, and feeds the index.
 *
 * @param recipe the program and the formats; empty when this output must not be reused
 * @param inputs the {@link StudyFiles#state} of each input, by its path from the study's folder
 * @param files the checksum of each file written
 */
record Manifest(
    String recipe,
    SortedMap<String, String> inputs,
    SortedMap<String, String> files,
    IndexPage.Entry entry) {
  static final String NAME = ".annulus.json";

  static Manifest of(String recipe, StudyFiles sources, StudySite site) {
    SortedMap<String, String> inputs = new TreeMap<>();
    // A path from the root names the author's machine, which a published site must not.
    boolean portable = !sources.namesAbsolutePath();
    if (portable) {
      sources.consulted().forEach((path, state) -> inputs.put(sources.fromFolder(path), state));
    }
    return new Manifest(portable ? recipe : "", inputs, checksums(site.files()), site.entry());
  }

  /** That of files which are no study, and which the index does not list. */
  static Manifest unlisted(SortedMap<String, byte[]> files) {
    IndexPage.Entry none =
        new IndexPage.Entry("", "", "", "", "", List.of(), 0, List.of(), IndexPage.Card.NONE);
    return new Manifest("", new TreeMap<>(), checksums(files), none);
  }

  private static SortedMap<String, String> checksums(SortedMap<String, byte[]> files) {
    SortedMap<String, String> checksums = new TreeMap<>();
    files.forEach((path, content) -> checksums.put(path, checksum(content)));
    return checksums;
  }

  /** Absent when the folder holds none that can be read. */
  static Optional<Manifest> in(Path folder) {
    try {
      Node.Mapping json =
          JsonReader.read(new Source(NAME, Files.readString(folder.resolve(NAME))), "");
      return Optional.of(
          new Manifest(
              member(json, "recipe").text(),
              texts(member(json, "inputs")),
              texts(member(json, "files")),
              new IndexPage.Entry(
                  String.valueOf(folder.getFileName()),
                  member(json, "title").text(),
                  member(json, "species").text(),
                  member(json, "language").text(),
                  member(json, "stamp").text(),
                  headlines(
                      member(json, "headlines").list(Node::text),
                      json.get("quantities").map(all -> all.list(Node::text)).orElse(List.of())),
                  member(json, "warnings").whole(0, Integer.MAX_VALUE),
                  member(json, "listed").list(Node::text),
                  new IndexPage.Card(
                      json.get("facts").map(all -> all.list(Node::text)).orElse(List.of()),
                      json.get("figure").map(Node::text).orElse(""),
                      json.get("url").map(Node::text).orElse("")))));
    } catch (IOException | InputException e) {
      return Optional.empty();
    }
  }

  /** Whether a build now would write just what the output folder holds. */
  boolean isCurrent(String wantedRecipe, StudyLocation study, Path output) {
    try {
      for (Map.Entry<String, String> file : files.entrySet()) {
        if (!holds(output.resolve(file.getKey()), file.getValue())) {
          return false;
        }
      }
      return !recipe.isEmpty()
          && recipe.equals(wantedRecipe)
          && inputs.containsKey(String.valueOf(study.file().getFileName()))
          && inputs.entrySet().stream()
              .allMatch(
                  input ->
                      StudyFiles.state(study.file().resolveSibling(input.getKey()))
                          .equals(input.getValue()));
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }

  byte[] json() {
    return JsonWriter.file(
        json -> {
          json.text("recipe", recipe);
          json.object("inputs", () -> inputs.forEach(json::text));
          json.object("files", () -> files.forEach(json::text));
          json.text("title", entry.title());
          json.text("species", entry.species());
          json.text("language", entry.language());
          json.text("stamp", entry.stamp());
          json.texts(
              "headlines",
              entry.headlines().stream().flatMap(h -> Stream.of(h.label(), h.value())).toList());
          json.texts(
              "quantities", entry.headlines().stream().map(IndexPage.Headline::quantity).toList());
          json.number("warnings", entry.warnings());
          json.texts("listed", entry.files());
          json.texts("facts", entry.card().facts());
          json.text("figure", entry.card().figure());
          json.text("url", entry.card().url());
        });
  }

  private static List<IndexPage.Headline> headlines(List<String> pairs, List<String> quantities) {
    return IntStream.range(0, pairs.size() / 2)
        .mapToObj(
            i ->
                new IndexPage.Headline(
                    pairs.get(2 * i),
                    pairs.get(2 * i + 1),
                    i < quantities.size() ? quantities.get(i) : ""))
        .toList();
  }

  private static Node member(Node.Mapping json, String name) {
    return json.get(name).orElseThrow(InputException::alreadyReported);
  }

  private static SortedMap<String, String> texts(Node node) {
    SortedMap<String, String> texts = new TreeMap<>();
    node.mapping().members().forEach(member -> texts.put(member.key(), member.value().text()));
    return texts;
  }

  /** Whether a file is still as it was written. */
  static boolean holds(Path file, String checksum) throws IOException {
    return checksum.startsWith(Files.size(file) + " ")
        && checksum(Files.readAllBytes(file)).equals(checksum);
  }

  static String checksum(byte[] content) {
    CRC32 checksum = new CRC32();
    checksum.update(content);
    return content.length + " " + Long.toHexString(checksum.getValue());
  }
}
