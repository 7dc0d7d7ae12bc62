package annulus.report.periodicity;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.periodicity.PeriodicityResult;
import annulus.document.Block;
import annulus.document.Passage;
import annulus.report.Calendar;
import annulus.report.Chapter;
import annulus.report.ChapterDraft;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.report.Statistics;
import annulus.science.periodicity.SeasonalIncrements;
import annulus.study.Group;
import annulus.text.Text;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The marginal increments and edge types through the year. */
public final class PeriodicityChapter implements Chapter {

  @Override
  public void write(Results results, ChapterDraft chapter) {
    Shown<PeriodicityResult> shown = Shown.of(results, PeriodicityResult.class);
    // A scenario may change the age groups and leave the whole sample as it was.
    Shown<PeriodicityResult> sampled =
        shown.where(one -> Stream.of(one.values().under("month"), one.values().under("edge")));
    chapter.summarise(shown.bases().findings(one -> season(one.result())));
    chapter.open(sampled.findings(PeriodicityChapter::finding));
    details(Group.ALL, sampled, shown, chapter);
    // A group's pairs of months are left to the result keys.
    sampled.forEach(one -> chapter.add(SeasonTests.pairs(results, one)));
    for (Group group :
        shown.all(PeriodicityResult::groups).map(PeriodicityResult::group).distinct().toList()) {
      Shown<PeriodicityResult> own = GroupSeasons.of(shown, group);
      Passage section = new Passage().paragraphs(own.findings(PeriodicityChapter::finding));
      details(group, own, own, section);
      String id = GroupSeasons.id("periodicity", group);
      chapter.add(new Block.Section(id, Labels.group(group), section.blocks()));
    }
  }

  private static void details(
      Group group,
      Shown<PeriodicityResult> sampled,
      Shown<PeriodicityResult> all,
      Passage section) {
    sampled.forEach(one -> section.add(MarginFigure.of(all.results(), one)));
    section.add(SeasonTables.byMonth(sampled, group));
    all.forEach(one -> SeasonTables.byAge(all.results(), one, section));
    section.add(SeasonTests.overall(all, group));
  }

  /** Every other verdict is a warning, which the chapter and the summary show as such. */
  private static Text season(PeriodicityResult result) {
    if (result.verdict() != PeriodicityResult.Verdict.SHOWN) {
      return Text.empty();
    }
    OptionalInt cycles = result.bandsPerYear();
    return cycles.isPresent()
        ? Text.plural("periodicity.finding.cycles", cycles.getAsInt())
        : Text.msg("periodicity.finding.uncounted");
  }

  private static Text finding(Outcome<PeriodicityResult> outcome) {
    PeriodicityResult result = outcome.result();
    Values values = outcome.values();
    boolean shown = result.verdict() == PeriodicityResult.Verdict.SHOWN;
    boolean cyclic =
        result.cycles().isPresent()
            && (shown || result.verdict() == PeriodicityResult.Verdict.IRREGULAR);
    boolean sparse = result.edges().filter(edges -> edges.opaque().sparse()).isPresent();
    return Text.sentences(
        season(result),
        Text.msgIf(
            !shown && !result.group().isAll(), "periodicity.verdict." + result.verdict().id()),
        result.increments().map(found -> ratios(found.months(), values)).orElse(Text.empty()),
        result.edges().isPresent() ? edges(values.under("edge")) : Text.empty(),
        Text.msgIf(sparse, "periodicity.finding.sparse"),
        Text.msgIf(
            cyclic,
            "periodicity.finding.sinusoids",
            values.fixed("cycles.once.r2", 2),
            values.fixed("cycles.twice.r2", 2)),
        Text.msgIf(
            result.younger() > 0,
            "periodicity.finding.younger",
            Text.exact(result.minAge()),
            values.count("younger")),
        Text.msg(
            "periodicity.finding.see",
            Text.ref(MarginFigure.id(outcome)),
            Text.ref(GroupSeasons.id(SeasonTables.BY_MONTH, result.group()))));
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

  @Override
  public void methods(Results results, Passage methods) {
    Shown<PeriodicityResult> shown = Shown.of(results, PeriodicityResult.class);
    boolean ratios = shown.any(one -> one.result().increments().isPresent());
    if (ratios) {
      methods.say("periodicity.methods.ratio").equation("\\frac{R - R_n}{R_n - R_{n-1}}");
    }
    methods.paragraph(
        Text.msgIf(ratios, "periodicity.methods.tests"),
        Text.msgIf(shown.any(one -> one.result().edges().isPresent()), "periodicity.methods.edges"),
        Text.msgIf(
            shown.any(one -> one.result().cycles().isPresent()), "periodicity.methods.cycles"),
        Text.msg("periodicity.methods.verdict"),
        Text.msgIf(
            shown.any(one -> !one.result().groups().isEmpty()), "periodicity.methods.groups"));
  }
}
