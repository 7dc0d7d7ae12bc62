package annulus.input.data;

import annulus.input.table.TableColumn;
import annulus.input.values.CaptureDate;
import annulus.input.values.CellValue;
import annulus.input.values.ValueReader;
import annulus.problem.Problems;
import annulus.study.Column;
import annulus.study.Dataset;
import annulus.study.Edge;
import annulus.study.Group;
import annulus.study.Read;
import annulus.study.Role;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Reads every column that has a role, and reports the problems of all of them together. */
final class RoleColumns {
  private static final List<Role> BANDS =
      List.of(Role.BAND_RADII, Role.BAND_INCREMENTS, Role.BAND_LENGTHS);
  private static final Set<Role> NOT_NUMBERS =
      EnumSet.of(Role.ID, Role.SEX, Role.READS, Role.AGREED, Role.EDGE, Role.MATURE);

  private final RoleTable table;
  private final AnimalReader reader;
  private final Problems problems = new Problems();

  /** The roles that have a value for each animal, which a layout may add to. */
  private final Set<Role> roles = EnumSet.noneOf(Role.class);

  private final Map<Role, Column<Double>> numbers = new EnumMap<>(Role.class);
  private final Map<Role, Column<CaptureDate>> dates = new EnumMap<>(Role.class);
  private final Map<Role, List<Column<Double>>> bands = new EnumMap<>(Role.class);
  private final Optional<Column<Group>> sex;
  private final Optional<Column<Read>> agreed;
  private final Optional<Column<Edge>> edge;
  private final Optional<Column<Boolean>> mature;
  private List<Column<Read>> reads;

  /** Reads all but the roles that the layout reads itself. */
  RoleColumns(AnimalReader reader, Set<Role> ofLayout) {
    this.reader = reader;
    table = reader.table();
    roles.addAll(table.names().byRole().keySet());
    roles.removeAll(ofLayout);
    for (Role role : roles) {
      if (role.isDate()) {
        TableColumn first = table.column(role).orElseThrow();
        problems
            .attempt(() -> reader.gathered(new DateColumns(reader).rows(role), first))
            .ifPresent(values -> dates.put(role, values));
      } else if (!NOT_NUMBERS.contains(role) && !BANDS.contains(role)) {
        one(role, column -> table.numbers(column, role))
            .ifPresent(values -> numbers.put(role, values));
      }
    }
    sex = one(Role.SEX, table::sexes);
    reads = each(Role.READS, column -> table.counts(column, Role.READS));
    agreed = one(Role.AGREED, column -> table.counts(column, Role.AGREED));
    BANDS.forEach(role -> bands.put(role, each(role, column -> table.numbers(column, role))));
    edge = one(Role.EDGE, table::edges);
    mature =
        MaturityBySex.isAsked(table)
            ? problems.attempt(() -> new MaturityBySex(reader).read(sex))
            : one(Role.MATURE, table::maturity);
  }

  /** Runs a further piece of reading, whose problems are reported with the others. */
  void attempt(Runnable reading) {
    problems.check(reading);
  }

  boolean has(Role role) {
    return roles.contains(role);
  }

  /** An animal's number in a role; absent too if its column is absent or could not be read. */
  Optional<Double> number(Role role, int animal) {
    Column<Double> column = numbers.get(role);
    return column == null ? Optional.empty() : column.values().get(animal);
  }

  Optional<CaptureDate> date(Role role, int animal) {
    Column<CaptureDate> column = dates.get(role);
    return column == null ? Optional.empty() : column.values().get(animal);
  }

  /** Its age, or else its first read. */
  Optional<Double> bandCount(int animal) {
    Optional<Double> count = number(Role.AGE, animal);
    for (int i = 0; count.isEmpty() && i < reads.size(); i++) {
      Optional<Read> read = reads.get(i).values().get(animal);
      count = read.flatMap(one -> one.count().stream().boxed().findAny());
    }
    return count;
  }

