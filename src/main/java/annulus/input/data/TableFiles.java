package annulus.input.data;

import annulus.input.StudyFiles;
import annulus.input.layout.Across;
import annulus.input.layout.Allowance;
import annulus.input.layout.Frame;
import annulus.input.layout.Join;
import annulus.input.layout.Stack;
import annulus.input.table.DataTable;
import annulus.input.table.TableSource;
import annulus.input.table.TableSource.Name;
import annulus.input.table.Words;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.problem.InputException;
import annulus.problem.Problems;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Puts a table together: stacks its files and sheets, and joins others to them. */
record TableFiles(Parts main, List<Joined> joins) {
  private static final int MOST_PARTS = 500;
  private static final int MOST_JOINS = 20;

  static final Setting<List<Node>> FILE =
      Setting.required(
          "file",
          Type.TEXT.unread().list().then(TableFiles::eachOnce),
          "fish.csv",
          "The path from the study file. Several files are stacked by their headers.");
  static final Setting<List<Node>> SHEET =
      Setting.optional(
          "sheet",
          Type.TEXT.unread().list().then(TableFiles::eachOnce),
          "The first that has all the columns",
          "The sheet of a workbook, or several to stack.");
  private static final Setting<List<Node>> JOINED_FILE =
      Setting.optional("file", FILE.type(), "The table's own workbook", "The file to join.");
  private static final Setting<List<Join.Key>> ON =
      Setting.required(
          "on",
          Type.either(TableFiles::keys, Type.HEADER.list(), Type.HEADER.byName())
              .described("a header, a list of headers, or `{here: there}`"),
          "Fish",
          "The columns that must match.");
  private static final Type<Node> JOINED =
      Type.map(JOINED_FILE, SHEET, ON, TableSettings.ENCODING, TableSettings.HEADER_ROW);
  static final Setting<List<Node>> JOIN =
      Setting.optional("join", JOINED.list(), "", "Other tables whose columns each row takes.");

  /** The files and sheets that are stacked into one table. */
  record Parts(
      List<Node> files, List<Node> sheets, Optional<Charset> encoding, OptionalInt headerRow) {}

  record Joined(Parts parts, List<Join.Key> on) {}

  /** Reads the settings. Call {@code get} last, as for {@link Fields#required}. */
  static Supplier<TableFiles> read(Fields fields) {
    Supplier<List<Node>> files = fields.required(FILE);
    Function<List<Node>, Parts> main = parts(fields);
    Function<Node, Joined> join = entry -> entry.fields(JOINED, own -> joined(own, files));
    Optional<List<Joined>> joins =
        fields.has(JOIN)
            ? fields.optional(JOIN, entries -> Problems.each(entries, join))
            : Optional.of(List.of());
    if (joins.orElse(List.of()).size() > MOST_JOINS) {
      throw new InputException(
          fields.place(JOIN),
          "a table may have at most " + MOST_JOINS + " joins",
          "Stack the files that have the same columns in one join, as in \"file: [a.csv, b.csv]\".");
    }
    return () ->
        new TableFiles(main.apply(files.get()), joins.orElseThrow(InputException::alreadyReported));
  }

  private static Joined joined(Fields fields, Supplier<List<Node>> own) {
    Supplier<List<Join.Key>> on = fields.required(ON);
    if (!fields.has(JOINED_FILE) && !fields.has(SHEET) && fields.sound()) {
      fields.report(
          JOINED_FILE, "a join needs a file or a sheet", "Add it, as in \"file: ages.csv\".");
    }
    return new Joined(parts(fields).apply(fields.optional(JOINED_FILE).orElseGet(own)), on.get());
  }

  private static Function<List<Node>, Parts> parts(Fields fields) {
    List<Node> sheets = fields.list(SHEET);
    Optional<Charset> encoding = fields.optional(TableSettings.ENCODING);
    OptionalInt headerRow = fields.whole(TableSettings.HEADER_ROW);
    return files -> {
      if (files.size() * Math.max(1, sheets.size()) > MOST_PARTS) {
        throw tooMany(fields.node());
      }
      return new Parts(files, sheets, encoding, headerRow);
    };
  }

