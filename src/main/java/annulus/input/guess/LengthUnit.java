package annulus.input.guess;

import annulus.input.table.Cell;
import annulus.input.table.Words;
import annulus.study.LengthScale.Unit;
import annulus.study.Remark;
import annulus.text.Text;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The unit of a table's lengths, and how it is known.
 *
 * @param factor what every length is multiplied by to be in that unit
 * @param byRow the same for each value of a column of units, where they differ
 */
record LengthUnit(Unit unit, Basis basis, double factor, Map<String, Double> byRow) {
  private static final double SURE = 0.98;
  private static final double INCH = 25.4;

  /** The grounds for a unit; each has its sentence. */
  enum Basis {
    TOLD,
    STATED,
    INCHES,
    POUNDS,
    COLUMN,
    WEIGHTS,
    GUESSED,
    NO_WEIGHT_FITS,
    STATED_BUT_ODD
  }

  /**
   * Finds it.
   *
   * @param words those of the lengths' header
   * @param told by the user
   */
  static LengthUnit of(Choices choices, HeaderWords words, UnitOdds odds, Optional<Unit> told) {
    // A column of nothing but DATRAS's "." looks empty.
    choices
        .free()
        .filter(column -> !choices.has(Use.UNIT) && column.isNamed(Use.UNIT))
        .filter(column -> !millimetres(column).isEmpty())
        .findFirst()
        .ifPresent(column -> choices.take(Use.UNIT, column));
    Map<String, Double> millimetres =
        choices.one(Use.UNIT).map(LengthUnit::millimetres).orElse(Map.of());
    if (!millimetres.isEmpty()) {
      Unit unit = told.orElse(millimetres.containsValue(1.0) ? Unit.MM : Unit.CM);
      Map<String, Double> factors = new LinkedHashMap<>(millimetres);
      factors.replaceAll((name, size) -> size / millimetres(unit));
      return factors.values().stream().distinct().count() == 1
          ? new LengthUnit(unit, Basis.COLUMN, factors.values().iterator().next(), Map.of())
          : new LengthUnit(unit, Basis.COLUMN, 1, factors);
    } else if (words.saysInches()) {
      Unit unit = told.orElse(Unit.CM);
      return new LengthUnit(unit, Basis.INCHES, INCH / millimetres(unit), Map.of());
    } else if (told.isPresent()) {
      return plain(told.get(), Basis.TOLD);
    }
    Optional<Unit> stated =
        stated(words)
            .or(() -> choices.one(Use.LENGTH).map(Profile::column).flatMap(Codebook::statedUnit));
    Unit likeliest = odds.likeliest();
    if (stated.isPresent()) {
      boolean odd = odds.probability(stated.get()) < 0.001 && odds.weighsRight(likeliest);
      return plain(stated.get(), odd ? Basis.STATED_BUT_ODD : Basis.STATED);
    } else if (odds.fitsInches()) {
      return new LengthUnit(Unit.CM, Basis.POUNDS, INCH / millimetres(Unit.CM), Map.of());
    } else if (odds.weights().isPresent() && !odds.weighsRight(likeliest)) {
      return plain(likeliest, Basis.NO_WEIGHT_FITS);
    }
    boolean sure = odds.weights().isPresent() && odds.probability(likeliest) >= SURE;
    return plain(likeliest, sure ? Basis.WEIGHTS : Basis.GUESSED);
  }

  static LengthUnit plain(Unit unit, Basis basis) {
    return new LengthUnit(unit, basis, 1, Map.of());
  }

  /** The same lengths, converted. */
  LengthUnit in(Unit other) {
    double ratio = millimetres(unit) / millimetres(other);
    Map<String, Double> factors = new LinkedHashMap<>(byRow);
    factors.replaceAll((name, own) -> own * ratio);
    return new LengthUnit(other, basis, byRow.isEmpty() ? factor * ratio : 1, factors);
  }

  boolean isGuess() {
    return basis == Basis.GUESSED || basis == Basis.NO_WEIGHT_FITS;
  }

  /** What a row's length is multiplied by; NaN where the column of units is blank. */
  double factor(Choices choices, int row) {
    return byRow.isEmpty()
        ? factor
        : byRow.getOrDefault(choices.the(Use.UNIT).column().cell(row).text(), Double.NaN);
  }

  Remark note() {
    Text text = Text.msg("init.unit." + Words.fold(basis.name()), Text.of(unit.symbol()));
    return Remark.of(text, isGuess() || basis == Basis.POUNDS || basis == Basis.STATED_BUT_ODD);
  }

  static Optional<Unit> stated(HeaderWords words) {
    if (words.has(Term.MM) != words.has(Term.CM)) {
      return Optional.of(words.has(Term.MM) ? Unit.MM : Unit.CM);
    }
    return Optional.of(Unit.M).filter(metre -> words.saysMetres());
  }

  /** The size of the unit that each value names; nothing unless all name one. */
  private static Map<String, Double> millimetres(Profile column) {
    Map<String, Double> sizes = new LinkedHashMap<>();
    for (Cell cell : column.column().distinct()) {
      OptionalDouble size =
          Words.fold(column.header()).matches("lngt_?code|lengthcode")
              ? surveyCode(cell.text())
              : named(cell.text());
      if (size.isPresent()) {
        sizes.put(cell.text(), size.getAsDouble());
      } else if (Words.letters(cell.text()) > 2 || sizes.size() > 12) {
        return Map.of();
      }
    }
    return sizes;
  }

  /** In ICES's DATRAS files, classes of 1 mm and 5 mm are in mm, and wider ones in cm. */
  private static OptionalDouble surveyCode(String code) {
    if (Stream.of(".", "0").anyMatch(code::equals)) {
      return OptionalDouble.of(1);
    }
    return code.matches("[125]") ? OptionalDouble.of(10) : OptionalDouble.empty();
  }

  private static OptionalDouble named(String text) {
    HeaderWords words = new HeaderWords("length " + Words.fold(text));
    return words.saysInches()
        ? OptionalDouble.of(INCH)
        : stated(words).stream().mapToDouble(LengthUnit::millimetres).findFirst();
  }

  private static double millimetres(Unit unit) {
    return 10 * unit.centimetres();
  }
}
