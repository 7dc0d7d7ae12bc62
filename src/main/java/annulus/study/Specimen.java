package annulus.study;

import annulus.science.geography.Position;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** One row of a dataset: an animal, or with a {@code count} several of one length. */
public record Specimen(Dataset data, int index) {
  /** The number of its {@link #fileRow}. */
  public int row() {
    return fileRow().number();
  }

  /** Its row in the file; the first, if it has several. */
  public FileRow fileRow() {
    return data.row(index);
  }

  public Optional<String> id() {
    return value(data.columns().id());
  }

  /** The value of a role that is one number an animal, such as a radius or a weight. */
  public OptionalDouble number(Role role) {
    Column<Double> column = data.columns().numbers().get(role);
    Optional<Double> value = column == null ? Optional.empty() : column.of(this);
    return value.isPresent() ? OptionalDouble.of(value.get()) : OptionalDouble.empty();
  }

  /** For a tagged animal this is, like its date, that of its release. */
  public OptionalDouble length() {
    double length = data.length(index);
    return Double.isNaN(length) ? OptionalDouble.empty() : OptionalDouble.of(length);
  }

  /** How many animals it stands for: 1, unless it has a count that is not unfolded, or a rate. */
  public double count() {
    return data.count(index);
  }

  /** {@link Group#FEMALE} or {@link Group#MALE}. */
  public Optional<Group> sex() {
    return value(data.columns().sex());
  }

  public Optional<LocalDate> date() {
    return value(data.columns().date());
  }

  /** From 1 to 12: that of the date, or else of the {@code month} column. */
  public OptionalInt month() {
    return date()
        .map(date -> OptionalInt.of(date.getMonthValue()))
        .orElseGet(() -> number(Role.MONTH).stream().mapToInt(month -> (int) month).findFirst());
  }

  /** One for each column of {@code reads}; a blank cell is absent. */
  public List<Optional<Read>> reads() {
    return data.columns().reads().stream().map(column -> column.of(this)).toList();
  }

  public Optional<Read> agreed() {
    return value(data.columns().agreed());
  }

  /** One for each column of {@code band_radii}. */
  public List<Optional<Double>> bandRadii() {
    return data.columns().bandRadii().stream().map(column -> column.of(this)).toList();
  }

  /** The lengths that the file has back-calculated already, from the first band on. */
  public List<Optional<Double>> bandLengths() {
    return data.columns().bandLengths().stream().map(column -> column.of(this)).toList();
  }

  public Optional<Edge> edge() {
    return value(data.columns().edge());
  }

  public Optional<Boolean> mature() {
    return value(data.columns().mature());
  }

  /** Where it was caught. Loggers and databases write 0°, 0° when they have no position. */
  public Optional<Position> position() {
    OptionalDouble east = number(Role.LONGITUDE);
    OptionalDouble north = number(Role.LATITUDE);
    return east.isEmpty()
            || north.isEmpty()
            || (east.getAsDouble() == 0 && north.getAsDouble() == 0)
        ? Optional.empty()
        : Optional.of(new Position(east.getAsDouble(), north.getAsDouble()));
  }

  private <T> Optional<T> value(Optional<Column<T>> column) {
    return column.isPresent() ? column.get().of(this) : Optional.empty();
  }
}
