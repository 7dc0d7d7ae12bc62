package annulus.input.table;

import java.util.List;
import java.util.Optional;

/**
 * The rows of a sheet or a text file, before anything is known about the table in them.
 *
 * @param delimiter absent for a workbook
 */
record Grid(Origin origin, Optional<Delimiter> delimiter, List<Line> lines) {

  /** Collects rows in order, up to the limits. */
  static final class Builder {
    private final Origin origin;
    private final int wanted;
    private final Lines lines = new Lines();
    private long characters;
    private boolean gap;

    /** A builder that is full once it has the wanted number of rows. */
    Builder(Origin origin, int wanted) {
      this.origin = origin;
      this.wanted = wanted;
    }

    boolean isFull() {
      return lines.size() >= wanted;
    }

    /** Records that blank rows come before the next one. */
    void skip() {
      gap = true;
    }

    /** As {@link Lines#appendPlain}. */
    int addPlain(int number, byte[] text, int start, char delimiter) {
      int end = lines.appendPlain(number, gap, text, start, delimiter);
      if (end >= 0) {
        countLast();
      }
      return end;
    }

    void add(int number, List<Cell> cells) {
      if (cells.size() > Limits.COLUMNS) {
        throw Limits.exceeded(origin.row(number), "the row has", Limits.COLUMNS, "columns");
      }
      long length = 0;
      for (Cell cell : cells) {
        length += cell.text().length();
      }
      if (length == 0) {
        skip();
        return;
      }

      if (length > Limits.ROW_CHARACTERS) {
        throw Limits.exceeded(
            origin.row(number), "the row has", Limits.ROW_CHARACTERS, "characters");
      }
      lines.append(Line.of(number, gap, cells));
      countLast();
    }

    private void countLast() {
      characters += lines.get(lines.size() - 1).length();
      if (characters > Limits.CHARACTERS) {
        throw Limits.exceeded(origin.place(), "the cells hold", Limits.CHARACTERS, "characters");
      } else if (lines.size() > Limits.ROWS) {
        throw Limits.exceeded(origin.place(), "the table has", Limits.ROWS, "rows");
      }
      gap = false;
    }

    Grid build(Optional<Delimiter> delimiter) {
      return new Grid(origin, delimiter, lines);
    }
  }
}
