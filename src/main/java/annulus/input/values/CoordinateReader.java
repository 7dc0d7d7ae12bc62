package annulus.input.values;

import annulus.input.table.Cell;
import annulus.input.table.Words;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a latitude or a longitude: decimal degrees, or degrees, minutes and seconds. */
public enum CoordinateReader implements ValueReader<Double> {
  LATITUDE(90, "n", "s"),
  /** Leste is east in Portuguese, and oeste is west in Portuguese and Spanish. */
  LONGITUDE(360, "el", "wo");

  private static final String PART = "(\\d{1,3}+(?:[.,]\\d{1,20}+)?)";
  private static final Pattern FORM =
      Pattern.compile(
          "([a-z]?) ?([-+]?) ?"
              + PART
              + "(?:[ :]++"
              + PART
              + "(?:[ :]++"
              + PART
              + ")?)? ?([a-z]?)");

  private final double most;
  private final String positive;
  private final String negative;

  CoordinateReader(double most, String positive, String negative) {
    this.most = most;
    this.positive = positive;
    this.negative = negative;
  }

  @Override
  public CellValue<Double> read(Cell cell) {
    Matcher form = FORM.matcher(Words.fold(cell.brief().replaceAll("[°º˚'′’´`\"″”]", " ")));
    String side = form.matches() ? form.group(1) + form.group(6) : "?";
    if (side.length() > 1 || !(positive + negative).contains(side)) {
      return CellValue.refused(
          "is not a position",
          "Write decimal degrees, as in -25.5, or degrees and minutes: 25°30'S.");
    }
    double minutes = part(form, 4);
    double seconds = part(form, 5);
    double degrees = part(form, 3) + minutes / 60 + seconds / 3600;
    boolean minus = form.group(2).equals("-");
    if (degrees > most
        || minutes >= 60
        || seconds >= 60
        || (minus && !side.isEmpty() && positive.contains(side))) {
      return CellValue.none(CellNote.IMPOSSIBLE);
    }
    return CellValue.of(
        minus || (!side.isEmpty() && negative.contains(side)) ? 0 - degrees : degrees);
  }

  private static double part(Matcher form, int group) {
    return form.group(group) == null ? 0 : Double.parseDouble(form.group(group).replace(',', '.'));
  }
}
