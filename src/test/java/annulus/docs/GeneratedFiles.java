package annulus.docs;

import annulus.report.Analyses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files under {@code docs/} that are made from the declarations of the settings. */
public final class GeneratedFiles {
  static final String NOTICE =
      "Made from the declarations of the settings by: mvn test -Dtest=GeneratedFilesTest -Dregenerate";

  /** A row of the study file's table of sections: their names, and the link to their page. */
  private static final Pattern SECTIONS =
      Pattern.compile("(?m)^\\| (`[a-z_`, ]+`) \\| (\\[.*\\)) \\|$");

  private GeneratedFiles() {}

  /** Writes them anew; run it from the project's root. */
  public static void main(String... none) throws IOException {
    for (Map.Entry<Path, String> file : all().entrySet()) {
      Files.writeString(file.getKey(), file.getValue());
    }
  }

  static Map<Path, String> all() throws IOException {
    return Map.of(
        Path.of("docs/study.schema.json"),
        StudySchema.of(Analyses.FORMAT),
        Path.of("docs/settings.md"),
        SettingsReference.of(Analyses.FORMAT, pages()));
  }

  /** The page that explains each section, as {@code docs/study-file.md} lists them. */
  static Map<String, String> pages() throws IOException {
    Map<String, String> pages = new HashMap<>();
    Matcher row = SECTIONS.matcher(Files.readString(Path.of("docs/study-file.md")));
    while (row.find()) {
      for (String name : row.group(1).replace("`", "").split(", ", -1)) {
        pages.put(name, row.group(2));
      }
    }
    return pages;
  }
}