  void putNumbers(Role role, Column<Double> values) {
    roles.add(role);
    numbers.put(role, values);
  }

  void putDates(Role role, Column<CaptureDate> values) {
    roles.add(role);
    dates.put(role, values);
  }

  void putBands(Role role, List<Column<Double>> values) {
    roles.add(role);
    bands.put(role, values);
  }

  void putReads(List<Column<Read>> values) {
    roles.add(Role.READS);
    reads = values;
  }

  Dataset.Columns columns() {
    Optional<Column<String>> id = problems.attempt(this::ids).flatMap(ids -> ids);
    problems.throwIfAny();
    if (has(Role.BAND_INCREMENTS)) {
      putBands(Role.BAND_RADII, added(bands.getOrDefault(Role.BAND_INCREMENTS, List.of())));
    }
    Optional<Column<CaptureDate>> date =
        Optional.ofNullable(dates.getOrDefault(Role.DATE, dates.get(Role.RELEASE_DATE)));
    date.ifPresent(this::keepMonths);
    Optional.ofNullable(numbers.get(Role.RELEASE_LENGTH))
        .ifPresent(lengths -> numbers.put(Role.LENGTH, lengths));
    return new Dataset.Columns(
        roles,
        numbers,
        id,
        sex,
        date.map(column -> column.flatMap(CaptureDate::date)),
        reads,
        agreed,
        bands.getOrDefault(Role.BAND_RADII, List.of()),
        bands.getOrDefault(Role.BAND_LENGTHS, List.of()),
        table.plusGroup(),
        edge,
        mature);
  }

  /** Each animal's id as its first row spells it, with a space between those of several columns. */
  private Optional<Column<String>> ids() {
    ValueReader<String> text = cell -> CellValue.of(cell.text());
    List<Column<String>> parts =
        Problems.each(table.columns(Role.ID), column -> reader.rows(column, Role.ID, any -> text));
    if (parts.isEmpty() || (parts.size() == 1 && reader.animalCount() == reader.rowCount())) {
      return parts.stream().findFirst();
    }
    return Optional.of(
        Column.of(
            parts.stream().map(Column::header).collect(Collectors.joining(", ")),
            reader.animalCount(),
            animal ->
                parts.stream()
                    .flatMap(part -> part.values().get(reader.firstOf(animal)).stream())
                    .reduce((a, b) -> a + " " + b)));
  }

  /** Past a missing increment no radius is known. */
  private static List<Column<Double>> added(List<Column<Double>> increments) {
    List<Column<Double>> radii = new ArrayList<>(increments.subList(0, 1));
    for (Column<Double> next : increments.subList(1, increments.size())) {
      List<Optional<Double>> before = radii.get(radii.size() - 1).values();
      IntFunction<Optional<Double>> radius =
          i -> before.get(i).flatMap(inner -> next.values().get(i).map(step -> sum(inner, step)));
      radii.add(Column.of(next.header(), before.size(), radius));
    }
    return List.copyOf(radii);
  }

  /** Rounded, so that increments which add up to the radius do not pass it. */
  static double sum(double inner, double increment) {
    return Math.rint((inner + increment) * 1e9) / 1e9;
  }

  private <T> Optional<Column<T>> one(Role role, Function<TableColumn, ValueReader<T>> kind) {
    return each(role, kind).stream().findFirst();
  }

  private <T> List<Column<T>> each(Role role, Function<TableColumn, ValueReader<T>> kind) {
    List<Column<T>> columns = new ArrayList<>();
    for (TableColumn column : table.columns(role)) {
      problems.check(() -> columns.add(reader.gathered(reader.rows(column, role, kind), column)));
    }
    return List.copyOf(columns);
  }

  /** A date without a year still tells the month. */
  private void keepMonths(Column<CaptureDate> all) {
    if (all.values().stream().anyMatch(date -> date.isPresent() && date.get().year() == 0)) {
      numbers.putIfAbsent(Role.MONTH, all.map(date -> (double) date.month()));
    }
  }
}
