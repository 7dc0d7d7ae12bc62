package annulus.input.data;

import annulus.input.layout.Allowance;
import annulus.input.layout.Field;
import annulus.input.layout.Frame;
import annulus.input.layout.History;
import annulus.input.table.Cell;
import annulus.input.table.DataTable;
import annulus.input.table.TableColumn;
import annulus.input.table.Words;
import annulus.input.values.BandReader;
import annulus.input.values.Categories;
import annulus.input.values.CellValue;
import annulus.input.values.Codes;
import annulus.input.values.CoordinateReader;
import annulus.input.values.CountReader;
import annulus.input.values.DateReader;
import annulus.input.values.DecimalMark;
import annulus.input.values.EdgeReader;
import annulus.input.values.LengthReader;
import annulus.input.values.MaturityReader;
import annulus.input.values.Months;
import annulus.input.values.NumberReader;
import annulus.input.values.SexReader;
import annulus.input.values.ValueReader;
import annulus.study.Edge;
import annulus.study.Group;
import annulus.study.LengthScale;
import annulus.study.Remark;
import annulus.study.Role;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A table with the study's account of it: which column has which role, and how each is written.
 *
 * @param plusGroup the count of bands that stands for "this or more"
 */
record RoleTable(
    Frame frame,
    ColumnNames names,
    Notation notation,
    Optional<LengthScale> length,
    OptionalDouble plusGroup) {
  private static final double LEAST_MEASURE = 1e-9;

  /** One file, of which the study says little. */
  static RoleTable of(
      DataTable file,
      ColumnNames names,
      Optional<DecimalMark> decimal,
      Optional<LengthScale> length) {
    Notation notation = new Notation(decimal, Optional.empty(), Codes.NONE, Map.of(), Map.of());
    return new RoleTable(
        Frame.of("", file, new Allowance()), names, notation, length, OptionalDouble.empty());
  }

  RoleTable with(Frame other, ColumnNames named) {
    return new RoleTable(other, named, notation, length, plusGroup);
  }

  RoleTable with(OptionalDouble plus) {
    return new RoleTable(frame, names, notation, length, plus);
  }

  RoleTable noting(Remark remark) {
    return with(frame.with(new History(0, List.of(), List.of(remark))), names);
  }

  /** The column of a role that has one. */
  Optional<TableColumn> column(Role role) {
    return names.of(role).stream().findFirst().map(frame::column);
  }

  List<TableColumn> columns(Role role) {
    return names.of(role).stream().map(frame::column).toList();
  }

  /** The fields that have any of these roles. */
  Set<Field> fields(Predicate<Role> roles) {
    return names.byRole().keySet().stream()
        .filter(roles)
        .flatMap(role -> names.of(role).stream())
        .map(frame::field)
        .collect(Collectors.toSet());
  }

  /** The role of a column, if it has one to itself. */
  Optional<Role> roleOf(TableColumn column) {
    return names.byRole().keySet().stream()
        .filter(role -> names.parts(role).isEmpty() && columns(role).contains(column))
        .findFirst();
  }

  Codes codes(TableColumn column) {
    return roleOf(column).map(notation::codes).orElse(notation.missing());
  }

  /** The reader of a role whose values are numbers, which leaves out what cannot be. */
  ValueReader<Double> numbers(TableColumn column, Role role) {
    Codes codes = notation.codes(role);
    return switch (role) {
      case LENGTH, RELEASE_LENGTH, RECAPTURE_LENGTH, BAND_LENGTH, BAND_LENGTHS -> {
        Set<String> unit = length.map(scale -> Set.of(scale.unit().symbol())).orElse(Set.of());
        yield new LengthReader(numbers(column, codes, unit), names.has(Role.COUNT))
            .possibleIf(value -> value > LEAST_MEASURE);
      }
      case AGE -> counts(column, codes, false).asNumbers();
      case READS, AGREED, READ -> counts(column, role).asNumbers();
      case BAND -> new BandReader();
      case MONTH -> Months::read;
      case LATITUDE -> CoordinateReader.LATITUDE;
      case LONGITUDE -> CoordinateReader.LONGITUDE;
      case RADIUS, WEIGHT, LIVER_WEIGHT ->
          numbers(column, codes).possibleIf(value -> value > LEAST_MEASURE);
      case COUNT,
          LAST_BAND,
          PREVIOUS_BAND,
          BAND_RADII,
          MIR,
          BAND_RADIUS,
          BAND_INCREMENT,
          BAND_INCREMENTS ->
          numbers(column, codes).possibleIf(value -> value >= 0);
      case YEARS_AT_LIBERTY -> numbers(column, codes, CountReader.UNITS);
      case DAYS_AT_LIBERTY -> numbers(column, codes, Words.set("d, day, days, dia, dias"));
      case ID, SEX, DATE, EDGE, MATURE, READER, RELEASE_DATE, RECAPTURE_DATE, RELEASE_TIME ->
          numbers(column, codes);
    };
  }

  /** The reader of any column as numbers: by its role if it has one. */
  ValueReader<Double> numbers(TableColumn column) {
    return roleOf(column).map(role -> numbers(column, role)).orElseGet(() -> plainNumbers(column));
  }

  ValueReader<Double> plainNumbers(TableColumn column) {
    return numbers(column, notation.missing());
  }

  /** The reader of a column in any role. */
  ValueReader<?> reader(TableColumn column, Role role) {
    return switch (role) {
      case ID, READER -> cell -> CellValue.of(cell.text());
      case SEX -> sexes(column);
      case DATE, RELEASE_DATE, RECAPTURE_DATE -> dates(column, role);
      case EDGE -> edges(column);
      case MATURE -> maturity(column);
      default -> numbers(column, role);
    };
  }

  CountReader counts(TableColumn column, Role role) {
    return counts(column, notation.codes(role), true);
  }

  /** Words count as unreadable only beside counts: a column of nothing else is the wrong one. */
  private CountReader counts(TableColumn column, Codes codes, boolean anyWords) {
    boolean hasCounts =
        codes.present(column).stream().anyMatch(cell -> Words.hasDigit(cell.text()));
    return new CountReader(
        numbers(column, codes, CountReader.UNITS), anyWords && hasCounts, plusGroup);
  }

  DateReader dates(TableColumn column, Role role) {
    return new DateReader(notation.codes(role).present(column), notation.dateOrder());
  }

  /** The reader of any column as dates. */
  DateReader dates(TableColumn column) {
    return dates(column, roleOf(column).filter(Role::isDate).orElse(Role.DATE));
  }

  ValueReader<Group> sexes(TableColumn column) {
    List<Cell> cells = notation.codes(Role.SEX).present(column);
    return Categories.asking(SexReader.of(cells), Role.SEX, cells);
  }

  ValueReader<Edge> edges(TableColumn column) {
    return Categories.asking(
        new EdgeReader(), Role.EDGE, notation.codes(Role.EDGE).present(column));
  }

  ValueReader<Boolean> maturity(TableColumn column) {
    Codes codes = notation.codes(Role.MATURE);
    return Categories.asking(
        MaturityReader.of(column.distinct(), codes), Role.MATURE, codes.present(column));
  }

  private NumberReader numbers(TableColumn column, Codes codes) {
    return numbers(column, codes, HeaderUnits.of(column.header()).map(Set::of).orElse(Set.of()));
  }

  private NumberReader numbers(TableColumn column, Codes codes, Set<String> units) {
    return NumberReader.of(column, codes, notation.decimal(), units);
  }
}
