package annulus.input.guess;

import annulus.input.data.HeaderUnits;
import annulus.input.data.TrialReading;
import annulus.input.table.Cell;
import annulus.input.table.SummaryRows;
import annulus.input.table.TableColumn;
import annulus.input.table.Words;
import annulus.input.values.Codes;
import annulus.input.values.DateOrder;
import annulus.input.values.MaturityReader;
import annulus.input.values.SexReader;
import annulus.study.LengthScale;
import annulus.text.Text;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tries to read each chosen column, and finds the {@code codes} and the {@code date_order} under
 * which it reads. A column that needs the user's word is taken out of the study.
 */
final class Codebook {
  static final String UNKNOWN = "unknown";

  /** The uses whose values are codes, with what a code can stand for. */
  static final Map<Use, List<String>> MEANINGS =
      Map.of(
          Use.SEX, List.of("female", "male", UNKNOWN),
          Use.MATURE, List.of("true", "false", UNKNOWN),
          Use.EDGE, List.of("opaque", "translucent", UNKNOWN));

  private static final int MOST_SLIPS = 60;
  private static final int MOST_CODES = 24;
  private static final int QUOTED = 8;
  private static final Set<Use> DATED = Set.of(Use.DATE, Use.RELEASE_DATE, Use.RECAPTURE_DATE);

  /** "1 = male", in a header. */
  private static final Pattern LEGEND = Pattern.compile("(\\w{1,3}) ?[=:] ?(\\p{L}+)");

  /** Words which say that nobody could tell, and so are no stage. */
  private static final Pattern UNSEEN =
      Pattern.compile(
          "(not|no|nao|non|sin|sem) (check|exam|record|assess|stag|determ|observ|regist|data|dato|dado).*"
              + "|broken|damaged|lost|gutted|rot[oa]|quebrad[oa]|danificad[oa]|eviscerad[oa]|cassee?");

  private final Choices choices;
  private final Map<Use, Map<String, String>> codes = new EnumMap<>(Use.class);
  private final Map<Profile, Use> leftOut = new LinkedHashMap<>();
  private final Map<Profile, Map<String, String>> asked = new LinkedHashMap<>();
  private Optional<DateOrder> order;
  private boolean ordersDiffer;

  Codebook(Choices choices) {
    this.choices = choices;
    order = choices.corrections().dateOrder();
  }

  /** Whether the column reads in this use, but for a few slips or an order of dates. */
  static boolean reads(Profile column, Use use) {
    if (DATED.contains(use)) {
      return Dates.holdsDates(column);
    }
    TrialReading trial = trial(column, use, true);
    return MEANINGS.containsKey(use)
        ? trial.values() > 0 && 2 * trial.refusedRows() < trial.values()
        : hasOnlySlips(trial);
  }

  /** Settles every column that has a use. */
  void settle(boolean counted) {
    List<Profile> stages = choices.all(Use.MATURE);
    for (Use use : Use.values()) {
      for (Profile column : choices.all(use)) {
        if (MEANINGS.containsKey(use)) {
          coded(column, use);
        } else if (DATED.contains(use)) {
          dated(column, use);
        } else if (use.isNumeric() && use != Use.CLASS) {
          measured(column, use, counted);
        }
      }
    }
    if (stages.stream().anyMatch(leftOut::containsKey)) {
      // The columns of the two sexes stand or fall together, and keep their order.
      for (Profile column : stages) {
        choices.drop(Use.MATURE, column);
        leftOut.remove(column);
        leftOut.put(column, Use.MATURE);
      }
    }
  }

  /** Says why a column that is headed as this use cannot have it. */
  void refuse(Profile column, Use use) {
    choices.drop(use, column);
    String objection = trial(column, use, false).objection();
    if (!objection.isEmpty()) {
      choices.pass(column);
      Text why = Text.msg("init.left_out", column.quoted(), use.label(), Text.of(objection));
      leaveOut(column, use, why);
    }
  }

