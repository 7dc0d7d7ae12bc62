package annulus.input.layout;

import annulus.input.table.Cell;
import annulus.input.table.Words;
import annulus.input.values.DateOrder;
import annulus.input.values.DateReader;
import annulus.input.values.Months;
import annulus.input.values.SexReader;
import annulus.study.Group;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the headers over a block of counts may stand for. */
public enum Across {
  DATES("date", "a date"),
  YEARS("year", "a year"),
  MONTHS("month", "a month"),
  SEXES("sex", "a sex"),
  LENGTHS("length", "a length class"),
  AGES("age", "an age"),
  /** Any names, so the study must list the columns. */
  SAMPLES("sample", "a name");

  private static final Pattern YEAR =
      Pattern.compile("(?:x|y|yr|year|ano|n|#)?[ ._]?(19[2-9]\\d|20\\d\\d)\\**");
  private static final Pattern COUNTED =
      Pattern.compile("^(n|no|num|number|count|freq) (of |de )?| (n|no|count|freq)$");
  private static final Pattern UNSEXED =
      Pattern.compile("u|unk|unknown|unsexed|ind|indet.*|undet.*|juv|juveniles?");

  private final String column;
  private final String noun;

  Across(String column, String noun) {
    this.column = column;
    this.noun = noun;
  }

  /** The header of the column that these headers go into. */
  public String column() {
    return column;
  }

  /** One of them, as an error calls it. */
  public String noun() {
    return noun;
  }

  /** The positions of the headers of this kind; none unless there are two at least. */
  public List<Integer> columns(List<String> headers) {
    SortedMap<Integer, String> found = values(headers);
    return found.size() < 2 ? List.of() : List.copyOf(found.keySet());
  }

  /** What each header of this kind stands for, by its position, as a cell would have it. */
  public SortedMap<Integer, String> values(List<String> headers) {
    Function<String, Optional<String>> rule =
        switch (this) {
          case DATES -> header -> Optional.of(header).filter(Across::isDate);
          case YEARS -> Across::year;
          case MONTHS -> Across::month;
          case SEXES -> Across::sex;
          case LENGTHS -> ClassHeaders.lengths(headers);
          case AGES -> ClassHeaders.ages(headers);
          case SAMPLES -> Optional::of;
        };
    SortedMap<Integer, String> values = new TreeMap<>();
    for (int i = 0; i < headers.size(); i++) {
      int position = i;
      Cell head = Cell.of(headers.get(i));
      Optional.of((this == SAMPLES ? head : head.withoutExponent()).brief())
          .filter(header -> !header.isEmpty())
          .flatMap(rule)
          .ifPresent(value -> values.put(position, value));
    }
    return values;
  }

  private static boolean isDate(String header) {
    Cell cell = Cell.of(header);
    return Words.hasDigit(header)
        && Stream.of(DateOrder.DMY, DateOrder.MDY, DateOrder.YDM)
            .anyMatch(
                order ->
                    new DateReader(List.of(), Optional.of(order)).read(cell).value().isPresent());
  }

  private static Optional<String> year(String header) {
    Matcher year = YEAR.matcher(Words.fold(header));
    return year.matches() ? Optional.of(year.group(1)) : Optional.empty();
  }

  private static Optional<String> month(String header) {
    return Months.named(Words.bare(header)).stream().mapToObj(String::valueOf).findFirst();
  }

  private static Optional<String> sex(String header) {
    String words = COUNTED.matcher(Words.bare(Words.spaced(header))).replaceAll("");
    return UNSEXED.matcher(words).matches()
        ? Optional.of("unknown")
        : new SexReader(false)
            .read(Cell.of(words.isEmpty() ? header : words))
            .value()
            .map(Group::id);
  }
}
