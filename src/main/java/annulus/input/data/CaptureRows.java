package annulus.input.data;

import annulus.input.values.CaptureDate;
import annulus.study.Column;
import annulus.study.Remark;
import annulus.study.Role;
import annulus.text.Text;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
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
    IntFunction<Optional<Integer>> first =
        animal -> Optional.ofNullable(captures.get(animal)).map(own -> own.get(0));
    IntFunction<Optional<Integer>> last =
        animal ->
            Optional.ofNullable(captures.get(animal))
                .filter(own -> own.size() > 1)
                .map(own -> own.get(own.size() - 1));
    int animals = reader.animalCount();
    columns.putNumbers(Role.RELEASE_LENGTH, at(lengths, first, animals));
    columns.putNumbers(Role.RECAPTURE_LENGTH, at(lengths, last, animals));
    columns.putDates(Role.RELEASE_DATE, at(dates, first, animals));
    columns.putDates(Role.RECAPTURE_DATE, at(dates, last, animals));
    reader.remark(Remark.note(Text.msg("data.remark.captures")));
  }

  private static <T> Column<T> at(
      Column<T> rows, IntFunction<Optional<Integer>> position, int animals) {
    return Column.of(
        rows.header(), animals, animal -> position.apply(animal).flatMap(rows.values()::get));
  }
}
