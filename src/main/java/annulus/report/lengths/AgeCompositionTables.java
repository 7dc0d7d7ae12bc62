package annulus.report.lengths;

import annulus.analysis.Outcome;
import annulus.analysis.Values;
import annulus.analysis.lengths.AgeCompositionResult;
import annulus.document.Passage;
import annulus.document.Table;
import annulus.report.Counts;
import annulus.report.Labels;
import annulus.report.PanelTable;
import annulus.report.Part;
import annulus.report.Shown;
import annulus.study.settings.AgeCompositionSettings;
import annulus.text.Text;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;

/** Ages down the side; groups and scenarios side by side; populations as panels. */
record AgeCompositionTables(Shown<AgeCompositionResult> shown) {
  private static final int PAIRS_A_TABLE = 4;

  /** A group under a scenario: a column of shares and one of their errors. */
  private record Pair(String scenarioId, String groupId, Text head) {}

  /** One table, or several when the columns are too many; none when no group has ages. */
  void write(Passage chapter) {
    boolean scenarios = shown.populations().stream().anyMatch(population -> population.size() > 1);
    Set<Pair> pairs = new LinkedHashSet<>();
    for (Outcome<AgeCompositionResult> outcome : shown) {
      for (AgeCompositionResult.GroupAges group : outcome.result().groups()) {
        Text head =
            scenarios
                ? Labels.under(
                    outcome.variant(), Labels.group(group.group(), outcome.result().groups()))
                : Labels.group(group.group());
        pairs.add(new Pair(outcome.variant().scenario().id(), group.group().id(), head));
      }
    }
    Part.of(List.copyOf(pairs), PAIRS_A_TABLE).forEach(part -> chapter.add(table(part)));
  }

  private Optional<Table> table(Part<Pair> part) {
    PanelTable table = shown.bases().panels(part.id("age-composition"), caption());
    shown.populations().forEach(population -> new Rows(table, population, part.items()).write());
    table.note("age_composition.note");
    table.noteIf(any(group -> group.composition().plus().isPresent()), "age_composition.note.plus");
    shown.stream()
        .flatMap(one -> one.result().keyPlusAge().stream().boxed())
        .distinct()
        .forEach(age -> table.note("plus_group.composition", Text.count(age)));
    boolean byAge = any(group -> group.immature().isPresent() && group.immatureByAge());
    boolean byLength = any(group -> group.immature().isPresent() && !group.immatureByAge());
    table.noteIf(byAge, "age_composition.note.immature_by_age");
    return table.noteIf(byLength, "age_composition.note.immature").build();
  }

  private Text caption() {
    List<AgeCompositionSettings.Method> methods =
        shown.stream().map(one -> one.result().settings().method()).distinct().toList();
    if (methods.size() > 1) {
      return Text.msg("age_composition.table");
    }
    return Text.msg(
        methods.contains(AgeCompositionSettings.Method.KEY)
            ? "age_composition.table.key"
            : "age_composition.table.inverse");
  }

  private boolean any(Predicate<AgeCompositionResult.GroupAges> holds) {
    return shown.all(AgeCompositionResult::groups).anyMatch(holds);
  }

  /** One population's panel. */
  private record Rows(PanelTable table, Shown<AgeCompositionResult> population, List<Pair> pairs) {
    void write() {
      population
          .all(AgeCompositionResult::groups)
          .flatMap(group -> group.composition().ages().keySet().stream())
          .distinct()
          .sorted()
          .forEach(age -> row(label(age), "age_" + age, false));
      row(plusLabel(), "plus", false);
      boolean immature = row(Text.msg("age_composition.immature"), "immature", true);
      row(Text.msg("common.n"), "n", !immature);
    }

    /** Whether there is such a row: an age at which no column has an animal has none. */
    private boolean row(Text label, String key, boolean opens) {
      if (pairs.stream().allMatch(pair -> having(pair, key).isEmpty())) {
        return false;
      }
      table.row(population.first()).apart(opens).text("common.age", label);
      for (Pair pair : pairs) {
        Optional<Text> share =
            having(pair, key).map(own -> key.equals("n") ? Counts.of(own, key) : own.fixed(key, 1));
        Optional<Text> error = having(pair, key + ".se").map(own -> own.fixed(key + ".se", 1));
        table.under(pair.head()).number(Text.of("%"), share.orElse(Text.absent()));
        table.number("common.se", error.orElse(Text.empty()));
      }
      return true;
    }

    private Optional<Values> having(Pair pair, String key) {
      return population.stream()
          .filter(outcome -> outcome.variant().scenario().id().equals(pair.scenarioId()))
          .map(outcome -> outcome.values().under(pair.groupId()))
          .filter(values -> values.has(key))
          .findFirst();
    }

    private Text label(int age) {
      return population.any(one -> !one.result().keyPlusAge().equals(OptionalInt.of(age)))
          ? Text.count(age)
          : Text.join(Text.count(age), Text.of("+"));
    }

    /** "15+" where every scenario starts its plus group at that age. */
    private Text plusLabel() {
      List<OptionalInt> ages =
          population.stream().map(one -> one.result().settings().plusAge()).distinct().toList();
      return ages.size() == 1 && ages.get(0).isPresent()
          ? Text.join(Text.count(ages.get(0).getAsInt()), Text.of("+"))
          : Text.msg("age_composition.plus");
    }
  }
}
