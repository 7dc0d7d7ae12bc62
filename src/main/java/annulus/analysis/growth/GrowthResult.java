package annulus.analysis.growth;

import annulus.analysis.Keys;
import annulus.analysis.Result;
import annulus.analysis.StatisticKeys;
import annulus.science.growth.KimuraTest;
import annulus.science.growth.Parameter;
import annulus.study.Group;
import annulus.study.settings.GrowthSettings;
import java.util.List;
import java.util.Optional;

/**
 * The fits of every group, and the tests between groups.
 *
 * @param comparisons one for each model that could be tested
 */
public record GrowthResult(
    GrowthSettings settings, List<GroupGrowth> groups, List<Comparison> comparisons)
    implements Result, CurveSource {

  /** Kimura's tests under one model. */
  public record Comparison(GrowthSettings.Model model, List<KimuraTest> tests) {

    /** The part of a test's key that names what the groups share. */
    public static String keyPart(KimuraTest test) {
      return test.shared().map(Parameter::id).orElse("all");
    }
  }

  public Optional<GroupGrowth> group(String id) {
    return groups.stream().filter(group -> group.group().id().equals(id)).findFirst();
  }

  /** The groups other than all the animals together; or that one, if it is the only group. */
  public List<GroupGrowth> separateGroups() {
    List<GroupGrowth> separate = groups.stream().filter(group -> !group.group().isAll()).toList();
    return separate.isEmpty() ? groups : separate;
  }

  @Override
  public List<Group> curveGroups() {
    return groups.stream().map(group -> group.group()).toList();
  }

  @Override
  public Optional<CurveEstimate> curve(String group, Optional<String> model) {
    return group(group)
        .flatMap(found -> model.isPresent() ? found.model(model.get()) : found.best())
        .flatMap(ModelFit::estimate);
  }

  @Override
  public void keys(Keys keys) {
    groups.forEach(group -> group.keys(keys.under(group.group()), settings.corrections()));
    for (Comparison comparison : comparisons) {
      for (KimuraTest test : comparison.tests()) {
        Keys own =
            keys.under(GrowthSettings.TESTS, comparison.model().name(), Comparison.keyPart(test));
        StatisticKeys.put(own, test.statistic());
      }
    }
  }
}
