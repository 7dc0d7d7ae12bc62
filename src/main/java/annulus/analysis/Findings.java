package annulus.analysis;

import annulus.study.Group;
import annulus.text.Text;
import annulus.text.TextTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes the findings of one step as few as they can be. */
final class Findings {
  private Findings() {}

  /**
   * What holds of several groups is said once of them all, and what has one cause is one finding.
   */
  static List<Finding> merged(List<Finding> findings) {
    List<Finding> ranked =
        acrossGroups(findings).stream().sorted(Comparator.comparing(Finding::rank)).toList();
    List<Finding> merged = new ArrayList<>();
    for (Finding finding : ranked) {
      if (finding.cause().isEmpty()) {
        merged.add(finding);
      } else if (merged.stream().noneMatch(earlier -> earlier.cause().equals(finding.cause()))) {
        List<Text> sentences = new ArrayList<>();
        ranked.stream()
            .filter(other -> other.cause().equals(finding.cause()))
            .forEach(other -> sentences.add(other.text()));
        Text guide = Text.msg("report.guide", Text.code(finding.cause().get().guide()));
        merged.add(
            finding.saying(
                Text.join(
                    Text.sentences(sentences), new Text.Advice(Text.join(Text.of(" "), guide)))));
      }
    }
    return merged;
  }

  private static List<Finding> acrossGroups(List<Finding> findings) {
    Map<Finding, List<Finding>> alike = new LinkedHashMap<>();
    for (Finding finding : findings) {
      Finding form = labels(finding).size() == 1 ? about(finding, Text.empty()) : finding;
      alike.computeIfAbsent(form, first -> new ArrayList<>()).add(finding);
    }
    return alike.values().stream()
        .map(
            same ->
                same.size() == 1
                    ? same.get(0)
                    : about(
                        same.get(0),
                        Text.list(same.stream().flatMap(one -> labels(one).stream()).toList())))
        .toList();
  }

  private static List<Text> labels(Finding finding) {
    return TextTree.walk(finding.text()).filter(Group::isLabel).toList();
  }

  private static Finding about(Finding finding, Text groups) {
    return finding.saying(
        TextTree.replaced(
            finding.text(),
            Text.Message.class,
            part -> Group.isLabel(part) ? Optional.of(groups) : Optional.empty()));
  }
}
