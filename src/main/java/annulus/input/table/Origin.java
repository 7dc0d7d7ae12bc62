package annulus.input.table;

import annulus.problem.Place;
import java.util.Optional;

/**
 * The file or sheet that a table comes from, which names places in it as its user would.
 *
 * @param sheet absent for a text file
 */
public record Origin(String file, Optional<String> sheet) {

  public Place place() {
    return Place.of(label());
  }

  public Place row(int number) {
    return Place.of(label() + (sheet.isPresent() ? ", row " : ", line ") + number);
  }

  Place cell(int number, int column, String header) {
    return Place.of(
        sheet.isPresent()
            ? label() + ", cell " + letters(column) + number
            : row(number).label() + ", column " + Cell.of(header).quoted());
  }

  /** A column as spreadsheets name it: A for 0, AA for 26. */
  static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** The file's name, and the sheet's if there is one. */
  public String label() {
    return file + sheet.map(name -> ", sheet \"" + name + "\"").orElse("");
  }
}
