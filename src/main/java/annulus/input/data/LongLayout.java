package annulus.input.data;

import annulus.input.layout.BandRuns;
import annulus.input.layout.Field;
import annulus.input.layout.FillDown;
import annulus.input.layout.RowKeys;
import annulus.input.table.TableColumn;
import annulus.input.values.ValueReader;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Setting;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.study.Remark;
import annulus.study.Role;
import annulus.study.TableName;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Several rows an animal, gathered by its id: one for each band, read or capture. */
final class LongLayout implements TableLayout {
  @Override
  public String id() {
    return "long";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(BandRows.EDGE_ROW);
  }

  @Override
  public Set<Role> rowRoles(TableName name) {
    return name == TableName.TAGS
        ? EnumSet.of(Role.LENGTH, Role.DATE)
        : Stream.of(Role.values()).filter(Role::isOfOneRow).collect(Collectors.toSet());
  }

  /** What is written only on an animal's first row holds for the rows below it. */
  @Override
  public RoleTable spread(RoleTable table, TableName name, Place layout) {
    if (!hasRowRoles(table, name)) {
      return table;
    } else if (isNumberedOnly(table, name)) {
      return table.noting(Remark.note("rows.numbered"));
    } else if (!table.names().has(Role.ID)) {
      throw new InputException(
          layout,
          "a long table needs an id, to tell which rows are one animal's",
          "Name it, as in \"columns: {id: Fish}\".");
    }
    Set<Field> ids = table.fields(role -> role == Role.ID);
    Set<Field> ofRows = table.fields(rowRoles(name)::contains);
    IntFunction<String> keys =
        RowKeys.of(table.columns(Role.ID).stream().map(FillDown::of).toList());
    BiFunction<Field, TableColumn, TableColumn> fill =
        (field, column) ->
            ids.contains(field)
                ? FillDown.of(column)
                : ofRows.contains(field) ? column : FillDown.within(column, keys);
    return table.with(table.frame().changed(fill), table.names());
  }

  @Override
  public int[] animals(RoleTable table, TableName name, int[] rows) {
    if (isNumberedOnly(table, name)) {
      return runs(table, rows);
    }
    int[] animals = TableLayout.super.animals(table, name, rows);
    boolean needed = hasRowRoles(table, name);
    if (!needed
        && (name != TableName.SPECIMENS
            || !table.names().has(Role.ID)
            || table.names().has(Role.COUNT))) {
      return animals;
    }
    IntFunction<String> keys = RowKeys.of(table.columns(Role.ID));
    Map<String, Integer> known = new HashMap<>();
    int count = 0;
    for (int i = 0; i < rows.length; i++) {
      String key = keys.apply(rows[i]);
      Integer earlier = key.isEmpty() ? null : known.putIfAbsent(key, count);
      animals[i] = earlier == null ? count++ : earlier;
    }
    return needed || areRepeats(table, rows, animals)
        ? animals
        : TableLayout.super.animals(table, name, rows);
  }

  private static boolean isNumberedOnly(RoleTable table, TableName name) {
    return name != TableName.TAGS && table.names().has(Role.BAND) && !table.names().has(Role.ID);
  }

  /** With no id, each animal's rows must stand together and start at its first band. */
  private static int[] runs(RoleTable table, int[] rows) {
    TableColumn column = table.column(Role.BAND).orElseThrow();
    ValueReader<Double> reader = table.numbers(column, Role.BAND);
    IntFunction<Double> bands =
        column.mapped(cell -> table.codes(column).read(cell, reader).value().orElse(Double.NaN));
    int[] animals = BandRuns.of(rows.length, i -> bands.apply(rows[i]));
    for (int i = 0; i < rows.length; i++) {
      if ((i == 0 || animals[i] != animals[i - 1]) && !BandRuns.starts(bands.apply(rows[i]))) {
        throw new InputException(
            column.place(rows[i]),
            "this band does not follow an earlier one, so the table needs an id",
            "Name it, as in \"columns: {id: Fish}\".");
      }
    }
    return animals;
  }

  /** With no band or read to tell them apart, rows are one animal only if they have one length. */
  private static boolean areRepeats(RoleTable table, int[] rows, int[] animals) {
    IntFunction<String> lengths =
        RowKeys.of(table.columns(table.names().has(Role.LENGTH) ? Role.LENGTH : Role.AGE));
    Map<Integer, String> first = new HashMap<>();
    for (int i = 0; i < rows.length; i++) {
      String own = lengths.apply(rows[i]);
      if (!own.isEmpty() && !own.equals(first.computeIfAbsent(animals[i], animal -> own))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void complete(RoleColumns columns, AnimalReader reader, TableName name, Fields settings) {
    ColumnNames names = reader.table().names();
    if (hasRowRoles(reader.table(), name) && names.has(Role.ID)) {
      columns.attempt(() -> requireIds(reader));
    }
    if (name == TableName.TAGS) {
      if (names.has(Role.LENGTH) && names.has(Role.DATE)) {
        columns.attempt(() -> CaptureRows.pair(columns, reader));
      }
      return;
    }
    boolean banded = BandRows.areNamed(names);
    if (names.has(Role.READ) || names.has(Role.READER)) {
      columns.attempt(() -> columns.putReads(ReadRows.columns(reader, banded)));
    }
    if (banded) {
      Optional<Boolean> edgeRow = settings.optional(BandRows.EDGE_ROW);
      columns.attempt(() -> new BandRows(columns, reader, edgeRow).add());
    }
  }

  /** Each row without an id has been taken for an animal, so that its other faults show too. */
  private static void requireIds(AnimalReader reader) {
    List<TableColumn> ids = reader.table().columns(Role.ID);
    IntFunction<String> keys = RowKeys.of(ids);
    RowFaults faults = new RowFaults();
    for (int animal = 0; animal < reader.animalCount(); animal++) {
      int row = reader.row(reader.firstOf(animal));
      if (keys.apply(row).isEmpty()) {
        faults.add(
            ids.get(0).spot(row),
            "this row has no id, so it belongs to no animal",
            "Fill it in, or leave such rows out, as in \"where: {id: {not: NA}}\".");
      }
    }
    faults.throwIfAny();
  }

  private boolean hasRowRoles(RoleTable table, TableName name) {
    return rowRoles(name).stream().anyMatch(table.names()::has);
  }
}
