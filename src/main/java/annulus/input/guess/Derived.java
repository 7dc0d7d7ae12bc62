package annulus.input.guess;

import annulus.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The columns that a draft computes, where the file has a measure in another form than its role.
 */
final class Derived {
  private final TableGuess guess;
  private final Choices choices;
  private final Optional<LengthUnit> unit;
  private final Map<String, String> formulas = new LinkedHashMap<>();
  private final Map<Use, String> names = new LinkedHashMap<>();

  /** Makes them, so that lengths come out in this unit. */
  Derived(TableGuess guess, Optional<LengthUnit> unit) {
    this.guess = guess;
    this.unit = unit;
    choices = guess.choices();
    length(Use.LENGTH, "Length");
    length(Use.BAND_LENGTH, "Length at band");
    length(Use.RELEASE_LENGTH, "Release length");
    length(Use.RECAPTURE_LENGTH, "Recapture length");
    if (choices.has(Use.RELEASE_LENGTH, Use.GAIN)) {
      String sum = "(" + either(Use.RELEASE_LENGTH) + " + " + either(Use.GAIN) + ")";
      add(Use.RECAPTURE_LENGTH, "Recapture length", converted(sum));
    }
    if (guess.agesPerYear() != 1) {
      add(Use.AGE, "Age in years", either(Use.AGE) + " / " + Numbers.stored(guess.agesPerYear()));
    }
    for (Use use : List.of(Use.AGE, Use.SEX, Use.WEIGHT)) {
      if (choices.all(use).size() > 1 && !names.containsKey(use)) {
        add(use, "Merged " + use.id(), either(use));
      }
    }
    if (new Counts(choices).blankIsOne()) {
      add(Use.COUNT, "Animals", "first(" + either(Use.COUNT) + ", 1)");
    }
    liberty(Use.YEARS_AT_LIBERTY);
    liberty(Use.DAYS_AT_LIBERTY);
  }

  /** Each new column's formula, by its name. */
  Map<String, String> formulas() {
    return formulas;
  }

  /** The columns that the study names for a use: a computed one, or the file's own. */
  List<String> names(Use use) {
    String name = names.get(use);
    return name == null ? choices.all(use).stream().map(Profile::name).toList() : List.of(name);
  }

  private void length(Use use, String name) {
    if (choices.has(use) && unit.isPresent()) {
      String formula =
          converted(
              choices.has(Use.CLASS_END)
                  ? "(" + either(use) + " + " + either(Use.CLASS_END) + ") / 2"
                  : either(use));
      if (choices.all(use).size() > 1 || !formula.equals(either(use))) {
        add(use, name + " (" + unit.get().unit().symbol() + ")", formula);
      }
    }
  }

  private String converted(String length) {
    if (unit.isEmpty() || unit.get().byRow().isEmpty()) {
      return times(length, unit.map(LengthUnit::factor).orElse(1.0));
    }
    String formula = length;
    for (Map.Entry<String, Double> row : unit.get().byRow().entrySet()) {
      if (row.getValue() != 1) {
        String code = row.getKey().matches("\\d") ? row.getKey() : text(row.getKey());
        String condition = either(Use.UNIT) + " = " + code;
        formula = "if(" + condition + ", " + times(length, row.getValue()) + ", " + formula + ")";
      }
    }
    return formula;
  }

  private void liberty(Use use) {
    List<Profile> times = choices.all(use);
    if (times.size() > 1) {
      add(use, "At liberty", column(times.get(1)) + " - " + column(times.get(0)));
    } else if (use == Use.YEARS_AT_LIBERTY
        && choices.is(use, time -> time.says(Term.MONTH, Term.WEEK))) {
      String inYears = times.get(0).says(Term.MONTH) ? " / 12" : " * 7 / 365.25";
      add(use, "Years at liberty", either(use) + inYears);
    }
  }

  private void add(Use use, String wanted, String formula) {
    String name = wanted;
    for (int copy = 2; guess.assembly().has(name); copy++) {
      name = wanted + " " + copy;
    }
    names.put(use, name);
    formulas.put(name, formula);
  }

  private String either(Use use) {
    List<Profile> columns = choices.all(use);
    return columns.size() == 1
        ? column(columns.get(0))
        : columns.stream().map(Derived::column).collect(Collectors.joining(", ", "first(", ")"));
  }

  private static String times(String length, double factor) {
    if (factor == 1) {
      return length;
    }
    double divisor = 1 / factor;
    return Math.abs(divisor - Math.rint(divisor)) < 1e-9
        ? length + " / " + Numbers.stored(Math.rint(divisor))
        : length + " * " + Numbers.stored(factor);
  }

  static String column(Profile column) {
    return "column(" + text(column.name()) + ")";
  }

  private static String text(String words) {
    return words.contains("\"") ? "'" + words + "'" : '"' + words + '"';
  }
}
