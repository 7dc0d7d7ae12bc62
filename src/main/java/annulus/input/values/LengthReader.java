package annulus.input.values;

import annulus.input.table.Cell;
import annulus.input.table.Words;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads lengths, with the marks of an estimate that field sheets add to them.
 *
 * @param classes whether each row is a length class, which may be named by its limits
 */
public record LengthReader(ValueReader<Double> numbers, boolean classes)
    implements ValueReader<Double> {
  private static final String NUMBER = "(\\d{1,6}(?:[.,]\\d{1,2})?)";
  private static final Pattern ESTIMATE =
      Pattern.compile("[~≈] ?" + NUMBER + "|" + NUMBER + " ?(?:\\*+|\\(?est\\.?\\)?)");
  private static final Pattern LIMITS =
      Pattern.compile(
          "[\\[(]?" + NUMBER + " ?(?:-<?|to|a|\\|-+|⊢) ?" + NUMBER + "[\\])]?(?: ?[cm]m)?");
  private static final Pattern OPEN_CLASS =
      Pattern.compile("(?:[<>]=?|[≤≥]) ?" + NUMBER + "|" + NUMBER + " ?\\+");

  /** As R's {@code cut} names a class. */
  private static final Pattern INTERVAL =
      Pattern.compile("[\\[(]([\\d.]{1,9}), ?([\\d.]{1,9})[\\])]");

  @Override
  public CellValue<Double> read(Cell cell) {
    CellValue<Double> plain = numbers.read(cell);
    if (!(plain instanceof CellValue.Refused)
        || cell.kind() != Cell.Kind.TEXT
        || Numeral.hasRaisedDigit(cell)) {
      return plain;
    }
    String text = Words.fold(cell.brief());
    Matcher estimate = ESTIMATE.matcher(text);
    if (estimate.matches()) {
      return numbers
          .read(Cell.of(estimate.group(estimate.start(1) < 0 ? 2 : 1)))
          .then(length -> CellValue.of(length, CellNote.ESTIMATE));
    }
    if (classes && OPEN_CLASS.matcher(text).matches()) {
      return CellValue.refused(
          "is a class with only one limit",
          "Give it a length or leave it out, as in \"codes: {length: {'"
              + cell.brief()
              + "': unknown}}\".");
    }
    return Stream.of(LIMITS, INTERVAL)
        .map(form -> form.matcher(text))
        .filter(limits -> classes && limits.matches())
        .map(limits -> midpoint(limits.group(1), limits.group(2), plain))
        .findFirst()
        .orElse(plain);
  }

  private CellValue<Double> midpoint(String from, String to, CellValue<Double> refusal) {
    double lower = numbers.read(Cell.of(from)).value().orElse(Double.NaN);
    double upper = numbers.read(Cell.of(to)).value().orElse(Double.NaN);
    return lower < upper ? CellValue.of((lower + upper) / 2, CellNote.CLASS_LIMITS) : refusal;
  }
}
