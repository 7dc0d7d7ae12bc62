package annulus.input.sections;

import annulus.input.literature.LiteratureReader;
import annulus.input.yaml.Node;
import annulus.study.Settings;

/** Reads {@code literature}. */
public final class LiteratureSection {
  public static final Section SECTION =
      Section.of(
          "literature",
          "Other studies' growth parameters.",
          LiteratureReader.TYPE,
          LiteratureSection::read);

  private LiteratureSection() {}

  private static Settings read(Node node, Reading reading) {
    if (!reading.has("length")) {
      throw node.problem(
          "literature needs the study's unit of length",
          "Add \"length: {unit: cm}\" at the top, with mm, cm or m.");
    }
    return LiteratureReader.read(node, reading.files(), reading.length());
  }
}