  /** Settles the order of some dates, and tells whether they now have one. */
  boolean order(List<Cell> dates, Text where, String header) {
    if (!Dates.needOrder(dates)) {
      return true;
    }
    ordersDiffer = true;
    order = order.or(() -> Dates.stated(header));
    if (order.isEmpty()) {
      order = Dates.likelier(dates, choices.columns().stream().map(Profile::header).toList());
      if (order.isPresent()) {
        choices.check(
            order.get() == DateOrder.DMY
                ? Text.msg("init.dates.day_first", where)
                : Text.msg("init.dates.month_first", where));
      }
    }
    return order.isPresent();
  }

  Optional<DateOrder> order() {
    return order;
  }

  /** Whether some dates fit both orders, so that the user has a say. */
  boolean ordersDiffer() {
    return ordersDiffer;
  }

  /** What each code stands for, by use. */
  Map<Use, Map<String, String>> codes() {
    return codes;
  }

  /** The columns that seem to have a use, and cannot be read without a word from the user. */
  Map<Profile, Use> leftOut() {
    return leftOut;
  }

  /** The column's codes that only the user can explain; a meaning is empty until she has. */
  Map<String, String> asked(Profile column) {
    return asked.getOrDefault(column, Map.of());
  }

  private void measured(Profile column, Use use, boolean counted) {
    TrialReading trial = trial(column, use, counted);
    if (trial.refusedRows() > 0 && !hasOnlySlips(trial)) {
      refuse(column, use);
    } else {
      List<Cell> slips =
          trial.refused().stream()
              .filter(
                  cell ->
                      !choices.has(Use.CLASS) || !SummaryRows.hasLabel(Words.bare(cell.brief())))
              .toList();
      declareMissing(column, use, slips, "init.slips");
      declareMissing(column, use, column.missingCodes(), "init.missing_codes");
    }
  }

  private void dated(Profile column, Use use) {
    if (!order(Dates.cells(column), column.quoted(), column.header())) {
      leaveOut(column, use, Text.msg("init.dates.either", column.quoted()));
      return;
    }
    List<Profile.Level> refused = Dates.refused(column, order);
    if (refused.size() > MOST_SLIPS
        || 10 * refused.stream().mapToInt(Profile.Level::rows).sum() > column.filled()) {
      refuse(column, use);
    } else {
      declareMissing(column, use, refused.stream().map(Profile.Level::cell).toList(), "init.slips");
      declareMissing(column, use, column.missingCodes(), "init.missing_codes");
    }
  }

  /** An unknown stage is no slip: the animals that have it may be all the mature ones. */
  private void coded(Profile column, Use use) {
    TrialReading trial = trial(column, use, false);
    Map<String, String> meanings = new LinkedHashMap<>();
    trial.refused().stream()
        .sorted((a, b) -> a.text().compareToIgnoreCase(b.text()))
        .filter(cell -> meanings.keySet().stream().noneMatch(cell.text()::equalsIgnoreCase))
        .limit(MOST_CODES + 1)
        .forEach(cell -> meanings.put(cell.text(), meaning(column, use, cell)));
    if (meanings.size() > MOST_CODES) {
      refuse(column, use);
      return;
    }
    List<Cell> unseen =
        open(meanings).filter(code -> UNSEEN.matcher(Words.bare(code.text())).matches()).toList();
    if (!unseen.isEmpty()) {
      unseen.forEach(code -> meanings.put(code.text(), UNKNOWN));
      choices.check("init.missing_codes", column.quoted(), listed(unseen));
    }
    List<Cell> open = open(meanings).toList();
    if (!open.isEmpty() && use == Use.SEX && 3 * trial.refusedRows() < trial.values()) {
      meanings.replaceAll((code, meaning) -> meaning.isEmpty() ? UNKNOWN : meaning);
      choices.check("init.codes.unsexed", column.quoted(), listed(open));
    }
    asked.put(column, meanings);
    if (meanings.containsValue("")) {
      leaveOut(
          column, use, Text.msg("init.codes.open", column.quoted(), use.label(), listed(open)));
    } else if (!meanings.isEmpty()) {
      codes.put(use, meanings);
      List<Cell> assumed =
          meanings.keySet().stream()
              .filter(code -> use == Use.MATURE && told(column, code) == null)
              .map(Cell::of)
              .filter(code -> Stages.isMature(code).orElse(false))
              .toList();
      if (!assumed.isEmpty()) {
        choices.check("init.codes.stages", column.quoted(), listed(assumed));
      }
    }
  }

