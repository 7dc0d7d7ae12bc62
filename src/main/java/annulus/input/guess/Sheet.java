package annulus.input.guess;

import static annulus.input.guess.HeaderRules.UNSURE;

import annulus.input.table.DataTable;
import annulus.input.table.TableReader;
import annulus.input.table.TableSource;
import annulus.problem.InputException;
import annulus.problem.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A text file or one sheet of a workbook, as a table.
 *
 * @param file its path from the study's folder
 * @param headerRow where the study must say which row the header is
 */
public record Sheet(String file, DataTable table, OptionalInt headerRow) {
  private static final int MOST_SHEETS = 60;
  private static final int MOST_SCORED = 300;
  private static final List<Use> TELLING =
      List.of(Use.LENGTH, Use.AGE, Use.RELEASE_LENGTH, Use.RECAPTURE_LENGTH);

  /**
   * The tables of a file. Sheets that hold none, such as charts and blank forms, are passed over.
   *
   * @throws InputException if it has no table at all, or more sheets than can be looked through
   */
  public static List<Sheet> read(String file, TableSource source) {
    List<String> names = TableReader.sheets(source);
    if (names.size() > MOST_SHEETS) {
      throw new InputException(
          Place.of(source.name()),
          "the workbook has " + names.size() + " sheets, and init looks through " + MOST_SHEETS,
          "Copy the sheets of this study to a workbook of their own.");
    }
    List<Sheet> sheets = new ArrayList<>();
    for (String name : names.size() > 1 ? names : List.<String>of()) {
      TableSource.Name sheet = new TableSource.Name(name, Place.of(source.name()));
      try {
        sheets.add(
            of(file, source.with(Optional.of(sheet), source.encoding(), source.headerRow())));
      } catch (InputException refusal) {
        if (!saysEmpty(refusal)) {
          throw refusal;
        }
      }
    }
    return sheets.isEmpty() ? List.of(of(file, source)) : sheets;
  }

  /** How the user knows it, and how corrections name it. */
  public String label() {
    return file + sheet().map(name -> " › " + name).orElse("");
  }

  Optional<String> sheet() {
    return table.origin().sheet();
  }

  private static boolean saysEmpty(InputException refusal) {
    return refusal.problems().stream()
        .allMatch(problem -> problem.message().matches(".*(is empty|has no rows).*"));
  }

  private static Sheet of(String file, TableSource source) {
    DataTable table = TableReader.readBest(source, Sheet::score);
    List<String> headers = table.headers();
    if (headsClassesBelow(table)) {
      OptionalInt row = OptionalInt.of(table.rowNumber(0));
      TableSource lower = source.with(source.sheet(), source.encoding(), row);
      return new Sheet(file, TableReader.readBest(lower, Sheet::score), row);
    }
    boolean headless =
        headers.size() <= 26
            && score(headers) == 0
            && 2 * headers.stream().filter(header -> header.matches("-?[\\d.,]+")).count()
                >= headers.size();
    List<TableSource.Name> letters =
        IntStream.range(0, headers.size())
            .mapToObj(
                i -> new TableSource.Name("column " + (char) ('A' + i), table.origin().place()))
            .toList();
    return new Sheet(
        file, headless ? TableReader.read(source, letters) : table, OptionalInt.empty());
  }

  /** Whether one word such as "Age" spans the columns, whose ages or dates are in the next row. */
  private static boolean headsClassesBelow(DataTable table) {

    List<String> below =
        IntStream.range(0, MOST_SCORED).mapToObj(column -> table.cell(0, column).text()).toList();
    long width = below.stream().filter(cell -> !cell.isEmpty()).count();
    long words = table.headers().stream().filter(header -> !header.isEmpty()).distinct().count();
    return table.size() > 1
        && 2 * words <= width
        && !Block.couldHead(table.headers())
        && Block.couldHead(below);
  }

  /** How much a row looks like the header of a table of this field. */
  private static int score(List<String> headers) {
    List<HeaderWords> words = headers.stream().limit(MOST_SCORED).map(HeaderWords::new).toList();
    int score = Block.couldHead(headers) ? 3 : 0;
    for (Use use : Use.values()) {
      if (words.stream().anyMatch(one -> HeaderRules.rank(one, use).orElse(UNSURE) < UNSURE)) {
        score += TELLING.contains(use) ? 3 : 1;
      }
    }
    return score;
  }
}
