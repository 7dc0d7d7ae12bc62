package annulus.report.individual;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.individual.GroupCurves;
import annulus.analysis.individual.IndividualGrowthResult;
import annulus.document.Passage;
import annulus.document.Table;
import annulus.report.Chapter;
import annulus.report.ChapterDraft;
import annulus.report.Labels;
import annulus.report.PanelTable;
import annulus.report.Shown;
import annulus.report.growth.ProfiledText;
import annulus.science.individual.LeesPhenomenon;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Each animal's own curve, and the check for Lee's phenomenon. */
public final class IndividualGrowthChapter implements Chapter {
  @Override
  public void write(Results results, ChapterDraft chapter) {
    Shown<IndividualGrowthResult> shown = Shown.of(results, IndividualGrowthResult.class);
    Shown<IndividualGrowthResult> bases = shown.bases();
    chapter.summarise(bases.findings(IndividualGrowthChapter::findings));
    chapter.open(shown.findings(IndividualGrowthChapter::findings)).add(estimates(shown));
    bases.forEach(base -> chapter.add(AnimalFigures.curves(results, base)));
    chapter.paragraphs(shown.findings(IndividualGrowthChapter::leeFindings));
    for (Outcome<IndividualGrowthResult> base : bases) {
      chapter.add(AnimalFigures.lee(results, base));
      for (GroupCurves group : groups(base)) {
        Text about = Text.msg("individual_growth.headline", Labels.group(group.group()));
        ProfiledText.of(base, group.group().id()).headline(chapter, base, "linf", about);
      }
    }
    shown.forEach(outcome -> CurvesFile.of(results, outcome).ifPresent(chapter::attach));
  }

  /** Without all animals, where they only repeat the one other group. */
  static List<GroupCurves> groups(Outcome<IndividualGrowthResult> outcome) {
    return outcome.result().groups().stream()
        .filter(one -> !Shown.repeats(outcome, one.group(), outcome.result().curveGroups(), "n"))
        .toList();
  }

  static Text findings(Outcome<IndividualGrowthResult> outcome) {
    List<Text> sentences = new ArrayList<>();
    for (GroupCurves group : groups(outcome)) {
      if (group.growth().fit().isIdentified()) {
        ProfiledText fit = ProfiledText.of(outcome, group.group().id());
        sentences.add(
            Text.msg(
                "individual_growth.finding",
                group.group().label(),
                fit.values().count("n"),
                fit.curve(),
                fit.values().fixed("sd_log_linf", 3),
                fit.values().fixed("sd_log_k", 3)));
      }
    }
    return Text.sentencesOr(sentences, "individual_growth.finding.none");
  }

  static Text leeFindings(Outcome<IndividualGrowthResult> outcome) {
    List<Text> sentences = new ArrayList<>();
    for (GroupCurves group : groups(outcome)) {
      Values lee = outcome.values().under(group.group()).under("lee");
      Text name = group.group().label();
      sentences.add(
          group
              .lee()
              .map(
                  found ->
                      Text.msg(verdict(found), name, lee.fixed("percent", 2), lee.pEquals("p")))
              .orElse(Text.msg("individual_growth.lee.unchecked", name)));
    }
    return Text.sentences(sentences);
  }

  private static String verdict(LeesPhenomenon lee) {
    if (!lee.isClear()) {
      return "individual_growth.lee.absent";
    }
    return lee.line().slope() < 0
        ? "individual_growth.lee.found"
        : "individual_growth.lee.reversed";
  }

  private static Optional<Table> estimates(Shown<IndividualGrowthResult> shown) {
    PanelTable table = shown.panels("individual-estimates", Text.msg("individual_growth.caption"));
    Table.Column groups = shown.groupColumn(IndividualGrowthResult::curveGroups);
    for (Outcome<IndividualGrowthResult> outcome : shown) {
      for (GroupCurves group : groups(outcome)) {
        ProfiledText fit = ProfiledText.of(outcome, group.group().id());
        Text name = Labels.group(group.group());
        Text n = fit.values().count("n");
        fit.rows(
            group.growth().fit(),
            () -> table.row(outcome).stub(groups, name).numberStub("common.n", n));
      }
    }
    return table.note("individual_growth.note").dashNote("profiled.note.dash").build();
  }

  @Override
  public void methods(Results results, Passage methods) {
    List<Text> sources =
        results.shown(IndividualGrowthResult.class).stream()
            .map(one -> one.result().method().map(method -> "ageing.method." + method.id()))
            .distinct()
            .map(key -> Text.msg(key.orElse("individual_growth.methods.given")))
            .toList();
    methods.say("individual_growth.methods.model", Text.list(sources));
    methods.equation(
        "l_{ij} = L_{\\infty}\\,e^{a_i}\\left(1 - e^{-k\\,e^{b_i}(t_{ij} - t_0)}\\right)"
            + " + \\varepsilon_{ij}");
    methods.paragraph(
        Text.msg("individual_growth.methods.fit"),
        Text.msg("profiled.methods.limits"),
        Text.msg("individual_growth.methods.lee"));
  }
}
