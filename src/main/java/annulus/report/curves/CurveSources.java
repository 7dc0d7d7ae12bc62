package annulus.report.curves;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.curves.CurvesResult;
import annulus.study.Group;
import annulus.study.Located;
import annulus.study.Variant;
import annulus.study.settings.CurvesSettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where the study says that its given curves come from. */
public final class CurveSources {
  private CurveSources() {}

  /** A scenario that changes the parameters does not inherit the source of its base's. */
  public static Optional<String> of(Variant variant, Variant base, Group group) {
    Optional<CurvesSettings.Given> inherited = given(base, group);
    return given(variant, group)
        .filter(
            own ->
                inherited
                    .filter(other -> !other.equals(own) && other.source().equals(own.source()))
                    .isEmpty())
        .flatMap(CurvesSettings.Given::source)
        .map(Located::value);
  }

  /** What the table of curves says of them. */
  static Text note(Results results, Outcome<CurvesResult> outcome) {
    Variant variant = outcome.variant();
    Variant base =
        results.study().variants().stream()
            .filter(one -> one.population().equals(variant.population()))
            .findFirst()
            .orElseThrow();
    Map<String, List<Text>> groups = new LinkedHashMap<>();
    for (Group group : outcome.result().groups()) {
      for (String source : of(variant, base, group).stream().toList()) {
        groups.computeIfAbsent(source, first -> new ArrayList<>()).add(group.label());
      }
    }
    List<Text> sentences = new ArrayList<>();
    for (Map.Entry<String, List<Text>> source : groups.entrySet()) {
      Text name = Text.of(source.getKey().replaceFirst("\\.$", ""));
      sentences.add(Text.msg("site.source.curve", Text.list(source.getValue()), name));
    }
    return Text.sentences(sentences);
  }

  private static Optional<CurvesSettings.Given> given(Variant variant, Group group) {
    return variant.sections().find(CurvesSettings.class).stream()
        .flatMap(settings -> settings.groups().stream())
        .filter(entry -> entry.group().id().equals(group.id()))
        .map(CurvesSettings.Entry::choice)
        .filter(CurvesSettings.Given.class::isInstance)
        .map(CurvesSettings.Given.class::cast)
        .findFirst();
  }
}