  /** The codes that have no meaning yet. */
  private static Stream<Cell> open(Map<String, String> meanings) {
    return meanings.keySet().stream().filter(code -> "".equals(meanings.get(code))).map(Cell::of);
  }

  private @Nullable String told(Profile column, String code) {
    return choices.corrections().codes().getOrDefault(column.name(), Map.of()).get(code);
  }

  private String meaning(Profile column, Use use, Cell code) {
    String told = told(column, code.text());
    String key = Codes.key(code.text());
    if (told != null && MEANINGS.getOrDefault(use, List.of()).contains(told)) {
      return told;
    } else if (column.missingCodes().contains(code)) {
      return UNKNOWN;
    } else if (use == Use.MATURE && isBinary(column) && !LEGEND.matcher(column.header()).find()) {
      return String.valueOf(key.equals("1"));
    }
    return LEGEND
        .matcher(column.header())
        .results()
        .filter(entry -> Codes.key(entry.group(1)).equals(key))
        .flatMap(entry -> inWords(use, Cell.of(entry.group(2))).stream())
        .findFirst()
        .or(() -> Stages.isMature(code).filter(unused -> use == Use.MATURE).map(String::valueOf))
        .orElse("");
  }

  private static boolean isBinary(Profile column) {
    return column.levels().stream()
        .allMatch(level -> Codes.key(level.cell().text()).matches("[01]"));
  }

  private static Optional<String> inWords(Use use, Cell word) {
    return switch (use) {
      case SEX ->
          new SexReader(false).read(word).value().map(sex -> sex.id()).or(() -> unsexed(word));
      case MATURE ->
          MaturityReader.of(List.of(word), Codes.NONE).read(word).value().map(String::valueOf);
      default -> Optional.empty();
    };
  }

  private static Optional<String> unsexed(Cell word) {
    return Optional.of(UNKNOWN)
        .filter(unused -> Term.of(Words.fold(word.text())).contains(Term.UNSEXED));
  }

  /** Cells that cannot be read are declared missing, in plain sight, so that the rest builds. */
  private void declareMissing(Profile column, Use use, List<Cell> cells, String message) {
    if (!cells.isEmpty()) {
      Map<String, String> own = codes.computeIfAbsent(use, unused -> new LinkedHashMap<>());
      for (Cell cell : cells) {
        if (own.keySet().stream().map(Codes::key).noneMatch(Codes.key(cell.text())::equals)) {
          own.put(cell.text(), UNKNOWN);
        }
      }
      choices.check(message, column.quoted(), listed(cells));
    }
  }

  private void leaveOut(Profile column, Use use, Text why) {
    choices.drop(use, column);
    leftOut.put(column, use);
    choices.check(why);
  }

  private static Text listed(List<Cell> cells) {
    Stream<Text> first = cells.stream().limit(QUOTED).map(cell -> Profile.quoted(cell.brief()));
    Stream<Text> more = Stream.of(Text.of("…")).filter(any -> cells.size() > QUOTED);
    return Text.join(Text.of(", "), Stream.concat(first, more).toList());
  }

  private static boolean hasOnlySlips(TrialReading trial) {
    return trial.values() > 0
        && !trial.general()
        && trial.refused().size() <= MOST_SLIPS
        && 10 * trial.refusedRows() <= trial.values();
  }

  private static TrialReading trial(Profile column, Use use, boolean counted) {
    Optional<LengthScale> scale =
        statedUnit(column.column()).map(unit -> new LengthScale(unit, ""));
    return TrialReading.of(column.column(), use.readAs(), scale, counted);
  }

  /** The unit that the values are followed by. */
  static Optional<LengthScale.Unit> statedUnit(TableColumn column) {
    return column.distinct().stream()
        .filter(cell -> Words.hasDigit(cell.text()))
        .findFirst()
        .flatMap(cell -> HeaderUnits.ofLength(cell.text().replaceAll("(?<=\\d)(?=\\p{L})", " ")));
  }
}
