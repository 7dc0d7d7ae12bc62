package annulus.input.data;

import annulus.input.layout.Across;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Setting;
import annulus.problem.Place;
import annulus.study.Role;
import annulus.study.TableName;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A way of setting animals out in rows and columns. It may spread one row of the file into several,
 * gather several into one animal, or do both. A new one is listed in {@link #all}.
 */
interface TableLayout {
  /** One row an animal. */
  TableLayout PLAIN = () -> "";

  static List<TableLayout> all() {
    return List.of(new LongLayout(), new KeyLayout(), new WideLayout());
  }

  /** Its name under {@code layout}. */
  String id();

  /** The settings of a table that only this layout takes. */
  default List<Setting<?>> settings() {
    return List.of();
  }

  /** What may run across its header, the likeliest first. With any, it needs no {@code columns}. */
  default List<Across> across(ColumnNames names) {
    return List.of();
  }

  default boolean isMatrix() {
    return !across(ColumnNames.NONE).isEmpty();
  }

  /** The table whose rows {@code where} and {@code exclude} choose among. */
  default RoleTable spread(RoleTable table, TableName name, Place layout) {
    return table;
  }

  /** For each selected row, the number of its animal, counted from 0 in order of appearance. */
  default int[] animals(RoleTable table, TableName name, int[] rows) {
    return IntStream.range(0, rows.length).toArray();
  }

  /** The roles that differ between the rows of an animal, which {@link #complete} reads. */
  default Set<Role> rowRoles(TableName name) {
    return Set.of();
  }

  /** Adds to the animals' columns what their rows hold. */
  default void complete(
      RoleColumns columns, AnimalReader reader, TableName name, Fields settings) {}
}
