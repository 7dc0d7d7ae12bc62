package annulus.input.values;

import annulus.input.table.Cell;
import annulus.input.table.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Quarters and weeks, alone or with their year: "Q1", "III", "2018-Q1", "1T2018", "2018-W05". */
public final class Periods {
  private static final String QUARTER = "(?:q|qtr|quarter|t|trim|trimestre)";
  private static final String WEEK = "(?:w|wk|week|semana|semaine)";
  private static final String GAP = "[-._/ ]*+";
  private static final Pattern YEAR =
      Pattern.compile("x?((?:19|20)\\d\\d)" + GAP + "(.+)|(.+?)" + GAP + "((?:19|20)\\d\\d)");
  private static final Pattern OF_QUARTER =
      Pattern.compile(QUARTER + GAP + "(\\d)|x?(\\d)(?:st|nd|rd|th|o|er)?" + GAP + QUARTER);
  private static final Pattern OF_WEEK = Pattern.compile(WEEK + GAP + "(\\d\\d?)");
  private static final List<String> ROMAN = List.of("i", "ii", "iii", "iv");

  private Periods() {}

  /** Reads a column of quarters. */
  public static CellValue<Double> quarter(Cell cell) {
    int roman = ROMAN.indexOf(Words.fold(cell.text()));
    return roman >= 0 ? CellValue.of(roman + 1.0) : numbered(cell, OF_QUARTER, "quarter", 4);
  }

  /** Reads a column of weeks. */
  public static CellValue<Double> week(Cell cell) {
    return numbered(cell, OF_WEEK, "week", 53);
  }

  /** Absent unless the cell names a quarter or a week of a year. */
  static Optional<CellValue<CaptureDate>> dated(Cell cell) {
    Matcher parts = YEAR.matcher(Words.fold(cell.brief()));
    if (Words.letters(cell.text()) == 0 || !parts.matches()) {
      return Optional.empty();
    }
    boolean yearFirst = parts.start(1) >= 0;
    int year = Integer.parseInt(parts.group(yearFirst ? 1 : 4));
    String period = parts.group(yearFirst ? 2 : 3);
    return number(OF_QUARTER, period)
        .map(quarter -> CaptureDate.ofQuarter(year, quarter))
        .or(() -> number(OF_WEEK, period).map(week -> CaptureDate.ofWeek(year, week)));
  }

  private static CellValue<Double> numbered(Cell cell, Pattern form, String noun, int most) {
    return number(form, Words.fold(cell.brief()))
        .map(Integer::doubleValue)
        .or(() -> Numeral.of(cell).filter(number -> number.unit().isEmpty()).map(Numeral::value))
        .map(value -> CellValue.of(value).possibleIf(whole -> whole == Math.rint(whole)))
        .orElseGet(
            () -> CellValue.refused("is not a " + noun, "Write a number from 1 to " + most + "."));
  }

  private static Optional<Integer> number(Pattern form, String text) {
    Matcher period = form.matcher(text);
    return period.matches()
        ? Optional.of(Integer.valueOf(period.group(period.start(1) < 0 ? 2 : 1)))
        : Optional.empty();
  }
}
