package annulus.input.guess;

import annulus.input.layout.Allowance;
import annulus.input.layout.Derivation;
import annulus.input.layout.Field;
import annulus.input.layout.Frame;
import annulus.input.layout.Join;
import annulus.input.layout.Stack;
import annulus.input.layout.Unfold;
import annulus.input.table.DataTable;
import annulus.input.table.TableSource.Name;
import annulus.input.values.Codes;
import annulus.problem.InputException;
import annulus.study.Remark;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sheets and files put together into the very table that the study will read.
 *
 * @param parts those that are stacked
 * @param links those that are joined to them
 * @param sides the columns that are unfolded
 */
record Assembly(List<Sheet> parts, List<Link> links, Optional<SideBySide> sides, Frame frame) {
  static Assembly of(List<Sheet> parts) {
    Allowance allowance = new Allowance();
    List<Frame> frames =
        parts.stream().map(part -> Frame.of(part.file(), part.table(), allowance)).toList();
    return new Assembly(parts, List.of(), Optional.empty(), Stack.of(frames));
  }

  /** One stack if a study can list them so, which it does as every sheet of every file. */
  static List<Assembly> stacks(List<Sheet> parts) {
    if (files(parts).size() == parts.size() || isGrid(parts)) {
      return List.of(of(parts));
    }
    return files(parts).stream()
        .map(file -> of(parts.stream().filter(part -> part.file().equals(file)).toList()))
        .toList();
  }

  /** With any columns that stand side by side put under each other. */
  Assembly unfolded() {
    Derivation.Writing plain =
        new Derivation.Writing(Codes.NONE, Optional.empty(), Optional.empty(), new Allowance());
    try {
      Optional<SideBySide> found = SideBySide.find(this);
      return found.isEmpty()
          ? this
          : new Assembly(parts, links, found, found.get().unfold().of(frame, plain));
    } catch (InputException refused) {
      return this;
    }
  }

  /** With another table joined, unless the join would be refused. */
  Optional<Assembly> joined(Link link) {
    if (sides.isPresent() || link.other().sides.isPresent()) {
      return Optional.empty();
    }
    List<Join.Key> on =
        link.keys().stream()
            .map(pair -> new Join.Key(name(pair.here().name()), name(pair.there().name())))
            .toList();
    try {
      Frame wider = Join.of(frame, link.other().frame, on, links.size() + 1);
      return Optional.of(
          new Assembly(
              parts, Stream.concat(links.stream(), Stream.of(link)).toList(), sides, wider));
    } catch (InputException refused) {
      return Optional.empty();
    }
  }

  boolean includes(Assembly other) {
    return sheets().anyMatch(other.parts.get(0)::equals);
  }

  String label() {
    return parts.get(0).label();
  }

  String sources() {
    return sheets().map(Sheet::label).collect(Collectors.joining(", "));
  }

  /** Its columns, without those of a second table alongside. A stack adds its parts' names. */
  List<Profile> columns() {
    DataTable first = parts.get(0).table();
    String prefix = HeaderWords.sharedPrefix(first.headers());
    List<Profile> columns = new ArrayList<>();
    for (int i = 0; i < frame.fields().size(); i++) {
      Field field = frame.fields().get(i);
      if (i < first.ownWidth()) {
        String name = first.nameOf(i);
        String header = name.matches("column [A-Z]+") ? field.header() : name;
        columns.add(new Profile(this, field, name, header, prefix));
      } else if (i >= first.headers().size() && isFoundByHeader(field)) {
        String header = field.column().header();
        String meaning =
            sides.filter(one -> header.equals(Unfold.PART)).map(SideBySide::meaning).orElse(header);
        columns.add(new Profile(this, field, header, meaning, prefix));
      }
    }
    sides.ifPresent(unfolded -> columns.removeIf(unfolded::takes));
    String part = files(parts).size() == 1 ? "sheet" : "file";
    if (parts.size() > 1) {
      frame
          .find(name(part))
          .filter(this::isAdded)
          .ifPresent(field -> columns.add(new Profile(this, field, part, part, "")));
    }
    return columns;
  }

