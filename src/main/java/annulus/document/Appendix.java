package annulus.document;

import annulus.text.Text;
import java.util.List;
import java.util.Map;

/**
 * What makes a document the appendix of a thesis or a paper.
 *
 * @param label such as "Appendix B", which stands before the title
 * @param figureNotes the lines under each figure, such as its source, by its id. A table holds its
 *     own
 */
public record Appendix(Style style, Text label, Map<String, List<Text>> figureNotes) {
  /** Whose rules the headings, captions and references follow. */
  public enum Style {
    ABNT,
    APA,
    JOURNAL;

    /** Whether a figure's title stands above it, as a table's always does. */
    public boolean titlesAbove() {
      return this != JOURNAL;
    }
  }
}
