package annulus.input.table;

import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Suggestions;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The file that holds a table, and the settings for what it cannot decide itself.
 *
 * @param name the file as messages name it
 * @param headerRow counted from 1, blank rows included
 */
public record TableSource(
    String name,
    byte[] bytes,
    Optional<Name> sheet,
    Optional<Charset> encoding,
    OptionalInt headerRow) {

  /** The size of the largest file that is read. */
  public static final int MOST_BYTES = 100 * Limits.MEGABYTE;

  /** The name of a sheet or a column, and where the study writes it. */
  public record Name(String text, Place place) {
    /** The problem of a file that has these headers, and not this one. */
    public InputException lackedBy(String file, List<String> headers, List<String> hints) {
      List<String> known =
          headers.stream().filter(one -> !one.isEmpty()).map(one -> Cell.of(one).brief()).toList();
      String remedy = Suggestions.remedy(text, known);
      return new InputException(
          place,
          file + " has no column \"" + text + "\"",
          hints.isEmpty() ? remedy : remedy + " " + String.join(" ", hints));
    }
  }

  /** A table with every choice left to its file. */
  public static TableSource of(String name, byte[] bytes) {
    return new TableSource(name, bytes, Optional.empty(), Optional.empty(), OptionalInt.empty());
  }

  /** The same file under these settings. */
  public TableSource with(Optional<Name> inSheet, Optional<Charset> charset, OptionalInt row) {
    return new TableSource(name, bytes, inSheet, charset, row);
  }

  /** Enough rows from the top to find the header and see what stands under it. */
  int previewRows() {
    return Math.max(Limits.HEADER_DEPTH, headerRow.orElse(0)) + Limits.HEADER_DEPTH;
  }
}
