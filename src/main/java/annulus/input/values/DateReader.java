package annulus.input.values;

import annulus.input.table.Cell;
import annulus.input.table.StoredNumbers;
import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the dates of one column, all of which together decide whether the day or month is first.
 */
public final class DateReader implements ValueReader<CaptureDate> {
  /** From 1957: smaller numbers are likelier to be R's days since 1970 than a spreadsheet's. */
  private static final Pattern DAY_NUMBER =
      Pattern.compile("X?((?:2[1-9]|[3-6]\\d)\\d{3})([.,]\\d++)?");

  private static final Pattern DECIMAL_YEAR = Pattern.compile("\\d{4}[.,]\\d++");
  private static final Pattern FINE_YEAR = Pattern.compile("(19|20)\\d\\d[.,]\\d{3,}+");
  private static final String ASK =
      "Add \"date_order: dmy\" if the day comes first, \"mdy\" if the month does, or \"ymd\".";

  private final Optional<DateOrder> stated;
  private final List<TypedDate> unordered;
  private final List<DateOrder> fitting;
  private final boolean perhapsSwapped;
  private final boolean dayBeforeMonth;

  /** 2005.10 may be October, but no month has three digits. */
  private final boolean decimalYears;

  /** Creates the reader of a column with these different cells. */
  public DateReader(List<Cell> cells, Optional<DateOrder> stated) {
    this.stated = stated;
    List<TypedDate> typed =
        cells.stream()
            .filter(cell -> cell.kind() != Cell.Kind.DATE)
            .flatMap(cell -> TypedDate.of(cell).stream())
            .toList();
    unordered = typed.stream().filter(TypedDate::needsOrder).toList();
    dayBeforeMonth = stated.map(DateOrder.YDM::equals).orElseGet(() -> hasDayBeforeMonth(typed));
    decimalYears = cells.stream().anyMatch(cell -> FINE_YEAR.matcher(cell.text()).matches());
    fitting = stated.map(List::of).orElseGet(this::fittingOrders);
    perhapsSwapped = isHalfConverted(cells);
  }

  @Override
  public CellValue<CaptureDate> read(Cell cell) {
    Matcher dayNumber = DAY_NUMBER.matcher(cell.text());
    if (dayNumber.matches()) {
      LocalDate day = StoredNumbers.day(Integer.parseInt(dayNumber.group(1)), cell.kind());
      return CellValue.of(CaptureDate.of(day), CellNote.DAY_NUMBER);
    } else if (decimalYears && DECIMAL_YEAR.matcher(cell.text()).matches()) {
      return decimalYear(Double.parseDouble(cell.text().replace(',', '.')));
    }
    Optional<CellValue<CaptureDate>> period = Periods.dated(cell);
    if (period.isPresent()) {
      return period.get();
    }
    CellValue<CaptureDate> date =
        TypedDate.of(cell)
            .filter(typed -> !DECIMAL_YEAR.matcher(cell.text()).matches())
            .map(typed -> typed.month() > 0 ? withName(typed) : inFigures(typed, cell))
            .orElseGet(DateReader::notADate);
    return perhapsSwapped && cell.kind() == Cell.Kind.DATE
        ? date.then(day -> CellValue.of(day, CellNote.PERHAPS_SWAPPED))
        : date;
  }

  /** The dates as numbers of days; one without a year is missing. */
  public ValueReader<Double> asDays() {
    return cell ->
        read(cell)
            .then(date -> new CellValue.Plain<>(date.date().map(day -> (double) day.toEpochDay())));
  }

  private CellValue<CaptureDate> withName(TypedDate typed) {
    if (typed.size() == 2) {
      int year =
          typed.digits(0) == 4
                  || typed.number(0) > 31
                  || (stated.equals(Optional.of(DateOrder.YMD)) && typed.digits(1) < 4)
              ? 0
              : 1;
      return CaptureDate.of(typed.number(year), typed.month(), typed.number(1 - year));
    } else if (typed.size() > 2) {
      return notADate();
    }
    // Spreadsheets write January 2005 as Jan-05, and the fifth of January as 5-Jan.
    boolean hasYear =
        typed.size() == 1 && (typed.number(0) > 31 || (typed.nameFirst() && typed.digits(0) == 2));
    CellValue<CaptureDate> date =
        CaptureDate.of(
            hasYear ? OptionalInt.of(typed.number(0)) : OptionalInt.empty(),
            typed.month(),
            OptionalInt.empty());
    return hasYear && typed.number(0) <= 31
        ? date.then(month -> CellValue.of(month, CellNote.MONTH_AND_SHORT_YEAR))
        : date;
  }

