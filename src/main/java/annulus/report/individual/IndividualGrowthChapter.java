package annulus.report.individual;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.individual.GroupCurves;
import annulus.analysis.individual.IndividualGrowthResult;
import annulus.document.Block;
import annulus.document.Table;
import annulus.report.Chapter;
import annulus.report.Contribution;
import annulus.report.Labels;
import annulus.report.Panels;
import annulus.report.Shown;
import annulus.report.growth.ProfiledText;
import annulus.science.individual.LeesPhenomenon;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Each animal's own curve, and the check for Lee's phenomenon. */
public final class IndividualGrowthChapter implements Chapter {
  @Override
  public Optional<Contribution> write(Results results) {
    List<Outcome<IndividualGrowthResult>> shown = results.shown(IndividualGrowthResult.class);
    if (shown.isEmpty()) {
      return Optional.empty();
    }
    List<Outcome<IndividualGrowthResult>> bases = results.bases(IndividualGrowthResult.class);
    List<Block> blocks =
        Block.paragraphs(Shown.findings(results, shown, IndividualGrowthChapter::findings));
    blocks.addAll(Labels.notices(results, "individual_growth"));
    estimates(results, shown).ifPresent(blocks::add);
    bases.forEach(base -> blocks.addAll(AnimalFigures.curves(results, base)));
    blocks.addAll(
        Block.paragraphs(Shown.findings(results, shown, IndividualGrowthChapter::leeFindings)));
    bases.forEach(base -> blocks.addAll(AnimalFigures.lee(results, base)));
    return Optional.of(
        new Contribution(
            new Block.Section("individual-growth", Text.msg("individual_growth.title"), blocks),
            Shown.findings(results, bases, IndividualGrowthChapter::findings),
            methods(shown),
            bases.stream().flatMap(base -> headlines(results, base)).toList(),
            shown.stream().flatMap(outcome -> CurvesFile.of(results, outcome).stream()).toList()));
  }

  /** Without all animals, where they only repeat the one other group. */
  static List<GroupCurves> groups(Outcome<IndividualGrowthResult> outcome) {
    return outcome.result().groups().stream()
        .filter(one -> !Shown.repeats(outcome, one.group(), outcome.result().curveGroups(), "n"))
        .toList();
  }

  static List<Text> findings(Outcome<IndividualGrowthResult> outcome) {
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
    return sentences.isEmpty() ? List.of(Text.msg("individual_growth.finding.none")) : sentences;
  }

  static List<Text> leeFindings(Outcome<IndividualGrowthResult> outcome) {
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
    return sentences;
  }

  private static String verdict(LeesPhenomenon lee) {
    if (!lee.isClear()) {
      return "individual_growth.lee.absent";
    }
    return lee.line().slope() < 0
        ? "individual_growth.lee.found"
        : "individual_growth.lee.reversed";
  }

  private static Optional<Table> estimates(
      Results results, List<Outcome<IndividualGrowthResult>> outcomes) {
    List<Table.Row> rows =
        Panels.rows(
            results,
            outcomes,
            outcome -> groups(outcome).stream().flatMap(group -> rows(outcome, group)).toList());
    List<Table.Column> columns = new ArrayList<>();
    columns.add(
        Labels.groupColumn(Shown.groups(outcomes, IndividualGrowthResult::curveGroups).stream()));
    columns.add(Table.Column.number(Text.msg("common.n")));
    columns.addAll(ProfiledText.columns());
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Table(
                    "individual-estimates",
                    Text.msg("individual_growth.caption"),
                    columns,
                    rows,
                    List.of(Text.msg("individual_growth.note")))
                .explainingDashes(Text.msg("profiled.note.dash")));
  }

  private static Stream<Table.Row> rows(
      Outcome<IndividualGrowthResult> outcome, GroupCurves group) {
    ProfiledText fit = ProfiledText.of(outcome, group.group().id());
    List<Text> leading = List.of(Labels.group(group.group()), fit.values().count("n"));
    return fit.rows(group.growth().fit(), leading).stream();
  }

  private static Stream<Contribution.Headline> headlines(
      Results results, Outcome<IndividualGrowthResult> base) {
    return groups(base).stream()
        .flatMap(
            group -> {
              Text about = Text.msg("individual_growth.headline", Labels.group(group.group()));
              return ProfiledText.of(base, group.group().id())
                  .headline("linf", about)
                  .map(headline -> headline.about(results, base));
            });
  }

  private static List<Block> methods(List<Outcome<IndividualGrowthResult>> outcomes) {
    Text methods =
        Text.list(
            outcomes.stream()
                .map(
                    outcome ->
                        outcome
                            .result()
                            .method()
                            .map(method -> Text.msg("ageing.method." + method.id()))
                            .orElse(Text.msg("individual_growth.methods.given")))
                .distinct()
                .toList());
    return List.of(
        new Block.Paragraph(Text.msg("individual_growth.methods.model", methods)),
        new Block.Equation(
            "l_{ij} = L_{\\infty}\\,e^{a_i}\\left(1 - e^{-k\\,e^{b_i}(t_{ij} - t_0)}\\right)"
                + " + \\varepsilon_{ij}"),
        new Block.Paragraph(
            Text.sentences(
                List.of(
                    Text.msg("individual_growth.methods.fit"),
                    Text.msg("profiled.methods.limits"),
                    Text.msg("individual_growth.methods.lee")))));
  }
}