  private static List<Node> eachOnce(Node list, List<Node> items) {
    if (items.isEmpty()) {
      throw list.problem(list.name() + " is empty", "Fill it in, or remove it.");
    } else if (items.size() > MOST_PARTS) {
      throw tooMany(list);
    }
    Set<String> seen = new HashSet<>();
    for (Node item : items) {
      if (!seen.add(Words.fold(item.text()).replace('\\', '/').replaceFirst("^\\./", ""))) {
        throw item.problem(
            "\"" + item.text() + "\" is listed twice, so its animals would count twice",
            "List each one once.");
      }
    }
    return items;
  }

  private static InputException tooMany(Node node) {
    return node.problem(
        "a stack may have at most " + MOST_PARTS + " files or sheets",
        "Put some of them together.");
  }

  private static List<Join.Key> keys(Node on) {
    List<Join.Key> keys = on.list(TableFiles::key).stream().flatMap(List::stream).toList();
    if (keys.isEmpty()) {
      throw on.problem("on names no column", "Name the one that both tables have.");
    }
    return keys;
  }

  private static List<Join.Key> key(Node item) {
    return item.isMapping()
        ? item.entries(
            pair ->
                new Join.Key(TableSettings.name(pair.keyNode()), TableSettings.name(pair.value())))
        : List.of(new Join.Key(TableSettings.name(item), TableSettings.name(item)));
  }

  /**
   * Reads the files.
   *
   * @param wanted the headers that the study uses, by which each file's table is found
   * @param across what its other headers may stand for, which tells them from titles
   */
  Frame open(List<Name> wanted, List<Across> across, OpenTables tables, Allowance allowance) {
    List<Name> sought = new ArrayList<>(wanted);
    joins.forEach(join -> join.on.forEach(key -> sought.add(key.here())));
    Problems problems = new Problems();
    Optional<Frame> first =
        problems.attempt(() -> stack(main, sought, joins.isEmpty(), across, tables, allowance));
    List<Frame> others = new ArrayList<>();
    for (Joined join : joins) {
      List<Name> own = new ArrayList<>(join.on.stream().map(Join.Key::there).toList());
      sought.stream()
          .filter(name -> first.flatMap(frame -> frame.find(name)).isEmpty())
          .forEach(own::add);
      problems
          .attempt(() -> stack(join.parts, own, false, List.of(), tables, allowance))
          .ifPresent(others::add);
    }
    problems.throwIfAny();
    Frame frame = first.orElseThrow();
    for (int i = 0; i < joins.size(); i++) {
      frame = Join.of(frame, others.get(i), joins.get(i).on, i + 1);
    }
    return frame;
  }

  private static Frame stack(
      Parts parts,
      List<Name> sought,
      boolean alone,
      List<Across> across,
      OpenTables tables,
      Allowance allowance) {
    List<Optional<Name>> sheets =
        parts.sheets.isEmpty()
            ? List.of(Optional.empty())
            : parts.sheets.stream().map(sheet -> Optional.of(TableSettings.name(sheet))).toList();
    boolean needsAll = alone && parts.files.size() == 1 && sheets.size() == 1;
    List<TableSource> sources = Problems.each(parts.files, file -> tables.source(file, allowance));
    List<Frame> frames = new ArrayList<>();
    Problems problems = new Problems();
    for (int i = 0; i < sources.size(); i++) {
      String name = StudyFiles.name(parts.files.get(i).text());
      for (Optional<Name> sheet : sheets) {
        TableSource source = sources.get(i).with(sheet, parts.encoding, parts.headerRow);
        Optional<DataTable> table =
            problems.attempt(() -> tables.read(source, sought, needsAll, across));
        table.ifPresent(allowance::add);
        table.ifPresent(found -> frames.add(Frame.of(name, found, allowance)));
      }
    }
    problems.throwIfAny();
    return Stack.of(frames);
  }
}
