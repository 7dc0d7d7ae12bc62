package annulus.report.tags;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.tags.GroupTags;
import annulus.analysis.tags.TagGrowthResult;
import annulus.document.Table;
import annulus.report.Labels;
import annulus.report.Panels;
import annulus.report.Shown;
import annulus.report.growth.ProfiledText;
import annulus.science.tags.Francis;
import annulus.study.settings.TagGrowthSettings.Model;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The estimates from tags, the choice among Francis's terms, and the test of the band rate. */
record TagTables(Results results, List<Outcome<TagGrowthResult>> outcomes) {
  private static final int MOST_CANDIDATES = 6;

  Optional<Table> estimates() {
    List<Table.Column> columns = new ArrayList<>();
    columns.add(Table.Column.number(Text.msg("common.n")));
    columns.add(Table.Column.text(Text.msg("common.model")));
    columns.addAll(ProfiledText.columns());
    List<Text> notes = new ArrayList<>(List.of(Text.msg("tag_growth.note")));
    notes.addAll(Shown.notes(results, outcomes, TagTables::notes));
    return table("tag-estimates", "tag_growth.caption", columns, TagTables::estimates, notes)
        .map(table -> table.explainingDashes(Text.msg("profiled.note.dash")));
  }

  private static List<Table.Row> estimates(Outcome<TagGrowthResult> outcome, GroupTags group) {
    List<Table.Row> rows = new ArrayList<>();
    group
        .fits()
        .forEach(
            (model, fit) -> {
              List<Text> leading =
                  List.of(
                      rows.isEmpty() ? Labels.group(group.group()) : Text.empty(),
                      rows.isEmpty()
                          ? outcome.values().under(group.group()).count("n")
                          : Text.empty(),
                      Text.msg("tag_growth.part." + model.id()));
              rows.addAll(
                  ProfiledText.of(outcome, group.group().id(), model.id()).rows(fit, leading));
            });
    return rows;
  }

  /** What the symbols of the models that gave any estimate stand for. */
  private static Optional<Text> notes(Outcome<TagGrowthResult> outcome) {
    TagGrowthResult result = outcome.result();
    List<Text> notes = new ArrayList<>();
    if (has(result, Model.FRANCIS, "g1")) {
      Francis.Design design = result.design().orElseThrow();
      notes.add(
          Text.msg(
              "tag_growth.note.gains",
              Text.exact(design.alpha()),
              Text.exact(design.beta()),
              Labels.unit(outcome.variant().length())));
      Stream.of("nu", "s", "m", "p", "w")
          .filter(name -> has(result, Model.FRANCIS, name))
          .forEach(name -> notes.add(Text.msg("tag_growth.note." + name)));
    }
    if (has(result, Model.JOINT, "linf")) {
      notes.add(Text.msg("tag_growth.note.joint"));
      if (!has(result, Model.JOINT, "band_rate")) {
        notes.add(Text.msg("tag_growth.note.held", Text.exact(result.assumedRate())));
      }
    }
    return notes.isEmpty() ? Optional.empty() : Optional.of(Text.sentences(notes));
  }

  private static boolean has(TagGrowthResult result, Model model, String name) {
    return result.groups().stream()
        .anyMatch(group -> group.fit(model).flatMap(fit -> fit.estimate(name)).isPresent());
  }

  Optional<Table> selection() {
    List<Table.Column> columns =
        List.of(
            Table.Column.text(Text.msg("tag_growth.head.terms")),
            Table.Column.number(Text.msg("tag_growth.head.parameters")),
            Table.Column.number(Text.msg("tag_growth.head.log_likelihood")),
            Table.Column.number(Text.msg("growth.aicc")),
            Table.Column.number(Text.msg("growth.delta")),
            Table.Column.number(Text.msg("tag_growth.head.weight")));
    return table(
        "francis-selection",
        "tag_growth.selection.caption",
        columns,
        TagTables::candidates,
        List.of(Text.msg("tag_growth.selection.note", Text.count(MOST_CANDIDATES))));
  }

  private static List<Table.Row> candidates(Outcome<TagGrowthResult> outcome, GroupTags group) {
    List<Francis.Candidate> all = group.francis().map(Francis::candidates).orElse(List.of());
    List<Table.Row> rows = new ArrayList<>();
    for (int i = 0; i < all.size() && all.size() > 1; i++) {
      Francis.Candidate candidate = all.get(i);
      boolean adopted = candidate.terms().equals(group.francis().orElseThrow().terms());
      if (adopted || i < MOST_CANDIDATES) {
        Values own =
            outcome.values().under(group.group().id(), "francis", "models", candidate.id());
        Text terms = TagFindings.symbols(candidate.terms());
        List<Text> cells =
            List.of(
                i == 0 ? Labels.group(group.group()) : Text.empty(),
                adopted ? Text.msg("tag_growth.selection.adopted", terms) : terms,
                own.count("parameters"),
                own.fixed("log_likelihood", 2),
                own.fixed("aicc", 2),
                own.fixed("delta", 2),
                own.fixed("weight", 3));
        rows.add(new Table.Cells(cells, i == 0));
      }
    }
    return rows;
  }

  Optional<Table> rates() {
    Text rate = Text.msg("profiled.symbol.band_rate");
    List<Table.Column> columns =
        List.of(
            Table.Column.number(Text.msg("tag_growth.head.tags")),
            Table.Column.number(Text.msg("tag_growth.head.aged")),
            Table.Column.number(Text.msg("tag_growth.head.assumed")).under(rate),
            Table.Column.number(Text.msg("common.estimate")).under(rate),
            Table.Column.number(Text.msg("growth.chi2")),
            Table.Column.number(Text.msg("common.p")),
            Table.Column.text(Text.msg("tag_growth.head.verdict")));
    return table(
        "band-rate",
        "tag_growth.rate.caption",
        columns,
        (outcome, group) ->
            group.rateTest().isPresent() ? List.of(rate(outcome, group)) : List.of(),
        List.of(Text.msg("tag_growth.rate.note")));
  }

  private static Table.Row rate(Outcome<TagGrowthResult> outcome, GroupTags group) {
    Values own = outcome.values().under(group.group());
    ProfiledText test = ProfiledText.of(outcome, group.group().id(), "rate_test");
    return Table.row(
        Labels.group(group.group()),
        own.count("n"),
        own.count("joint.aged"),
        test.values().exact("assumed"),
        test.withLimits("band_rate"),
        test.values().fixed("chi2", 2),
        test.values().p("p"),
        Text.msg("tag_growth.verdict." + TagFindings.verdict(group.rateTest().orElseThrow())));
  }

  /** With a first column of groups, and a panel an outcome; absent when it has no row. */
  private Optional<Table> table(
      String id,
      String caption,
      List<Table.Column> columns,
      BiFunction<Outcome<TagGrowthResult>, GroupTags, List<Table.Row>> rows,
      List<Text> notes) {
    List<Table.Row> body =
        Panels.rows(
            results,
            outcomes,
            outcome ->
                TagFindings.groups(outcome).stream()
                    .flatMap(group -> rows.apply(outcome, group).stream())
                    .toList());
    List<Table.Column> all = new ArrayList<>(columns);
    all.add(0, Labels.groupColumn(Shown.groups(outcomes, TagGrowthResult::curveGroups).stream()));
    return body.isEmpty()
        ? Optional.empty()
        : Optional.of(new Table(id, Text.msg(caption), all, body, notes));
  }
}
