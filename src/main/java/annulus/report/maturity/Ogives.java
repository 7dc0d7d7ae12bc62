package annulus.report.maturity;

import annulus.analysis.Outcome;
import annulus.analysis.Values;
import annulus.analysis.maturity.MaturityResult;
import annulus.analysis.maturity.MaturityResult.Basis;
import annulus.analysis.maturity.MaturityResult.Staged;
import annulus.document.Table;
import annulus.report.ChapterDraft;
import annulus.report.Interval;
import annulus.report.Labels;
import annulus.report.Part;
import annulus.report.Shown;
import annulus.report.TableBuilder;
import annulus.study.Group;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The ogives by length, by age or by weight, in words and tables. */
record Ogives(Basis basis, Shown<MaturityResult> shown) {
  static Ogives of(Shown<MaturityResult> all, Basis basis) {
    Function<Outcome<MaturityResult>, Stream<Values>> part =
        one ->
            one.result().by(basis).stream()
                .map(own -> one.values().under(own.group().id(), basis.id()));
    return new Ogives(basis, all.where(part));
  }

  List<Group> groups(MaturityResult result) {
    return result.by(basis).stream().map(Staged::group).toList();
  }

  /** Where half of each group is mature; empty when no ogive was fitted. */
  Text finding(Outcome<MaturityResult> outcome) {
    List<Text> points = new ArrayList<>();
    List<Group> groups = groups(outcome.result());
    for (Group group : groups) {
      Values values = values(outcome, group);
      if (values.has("p50") && !Shown.repeats(outcome, group, groups, basis.id() + ".p50")) {
        int decimals = decimals(outcome);
        Text point = values.fixed("p50", decimals);
        Text limits = limits(values, "p50").inWords(x -> Text.fixed(x, decimals));
        points.add(Text.msg("maturity.finding.group", point, unit(outcome), group.label(), limits));
      }
    }
    return Text.listed("maturity.finding." + basis.id(), points);
  }

  void headline(Outcome<MaturityResult> base, ChapterDraft chapter) {
    for (Group group : fitted(base).stream().limit(1).toList()) {
      Text label = Text.join(Labels.withUnit(head(50), unit(base)), Text.of(", "), group.label());
      chapter.headline(base, label, interval(values(base, group), "p50", decimals(base)));
    }
  }

  /** The groups that have an ogive; all animals together speak only when no other does. */
  List<Group> fitted(Outcome<MaturityResult> outcome) {
    List<Group> groups =
        groups(outcome.result()).stream().filter(one -> values(outcome, one).has("p50")).toList();
    return groups.stream().filter(group -> !group.isAll() || groups.size() == 1).toList();
  }

  /** One for each scale that the outcomes are measured on. */
  List<Table> tables() {
    List<Table> tables = new ArrayList<>();
    for (Shown<MaturityResult> alike :
        shown.sharing(one -> basis == Basis.LENGTH ? one.variant().length() : unit(one))) {
      String id = Part.id("maturity-by-" + basis.id(), tables.size());
      Text caption = Text.msg("maturity.caption." + basis.id(), unit(alike.first()));
      Text note =
          Text.sentences(
              Text.msg("maturity.note.points", head(50), head(95)),
              Text.msg("maturity.note"),
              Text.sentences(alike.notes(Ogives::limitsNote)),
              Text.msg("maturity.note.coverage", head(95)));
      alike
          .byGroup(id, caption, this::groups, this::cells)
          .note(note)
          .build()
          .ifPresent(tables::add);
    }
    return tables;
  }

  private static Text limitsNote(Outcome<MaturityResult> outcome) {
    return Text.msg(
        outcome.result().resamples() > 0 ? "maturity.note.bootstrap" : "maturity.note.delta");
  }

  private void cells(TableBuilder row, Outcome<MaturityResult> outcome, Group group) {
    Values values = values(outcome, group);
    int decimals = decimals(outcome);
    DoubleFunction<Text> measured = x -> Text.upTo(x, decimals);
    row.number("common.n", values.count("n"))
        .number("maturity.column.mature", values.count("n_mature"))
        .number(
            "maturity.column.first_mature." + basis.id(), values.shown("smallest_mature", measured))
        .number(
            "maturity.column.last_immature." + basis.id(),
            values.shown("largest_immature", measured))
        .centred(head(50), interval(values, "p50", decimals))
        .centred(head(95), interval(values, "p95", decimals))
        .number(Text.italic(Text.of("a")), values.significant("intercept", 4))
        .number(Text.italic(Text.of("b")), values.significant("slope", 4));
  }

  private static Text interval(Values values, String point, int decimals) {
    return limits(values, point).after(values, point, decimals);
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
