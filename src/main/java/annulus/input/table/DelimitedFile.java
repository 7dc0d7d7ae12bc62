package annulus.input.table;

import annulus.problem.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A text file, which can be split into cells at any delimiter. */
final class DelimitedFile {
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[ \t,;]*");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"(?!\\S)|(\\S++)");
  private static final Pattern WIDE_SPACE = Pattern.compile("\\s{2,}+|\t");

  private final Origin origin;
  private final EncodedText text;

  DelimitedFile(Origin origin, EncodedText text) {
    this.origin = origin;
    this.text = text;
    if (text.isBinary()) {
      throw new InputException(
          origin.place(),
          "the file is neither text nor an Excel workbook",
          "Save the table as CSV or as an xlsx workbook; from R, with write.csv.");
    }
    scan();
  }

  /** The delimiters worth trying: the one that a {@code sep=} line declares, or all. */
  List<Delimiter> delimiters() throws IOException {
    String first = Objects.requireNonNullElse(text.reader().readLine(), "");
    if (first.stripLeading().matches("(?i)<(\\?xml|!doctype|html|table).*")) {
      throw new InputException(
          origin.place(),
          "the file is a web page or XML, whatever its name says",
          "Open it in a spreadsheet and save it as CSV or as an xlsx workbook.");
    }
    Matcher declared = SEPARATOR_LINE.matcher(first);
    List<Delimiter> all = List.of(Delimiter.values());
    List<Delimiter> named =
        all.stream()
            .filter(one -> declared.matches() && declared.group(1).charAt(0) == one.mark())
            .toList();
    return named.isEmpty() ? all : named;
  }

  /** The first rows, or all of them. */
  Grid split(Delimiter delimiter, int rows) throws IOException {
    Grid.Builder grid = new Grid.Builder(origin, rows);
    try (BufferedReader reader = text.reader()) {
      if (delimiter.isSpaced()) {
        splitAtSpaces(reader, delimiter, grid);
      } else if (!text.extendsAscii() || !splitPlain(delimiter.mark(), grid)) {
        grid = new Grid.Builder(origin, rows);
        splitAt(reader, delimiter.mark(), grid);
      }
    }
    return grid.build(Optional.of(delimiter));
  }

  /**
   * Refuses an endless line, which a parser would hold whole several times over, and too many rows,
   * which it would take long to reach.
   */
  private void scan() {
    int length = 0;
    int rows = 0;
    boolean quoted = false;
    boolean filled = false;
    for (byte b : text.bytes()) {
      length++;
      if (b > '"') {
        filled |= b >= '0' && b != ';' && b != '|';
      } else if (b == '"') {
        quoted = !quoted;
      } else if (b == '\n' || b == '\r') {
        length = 0;
        rows += filled && !quoted ? 1 : 0;
        filled = false;
      }
      if (length > Limits.ROW_CHARACTERS) {
        throw Limits.exceeded(origin.place(), "a line has", Limits.ROW_CHARACTERS, "characters");
      }
    }
    if (rows > Limits.ROWS) {
      throw Limits.exceeded(origin.place(), "the table has", Limits.ROWS, "rows");
    }
  }

  /**
   * Several times faster than the parser, which a long list of landings seldom needs.
   *
   * @return false at the first line that does need it
   */
  private boolean splitPlain(char mark, Grid.Builder grid) {
    byte[] bytes = text.bytes();
    int start = EncodedText.startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
    for (int number = 1; start < bytes.length && !grid.isFull(); number++) {
      int end = grid.addPlain(number, bytes, start, mark);
      if (end < 0) {
        end = start;
        while (!Lines.endsLine(bytes, end)) {
          end++;
        }
        Optional<List<Cell>> cells =
            cellsOf(new String(bytes, start, end - start, text.charset()), mark);
        if (cells.isEmpty()) {
          return false;
        }
        grid.add(number, cells.get());
      }
      boolean pair = end + 1 < bytes.length && bytes[end] == '\r' && bytes[end + 1] == '\n';
      start = end + (pair ? 2 : 1);
    }
    return true;
  }

  /** Absent unless its quotation marks only enclose whole cells. */
  private static Optional<List<Cell>> cellsOf(String line, char mark) {
    List<Cell> cells = new ArrayList<>();
    for (int start = 0; start <= line.length(); ) {
      boolean quoted = line.startsWith("\"", start);
      int closing = quoted ? line.indexOf('"', start + 1) : start;
      int next = line.indexOf(mark, closing);
      int end = next < 0 ? line.length() : next;
      if (quoted && (closing < 0 || end != closing + 1)) {
        return Optional.empty();
      }
      String typed = quoted ? line.substring(start + 1, closing) : line.substring(start, end);
      if (typed.indexOf('"') >= 0) {
        return Optional.empty();
      }
      cells.add(Cell.of(typed));
      start = end + 1;
    }
    return Optional.of(cells);
  }

  private static void splitAtSpaces(BufferedReader reader, Delimiter delimiter, Grid.Builder grid)
      throws IOException {
    int number = 0;
    for (String line = reader.readLine();
        line != null && !grid.isFull();
        line = reader.readLine()) {
      Stream<String> values =
          delimiter == Delimiter.WIDE_SPACES
              ? WIDE_SPACE.splitAsStream(line.strip())
              : WORD.matcher(line).results().map(word -> word.group(word.start(1) < 0 ? 2 : 1));
      grid.add(++number, values.map(Cell::of).toList());
    }
  }

  private void splitAt(BufferedReader reader, char mark, Grid.Builder grid) throws IOException {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(mark)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    int number = 1;
    int width = 0;
    try (CSVParser parser = CSVParser.parse(reader, format)) {
      for (Iterator<CSVRecord> records = parser.iterator(); !grid.isFull() && records.hasNext(); ) {
        String[] values = records.next().values();
        int last = (int) parser.getCurrentLineNumber();
        if (last > number && swallowsRows(values, mark, width)) {
          throw unclosedQuote(number);
        }
        List<Cell> cells = new ArrayList<>(values.length);
        for (String value : values) {
          cells.add(Cell.of(value));
        }
        grid.add(number, cells);
        width = Math.max(width, values.length);
        number = last + 1;
      }
    } catch (UncheckedIOException e) {
      throw unclosedQuote(number);
    }
  }

  /** Two stray quotation marks make one cell of all the rows between them. */
  private static boolean swallowsRows(String[] values, char mark, int width) {
    return width > 1
        && Arrays.stream(values)
            .filter(value -> value.lines().count() > 1 && Words.hasDigit(value))
            .anyMatch(value -> value.chars().filter(c -> c == mark).count() >= width - 1);
  }

  private InputException unclosedQuote(int number) {
    return new InputException(
        origin.row(number),
        "a quotation mark opens a value here and is not closed on this line",
        "Remove the quotation mark, or close it at the end of the value.");
  }
}
