package annulus.input.guess;

import annulus.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Chooses the id of a table that has one row an animal, or says why its ids will not do. */
record Identity(Choices choices) {
  /** Up to this share of repeats are slips, which the report then lists. */
  private static final double SLIPS = 0.15;

  void choose() {
    if (choices.has(Use.ID)) {
      return;
    }
    List<Groups> named = choices.named(Use.ID).stream().map(id -> Groups.of(List.of(id))).toList();
    Optional<Groups> remeasured = named.stream().filter(this::isRemeasured).findFirst();
    Optional<Groups> sound =
        named.stream()
            .filter(animals -> animals.repeats() <= SLIPS && isFull(animals.by().get(0)))
            .min(Comparator.comparing(animals -> !animals.repeating().isEmpty()));
    if (remeasured.isPresent()) {
      Profile id = remeasured.get().by().get(0);
      choices.take(Use.ID, id);
      Text animals = Text.count(remeasured.get().all().size());
      choices.check("init.id.remeasured", id.quoted(), animals, Text.count(id.filled()));
    } else if (sound.isPresent()) {
      take(sound.get());
    } else {
      named.stream().filter(one -> one.repeats() > SLIPS).findFirst().ifPresent(this::explain);
      choices
          .free()
          .filter(column -> column.header().toLowerCase(Locale.ROOT).endsWith("id"))
          .filter(column -> column.size() > 2 && column.levels().size() == column.size())
          .findFirst()
          .ifPresent(column -> choices.take(Use.ID, column));
    }
  }

  private static boolean isFull(Profile id) {
    return 2 * id.filled() > id.size();
  }

  private void take(Groups animals) {
    Profile id = animals.by().get(0);
    choices.take(Use.ID, id);
    if (!animals.repeating().isEmpty()) {
      Text first = Profile.quoted(id.column().cell(animals.repeating().get(0)[0]).brief());
      choices.check(Text.plural("init.id.slips", animals.repeating().size(), id.quoted(), first));
    }
  }

  /** One length at each age of an animal, as back-calculation or rearing gives. */
  private boolean isRemeasured(Groups animals) {
    return animals.repeats() > SLIPS
        && choices.has(Use.AGE, Use.LENGTH)
        && !choices.has(Use.COUNT)
        && animals.areToldApartBy(List.of(choices.the(Use.AGE)))
        && animals.rise(choices.the(Use.LENGTH), choices.the(Use.AGE));
  }

  private void explain(Groups numbers) {
    Profile id = numbers.by().get(0);
    Optional<Profile> sample =
        choices.columns().stream()
            .filter(column -> !column.equals(id) && !column.header().isEmpty() && column.isCheap())
            .filter(column -> !column.isNamed(Use.LENGTH, Use.WEIGHT, Use.AGE))
            .filter(column -> 2 * column.levels().size() <= column.size())
            .sorted(Comparator.comparingInt(column -> column.levels().size()))
            .filter(column -> numbers.areToldApartBy(List.of(column)))
            .findFirst();
    sample.ifPresentOrElse(
        within -> choices.tell("init.id.restarts", id.quoted(), within.quoted()),
        () -> choices.tell("init.id.shared", id.quoted()));
  }
}
