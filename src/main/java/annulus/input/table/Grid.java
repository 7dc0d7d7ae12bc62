package annulus.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The rows of a sheet or a text file, before anything is known about the table in them.
 *
 * @param delimiter absent for a workbook
 */
record Grid(Origin origin, Optional<Delimiter> delimiter, List<Line> lines) {

  /** Collects rows in order, up to the limits. */
  static final class Builder {
    private static final int SHARED_CHARACTERS = 50_000;

    private final Origin origin;
    private final int wanted;
    private final List<Line> lines = new ArrayList<>();
    private long characters;
    private long shared;
    private int firstUnshared;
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

    /**
     * Adds a line of text, unless its quotation marks need a parser.
     *
     * @return whether it was added
     */
    boolean addPlain(int number, String text, char delimiter) {
      Optional<Line> plain =
          text.length() < Limits.COLUMNS
              ? Line.ofPlain(number, gap, text, delimiter)
              : Optional.empty();
      if (plain.isPresent()) {
        add(plain.get());
      } else if (text.indexOf('"') < 0) {
        add(
            number,
            Stream.of(text.split(Pattern.quote("" + delimiter), -1)).map(Cell::of).toList());
      } else {
        return false;
      }
      return true;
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
      add(Line.of(number, gap, cells));
    }

    private void add(Line line) {
      characters += line.length();
      if (characters > Limits.CHARACTERS) {
        throw Limits.exceeded(origin.place(), "the cells hold", Limits.CHARACTERS, "characters");
      } else if (lines.size() == Limits.ROWS) {
        throw Limits.exceeded(origin.place(), "the table has", Limits.ROWS, "rows");
      }
      lines.add(line);
      gap = false;
      if (characters - shared > SHARED_CHARACTERS) {
        Line.share(lines.subList(firstUnshared, lines.size()));
        firstUnshared = lines.size();
        shared = characters;
      }
    }

    Grid build(Optional<Delimiter> delimiter) {
      return new Grid(origin, delimiter, lines);
    }
  }
}
