package annulus.report.maturity;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.maturity.MaturityResult;
import annulus.analysis.maturity.MaturityResult.Basis;
import annulus.analysis.maturity.MaturityResult.Staged;
import annulus.document.Table;
import annulus.report.Contribution;
import annulus.report.Interval;
import annulus.report.Labels;
import annulus.report.Parts;
import annulus.report.Shown;
import annulus.study.Group;
import annulus.study.Variant;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The ogives by length, by age or by weight, in words and tables. */
record Ogives(Results results, Basis basis, List<Outcome<MaturityResult>> outcomes) {
  static Ogives of(Results results, Basis basis) {
    return new Ogives(
        results,
        basis,
        Shown.where(
            results,
            MaturityResult.class,
            one ->
                one.result().by(basis).stream()
                    .map(staged -> one.values().under(staged.group().id(), basis.id()))));
  }

  List<Group> groups(MaturityResult result) {
    return result.by(basis).stream().map(Staged::group).toList();
  }

  /** Where half of each group is mature; absent when no ogive was fitted. */
  Optional<Text> finding(Outcome<MaturityResult> outcome) {
    List<Text> points = new ArrayList<>();
    List<Group> groups = groups(outcome.result());
    for (Group group :
        groups.stream()
            .filter(
                one ->
                    values(outcome, one).has("p50")
                        && !Shown.repeats(outcome, one, groups, basis.id() + ".p50"))
            .toList()) {
      Values values = values(outcome, group);
      int decimals = decimals(outcome);
      points.add(
          Text.msg(
              "maturity.finding.group",
              values.fixed("p50", decimals),
              unit(outcome),
              group.label(),
              limits(values, "p50").inWords(x -> Text.fixed(x, decimals))));
    }
    return Optional.of(Text.msg("maturity.finding." + basis.id(), Text.list(points)))
        .filter(text -> !points.isEmpty());
  }

  Optional<Contribution.Headline> headline(Outcome<MaturityResult> outcome) {
    return fitted(outcome).stream()
        .findFirst()
        .map(
            group ->
                new Contribution.Headline(
                        Text.join(
                            Labels.withUnit(head(50), unit(outcome)), Text.of(", "), group.label()),
                        interval(values(outcome, group), "p50", decimals(outcome)))
                    .about(results, outcome));
  }

  /** The groups that have an ogive; all animals together speak only when no other does. */
  List<Group> fitted(Outcome<MaturityResult> outcome) {
    List<Group> groups =
        groups(outcome.result()).stream().filter(one -> values(outcome, one).has("p50")).toList();
    return groups.stream().filter(group -> !group.isAll() || groups.size() == 1).toList();
  }

  List<Table> tables() {
    List<Table> tables = new ArrayList<>();
    for (List<Outcome<MaturityResult>> alike : sharingScale()) {
      Text caption = Text.msg("maturity.caption." + basis.id(), unit(alike.get(0)));
      List<Text> notes =
          new ArrayList<>(
              List.of(
                  Text.msg("maturity.note.points", head(50), head(95)), Text.msg("maturity.note")));
      notes.addAll(
          Shown.notes(
              results,
              alike,
              one ->
                  Optional.of(
                      Text.msg(
                          one.result().resamples() > 0
                              ? "maturity.note.bootstrap"
                              : "maturity.note.delta"))));
      notes.add(Text.msg("maturity.note.coverage", head(95)));
      tables.add(
          new Table(
              Parts.id("maturity-by-" + basis.id(), tables.size()),
              caption,
              columns(alike),
              Shown.groupRows(results, alike, this::groups, this::cells),
              List.of(Text.sentences(notes))));
    }
    return tables;
  }

  private List<Table.Column> columns(List<Outcome<MaturityResult>> alike) {
    List<Table.Column> columns = Shown.leadingColumns(alike, this::groups);
    columns.add(Table.Column.number(Text.msg("common.n")));
    Stream.of("mature", "first_mature." + basis.id(), "last_immature." + basis.id())
        .forEach(key -> columns.add(Table.Column.number(Text.msg("maturity.column." + key))));
    columns.add(Table.Column.centred(head(50)));
    columns.add(Table.Column.centred(head(95)));
    Stream.of("a", "b").forEach(one -> columns.add(Table.Column.number(Text.italic(Text.of(one)))));
    return columns;
  }

  private List<Text> cells(Shown.Line<MaturityResult> line) {
    Values values = values(line.outcome(), line.group());
    int decimals = decimals(line.outcome());
    DoubleFunction<Text> measured = x -> Text.fixed(x, Math.min(decimals, Numbers.decimalsOf(x)));
    return List.of(
        values.count("n"),
        values.count("n_mature"),
        values.shown("smallest_mature", measured),
        values.shown("largest_immature", measured),
        interval(values, "p50", decimals),
        interval(values, "p95", decimals),
        values.significant("intercept", 4),
        values.significant("slope", 4));
  }

  private static Text interval(Values values, String point, int decimals) {
    return values.shown(
        point,
        x ->
            limits(values, point)
                .after(Text.fixed(x, decimals), limit -> Text.fixed(limit, decimals)));
  }

  private static Interval limits(Values values, String point) {
    return Interval.of(values, point + (values.has(point + ".boot_lo") ? ".boot_" : "."))
        .nonNegative();
  }

  private Text head(int percent) {
    return Text.msg("maturity.point." + basis.id(), Text.count(percent));
  }

  private Values values(Outcome<MaturityResult> outcome, Group group) {
    return outcome.values().under(group.id(), basis.id());
  }

  private Collection<List<Outcome<MaturityResult>>> sharingScale() {
    return basis == Basis.LENGTH
        ? Shown.sharing(outcomes, Variant::length)
        : outcomes.stream()
            .collect(Collectors.groupingBy(this::unit, LinkedHashMap::new, Collectors.toList()))
            .values();
  }

  Text axis(Outcome<MaturityResult> outcome) {
    return switch (basis) {
      case LENGTH -> Labels.length(outcome.variant().length());
      case AGE -> Text.msg("common.age");
      case WEIGHT -> Labels.withUnit(Text.msg("maturity.weight"), unit(outcome));
    };
  }

  private Text unit(Outcome<MaturityResult> outcome) {
    return outcome.result().unit(basis, outcome.variant().length());
  }

  private int decimals(Outcome<MaturityResult> outcome) {
    return switch (basis) {
      case LENGTH -> outcome.variant().length().decimals();
      case AGE -> 2;
      case WEIGHT ->
          outcome.result().by(basis).stream()
              .mapToInt(one -> Numbers.decimalsFor(one.counts().x(one.counts().size() / 2), 3))
              .max()
              .orElse(0);
    };
  }
}
