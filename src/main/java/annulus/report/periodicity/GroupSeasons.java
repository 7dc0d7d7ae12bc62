package annulus.report.periodicity;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.periodicity.PeriodicityResult;
import annulus.report.Labels;
import annulus.study.Group;
import annulus.text.Text;
import java.util.List;

/** Lets the tables and figures of all animals serve for one group. */
final class GroupSeasons {
  private GroupSeasons() {}

  /** Each of these outcomes that has the group, narrowed to it. */
  static List<Outcome<PeriodicityResult>> of(
      List<Outcome<PeriodicityResult>> outcomes, Group group) {
    return outcomes.stream()
        .flatMap(
            whole ->
                whole.result().groups().stream()
                    .filter(own -> own.group().equals(group))
                    .map(own -> whole.part(own, group)))
        .toList();
  }

  static String id(String name, Group group) {
    return group.isAll() ? name : name + "-of-" + group.id();
  }

  static String id(String name, Outcome<PeriodicityResult> outcome) {
    return Labels.id(id(name, outcome.result().group()), outcome.variant());
  }

  static Text about(Group group, Text text) {
    return group.isAll() ? text : Text.labelled(Labels.group(group), text);
  }

  static Text about(Results results, Outcome<PeriodicityResult> outcome, Text text) {
    return Labels.about(results, outcome.variant(), about(outcome.result().group(), text));
  }
}
