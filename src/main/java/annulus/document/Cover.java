package annulus.document;

import annulus.text.Text;
import java.util.List;
import java.util.Optional;

/**
 * The first screen of a study's web page.
 *
 * @param people the authors with their ORCID iDs, then each affiliation
 * @param facts the species, the place, the years and the sample, as far as they are known
 * @param estimates the few numbers that a visitor comes for
 * @param note what to bear in mind about them, or empty
 * @param figure the main curve; it has no number
 * @param terms the DOI and the licence
 * @param pointLabels what a point in a figure says of its animal
 */
public record Cover(
    List<Text> people,
    List<Fact> facts,
    List<Fact> estimates,
    Text note,
    Optional<Figure> figure,
    List<Fact> terms,
    String bibtex,
    PointLabels pointLabels) {

  /** The id of the main figure, which the index borrows. */
  public static final String FIGURE_ID = "main-curve";

  /** For a document that is no study's. */
  public static final Cover NONE =
      new Cover(
          List.of(),
          List.of(),
          List.of(),
          Text.empty(),
          Optional.empty(),
          List.of(),
          "",
          PointLabels.ROW);

  /** Something known, and what it is. */
  public record Fact(Text label, Text value) {}

  /** Ids may be private, so a row of the data file can stand in for one. */
  public enum PointLabels {
    ROW,
    ID,
    NONE
  }
}
