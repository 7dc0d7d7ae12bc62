package annulus.analysis.ageing;

import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.science.ageing.Consensus;
import annulus.study.Read;
import annulus.study.Role;
import annulus.study.Specimen;
import annulus.study.settings.AgeingSettings;
import annulus.study.settings.AgeingSettings.AgeRule;
import annulus.study.settings.AgeingSettings.ConsensusRule;
import annulus.text.Text;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The one place that decides each specimen's age. */
public final class FinalAges {
  /** An animal known only by its month of capture is dated on this day. */
  private static final int MID_MONTH = 15;

  private FinalAges() {}

  /**
   * The step's specimens whose age is known. They may still lack a length. A plus group has no one
   * age, so it is left out, with a note.
   */
  public static List<Aged> of(Context context) {
    AgeRule rule = rule(context);
    List<Aged> all = aged(context);
    List<Aged> exact = all.stream().filter(one -> !inPlusGroup(one.specimen(), rule)).toList();
    if (exact.size() < all.size()) {
      Text age = Text.exact(all.get(0).specimen().data().columns().plusGroup().orElseThrow());
      context.warn(
          Finding.note(Text.plural("plus_group.left_out", all.size() - exact.size(), age)));
    }
    return exact;
  }

  /** The same with the plus group, all of whose animals stand at its {@link #plusAge}. */
  public static List<Aged> withPlusGroup(Context context) {
    AgeRule rule = rule(context);
    OptionalDouble plus = plusAge(context);
    return plus.isEmpty()
        ? aged(context)
        : aged(context).stream()
            .map(
                one ->
                    inPlusGroup(one.specimen(), rule)
                        ? new Aged(one.specimen(), plus.getAsDouble())
                        : one)
            .toList();
  }

  /** The age in years that every animal of the plus group has reached; absent without any. */
  public static OptionalDouble plusAge(Context context) {
    AgeRule rule = rule(context);
    return context.specimenData().filter(data -> data.columns().plusGroup().isPresent()).stream()
        .flatMap(data -> context.specimens().stream())
        .filter(animal -> inPlusGroup(animal, rule))
        .flatMapToDouble(animal -> age(animal, rule).stream())
        .min();
  }

  /** Whether its age is known only to be so much or more. */
  public static boolean inPlusGroup(Specimen animal, AgeRule rule) {
    OptionalDouble plus = animal.data().columns().plusGroup();
    return plus.isPresent() && bands(animal, rule).orElse(-1) >= plus.getAsDouble();
  }

  private static List<Aged> aged(Context context) {
    AgeRule rule = rule(context);
    List<Aged> aged = new ArrayList<>();
    for (Specimen animal : context.specimens()) {
      OptionalDouble years = age(animal, rule);
      if (years.isPresent()) {
        aged.add(new Aged(animal, years.getAsDouble()));
      }
    }
    return aged;
  }

  /** The study's rule, whether or not it has an {@code ageing} section. */
  public static AgeRule rule(Context context) {
    return context
        .settings(AgeingSettings.class)
        .map(AgeingSettings::rule)
        .orElse(AgeRule.AS_GIVEN);
  }

  /**
   * In years; absent without a band count, or without the date that a birth date calls for. In a
   * plus group it is the least age that the animal can have.
   */
  public static OptionalDouble age(Specimen animal, AgeRule rule) {
    OptionalDouble bands = bands(animal, rule);
    if (bands.isEmpty()) {
      return bands;
    }
    double most = animal.data().columns().plusGroup().orElse(Double.MAX_VALUE);
    return age(animal, rule, Math.min(bands.getAsDouble(), most));
  }

  /** The age that the animal would have with this count of bands. */
  public static OptionalDouble age(Specimen animal, AgeRule rule, double count) {
    if (rule.calendar().isEmpty()) {
      return OptionalDouble.of(rule.rate().age(count));
    }
    return capture(animal).stream()
        .mapToDouble(date -> rule.calendar().get().age((int) count, rule.rate(), date))
        .findFirst();
  }

  /** The consensus if there is a rule for one, or else the age column, or else the first read. */
  public static OptionalDouble bands(Specimen animal, AgeRule rule) {
    if (rule.consensus().isPresent()) {
      return consensus(animal, rule.consensus().get()).count();
    } else if (animal.data().has(Role.AGE)) {
      return animal.number(Role.AGE);
    }
    return count(animal.reads().stream().findFirst().flatMap(read -> read));
  }

  static Consensus consensus(Specimen animal, ConsensusRule rule) {
    List<Optional<Read>> reads = rule.reads().stream().map(column -> column.of(animal)).toList();
    List<Read> made = reads.stream().flatMap(Optional::stream).toList();
    OptionalDouble agreed = count(animal.agreed());
    boolean checked = rule.kind() == Consensus.Rule.CHECK;
    Optional<Read> main = checked ? reads.get(0) : made.stream().findFirst();
    Consensus settled =
        checked
            ? Consensus.of(count(main), count(reads.get(1)), agreed, rule.tolerance())
            : Consensus.among(made.stream().map(Read::count).toList(), rule.kind(), agreed);
    if (settled.outcome() != Consensus.Outcome.INCOMPLETE) {
      return settled;
    } else if (made.contains(Read.UNREADABLE)
        || animal.agreed().equals(Optional.of(Read.UNREADABLE))) {
      return new Consensus(Consensus.Outcome.UNREADABLE, OptionalDouble.empty());
    }
    return rule.keepUnchecked() && main.isPresent()
        ? new Consensus(Consensus.Outcome.UNCHECKED, count(main))
        : settled;
  }

  static OptionalDouble count(Optional<Read> read) {
    return read.map(Read::count).orElse(OptionalDouble.empty());
  }

  /** Only the day of the year counts, so any year serves an animal without one. */
  private static Optional<LocalDate> capture(Specimen animal) {
    return animal
        .date()
        .or(() -> animal.month().stream().mapToObj(m -> LocalDate.of(1, m, MID_MONTH)).findFirst());
  }
}
