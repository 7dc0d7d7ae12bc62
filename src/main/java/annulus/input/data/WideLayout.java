package annulus.input.data;

import annulus.input.layout.Across;
import annulus.input.layout.Field;
import annulus.input.table.Words;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.study.Role;
import annulus.study.TableName;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Length frequencies, with the samples or the length classes across the header. */
final class WideLayout implements TableLayout {
  @Override
  public String id() {
    return "wide";
  }

  @Override
  public List<Across> across(ColumnNames names) {
    boolean dated = names.has(Role.DATE) && names.parts(Role.DATE).size() != 1;
    Map<Across, Boolean> named =
        Map.of(
            Across.DATES,
            names.has(Role.DATE),
            Across.YEARS,
            dated,
            Across.MONTHS,
            dated || names.has(Role.MONTH),
            Across.SEXES,
            names.has(Role.SEX),
            Across.LENGTHS,
            names.has(Role.LENGTH),
            Across.AGES,
            true);
    return Stream.of(Across.values()).filter(kind -> !named.getOrDefault(kind, false)).toList();
  }

  @Override
  public RoleTable spread(RoleTable table, TableName name, Place layout) {
    // Beside a column of lengths, numbers in the header are months, ages or hauls.
    Set<Field> named = table.fields(role -> true);
    List<Field> fields = table.frame().fields();
    int first = Across.LENGTHS.columns(table.frame().headers()).stream().findFirst().orElse(0);
    boolean lengthsDown =
        first > 0
            && !named.contains(fields.get(first - 1))
            && CountBlock.namesLengths(fields.get(first - 1).header())
            && fields.get(first - 1).sample().stream().anyMatch(cell -> Words.hasDigit(cell.text()))
            && !table.names().has(Role.DATE);
    List<Across> kinds =
        across(table.names()).stream()
            .filter(kind -> kind != Across.LENGTHS || !lengthsDown)
            .toList();
    return CountBlock.find(table, kinds, layout, () -> lacking(table)).spread((row, cell) -> cell);
  }

  private static InputException lacking(RoleTable table) {
    return new InputException(
        table.frame().place(),
        "no column is headed with a date, a year, a month, a sex or a length class, as a wide table needs",
        "If the headers are ages, write \"layout: key\". If they are other samples, list them, as in"
            + " \"columns: {count: [A, B]}\". If each row is an animal or a class, remove \"layout\".");
  }
}
