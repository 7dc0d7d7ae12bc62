package annulus.input.values;

import annulus.input.table.Cell;
import annulus.input.table.Words;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads which band a row is about: "3", "anu3", "Annulus 3", or a word for the structure's edge.
 */
public final class BandReader implements ValueReader<Double> {
  /** The edge lies past every band. */
  public static final double EDGE = Double.POSITIVE_INFINITY;

  private static final int FIRST_YEAR = 1900;
  private static final Pattern NUMBERED = Pattern.compile("[a-z ._]*+(\\d{1,4})(?:[.,]0++)?");
  private static final Set<String> EDGES =
      Words.set(
          "edge, margin, total, radcap, capture, plus, plus growth, borda, borde, margem, margen, bord");
  private static final Set<String> BIRTH =
      Words.set("birth, birth band, birth mark, birthmark, bb, bm, core, focus, nucleus");

  @Override
  public CellValue<Double> read(Cell cell) {
    String words = Words.bare(cell.brief());
    Matcher numbered = NUMBERED.matcher(Words.fold(cell.brief()));
    if (EDGES.contains(words)) {
      return CellValue.of(EDGE);
    } else if (BIRTH.contains(words)) {
      return CellValue.of(0.0);
    } else if (!numbered.matches()) {
      return CellValue.refused(
          "is not the number of a band",
          "Number the bands from 1, with 0 for a birth band and \"edge\" for the edge.");
    }
    double band = Double.parseDouble(numbered.group(1));
    return band < FIRST_YEAR
        ? CellValue.of(band)
        : new CellValue.Refused<>(
            "looks like the year in which the band formed",
            "Derive the band's number, as in \"derive: {Band: Year - YearClass + 1}\".",
            true);
  }
}
