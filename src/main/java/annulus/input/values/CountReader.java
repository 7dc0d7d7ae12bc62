package annulus.input.values;

import annulus.input.table.Cell;
import annulus.input.table.Words;
import annulus.study.Read;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads band counts and ages, with the marks that readers add to them.
 *
 * @param anyWords whether words of any kind mean that the structure could not be read
 * @param plusGroup the count from which a plus sign means "or more", and so needs no remark
 */
public record CountReader(ValueReader<Double> numbers, boolean anyWords, OptionalDouble plusGroup)
    implements ValueReader<Read> {
  /** The words that may follow an age. */
  public static final Set<String> UNITS = Words.set("y, yr, yrs, year, years, ano, anos");

  /** Daily rings reach the hundreds; anything past this is a code or a slip. */
  private static final double MOST = 2000;

  private static final String NUMBER = "\\d{1,4}(?:[.,]\\d{1,4})?";
  private static final Pattern PLUS = Pattern.compile("(" + NUMBER + ") ?\\++");
  private static final Pattern DOUBTFUL =
      Pattern.compile("(?:[~≈?¿] ?|ca?\\.? ?)?(" + NUMBER + ") ?\\+? ?(?:\\?+|\\*+|\\(\\?\\))?");
  private static final Pattern INEXACT =
      Pattern.compile(
          "(?:[<>]=?|[≤≥]) ?"
              + NUMBER
              + "\\+?|"
              + NUMBER
              + "\\+? ?(?:[-/]|or|ou|o|to|a) ?"
              + NUMBER
              + "\\+?\\??");
  private static final Pattern UNREADABLE =
      Pattern.compile(
          "x+|u|ur|unr|.*\\b(unread|unage|unclear|ill?egi|indet|broken|damaged|lost|reject|discard"
              + "|descart|quebrad|danifica|danad|perdid|can t|cant|cannot|could not|unable"
              + "|no (age|read|count|consensus|legible|leid|se)|not (age|read|count)|nao (l|con)"
              + "|sem (leitura|idade|consenso)|sin (lectura|edad|consenso)).*");
  private static final Pattern UNBORN =
      Pattern.compile("((near|full) term )?(embryo|embriao|embrion|fo?etus|feto)");
  private static final Set<String> YOUNG =
      Words.set("yoy, young of the year, young of year, neonate, neonato, newborn");

  @Override
  public CellValue<Read> read(Cell cell) {
    String text = Words.fold(cell.text());
    if (cell.kind() != Cell.Kind.TEXT || Numeral.isPlain(text) || Numeral.hasRaisedDigit(cell)) {
      return count(cell);
    } else if (!Words.hasDigit(text)) {
      return words(cell);
    } else if (INEXACT.matcher(text).matches()) {
      return CellValue.of(Read.UNREADABLE, CellNote.INEXACT_COUNT);
    }
    Matcher plus = PLUS.matcher(text);
    if (plus.matches()) {
      return count(Cell.of(plus.group(1)))
          .then(
              read ->
                  isPlusGroup(read) ? CellValue.of(read) : CellValue.of(read, CellNote.PLUS_SIGN));
    }
    Matcher doubtful = DOUBTFUL.matcher(text);
    return doubtful.matches() && !doubtful.group(1).equals(text)
        ? count(Cell.of(doubtful.group(1)))
            .then(read -> CellValue.of(read, CellNote.DOUBTFUL_COUNT))
        : count(cell);
  }

  /** Whether the cell is a count with a plus sign, as "10+" is. */
  public static boolean hasPlus(Cell cell) {
    return PLUS.matcher(cell.text()).matches();
  }

  /** The counts as plain numbers; an unreadable one is missing. */
  public ValueReader<Double> asNumbers() {
    return cell ->
        read(cell).then(read -> new CellValue.Plain<>(read.count().stream().boxed().findAny()));
  }

  private boolean isPlusGroup(Read read) {
    return plusGroup.isPresent() && read.count().orElseThrow() >= plusGroup.getAsDouble();
  }

  private CellValue<Read> words(Cell cell) {
    String words = Words.bare(cell.brief());
    if (YOUNG.contains(words)) {
      return CellValue.of(new Read(OptionalDouble.of(0)), CellNote.YOUNG_OF_YEAR);
    } else if (UNBORN.matcher(words).matches()) {
      return CellValue.none(CellNote.UNBORN);
    } else if (UNREADABLE.matcher(words).matches()) {
      return CellValue.of(Read.UNREADABLE, CellNote.UNREADABLE);
    }
    // A letter or two is as likely a slip for a digit.
    return anyWords && Words.letters(words) > 3
        ? CellValue.of(Read.UNREADABLE, CellNote.WORDS_FOR_COUNT)
        : count(cell);
  }

  private CellValue<Read> count(Cell cell) {
    return numbers
        .read(cell)
        .possibleIf(count -> count >= 0 && count <= MOST)
        .then(count -> CellValue.of(new Read(OptionalDouble.of(count))));
  }
}
