package annulus.input.guess;

import annulus.numeric.Sample;
import annulus.study.LengthScale.Unit;
import annulus.study.Remark;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What some data files seem to hold, and the study that they allow: a value that {@link StudyDraft}
 * writes down and the start page shows. The user's {@link Corrections} make another.
 */
public final class StudyGuess {
  /** Two tables' usual lengths that differ by more than this are not in one unit. */
  private static final double OTHER_UNIT = 4.5;

  private final List<TableDraft> tables = new ArrayList<>();
  private final List<Remark> notes = new ArrayList<>();
  private final Optional<LengthUnit> unit;
  private final List<Proposal> analyses;
  private final Populations populations;

  public StudyGuess(List<Sheet> sheets, Corrections corrections) {
    Plan plan = new Plan(sheets, corrections);
    Map<String, TableGuess> guesses = plan.tables();
    Optional<TableGuess> leading =
        guesses.values().stream()
            .filter(guess -> guess.unit().isPresent())
            .min(Comparator.comparing(guess -> guess.unit().orElseThrow().isGuess()));
    unit = leading.flatMap(TableGuess::unit);
    unit.map(LengthUnit::note).ifPresent(notes::add);
    for (Map.Entry<String, TableGuess> table : guesses.entrySet()) {
      TableGuess guess = table.getValue();
      Optional<LengthUnit> own = leading.flatMap(lead -> inUnitOf(lead, guess));
      tables.add(new TableDraft(table.getKey(), guess, own, new Derived(guess, own)));
    }
    notes.addAll(plan.notes());
    List<TableDraft> readable = tables.stream().filter(one -> one.guess().isReadable()).toList();
    populations = new Populations(readable);
    notes.addAll(populations.notes());
    analyses = new Proposals(readable, corrections.analyses()).all();
  }

  public List<TableDraft> tables() {
    return List.copyOf(tables);
  }

  /** Absent if no table has lengths. */
  public Optional<Unit> unit() {
    return unit.map(LengthUnit::unit);
  }

  /** What was assumed about the study as a whole, beginning with the unit if there is one. */
  public List<Remark> notes() {
    return List.copyOf(notes);
  }

  public List<Proposal> analyses() {
    return analyses;
  }

  Populations populations() {
    return populations;
  }

  /** TL, FL and so on, or empty. */
  String measure() {
    return tables.stream()
        .map(table -> table.guess().measure().label())
        .filter(label -> !label.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** A study has one unit, so another table's lengths are converted to that of the leading one. */
  private Optional<LengthUnit> inUnitOf(TableGuess lead, TableGuess other) {
    if (other.unit().isEmpty() || other.equals(lead)) {
      return other.unit();
    }
    LengthUnit wanted = lead.unit().orElseThrow();
    LengthUnit own = other.unit().get();
    boolean open = own.isGuess() || own.basis() == LengthUnit.Basis.TOLD;
    if (open) {
      double ratio = usualLength(other) / (usualLength(lead) * wanted.factor());
      Unit likely =
          ratio > OTHER_UNIT && wanted.unit() == Unit.CM
              ? Unit.MM
              : ratio < 1 / OTHER_UNIT && wanted.unit() == Unit.MM ? Unit.CM : wanted.unit();
      own = LengthUnit.plain(likely, own.basis());
    }
    if (own.unit() != wanted.unit()) {
      Text from = Text.of(own.unit().symbol());
      Text to = Text.of(wanted.unit().symbol());
      notes.add(Remark.of(Text.msg("init.unit.converted", Text.of(other.label()), from, to), open));
    }
    String first = lead.measure().label();
    String second = other.measure().label();
    if (!first.isEmpty() && !second.isEmpty() && !first.equals(second)) {
      notes.add(
          Remark.warning(
              "init.measure.tables",
              Text.of(lead.label()),
              Text.of(first),
              Text.of(other.label()),
              Text.of(second)));
    }
    return Optional.of(own.in(wanted.unit()));
  }

  private static double usualLength(TableGuess guess) {
    return new Sample(guess.lengths()).median();
  }
}
