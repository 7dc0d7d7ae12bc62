package annulus.report.ageing;

import annulus.analysis.Outcome;
import annulus.analysis.Values;
import annulus.analysis.ageing.AgeingResult;
import annulus.document.Table;
import annulus.report.Shown;
import annulus.report.TableBuilder;
import annulus.science.ageing.BandsPerYear;
import annulus.science.ageing.Consensus;
import annulus.study.Group;
import annulus.study.settings.AgeingSettings.ConsensusRule;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** How the reads became ages, and the ages that came of it. */
final class AgeAccount {
  private static final String TABLE = "final-ages";

  private final Shown<AgeingResult> shown;

  AgeAccount(Shown<AgeingResult> all) {
    shown =
        all.where(one -> Stream.of(one.values().under("ages"), one.values().under("consensus")));
  }

  List<Text> findings() {
    return shown.findings(this::finding);
  }

  private Text finding(Outcome<AgeingResult> outcome) {
    AgeingResult result = outcome.result();
    List<Text> sentences = new ArrayList<>();
    boolean told =
        shown.stream()
            .takeWhile(earlier -> !earlier.variant().prefix().equals(outcome.variant().prefix()))
            .filter(
                earlier -> earlier.variant().population().equals(outcome.variant().population()))
            .anyMatch(earlier -> earlier.result().consensus().equals(result.consensus()));
    if (!told) {
      result.rule().consensus().ifPresent(rule -> sentences.add(consensus(outcome, rule)));
    }
    if (!result.ages().isEmpty()) {
      Text counts =
          result.rule().consensus().isPresent()
              ? Text.msg("ageing.ages.from_consensus")
              : Text.msg("ageing.ages.from_column", Text.of(result.source().orElseThrow()));
      sentences.add(
          Text.msg(
              result.rule().calendar().isPresent() ? "ageing.ages.dated" : "ageing.ages.range",
              counts,
              rate(result.rule().rate()),
              age(outcome.values(), "youngest"),
              age(outcome.values(), "oldest"),
              Text.ref(TABLE)));
    }
    return Text.sentences(sentences);
  }

  private static Text consensus(Outcome<AgeingResult> outcome, ConsensusRule rule) {
    boolean checked = rule.kind() == Consensus.Rule.CHECK;
    List<Text> counts = new ArrayList<>();
    for (Map.Entry<Consensus.Outcome, Integer> tally : outcome.result().consensus().entrySet()) {
      Consensus.Outcome kind = tally.getKey();
      if (tally.getValue() > 0 || (checked && kind.isOfTwoReads())) {
        boolean split =
            kind == Consensus.Outcome.UNREADABLE && rule.kind() == Consensus.Rule.MAJORITY;
        Text animals = outcome.values().under("consensus").count(kind.id());
        counts.add(Text.msg("ageing.consensus." + (split ? "no_majority" : kind.id()), animals));
      }
    }
    List<Text> headers = rule.reads().stream().map(read -> Text.of(read.header())).toList();
    return checked
        ? Text.msg(
            "ageing.consensus",
            headers.get(0),
            headers.get(1),
            Text.exact(rule.tolerance()),
            Text.list(counts))
        : Text.msg(
            "ageing.consensus.by_" + rule.kind().id(), Text.list(headers), Text.list(counts));
  }

  /** "2 bands a year until age 5, then one band a year". */
  static Text rate(BandsPerYear rate) {
    List<Text> stages = new ArrayList<>();
    for (BandsPerYear.Stage stage : rate.stages()) {
      Text bands =
          Text.msg(
              stage.rate() == 1 ? "ageing.rate.one" : "ageing.rate.many", Text.exact(stage.rate()));
      stages.add(
          Double.isFinite(stage.untilAge())
              ? Text.msg("ageing.rate.until", bands, Text.exact(stage.untilAge()))
              : bands);
    }
    return stages.stream().reduce((a, b) -> Text.msg("ageing.rate.then", a, b)).orElseThrow();
  }

  Optional<Table> table() {
    Text caption = Text.msg("ageing.ages.caption");
    return shown.byGroup(TABLE, caption, AgeAccount::groups, AgeAccount::cells).build();
  }

  private static void cells(TableBuilder row, Outcome<AgeingResult> outcome, Group group) {
    Values ages = outcome.values().under("ages").under(group);
    row.number("common.n", ages.count("n"))
        .under("common.age")
        .number("ageing.column.youngest", age(ages, "min"))
        .number("ageing.column.oldest", age(ages, "max"))
        .number("common.mean", ages.fixed("mean", 2));
  }

  private static Text age(Values values, String key) {
    return values.shown(key, age -> Text.upTo(age, 2));
  }

  private static List<Group> groups(AgeingResult result) {
    return result.ages().stream().map(AgeingResult.GroupAges::group).toList();
  }
}
