package annulus.input.guess;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds length classes that are given by their two limits, each in a column of its own. */
record ClassLimits(Choices choices) {

  /** Takes the two, unless another column has the lengths or their middles. */
  void find() {
    List<Profile> columns = choices.columns();
    for (int i = 1; i < columns.size() && !choices.hasAny(Use.LENGTH, Use.CLASS_END); i++) {
      Profile lower = columns.get(i - 1);
      Profile upper = columns.get(i);
      if (couldBeLimit(lower)
          && couldBeLimit(upper)
          && choices.named(Use.LENGTH).stream().allMatch(List.of(lower, upper)::contains)
          && areLimits(lower, upper)) {
        choices.take(Use.LENGTH, lower);
        choices.take(Use.CLASS_END, upper);
        choices.tell("init.classes.limits", lower.quoted(), upper.quoted());
      }
    }
  }

  /** A header that speaks of a lower limit, where the study can only take a middle. */
  void doubtLowerLimits() {
    if (choices.is(Use.LENGTH, length -> length.says(Term.LOWER)) && !choices.has(Use.CLASS_END)) {
      choices.check("init.classes.lower", choices.the(Use.LENGTH).quoted());
    }
  }

  private boolean couldBeLimit(Profile column) {
    return choices.isFree(column)
        && column.isCheap()
        && !column.says(Term.AGE, Term.YEAR, Term.DATE, Term.DAY)
        && !column.says(Term.ID, Term.READ, Term.BAND, Term.WEIGHT)
        && column.isNumeric();
  }

  /** Each class has the same width, which is also the step from one to the next. */
  private static boolean areLimits(Profile lower, Profile upper) {
    double[] widths =
        IntStream.of(Together.rows(lower, upper))
            .mapToDouble(row -> upper.number(row) - lower.number(row))
            .toArray();
    double[] starts = Arrays.stream(lower.numbers()).distinct().sorted().toArray();
    if (widths.length < 4 || starts.length < 4 || !lower.isGrid()) {
      return false;
    }
    double step = starts[starts.length / 2] - starts[starts.length / 2 - 1];
    return widths[0] >= step / 2
        && widths[0] <= step + 1e-9
        && Arrays.stream(widths).allMatch(width -> Math.abs(width - widths[0]) < 1e-9);
  }
}
