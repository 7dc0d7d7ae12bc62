package annulus.input.layout;

import annulus.input.table.Cell;
import annulus.input.table.DataTable;
import annulus.input.table.TableColumn;
import annulus.input.table.TableColumn.Spot;
import annulus.input.table.TableSource.Name;
import annulus.input.table.Words;
import annulus.study.Dataset;
import annulus.study.Remark;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Files or sheets one below another, with their columns matched by header in any order. */
public final class Stack {
  private static final int MOST_NAMED = 3;

  /** A header, and how many columns before this one have the same. */
  private record Key(String header, int earlier) {}

  private final List<Frame> frames;
  private final List<String> names;

  /** The first row of each part, and last the number of rows. */
  private final int[] starts;

  /** For each header, the column of each part that has it. */
  private final Map<Key, SortedMap<Integer, Field>> columns = new LinkedHashMap<>();

  private Stack(List<Frame> frames) {
    this.frames = frames;
    boolean oneFile = files().size() == 1;
    boolean sheets = files().size() < frames.size();
    names = frames.stream().map(frame -> name(frame.source(), !oneFile, sheets)).toList();
    starts = new int[frames.size() + 1];
    for (int part = 0; part < frames.size(); part++) {
      starts[part + 1] = starts[part] + frames.get(part).size();
      Map<String, Integer> seen = new HashMap<>();
      for (Field field : frames.get(part).fields()) {
        String header = Words.packed(field.header());
        Key key = new Key(header, seen.merge(header, 1, Integer::sum) - 1);
        columns.computeIfAbsent(key, unused -> new TreeMap<>()).put(part, field);
      }
    }
  }

  /** The parts as one table. Several also give the columns "file" and "sheet". */
  public static Frame of(List<Frame> frames) {
    return frames.size() == 1 ? frames.get(0) : new Stack(frames).frame();
  }

  private static String name(Frame.Source source, boolean file, boolean sheet) {
    return Stream.concat(
            Stream.of(source.file()).filter(unused -> file),
            source.sheet().filter(unused -> sheet).stream())
        .collect(Collectors.joining(", "));
  }

  private List<String> files() {
    return frames.stream().map(frame -> frame.source().file()).distinct().toList();
  }

  private Frame frame() {
    List<Field> fields = new ArrayList<>();
    Map<Field, Field> stackedOf = new HashMap<>();
    for (SortedMap<Integer, Field> own : columns.values()) {
      Field stacked =
          new Field(
              own.values().iterator().next().header(),
              () -> stacked(own),
              () -> own.values().stream().flatMap(field -> field.sample().stream()).toList());
      own.values().forEach(field -> stackedOf.put(field, stacked));
      fields.add(stacked);
    }
    Map<String, Field> ofParts =
        Map.of(
            "file",
            ofParts("file", source -> source.file().replaceAll("^.*/|\\.\\w{1,4}$", "")),
            "sheet",
            ofParts("sheet", source -> source.sheet().orElse("")));
    Function<Name, Optional<Field>> finder =
        name ->
            frames.stream()
                .flatMap(frame -> frame.find(name).stream())
                .findFirst()
                .map(stackedOf::get)
                .or(() -> Optional.ofNullable(ofParts.get(Words.packed(name.text()))));
    List<String> files = files();
    String file =
        files.size() <= MOST_NAMED
            ? String.join(", ", files)
            : files.get(0) + " … " + files.get(files.size() - 1);
    Frame.Source source = new Frame.Source(first(), file, Optional.empty());
    return new Frame(source, size(), this::spot, fields, finder, history());
  }

  private History history() {
    History history = new History(0, List.of(), List.of());
    for (int i = 0; i < frames.size(); i++) {
      Text label = Text.msg("data.account.part", Text.of(names.get(i)));
      Dataset.Tally tally = new Dataset.Tally("part." + (i + 1), label, frames.get(i).size());
      history = history.then(frames.get(i).history().in(names.get(i)));
      history = history.then(new History(0, List.of(tally), List.of()));
    }
    return history;
  }

  private Field ofParts(String header, Function<Frame.Source, String> label) {
    List<Cell> cells = frames.stream().map(frame -> Cell.of(label.apply(frame.source()))).toList();
    TableColumn.Heading heading = TableColumn.Heading.made(first(), header);
    return Field.made(
        header, () -> TableColumn.of(heading, size(), row -> cells.get(partOf(row)), this::spot));
  }

  private TableColumn stacked(SortedMap<Integer, Field> own) {
    List<Optional<TableColumn>> parts =
        IntStream.range(0, frames.size())
            .mapToObj(part -> Optional.ofNullable(own.get(part)).map(Field::column))
            .toList();
    TableColumn.Heading heading = own.values().iterator().next().column().heading();
    return TableColumn.of(
        heading.noting(remarks(heading.header(), parts)),
        size(),
        row -> {
          int part = partOf(row);
          Optional<TableColumn> column = parts.get(part);
          return column.isPresent() ? column.get().cell(row - starts[part]) : Cell.BLANK;
        },
        row -> {
          int part = partOf(row);
          return parts
              .get(part)
              .map(column -> column.spot(row - starts[part]).in(names.get(part)))
              .orElseGet(() -> spot(row));
        });
  }

  private List<Remark> remarks(String header, List<Optional<TableColumn>> parts) {
    List<Remark> remarks = new ArrayList<>();
    List<Text> lacking =
        IntStream.range(0, parts.size())
            .filter(part -> parts.get(part).isEmpty())
            .mapToObj(part -> Text.msg("data.quoted", Text.of(names.get(part))))
            .toList();
    if (!lacking.isEmpty()) {
      remarks.add(Remark.warning("data.remark.not_in_part", Text.of(header), Text.list(lacking)));
    }
    // A row of units under the header takes no part in the matching.
    List<String> headers =
        parts.stream().flatMap(Optional::stream).map(TableColumn::header).distinct().toList();
    if (headers.stream().map(Words::packed).filter(one -> one.contains("(")).distinct().count()
        > 1) {
      Text all =
          Text.list(headers.stream().map(one -> Text.msg("data.quoted", Text.of(one))).toList());
      remarks.add(Remark.misreading("data.remark.part_units", all));
    }
    return remarks;
  }

  private DataTable first() {
    return frames.get(0).source().first();
  }

  private int size() {
    return starts[frames.size()];
  }

  private int partOf(int row) {
    int found = Arrays.binarySearch(starts, row);
    return found >= 0 ? found : -found - 2;
  }

  private Spot spot(int row) {
    int part = partOf(row);
    return frames.get(part).spot(row - starts[part]).in(names.get(part));
  }
}
