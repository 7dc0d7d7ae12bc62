package annulus.input.values;

import annulus.input.table.Cell;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The months by their English, Portuguese, Spanish and French names. */
public final class Months {
  private static final List<String> NAMES =
      List.of(
          "january janeiro enero janvier",
          "february fevereiro febrero fevrier",
          "march marco marzo mars",
          "april abril avril",
          "may maio mayo",
          "june junho junio juin",
          "july julho julio juillet",
          "august agosto aout",
          "september setembro septiembre setiembre septembre",
          "october outubro octubre octobre",
          "november novembro noviembre novembre",
          "december dezembro diciembre decembre");

  private Months() {}

  /** The month, from 1, whose name starts with this folded word of three letters or more. */
  public static OptionalInt named(String word) {
    return IntStream.rangeClosed(1, NAMES.size())
        .filter(month -> word.length() >= 3 && (" " + NAMES.get(month - 1)).contains(" " + word))
        .findFirst();
  }

  /** Reads a column of months: numbers, names, or dates that a spreadsheet shows as months. */
  public static CellValue<Double> read(Cell cell) {
    Optional<Numeral> number = Numeral.of(cell).filter(numeral -> numeral.unit().isEmpty());
    if (number.isPresent()) {
      return CellValue.of(number.get().value())
          .possibleIf(month -> month >= 1 && month <= 12 && month == Math.rint(month));
    }
    OptionalInt month = TypedDate.of(cell).map(TypedDate::certainMonth).orElse(OptionalInt.empty());
    return month.isPresent()
        ? CellValue.of((double) month.getAsInt()).possibleIf(m -> m >= 1 && m <= 12)
        : CellValue.refused("is not a month", "Write a number from 1 to 12, or the month's name.");
  }
}
