package annulus.input.values;

import annulus.input.table.Cell;
import annulus.input.table.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The parts of a date as they are typed, before their order is known.
 *
 * @param numbers its groups of digits
 * @param month the month that it names in words, or 0
 * @param nameFirst whether that name comes before every number
 */
record TypedDate(List<String> numbers, int month, boolean nameFirst) {
  private static final int LONGEST = 60;
  private static final Pattern TIME = Pattern.compile("(?<=\\d)(t|:|,? )\\d{1,2}[:h]\\d{2}.*");
  private static final Pattern ALLOWED = Pattern.compile("[-a-z\\d/.,_' ]+");
  private static final Pattern TOKEN = Pattern.compile("\\d+|[a-z]+");
  private static final Set<String> FILLERS =
      Words.set(
          """
          x, de, del, of, st, nd, rd, th, o, mon, tue, wed, thu, fri, sat, sun, monday, tuesday,
          wednesday, thursday, friday, saturday, sunday, segunda, terca, quarta, quinta, sexta,
          feira, sabado, domingo, lunes, martes, miercoles, jueves, viernes""");

  static Optional<TypedDate> of(Cell cell) {
    String text = TIME.matcher(Words.fold(cell.text())).replaceFirst("");
    if (text.length() > LONGEST || !ALLOWED.matcher(text).matches()) {
      return Optional.empty();
    }
    List<String> numbers = new ArrayList<>();
    int month = 0;
    boolean nameFirst = false;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      String word = token.group();
      if (Words.hasDigit(word) && word.length() <= 8) {
        numbers.add(word);
      } else if (month == 0 && Months.named(word).isPresent()) {
        month = Months.named(word).getAsInt();
        nameFirst = numbers.isEmpty();
      } else if (!FILLERS.contains(word)) {
        return Optional.empty();
      }
    }
    return Optional.of(new TypedDate(numbers, month, nameFirst));
  }

  int size() {
    return numbers.size();
  }

  int number(int position) {
    return Integer.parseInt(numbers.get(position));
  }

  int digits(int position) {
    return numbers.get(position).length();
  }

  /** Whether it is three numbers of which the first is not plainly the year. */
  boolean needsOrder() {
    return month == 0 && size() == 3 && digits(0) <= 2 && digits(1) <= 2;
  }

  boolean hasYearFirst() {
    return month == 0 && size() == 3 && digits(0) == 4;
  }

  /** The month, where no order is needed to find it. */
  OptionalInt certainMonth() {
    if (month > 0) {
      return OptionalInt.of(month);
    }
    return size() >= 2 && digits(0) == 4 ? OptionalInt.of(number(1)) : OptionalInt.empty();
  }
}
