package annulus.input.data;

import annulus.input.layout.Field;
import annulus.input.table.Cell;
import annulus.input.table.MissingValues;
import annulus.input.table.TableColumn;
import annulus.input.table.Words;
import annulus.input.values.Codes;
import annulus.study.LengthScale;
import annulus.study.Remark;
import annulus.study.Role;
import annulus.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds lengths whose measure or unit, by a header or by another column, is not the study's. */
final class MixedLengths {
  private static final int MOST_LISTED = 6;
  private static final String LENGTH =
      "(length|len|lngt|size|talla|comprimento|longitud|longueur|medida|mesure)";
  private static final Pattern KIND_OF_LENGTH =
      Pattern.compile(
          (LENGTH + "(meas|measure|measurement)?(type|code|units?|tipo|unidade?)")
              + ("|(tipo|type|unidade?|unite?)(de|of)?" + LENGTH));

  /** FL is also Florida, and anyone's initials. */
  private static final Pattern OF_SOMETHING_ELSE =
      Pattern.compile(
          "rad|oto|vert|gonad|mesh|depth|^st$|state|estado|prov|area|regi|port|site|loc|station"
              + "|reader|ager|observer|by$|initials|sampler|le[ic]tor|species|^spp?$|gear");

  private static final Pattern FILLER =
      Pattern.compile("\\b(length|comprimento|longitud|longueur|largo|de|a|la)\\b");
  private static final Map<String, Set<String>> MEASURES =
      Map.of(
          "TL", Words.set("tl, lt, ct, total, stl, stretched total"),
          "FL", Words.set("fl, lf, cf, lh, fork, furcal, horquilla, fourche, sfl, straight fork"),
          "CFL", Words.set("cfl, curved fork"),
          "SL", Words.set("sl, ls, standard, padrao, estandar"),
          "PCL", Words.set("pcl, lpc, precaudal, pre caudal"),
          "DW", Words.set("dw, disc width, disk width"),
          "mm", Words.set("mm"),
          "cm", Words.set("cm"));

  private MixedLengths() {}

  /** The warnings, from the lengths' own headers and from these other columns. */
  static List<Remark> find(AnimalReader reader, List<Field> unused) {
    RoleTable table = reader.table();
    List<TableColumn> lengths =
        Stream.of(Role.LENGTH, Role.RELEASE_LENGTH, Role.RECAPTURE_LENGTH)
            .flatMap(role -> table.column(role).stream())
            .toList();
    if (lengths.isEmpty() || table.length().isEmpty()) {
      return List.of();
    }
    LengthScale scale = table.length().get();
    return Stream.concat(
            lengths.stream().flatMap(column -> otherUnit(column.header(), scale).stream()),
            unused.stream()
                .filter(MixedLengths::describesLengths)
                .flatMap(field -> check(field.column(), lengths.get(0), reader, scale).stream()))
        .toList();
  }

  private static Optional<Remark> otherUnit(String header, LengthScale scale) {
    Text stated = Text.of(scale.unit().symbol());
    return HeaderUnits.ofLength(header)
        .filter(unit -> unit != scale.unit())
        .map(unit -> Text.of(unit.symbol()))
        .map(unit -> Remark.warning("data.remark.other_unit", Text.of(header), unit, stated));
  }

  private static boolean describesLengths(Field field) {
    String header = Misreadings.packed(field);
    List<Cell> cells =
        field.sample().stream().filter(cell -> !MissingValues.includes(cell)).toList();
    long known = cells.stream().filter(cell -> measure(cell.brief()).isPresent()).count();
    return KIND_OF_LENGTH.matcher(header).matches()
        || (5 * known > 4L * cells.size() && !OF_SOMETHING_ELSE.matcher(header).find());
  }

  private static Optional<Remark> check(
      TableColumn kinds, TableColumn lengths, AnimalReader reader, LengthScale scale) {
    Codes missing = reader.table().notation().missing();
    // DATRAS writes a point for millimetres, and -9 for no value.
    Predicate<Cell> blank =
        cell -> cell.text().equals("-9") || (missing.isMissing(cell) && !cell.text().equals("."));
    IntFunction<String> kindOf =
        kinds.mapped(cell -> blank.test(cell) ? "" : measure(cell.brief()).orElse(cell.brief()));
    IntFunction<Boolean> unmeasured = lengths.mapped(MissingValues::includes);
    SortedMap<String, Integer> rows = new TreeMap<>();
    reader
        .used()
        .map(reader::row)
        .filter(row -> !unmeasured.apply(row) && !kindOf.apply(row).isEmpty())
        .forEach(row -> rows.merge(kindOf.apply(row), 1, Integer::sum));
    Text header = Text.of(kinds.header());
    if (rows.size() > 1) {
      List<Text> each =
          rows.entrySet().stream()
              .limit(MOST_LISTED)
              .map(one -> Text.plural("data.misread.kind", one.getValue(), Text.of(one.getKey())))
              .toList();
      return Optional.of(Remark.misreading("data.misread.mixed", header, Text.list(each)));
    }
    String kind = rows.isEmpty() ? "" : rows.firstKey();
    Optional<String> stated =
        kind.matches("[cm]m") ? Optional.of(scale.unit().symbol()) : measure(scale.measure());
    return stated
        .filter(own -> MEASURES.containsKey(kind) && !own.equals(kind))
        .map(own -> Remark.warning("data.misread.other", header, Text.of(kind), Text.of(own)));
  }

  private static Optional<String> measure(String text) {
    String words = Words.tidy(FILLER.matcher(Words.bare(Words.spaced(text))).replaceAll(""));
    return MEASURES.entrySet().stream()
        .filter(measure -> measure.getValue().contains(words))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
