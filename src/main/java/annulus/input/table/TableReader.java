package annulus.input.table;

import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Problems;
import annulus.problem.Suggestions;
import annulus.study.Remark;
import annulus.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Finds a table in a file: its format by its content, then its sheet, delimiter and header. */
public final class TableReader {
  private final TableSource source;
  private final boolean needsAll;
  private List<TableSource.Name> wanted;
  private List<String> names;
  private final ToIntFunction<List<String>> preference;
  private final List<Remark> remarks = new ArrayList<>();
  private final List<String> hints = new ArrayList<>();

  private TableReader(
      TableSource source,
      List<TableSource.Name> wanted,
      boolean needsAll,
      ToIntFunction<List<String>> preference) {
    this.needsAll = needsAll;
    this.source = source;
    this.wanted = wanted;
    this.names = wanted.stream().map(TableSource.Name::text).toList();
    this.preference = preference;
  }

  /** The first table in the file that has all these columns. */
  public static DataTable read(TableSource source, List<TableSource.Name> wanted) {
    return read(source, wanted, true, headers -> 0);
  }

  /**
   * The table that has the most of these columns.
   *
   * @param needsAll false when other files may supply the rest
   * @param score how much a row looks like the headers that cannot be named beforehand
   */
  public static DataTable read(
      TableSource source,
      List<TableSource.Name> wanted,
      boolean needsAll,
      ToIntFunction<List<String>> score) {
    return new TableReader(source, wanted, needsAll, score).read();
  }

  /** The table whose headers score highest, for when the columns are not known beforehand. */
  public static DataTable readBest(TableSource source, ToIntFunction<List<String>> score) {
    return read(source, List.of(), true, score);
  }

  /** The sheets of a workbook, the visible ones first; none for a text file. */
  public static List<String> sheets(TableSource source) {
    return Workbook.read(source, Workbook::sheets).orElse(List.of());
  }

  /** One way to read the file, tried on its first rows. */
  private record Attempt(Grid preview, Header header, int found) {}

  private DataTable read() {
    Grid grid = Workbook.read(source, this::fromWorkbook).orElseGet(this::fromText);
    Header header = attempt(grid).orElseThrow(this::nothingFound).header;
    if (RowWidths.hasRowNames(grid, header, EncodedText.startsWith(source.bytes(), '"'))) {
      List<Line> lines = new ArrayList<>(grid.lines());
      for (int i = header.first(); i <= header.last(); i++) {
        lines.set(i, lines.get(i).indented());
      }
      grid = new Grid(grid.origin(), grid.delimiter(), lines);
      header = Header.at(lines, header.first());
    }
    if (header.isAbsent(names)) {
      List<Line> lines = new ArrayList<>(grid.lines());
      lines.add(header.first(), header.lettered(lines.get(header.first()).number()));
      grid = new Grid(grid.origin(), grid.delimiter(), lines);
      header = Header.at(lines, header.first());
    }
    refuseIfLacking(grid.origin(), header);
    DataTable table = new DataTable(header, grid, names, remarks);
    if (table.size() == 0) {
      throw new InputException(
          grid.origin().place(),
          "the table has no rows of data under its header",
          "Check that this is the right file, and that it was saved whole.");
    }
    return table;
  }

