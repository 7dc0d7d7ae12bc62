package annulus.report.tags;

import annulus.analysis.Outcome;
import annulus.analysis.Values;
import annulus.analysis.tags.GroupTags;
import annulus.analysis.tags.TagGrowthResult;
import annulus.document.Table;
import annulus.report.Labels;
import annulus.report.PanelTable;
import annulus.report.Shown;
import annulus.report.TableBuilder;
import annulus.report.growth.ProfiledText;
import annulus.science.growth.ProfiledFit;
import annulus.science.tags.Francis;
import annulus.study.settings.TagGrowthSettings.Model;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The estimates from tags, the choice among Francis's terms, and the test of the band rate. */
record TagTables(Shown<TagGrowthResult> shown) {
  private static final int MOST_CANDIDATES = 6;

  Optional<Table> estimates() {
    PanelTable table = shown.panels("tag-estimates", Text.msg("tag_growth.caption"));
    for (Outcome<TagGrowthResult> outcome : shown) {
      for (GroupTags group : TagFindings.groups(outcome)) {
        Text n = outcome.values().under(group.group()).count("n");
        for (Map.Entry<Model, ProfiledFit> fit : group.fits().entrySet()) {
          String model = fit.getKey().id();
          Supplier<TableBuilder> row =
              () ->
                  table
                      .row(outcome)
                      .stub(groups(), Labels.group(group.group()))
                      .numberStub("common.n", n)
                      .textStub("common.model", Text.msg("tag_growth.part." + model));
          ProfiledText.of(outcome, group.group().id(), model).rows(fit.getValue(), row);
        }
      }
    }
    table.note("tag_growth.note").notes(shown.notes(TagTables::notes));
    return table.dashNote("profiled.note.dash").build();
  }

  /** What the symbols of the models that gave any estimate stand for. */
  private static Text notes(Outcome<TagGrowthResult> outcome) {
    TagGrowthResult result = outcome.result();
    List<Text> notes = new ArrayList<>();
    if (has(result, Model.FRANCIS, "g1")) {
      Francis.Design design = result.design().orElseThrow();
      Text alpha = Text.exact(design.alpha());
      Text beta = Text.exact(design.beta());
      notes.add(Text.msg("tag_growth.note.gains", alpha, beta, Labels.unit(outcome)));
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
    return Text.sentences(notes);
  }

  private static boolean has(TagGrowthResult result, Model model, String name) {
    return result.groups().stream()
        .anyMatch(group -> group.fit(model).flatMap(fit -> fit.estimate(name)).isPresent());
  }

  Optional<Table> selection() {
    PanelTable table = shown.panels("francis-selection", Text.msg("tag_growth.selection.caption"));
    shown.forEach(one -> TagFindings.groups(one).forEach(group -> candidates(table, one, group)));
    return table.note("tag_growth.selection.note", Text.count(MOST_CANDIDATES)).build();
  }

  private void candidates(PanelTable table, Outcome<TagGrowthResult> outcome, GroupTags group) {
    List<Francis.Candidate> all = group.francis().map(Francis::candidates).orElse(List.of());
    for (int i = 0; i < all.size() && all.size() > 1; i++) {
      Francis.Candidate candidate = all.get(i);
      boolean adopted = candidate.terms().equals(group.francis().orElseThrow().terms());
      if (adopted || i < MOST_CANDIDATES) {
        Values own =
            outcome.values().under(group.group().id(), "francis", "models", candidate.id());
        Text terms = TagFindings.symbols(candidate.terms());
        table
            .row(outcome)
            .stub(groups(), Labels.group(group.group()))
            .text(
                "tag_growth.head.terms",
                adopted ? Text.msg("tag_growth.selection.adopted", terms) : terms)
            .number("tag_growth.head.parameters", own.count("parameters"))
            .number("tag_growth.head.log_likelihood", own.fixed("log_likelihood", 2))
            .number("growth.aicc", own.fixed("aicc", 2))
            .number("growth.delta", own.fixed("delta", 2))
            .number("tag_growth.head.weight", own.fixed("weight", 3));
      }
    }
  }

  Optional<Table> rates() {
    PanelTable table = shown.panels("band-rate", Text.msg("tag_growth.rate.caption"));
    for (Outcome<TagGrowthResult> outcome : shown) {
      for (GroupTags group : TagFindings.tested(outcome).toList()) {
        Values own = outcome.values().under(group.group());
        ProfiledText test = ProfiledText.of(outcome, group.group().id(), "rate_test");
        String verdict = TagFindings.verdict(group.rateTest().orElseThrow());
        table
            .row(outcome)
            .cell(groups(), Labels.group(group.group()))
            .number("tag_growth.head.tags", own.count("n"))
            .number("tag_growth.head.aged", own.count("joint.aged"))
            .under("profiled.symbol.band_rate")
            .number("tag_growth.head.assumed", test.values().exact("assumed"))
            .number("common.estimate", test.withLimits("band_rate"))
            .alone()
            .number("growth.chi2", test.values().fixed("chi2", 2))
            .number("common.p", test.values().p("p"))
            .text("tag_growth.head.verdict", Text.msg("tag_growth.verdict." + verdict));
      }
    }
    return table.note("tag_growth.rate.note").build();
  }

  private Table.Column groups() {
    return shown.groupColumn(TagGrowthResult::curveGroups);
  }
}
