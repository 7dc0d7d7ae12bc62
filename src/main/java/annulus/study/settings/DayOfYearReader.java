package annulus.study.settings;

import annulus.input.table.Words;
import annulus.input.values.Months;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.problem.InputException;
import java.time.Month;
import java.time.MonthDay;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a day that comes round every year, such as a birthday. */
final class DayOfYearReader {
  private static final int MID_MONTH = 15;
  private static final Pattern NUMBERED = Pattern.compile("(?:\\d{4}-|--)?(\\d{1,2})-(\\d{1,2})");
  private static final Pattern NAMED =
      Pattern.compile("(?:(\\d{1,2})(?: de)?[ -])?([a-z]{3,10})(?:[ -](\\d{1,2}))?");

  private static final Setting<Integer> MONTH =
      Setting.required("month", Type.whole(1, 12), "7", "The month.");
  private static final Setting<Integer> DAY =
      Setting.of("day", Type.whole(1, 31), "" + MID_MONTH, "The day of the month.");
  private static final Type<MonthDay> MAP =
      Type.map(MONTH, DAY).fields(own -> day(own.node(), own.get(MONTH), own.get(DAY)));

  static final Type<MonthDay> TYPE =
      Type.TEXT
          .readBy(DayOfYearReader::read)
          .or(MAP)
          .described("`15 July`, `15 de julho`, `07-15` or `{month: 7, day: 15}`");

  static final Type<MonthDay> FIRST_OF_MONTH =
      Type.either(DayOfYearReader::firstOfMonth, Type.whole(1, 12), Type.TEXT)
          .described("a month: `7`, `July` or `julho`");

  private DayOfYearReader() {}

  private static MonthDay firstOfMonth(Node node) {
    OptionalInt month =
        node.isNumber() ? OptionalInt.of(node.whole(1, 12)) : Months.named(Words.bare(node.text()));
    if (month.isEmpty()) {
      throw node.problem(
          "\"" + node.text() + "\" is not a month",
          "Write its name or its number. For a day, use birth_date.");
    }
    return MonthDay.of(month.getAsInt(), 1);
  }

  /** "15 July", "Jul 15", "07-15" or "2001-07-15"; a month alone is its 15th. */
  private static MonthDay read(Node node) {
    String text = Words.fold(node.text());
    Matcher numbered = NUMBERED.matcher(text);
    if (numbered.matches()) {
      return day(node, Integer.parseInt(numbered.group(1)), Integer.parseInt(numbered.group(2)));
    }
    Matcher named = NAMED.matcher(text);
    if (named.matches() && (named.group(1) == null || named.group(3) == null)) {
      String day = named.group(1) == null ? named.group(3) : named.group(1);
      int month = Months.named(named.group(2)).orElseThrow(() -> notADay(node));
      return day(node, month, day == null ? MID_MONTH : Integer.parseInt(day));
    }
    throw notADay(node);
  }

  private static MonthDay day(Node node, int month, int day) {
    if (month < 1 || month > 12 || day < 1 || day > Month.of(month).minLength()) {
      throw notADay(node);
    }
    return MonthDay.of(month, day);
  }

  private static InputException notADay(Node node) {
    return node.problem(
        node.name() + " is not a day that every year has",
        "Write it as \"15 July\", or with the month first as \"07-15\".");
  }
}
