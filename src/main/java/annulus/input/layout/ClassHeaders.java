package annulus.input.layout;

import annulus.input.table.Cell;
import annulus.input.table.Words;
import annulus.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads headers that name an age or a length class, as people type them and as R mangles them. */
final class ClassHeaders {
  private static final String GAP = "[ ._:=-]*";
  private static final String AGE_WORDS =
      "(?:(?:ages?|class|group|idade|edad|years?|yr|anos?|rings?|wr|grupo|no|[xang])"
          + GAP
          + "){0,3}";

  /** R turns "10+" into "X10.", and a second "1" into "X1.1", which is why few decimals pass. */
  private static final Pattern AGE =
      Pattern.compile(
          AGE_WORDS
              + "(>=|≥|>)? ?(\\d{1,3}(?:[.,](?:0|25|50?|75))?)"
              + "(\\.|[ ._]*(?:\\+|p|plus|gp|(?:and|or|&)[ ._](?:over|older|more|up)|ou mais|[yo] mas))?"
              + "[ ._-]*(?:y|yrs?|years?|anos?|ans?|wr|group)?");

  private static final Pattern ROMAN =
      Pattern.compile(AGE_WORDS + "?\\b(x{0,2})(ix|iv|v?i{0,3})(\\+?)");
  private static final List<String> ROMAN_UNITS =
      List.of("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix");

  private static final String NUMBER = "\\d{1,4}(?:[.,]\\d{1,2})?";
  private static final String LENGTH_WORDS =
      "(?:(?:length|len|lngt|class|size|talla|comp|l?bin|[tfsc]l|l[ctf]|ct|[cm]m|[xln])"
          + GAP
          + "){0,3}";
  private static final Pattern LENGTH =
      Pattern.compile(
          LENGTH_WORDS
              + ("((?:[<>]=?|[≤≥\\[(])? ?" + NUMBER)
              + ("(?: ?(?:-<?|_|to|a|,) ?" + NUMBER + ")?[\\])+]?)[ ._]*([cm]m)?"));
  private static final Pattern MANGLED_RANGE =
      Pattern.compile(
          LENGTH_WORDS + "(\\d{1,4}(?:\\.\\d)??)\\.(\\d{1,4}(?:\\.\\d{1,2})?)\\.?(?:[cm]m)?");

  private ClassHeaders() {}

  /** Gives "3" for "Age 3" and "10+" for "X10.". Roman numerals count only among others. */
  static Function<String, Optional<String>> ages(List<String> headers) {
    boolean roman =
        headers.stream()
            .anyMatch(header -> roman(header).filter(age -> age.matches("[23]\\+?")).isPresent());
    // R heads a column of row names with an X, which is ten only after nine.
    boolean reachesTen = headers.stream().anyMatch(header -> Words.fold(header).endsWith("ix"));
    return header ->
        age(header)
            .or(() -> roman(header).filter(age -> roman && (reachesTen || !age.equals("10"))));
  }

  private static Optional<String> age(String header) {
    String text = Words.fold(header);
    Matcher age = AGE.matcher(text);
    if (!age.matches()) {
      return Optional.of("0").filter(zero -> text.equals("yoy"));
    }
    double years = Double.parseDouble(age.group(2).replace(',', '.'));
    boolean plus = age.start(1) >= 0 || age.start(3) >= 0;
    return Optional.of(
        Numbers.stored(">".equals(age.group(1)) ? years + 1 : years) + (plus ? "+" : ""));
  }

  private static Optional<String> roman(String header) {
    Matcher age = ROMAN.matcher(Words.fold(Cell.of(header).brief()));
    return age.matches() && !(age.group(1) + age.group(2)).isEmpty()
        ? Optional.of(10 * age.group(1).length() + ROMAN_UNITS.indexOf(age.group(2)) + age.group(3))
        : Optional.empty();
  }

  /** Gives "12.5" for "X12.5", and "10-12" for "X10.12" when "X12.14" follows it. */
  static Function<String, Optional<String>> lengths(List<String> headers) {
    boolean ranges = areMangledRanges(headers);
    return header -> {
      Matcher range = MANGLED_RANGE.matcher(Words.fold(header));
      if (ranges && range.matches()) {
        return Optional.of(range.group(1) + "-" + range.group(2));
      }
      Matcher length = LENGTH.matcher(Words.fold(header));
      return length.matches()
          ? Optional.of(
              length.group(1).replace('_', '-')
                  + (length.start(2) < 0 ? "" : " " + length.group(2)))
          : Optional.empty();
    };
  }

  /** Each class must end within a unit of where the next one starts. */
  private static boolean areMangledRanges(List<String> headers) {
    List<double[]> limits =
        headers.stream()
            .map(header -> MANGLED_RANGE.matcher(Words.fold(Cell.of(header).brief())))
            .filter(Matcher::matches)
            .map(
                range ->
                    new double[] {
                      Double.parseDouble(range.group(1)), Double.parseDouble(range.group(2))
                    })
            .toList();
    return limits.size() > 2
        && limits.stream().allMatch(range -> range[0] < range[1])
        && IntStream.range(1, limits.size())
            .mapToDouble(i -> limits.get(i)[0] - limits.get(i - 1)[1])
            .allMatch(gap -> gap >= 0 && gap <= 1);
  }
}
