package annulus.input.data;

import annulus.input.values.CaptureDate;
import annulus.study.Column;
import annulus.study.Remark;
import annulus.study.Role;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Turns a row for each capture of a tagged animal into its release and its recapture: the first and
 * the last that have a date and a length. So each animal counts once, over its longest time.
 */
final class CaptureRows {
  private CaptureRows() {}

  static void pair(RoleColumns columns, AnimalReader reader) {
    Column<CaptureDate> dates = new DateColumns(reader).rows(Role.DATE);
    Column<Double> lengths = reader.numberRows(Role.LENGTH);
    List<Optional<LocalDate>> days = dates.flatMap(CaptureDate::date).values();
    Map<Integer, List<Integer>> captures =
        reader
            .used()
            .filter(i -> days.get(i).isPresent() && lengths.values().get(i).isPresent())
            .boxed()
            .sorted(Comparator.comparing(i -> days.get(i).orElseThrow()))
            .collect(Collectors.groupingBy(reader::animalOf));
    List<Optional<Integer>> first = new ArrayList<>();
    List<Optional<Integer>> last = new ArrayList<>();
    for (int animal = 0; animal < reader.animalCount(); animal++) {
      List<Integer> own = captures.getOrDefault(animal, List.of());
      first.add(own.stream().findFirst());
      last.add(own.size() > 1 ? Optional.of(own.get(own.size() - 1)) : Optional.empty());
    }
    columns.putNumbers(Role.RELEASE_LENGTH, at(lengths, first));
    columns.putNumbers(Role.RECAPTURE_LENGTH, at(lengths, last));
    columns.putDates(Role.RELEASE_DATE, at(dates, first));
    columns.putDates(Role.RECAPTURE_DATE, at(dates, last));
    reader.remark(Remark.note("data.remark.captures"));
  }

  private static <T> Column<T> at(Column<T> rows, List<Optional<Integer>> positions) {
    return Column.of(
        rows.header(), positions.size(), i -> positions.get(i).flatMap(rows.values()::get));
  }
}