  boolean isAdded(Field field) {
    return !frame.fields().contains(field);
  }

  boolean has(String header) {
    return frame.headers().stream().anyMatch(header::equalsIgnoreCase);
  }

  /** Whether a join goes by this column. */
  boolean isKey(Profile column) {
    return links.stream()
        .flatMap(link -> link.keys().stream())
        .flatMap(pair -> Stream.of(pair.here(), pair.there()))
        .anyMatch(key -> key.name().equals(column.name()));
  }

  /** What was put together; {@code bySpecies} says that a column keeps the species apart. */
  List<Remark> notes(boolean bySpecies) {
    List<Remark> notes = new ArrayList<>();
    if (parts.size() > 1) {
      Text all = Text.list(parts.stream().map(part -> Text.of(part.label())).toList());
      notes.add(
          bySpecies || parts.stream().allMatch(Assembly::isNumberedOrSexed)
              ? Remark.note("init.stacked", all)
              : Remark.warning("init.stacked.kinds", all));
    }
    sides.map(SideBySide::note).ifPresent(notes::add);
    for (Link link : links) {
      Text key = Choices.quoted(link.keys().stream().map(Link.Pair::here).toList());
      Text other = Text.of(link.other().sources());
      notes.add(
          Remark.note(
              "init.joined", other, key, Text.count(link.matched()), Text.count(frame.size())));
    }
    return notes;
  }

  /** The settings that name its files. */
  List<String> lines() {
    List<String> lines =
        new ArrayList<>(settings().stream().map(setting -> "  " + setting).toList());
    if (!links.isEmpty()) {
      lines.add("  join:  # each row takes the columns of the row that has its key");
    }
    for (Link link : links) {
      List<String> keys = link.keys().stream().map(Assembly::key).toList();
      String on = keys.size() == 1 ? keys.get(0) : "[" + String.join(", ", keys) + "]";
      lines.add("    - {" + String.join(", ", link.other().settings()) + ", on: " + on + "}");
    }
    sides.map(SideBySide::lines).ifPresent(lines::addAll);
    return lines;
  }

  private static String key(Link.Pair pair) {
    String here = YamlText.quoted(pair.here().name());
    String there = YamlText.quoted(pair.there().name());
    return here.equals(there) ? here : "{" + here + ": " + there + "}";
  }

  private List<String> settings() {
    String file = "file: " + YamlText.oneOrList(files(parts));
    List<String> settings = new ArrayList<>(List.of(file));
    if (isGrid(parts)) {
      settings.add("sheet: " + YamlText.oneOrList(sheetNames(parts)));
    }
    parts.get(0).headerRow().ifPresent(row -> settings.add("header_row: " + row));
    return settings;
  }

  private Stream<Sheet> sheets() {
    return Stream.concat(
        parts.stream(), links.stream().flatMap(link -> link.other().parts.stream()));
  }

  private boolean isFoundByHeader(Field field) {
    try {
      return !field.header().isEmpty() && frame.find(name(field.header())).isPresent();
    } catch (InputException twice) {
      return false;
    }
  }

  private Name name(String header) {
    return new Name(header, frame.place());
  }

  /** Parts that are years or sexes are surely one species. */
  private static boolean isNumberedOrSexed(Sheet part) {
    return new HeaderWords(part.sheet().orElse(part.file()))
        .has(Term.FIGURE, Term.FEMALE, Term.MALE);
  }

  private static boolean isGrid(List<Sheet> parts) {
    return parts.stream().allMatch(part -> part.sheet().isPresent())
        && files(parts).size() * sheetNames(parts).size() == parts.size();
  }

  private static List<String> files(List<Sheet> parts) {
    return parts.stream().map(Sheet::file).distinct().toList();
  }

  private static List<String> sheetNames(List<Sheet> parts) {
    return parts.stream().flatMap(part -> part.sheet().stream()).distinct().toList();
  }
}
