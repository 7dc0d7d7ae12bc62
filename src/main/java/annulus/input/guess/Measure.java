package annulus.input.guess;

import annulus.text.Text;
import java.util.List;
import java.util.Optional;

/**
 * Which length was taken: from its header, or from a column that says FL or TL on each row. Two
 * measures are never pooled.
 *
 * @param label TL, FL and so on, or empty
 * @param others what the column says on the rows of the rarer measures, which are excluded
 */
record Measure(String label, List<Profile.Level> others) {
  private static final int MOST_MEASURES = 8;

  static Measure of(Choices choices) {
    Optional<Profile> length = choices.length();
    String headed = length.map(column -> column.words().measure()).orElse("");
    if (length.isPresent() && !choices.has(Use.MEASURE)) {
      choices
          .free()
          .filter(
              column ->
                  column.says(Term.LENGTH, Term.TYPE, Term.FILLER, Term.CODE)
                      || column.words().unknown() > 0)
          .filter(column -> column.isCheap() || column.says(Term.LENGTH, Term.TYPE))
          .filter(column -> namesMeasures(column) && column.filled() > 0)
          .findFirst()
          .ifPresent(column -> choices.take(Use.MEASURE, column));
    }
    Optional<Profile> column = choices.one(Use.MEASURE).filter(one -> one.filled() > 0);
    if (column.isEmpty()) {
      return new Measure(headed, List.of());
    }
    List<Profile.Level> levels = column.get().commonestFirst();
    String usual = name(levels.get(0));
    List<Profile.Level> others =
        levels.stream().filter(level -> !name(level).equals(usual)).toList();
    if (!others.isEmpty()) {
      choices.check(
          "init.measure.mixed",
          column.get().quoted(),
          Text.of(usual),
          Text.count(others.stream().mapToInt(Profile.Level::rows).sum()),
          Text.list(others.stream().map(Measure::name).distinct().map(Text::of).toList()));
    }
    return new Measure(usual, others);
  }

  private static boolean namesMeasures(Profile column) {
    List<Profile.Level> levels = column.levels();
    boolean headed = column.says(Term.LENGTH) && column.says(Term.TYPE);
    return levels.size() <= MOST_MEASURES
        && !column.says(Term.OTHER, Term.READER, Term.WEIGHT, Term.SPECIES)
        && (headed
            || levels.stream()
                .map(level -> new HeaderWords(level.cell().text()))
                .allMatch(words -> !words.measure().isEmpty() && words.unknown() == 0))
        && (column.says(Term.LENGTH, Term.TYPE)
            || levels.stream().anyMatch(level -> name(level).equals("FL")));
  }

  private static String name(Profile.Level level) {
    String known = new HeaderWords(level.cell().text()).measure();
    return known.isEmpty() ? level.cell().brief() : known;
  }
}