  private Grid fromText() {
    Origin origin = new Origin(source.name(), Optional.empty());
    EncodedText text = EncodedText.of(source.bytes(), source.encoding(), origin.place());
    if (text.assumed()) {
      String charset = text.charset().name().replace("x-", "");
      remarks.add(Remark.note("data.remark.encoding", Text.of(charset)));
      hints.add("The file was read as " + charset + "; if that is wrong, set \"encoding\".");
    }
    DelimitedFile file = new DelimitedFile(origin, text);
    try {
      return file.split(delimiter(file), Integer.MAX_VALUE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The delimiter under which the header has the wanted names, and the most rows line up. */
  private Delimiter delimiter(DelimitedFile file) throws IOException {
    List<Attempt> attempts = new ArrayList<>();
    InputException refusal = null;
    for (Delimiter delimiter : file.delimiters()) {
      try {
        Optional<Attempt> attempt = attempt(file.split(delimiter, source.previewRows()));
        attempt.ifPresent(attempts::add);
        if (attempt.filter(this::isBeyondDoubt).isPresent()) {
          return delimiter;
        }
      } catch (InputException e) {
        refusal = e;
      }
    }
    Comparator<Attempt> merit =
        Comparator.comparingInt(Attempt::found)
            .thenComparing(one -> score(one) > 0 && rowsInLine(one) > 0)
            .thenComparingLong(TableReader::rowsInLine);
    Optional<Attempt> best = attempts.stream().max(merit);
    if (refusal != null
        && best.filter(one -> isComplete(one) || (!needsAll && one.found > 0)).isEmpty()) {
      throw refusal;
    }
    Attempt chosen = best.orElseThrow(this::nothingFound);
    refuseIfLacking(chosen.preview.origin(), chosen.header);
    return chosen.header.names().size() == 1
        ? Delimiter.NONE
        : chosen.preview.delimiter().orElseThrow();
  }

  private boolean isBeyondDoubt(Attempt attempt) {
    return names.size() > 1
        && isComplete(attempt)
        && !attempt.preview.delimiter().orElseThrow().isSpaced();
  }

  /**
   * Spaces part words as well as values, so a real delimiter that fits half the rows beats them.
   */
  private static long rowsInLine(Attempt attempt) {
    int width = attempt.header.names().size();
    boolean spaced = attempt.preview.delimiter().orElseThrow().isSpaced();
    return width < 2
        ? 0
        : (spaced ? 1 : 3)
            * attempt.preview.lines().stream()
                .skip(attempt.header.last() + 1L)
                .filter(line -> line.width() == width || line.width() == width + 1)
                .count();
  }

  private Grid fromWorkbook(Workbook book) throws IOException {
    List<String> sheets =
        source.sheet().map(name -> List.of(sheet(book, name))).orElse(book.sheets());
    List<Attempt> attempts = new ArrayList<>();
    for (String sheet : sheets) {
      Grid preview = book.read(sheet, source.previewRows());
      // A blank form is passed over. Only the header is kept: the previews of a thousand sheets
      // would not fit in memory.
      Grid emptied = new Grid(preview.origin(), Optional.empty(), List.of());
      attempt(preview)
          .filter(one -> sheets.size() == 1 || one.header.last() + 1 < preview.lines().size())
          .ifPresent(one -> attempts.add(new Attempt(emptied, one.header, one.found)));
    }
    Attempt chosen =
        attempts.stream()
            .max(Comparator.comparingInt(Attempt::found).thenComparingInt(this::score))
            .orElseThrow(this::nothingFound);
    if (sheets.size() > 1) {
      hints.add("No other sheet has all the columns either.");
    }
    refuseIfLacking(chosen.preview.origin(), chosen.header);
    remarkOnOtherSheets(attempts, chosen);
    return book.read(chosen.preview.origin().sheet().orElseThrow(), Integer.MAX_VALUE);
  }

  private static String sheet(Workbook book, TableSource.Name name) {
    for (Function<String, String> form :
        List.<Function<String, String>>of(Words::tidy, Words::packed)) {
      for (String sheet : book.sheets()) {
        if (form.apply(sheet).equals(form.apply(name.text()))) {
          return sheet;
        }
      }
    }
    throw new InputException(
        name.place(),
        "the workbook has no sheet \"" + name.text() + "\"",
        Suggestions.remedy(name.text(), book.sheets()));
  }

  private void remarkOnOtherSheets(List<Attempt> attempts, Attempt chosen) {
    List<Text> others =
        attempts.stream()
            .filter(attempt -> !names.isEmpty() && isComplete(attempt))
            .map(attempt -> attempt.preview.origin())
            .filter(origin -> !origin.equals(chosen.preview.origin()))
            .map(origin -> Text.msg("data.quoted", Text.of(origin.sheet().orElseThrow())))
            .toList();
    if (!others.isEmpty()) {
      remarks.add(Remark.warning("data.remark.other_sheets", Text.list(others)));
    }
  }

  private Optional<Attempt> attempt(Grid grid) {
    return HeaderSearch.in(grid, names, source.headerRow(), preference)
        .map(match -> new Attempt(grid, match.header(), match.found()));
  }

  private int score(Attempt attempt) {
    return preference.applyAsInt(attempt.header.names());
  }

  private boolean isComplete(Attempt attempt) {
    return attempt.found == names.size();
  }

  /** Where other files may have the columns that this one lacks, they are no longer sought. */
  private void refuseIfLacking(Origin origin, Header header) {
    List<TableSource.Name> lacking =
        wanted.stream().filter(name -> header.find(name.text()).isEmpty()).toList();
    if (!needsAll && lacking.size() < wanted.size()) {
      wanted = wanted.stream().filter(name -> !lacking.contains(name)).toList();
      names = wanted.stream().map(TableSource.Name::text).toList();
      return;
    }
    if (lacking.size() > 1 && lacking.size() == wanted.size()) {
      hints.add("If that is not the header, set \"header_row\".");
    }
    Problems.checkEach(
        lacking,
        name -> {
          throw name.lackedBy(origin.label(), header.names(), hints);
        });
  }

  private InputException nothingFound() {
    return source.headerRow().isPresent()
        ? new InputException(
            Place.of(source.name()),
            "row " + source.headerRow().getAsInt() + " is empty, so it cannot be the header",
            "Correct or remove \"header_row\"; it counts from 1, blank rows included.")
        : new InputException(
            Place.of(source.name()),
            "the file is empty",
            "Check that this is the right file, and that it was saved whole.");
  }
}
