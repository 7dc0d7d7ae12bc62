package annulus.analysis.growth;

import annulus.analysis.ageing.Aged;
import annulus.science.growth.CurveFitter;
import annulus.science.growth.CurveSpec;
import annulus.science.growth.GrowthFit;
import annulus.science.growth.Outliers;
import annulus.study.LengthScale;
import annulus.study.Specimen;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Warns of animals far off their group's best curve, by their rows in the file. */
final class FarAnimals {
  private static final int MOST_NAMED = 20;

  private record FarAnimal(Aged animal, double expected) {}

  private FarAnimals() {}

  /** The animals run parallel to the result's groups. Each is judged within its own group. */
  static Optional<Text> warning(GrowthResult result, List<AgedAnimals> animals, LengthScale scale) {
    SortedMap<Integer, FarAnimal> byRow = new TreeMap<>();
    BitSet judged = new BitSet();
    for (int g = 0; g < animals.size(); g++) {
      GroupGrowth group = result.groups().get(g);
      List<Aged> members = animals.get(g).animals();
      Optional<GrowthFit> fit =
          group
              .best()
              .flatMap(best -> best.uncorrected().fit())
              // A slip may itself be the reason why no model is identified.
              .or(() -> CurveFitter.fit(CurveSpec.STRAIGHT_LINE, group.sample()).fit());
      if (fit.isPresent() && Outliers.canJudge(fit.get())) {
        for (Outliers.Outlier outlier : Outliers.of(fit.get(), group.sample())) {
          Aged animal = members.get(outlier.animal());
          if (!judged.get(animal.specimen().index())) {
            byRow.put(animal.specimen().index(), new FarAnimal(animal, outlier.expected()));
          }
        }
        members.forEach(animal -> judged.set(animal.specimen().index()));
      }
    }
    List<FarAnimal> far = List.copyOf(byRow.values());
    return far.isEmpty() ? Optional.empty() : Optional.of(named(far, scale));
  }

  private static Text named(List<FarAnimal> far, LengthScale scale) {
    List<Text> named = new ArrayList<>();
    far.stream().limit(MOST_NAMED).forEach(one -> named.add(describe(one, scale)));
    if (named.size() < far.size()) {
      named.add(Text.of("…"));
    }
    Text file = Text.of(far.get(0).animal().specimen().data().file());
    return Text.plural("growth.warning.far", far.size(), file, Text.join(Text.of("; "), named));
  }

  /** Without the age, so that scenarios that change the ages give one warning between them. */
  private static Text describe(FarAnimal far, LengthScale scale) {
    Specimen specimen = far.animal().specimen();
    Text row = specimen.fileRow().text();
    double length = specimen.length().orElseThrow();
    return Text.msg(
        length > far.expected() ? "growth.warning.far_above" : "growth.warning.far_below",
        specimen.id().map(id -> Text.msg("common.with_unit", row, Text.of(id))).orElse(row),
        Text.exact(length),
        Text.of(scale.unit().symbol()));
  }
}
