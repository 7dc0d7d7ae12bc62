package annulus.input.data;

import annulus.input.table.TableColumn;
import annulus.input.table.TableSource.Name;
import annulus.input.values.CaptureDate;
import annulus.input.values.CellNote;
import annulus.input.values.CellValue;
import annulus.input.values.Codes;
import annulus.input.values.Months;
import annulus.input.values.Periods;
import annulus.input.values.ValueReader;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Problems;
import annulus.study.Column;
import annulus.study.Role;
import annulus.study.RowList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** Reads a date from its one column, or from those of its parts. */
record DateColumns(AnimalReader reader) {
  static InputException incomplete(Place place) {
    return new InputException(
        place,
        "these parts do not make a date",
        "Give year and one of month, week, quarter and day_of_year, as in {year: Y, month: M}."
            + " A month may have its day.");
  }

  /** The date in each selected row, in a role that the table has. */
  Column<CaptureDate> rows(Role role) {
    RoleTable table = reader.table();
    Map<DatePart, Name> names = table.names().parts(role);
    if (names.isEmpty()) {
      return reader.rows(role, column -> table.dates(column, role));
    }
    List<DatePart> kinds = List.copyOf(names.keySet());
    if (kinds.size() == 1 || kinds.get(1) == DatePart.DAY) {
      throw incomplete(table.names().of(role).get(0).place());
    }
    List<Column<Double>> parts = Problems.each(List.copyOf(names.entrySet()), this::part);
    String header = parts.stream().map(Column::header).collect(Collectors.joining(", "));
    TableColumn first = table.column(role).orElseThrow();
    Map<Parts, CellValue<CaptureDate>> known = new HashMap<>();
    Map<CellNote, RowList> oddities = new EnumMap<>(CellNote.class);
    Column<CaptureDate> dates =
        Column.of(
            header,
            reader.rowCount(),
            i -> {
              Parts own = new Parts(whole(parts, 0, i), whole(parts, 1, i), whole(parts, 2, i));
              CellValue<CaptureDate> date =
                  known.computeIfAbsent(own, all -> all.date(kinds.get(1)));
              if (date instanceof CellValue.Noted<CaptureDate> noted) {
                oddities
                    .computeIfAbsent(noted.oddity(), unused -> new RowList())
                    .addOnce(reader.spot(first, i).row(), "");
              }
              return date.value();
            });
    oddities.forEach((oddity, rows) -> reader.remark(oddity.remark(header, rows)));
    return dates;
  }

  private Column<Double> part(Map.Entry<DatePart, Name> part) {
    RoleTable table = reader.table();
    TableColumn column = table.frame().column(part.getValue());
    ValueReader<Double> kind =
        switch (part.getKey()) {
          case MONTH -> Months::read;
          case WEEK -> Periods::week;
          case QUARTER -> Periods::quarter;
          case YEAR, DAY, DAY_OF_YEAR ->
              table.plainNumbers(column).possibleIf(value -> value == Math.rint(value));
        };
    Codes codes =
        part.getKey() == DatePart.MONTH
            ? table.notation().codes(Role.MONTH)
            : table.notation().missing();
    return reader.cells().read(column, part.getKey().id().replace('_', ' '), codes, kind);
  }

  private static OptionalInt whole(List<Column<Double>> parts, int part, int row) {
    Optional<Double> value =
        part < parts.size() ? parts.get(part).values().get(row) : Optional.empty();
    return value.isPresent() ? OptionalInt.of(value.get().intValue()) : OptionalInt.empty();
  }

  private record Parts(OptionalInt year, OptionalInt period, OptionalInt day) {
    CellValue<CaptureDate> date(DatePart kind) {
      if (period.isEmpty()) {
        return year.isEmpty() ? CellValue.none() : CellValue.none(CellNote.NO_MONTH);
      } else if (kind == DatePart.MONTH) {
        return CaptureDate.of(year, period.getAsInt(), day);
      } else if (year.isEmpty()) {
        return CellValue.none();
      }
      return switch (kind) {
        case WEEK -> CaptureDate.ofWeek(year.getAsInt(), period.getAsInt());
        case QUARTER -> CaptureDate.ofQuarter(year.getAsInt(), period.getAsInt());
        default -> CaptureDate.ofDayOfYear(year.getAsInt(), period.getAsInt());
      };
    }
  }
}
