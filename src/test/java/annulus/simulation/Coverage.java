package annulus.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Draws seeded samples from studies with a known truth, and writes how often each interval held it,
 * and how often each check of sense raised a false alarm, into {@code docs/methods/coverage.md}.
 */
public final class Coverage {
  static final Path PAGE = Path.of("docs/methods/coverage.md");

  static final List<Topic> TOPICS =
      Stream.of(
              GrowthDesigns.topics(),
              CorrectionDesigns.topics(),
              MaturityDesigns.topics(),
              CatchDesigns.topics(),
              TagDesigns.topics(),
              ReferenceDesigns.topics(),
              CheckDesigns.topics())
          .flatMap(List::stream)
          .toList();

  private Coverage() {}

  /** Takes the ids of the topics to run; none runs them all. */
  public static void main(String[] ids) throws IOException {
    List<String> known = TOPICS.stream().map(Topic::id).toList();
    if (!known.containsAll(List.of(ids))) {
      throw new IllegalArgumentException("the topics are " + String.join(", ", known));
    }
    Path folder = Files.createDirectories(Path.of("target/coverage"));
    for (Topic topic : TOPICS) {
      if (ids.length == 0 || List.of(ids).contains(topic.id())) {
        String table = topic.table(folder.resolve(topic.id()));
        System.out.println(topic.id() + "\n" + table);
        Files.writeString(PAGE, withTable(Files.readString(PAGE), topic.id(), table));
      }
    }
  }

  /**
   * The page with this table between the topic's markers, which are added at its end if it has
   * none.
   */
  static String withTable(String page, String id, String table) {
    String open = "<!-- " + id + " -->\n";
    String close = "<!-- /" + id + " -->\n";
    return page.contains(open)
        ? page.substring(0, page.indexOf(open)) + open + table + page.substring(page.indexOf(close))
        : page + "\n" + open + table + close;
  }
}
