package annulus.input.layout;

import annulus.input.table.Cell;
import annulus.input.table.TableColumn;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A column of a {@link Frame}. Its cells are gathered only when they are first asked for. */
public final class Field {
  private final String header;
  private final Supplier<TableColumn> gather;
  private final Supplier<List<Cell>> sample;
  private @Nullable TableColumn column;

  Field(String header, Supplier<TableColumn> gather, Supplier<List<Cell>> sample) {
    this.header = header;
    this.gather = gather;
    this.sample = sample;
  }

  /** A column that the study has made, and that needs no glance to tell what it holds. */
  public static Field made(String header, Supplier<TableColumn> gather) {
    return new Field(header, gather, List::of);
  }

  /** Empty if it has none. */
  public String header() {
    return header;
  }

  public synchronized TableColumn column() {
    if (column == null) {
      column = gather.get();
    }
    return column;
  }

  /** Some of its filled cells, from the top of its file to the bottom. */
  public List<Cell> sample() {
    return sample.get();
  }

  Field changed(UnaryOperator<TableColumn> change) {
    return new Field(header, () -> change.apply(column()), sample);
  }

  Field named(String other) {
    return new Field(other, () -> column().under(column().heading().named(other)), sample);
  }
}