  private CellValue<CaptureDate> inFigures(TypedDate typed, Cell cell) {
    if (typed.needsOrder()) {
      return inOrder(typed);
    } else if (typed.hasYearFirst()) {
      return dayBeforeMonth && cell.kind() != Cell.Kind.DATE
          ? DateOrder.YDM.read(typed).then(date -> CellValue.of(date, CellNote.DAY_BEFORE_MONTH))
          : DateOrder.YMD.read(typed);
    } else if (typed.size() == 2 && (typed.digits(0) == 4) != (typed.digits(1) == 4)) {
      int year = typed.digits(0) == 4 ? 0 : 1;
      return CaptureDate.of(
          OptionalInt.of(typed.number(year)), typed.number(1 - year), OptionalInt.empty());
    } else if (typed.size() == 1 && typed.digits(0) == 8) {
      int packed = typed.number(0);
      CellValue<CaptureDate> date =
          CaptureDate.of(packed / 10_000, packed / 100 % 100, packed % 100);
      return date instanceof CellValue.Plain ? date : notADate();
    }
    if (typed.size() != 1 || typed.number(0) <= 1900 || typed.number(0) > 2100) {
      return notADate();
    }
    return decimalYears ? decimalYear(typed.number(0)) : CellValue.none(CellNote.NO_MONTH);
  }

  private static CellValue<CaptureDate> decimalYear(double time) {
    int year = (int) time;
    int days = Year.of(year).length();
    return CaptureDate.ofDayOfYear(
        year, (int) Math.min(days, 1 + Math.round((time - year) * days)));
  }

  /** One month of 13 is a slip; many, where no day passes 12, are days. */
  private static boolean hasDayBeforeMonth(List<TypedDate> typed) {
    List<TypedDate> dates = typed.stream().filter(TypedDate::hasYearFirst).toList();
    long late = dates.stream().filter(date -> date.number(1) > 12).count();
    return late > 1 && 4 * late >= dates.size() && dates.stream().allMatch(DateOrder.YDM::fits);
  }

  private CellValue<CaptureDate> inOrder(TypedDate typed) {
    if (!DateOrder.anyFits(typed)) {
      return CellValue.none(CellNote.IMPOSSIBLE);
    } else if (fitting.isEmpty()) {
      return new CellValue.Refused<>(
          "is in a column where some dates have the day first and others the month",
          "Write them all one way. With \"date_order: dmy\" or \"mdy\" the odd ones are listed.",
          true);
    } else if (!fitting.get(0).fits(typed)) {
      return CellValue.refused(
          "does not fit the order of day, month and year in its column",
          "Correct it, or correct \"date_order\".");
    }
    List<CellValue<CaptureDate>> readings =
        fitting.stream().map(order -> order.read(typed)).distinct().toList();
    return readings.size() == 1
        ? readings.get(0)
        : new CellValue.Refused<>(
            "fits more than one order of day, month and year, as does its whole column", ASK, true);
  }

  private List<DateOrder> fittingOrders() {
    List<TypedDate> possible = unordered.stream().filter(DateOrder::anyFits).toList();
    List<DateOrder> orders =
        DateOrder.USUAL.stream().filter(order -> possible.stream().allMatch(order::fits)).toList();
    // Most dates with short years also fit year-first, which is rare: it stays in question only if
    // it would gather the dates into far fewer years.
    boolean yearFirst =
        orders.size() == 1
            || (different(2) > 8
                && 2 * different(0) < different(2)
                && orders.contains(DateOrder.DMY));
    return orders.stream().filter(order -> yearFirst || order != DateOrder.YMD).toList();
  }

  private long different(int position) {
    return unordered.stream().mapToInt(date -> date.number(position)).distinct().count();
  }

  /**
   * A spreadsheet that expects the other order makes dates of those up to the 12th, with day and
   * month swapped, and leaves the rest as text.
   */
  private boolean isHalfConverted(List<Cell> cells) {
    return !unordered.isEmpty()
        && unordered.stream().allMatch(date -> Math.max(date.number(0), date.number(1)) > 12)
        && cells.stream()
            .filter(cell -> cell.kind() == Cell.Kind.DATE)
            .flatMap(cell -> TypedDate.of(cell).stream())
            .allMatch(date -> date.size() == 3 && date.number(2) <= 12);
  }

  private static CellValue<CaptureDate> notADate() {
    return CellValue.refused(
        "is not a date",
        "Write it as 2005-01-31, 31/01/2005 or 31 Jan 2005, or if it is not known list it in"
            + " \"codes: {missing: [...]}\".");
  }
}
