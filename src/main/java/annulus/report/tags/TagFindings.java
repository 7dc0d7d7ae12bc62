package annulus.report.tags;

import annulus.analysis.Outcome;
import annulus.analysis.Values;
import annulus.analysis.tags.GroupTags;
import annulus.analysis.tags.TagGrowthResult;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.report.growth.ProfiledText;
import annulus.science.growth.ProfiledFit;
import annulus.science.tags.Francis;
import annulus.science.tags.FrancisTerm;
import annulus.science.tags.Joint;
import annulus.study.settings.TagGrowthSettings.Model;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The sentences on growth from tags. */
final class TagFindings {
  private TagFindings() {}

  /** Without all animals, where they only repeat the one other group. */
  static List<GroupTags> groups(Outcome<TagGrowthResult> outcome) {
    List<GroupTags> groups = outcome.result().groups();
    boolean sameCounts = groups.stream().map(GroupTags::counted).distinct().count() == 1;
    return groups.stream()
        .filter(
            one ->
                !(sameCounts
                    && Shown.repeats(outcome, one.group(), outcome.result().curveGroups(), "n")))
        .toList();
  }

  static Stream<GroupTags> tested(Outcome<TagGrowthResult> outcome) {
    return groups(outcome).stream().filter(group -> group.rateTest().isPresent());
  }

  /** Each group's curve by the richest model that has one, or else its yearly gains. */
  static Text growth(Outcome<TagGrowthResult> outcome) {
    return Text.sentencesOr(
        groups(outcome).stream().map(group -> growth(outcome, group)).toList(),
        "tag_growth.finding.none");
  }

  private static Text growth(Outcome<TagGrowthResult> outcome, GroupTags group) {
    Model model = group.leading().orElse(Model.FRANCIS);
    ProfiledText fit = ProfiledText.of(outcome, group.group().id(), model.id());
    if (group.leading().isPresent()) {
      Text n = outcome.values().under(group.group()).count("n");
      Text by = Text.msg("tag_growth.by." + model.id());
      return Text.msg("tag_growth.finding", group.group().label(), n, by, fit.curve());
    }
    return Text.msgIf(
        fit.values().has("g1"),
        "tag_growth.finding.gains",
        group.group().label(),
        fit.withLimits("g1"),
        fit.values().exact("alpha"),
        fit.withLimits("g2"),
        fit.values().exact("beta"),
        Labels.unit(outcome));
  }

  /** Whether the tags bear out the assumed band rate. */
  static Text rates(Outcome<TagGrowthResult> outcome) {
    List<Text> sentences = new ArrayList<>();
    for (GroupTags group : tested(outcome).toList()) {
      Joint.RateTest test = group.rateTest().orElseThrow();
      ProfiledText rate = ProfiledText.of(outcome, group.group().id(), "rate_test");
      sentences.add(
          Text.msg(
              "tag_growth.rate." + verdict(test),
              group.group().label(),
              rate.values().exact("assumed"),
              rate.withLimits("band_rate")));
    }
    Text staged = Text.msgIf(outcome.result().staged(), "tag_growth.methods.staged");
    return sentences.isEmpty() ? Text.empty() : Text.sentences(Text.sentences(sentences), staged);
  }

  static String verdict(Joint.RateTest test) {
    return test.verdict().name().toLowerCase(Locale.ROOT);
  }

  /** The terms that AICc prefers, beside those of the fit where the study chose others. */
  static Text terms(Outcome<TagGrowthResult> outcome) {
    List<Text> sentences = new ArrayList<>();
    for (GroupTags group : groups(outcome)) {
      Optional<Francis> francis = group.francis().filter(found -> found.candidates().size() > 1);
      if (francis.isPresent()) {
        Francis.Candidate best = francis.get().candidates().get(0);
        Values values = outcome.values().under(group.group().id(), "francis", "models", best.id());
        Set<FrancisTerm> adopted = francis.get().terms();
        sentences.add(
            Text.msg(
                adopted.isEmpty() || adopted.equals(best.terms())
                    ? "tag_growth.terms.best"
                    : "tag_growth.terms.other",
                group.group().label(),
                symbols(best.terms()),
                values.fixed("weight", 2),
                symbols(adopted)));
      }
    }
    return Text.sentences(sentences);
  }

  static Text symbols(Set<FrancisTerm> terms) {
    return Text.list(terms.stream().map(term -> Text.msg("tag_growth.term." + term.id())).toList());
  }

  static Optional<ProfiledFit> leadingFit(GroupTags group) {
    return group.leading().flatMap(group::fit);
  }
}
