package annulus.report.periodicity;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.periodicity.PeriodicityResult;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.study.Group;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lets the tables and figures of all animals serve for one group. */
final class GroupSeasons {
  private GroupSeasons() {}

  /** Each base that has the group, and each scenario that changed it, narrowed to it. */
  static Shown<PeriodicityResult> of(Shown<PeriodicityResult> shown, Group group) {
    List<Outcome<PeriodicityResult>> parts = new ArrayList<>();
    for (Outcome<PeriodicityResult> whole :
        shown.where(one -> Stream.of(one.values().under(group)))) {
      whole.result().groups().stream()
          .filter(own -> own.group().equals(group))
          .forEach(own -> parts.add(whole.part(own, group)));
    }
    return new Shown<>(shown.results(), parts);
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
