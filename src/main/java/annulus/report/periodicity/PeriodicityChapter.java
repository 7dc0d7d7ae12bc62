package annulus.report.periodicity;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.periodicity.PeriodicityResult;
import annulus.document.Block;
import annulus.report.Calendar;
import annulus.report.Chapter;
import annulus.report.Contribution;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.report.Statistics;
import annulus.science.periodicity.SeasonalIncrements;
import annulus.study.Group;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The marginal increments and edge types through the year. */
public final class PeriodicityChapter implements Chapter {
  private static final String RATIO = "\\frac{R - R_n}{R_n - R_{n-1}}";

  @Override
  public Optional<Contribution> write(Results results) {
    List<Outcome<PeriodicityResult>> outcomes = results.shown(PeriodicityResult.class);
    if (outcomes.isEmpty()) {
      return Optional.empty();
    }
    // A scenario may change the age groups and leave the whole sample as it was.
    List<Outcome<PeriodicityResult>> sampled =
        Shown.where(
            results,
            PeriodicityResult.class,
            one -> Stream.of(one.values().under("month"), one.values().under("edge")));
    List<Block> blocks = blocks(results, Group.ALL, sampled, outcomes);
    for (Group group : Shown.groups(outcomes, PeriodicityChapter::groups)) {
      List<Outcome<PeriodicityResult>> own =
          GroupSeasons.of(
              Shown.where(
                  results, PeriodicityResult.class, one -> Stream.of(one.values().under(group))),
              group);
      blocks.add(
          new Block.Section(
              GroupSeasons.id("periodicity", group),
              Labels.group(group),
              blocks(results, group, own, own)));
    }
    return Optional.of(
        new Contribution(
            new Block.Section("periodicity", Text.msg("periodicity.title"), blocks),
            Shown.findings(
                results, results.bases(PeriodicityResult.class), one -> season(one.result())),
            methods(outcomes.stream().map(Outcome::result).toList()),
            List.of()));
  }

  private static List<Group> groups(PeriodicityResult result) {
    return result.groups().stream().map(PeriodicityResult::group).toList();
  }

  /** A group's pairs of months are left to the result keys. */
  private static List<Block> blocks(
      Results results,
      Group group,
      List<Outcome<PeriodicityResult>> sampled,
      List<Outcome<PeriodicityResult>> outcomes) {
    List<Block> blocks =
        Block.paragraphs(Shown.findings(results, sampled, PeriodicityChapter::sentences));
    if (group.isAll()) {
      blocks.addAll(Labels.notices(results, "periodicity"));
    }
    sampled.forEach(outcome -> blocks.add(MarginFigure.of(results, outcome)));
    SeasonTables seasons = new SeasonTables(results, group);
    SeasonTests tests = new SeasonTests(results, group);
    Stream.of(
            List.of(seasons.byMonth(sampled)),
            outcomes.stream().flatMap(one -> seasons.byAge(one).stream()).toList(),
            List.of(tests.overall(outcomes)),
            sampled.stream().filter(one -> group.isAll()).flatMap(tests::pairs).toList())
        .flatMap(List::stream)
        .filter(table -> !table.rows().isEmpty())
        .forEach(blocks::add);
    return blocks;
  }

  /** Every other verdict is a warning, which the chapter and the summary show as such. */
  private static List<Text> season(PeriodicityResult result) {
    if (result.verdict() != PeriodicityResult.Verdict.SHOWN) {
      return List.of();
    }
    OptionalInt cycles = result.bandsPerYear();
    return List.of(
        cycles.isPresent()
            ? Text.plural("periodicity.finding.cycles", cycles.getAsInt())
            : Text.msg("periodicity.finding.uncounted"));
  }

  private static List<Text> sentences(Outcome<PeriodicityResult> outcome) {
    PeriodicityResult result = outcome.result();
    Values values = outcome.values();
    List<Text> sentences = new ArrayList<>(season(result));
    if (sentences.isEmpty() && !result.group().isAll()) {
      sentences.add(Text.msg("periodicity.verdict." + result.verdict().id()));
    }
    result.increments().ifPresent(found -> sentences.add(ratios(found.months(), values)));
    if (result.edges().isPresent()) {
      sentences.add(edges(values.under("edge")));
    }
    if (result.edges().filter(edges -> edges.opaque().sparse()).isPresent()) {
      sentences.add(Text.msg("periodicity.finding.sparse"));
    }
    if (result.cycles().isPresent()
        && EnumSet.of(PeriodicityResult.Verdict.SHOWN, PeriodicityResult.Verdict.IRREGULAR)
            .contains(result.verdict())) {
      sentences.add(
          Text.msg(
              "periodicity.finding.sinusoids",
              values.fixed("cycles.once.r2", 2),
              values.fixed("cycles.twice.r2", 2)));
    }
    if (result.younger() > 0) {
      sentences.add(
          Text.msg(
              "periodicity.finding.younger", Text.exact(result.minAge()), values.count("younger")));
    }
    sentences.add(
        Text.msg(
            "periodicity.finding.see",
            Text.ref(MarginFigure.id(outcome)),
            Text.ref(GroupSeasons.id(SeasonTables.BY_MONTH, result.group()))));
    return sentences;
  }

  private static Text ratios(SeasonalIncrements months, Values values) {
    Values test = values.under("month", "kruskal");
    if (months.kruskal().isEmpty()) {
      return Text.msg("periodicity.finding.ratios_untested", values.count("n"));
    }
    return Text.msg(
        Statistics.differs(test)
            ? "periodicity.finding.ratios_differ"
            : "periodicity.finding.ratios_alike",
        values.count("n"),
        Text.msg("periodicity.kruskal", test.fixed("h", 2), test.count("df"), test.pEquals("p")),
        Calendar.month(months.highest()),
        Calendar.month(months.lowest()));
  }

  private static Text edges(Values values) {
    Values test = values.under("test");
    if (!test.has("p")) {
      return Text.msg("periodicity.finding.edges_untested", values.count("n"));
    }
    return Text.msg(
        Statistics.differs(test)
            ? "periodicity.finding.edges_differ"
            : "periodicity.finding.edges_alike",
        values.count("n"),
        Statistics.chiSquare(test));
  }

  private static List<Block> methods(List<PeriodicityResult> results) {
    List<Block> blocks = new ArrayList<>();
    List<Text> sentences = new ArrayList<>();
    if (results.stream().anyMatch(result -> result.increments().isPresent())) {
      blocks.add(new Block.Paragraph(Text.msg("periodicity.methods.ratio")));
      blocks.add(new Block.Equation(RATIO));
      sentences.add(Text.msg("periodicity.methods.tests"));
    }
    if (results.stream().anyMatch(result -> result.edges().isPresent())) {
      sentences.add(Text.msg("periodicity.methods.edges"));
    }
    if (results.stream().anyMatch(result -> result.cycles().isPresent())) {
      sentences.add(Text.msg("periodicity.methods.cycles"));
    }
    sentences.add(Text.msg("periodicity.methods.verdict"));
    if (results.stream().anyMatch(result -> !result.groups().isEmpty())) {
      sentences.add(Text.msg("periodicity.methods.groups"));
    }
    blocks.add(new Block.Paragraph(Text.sentences(sentences)));
    return blocks;
  }
}
