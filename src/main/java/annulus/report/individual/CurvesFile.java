package annulus.report.individual;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.ageing.BandLengths;
import annulus.analysis.individual.GroupCurves;
import annulus.analysis.individual.IndividualGrowthResult;
import annulus.document.Csv;
import annulus.report.Contribution.Attachment;
import annulus.report.Labels;
import annulus.science.growth.Curve;
import annulus.text.Text;
import java.util.List;
import java.util.Optional;

/** Each animal's own curve, for the reader's own calculations. */
final class CurvesFile {
  private CurvesFile() {}

  /** Absent when no group has a fit. */
  static Optional<Attachment> of(Results results, Outcome<IndividualGrowthResult> outcome) {
    List<GroupCurves> groups = outcome.result().groups();
    if (groups.stream().allMatch(group -> group.growth().curves().isEmpty())) {
      return Optional.empty();
    }
    Csv csv = new Csv(List.of("group", "id", "row", "lengths", "linf", "k", "t0"));
    for (GroupCurves group : groups) {
      List<Curve> curves = group.growth().curves();
      for (int i = 0; i < curves.size(); i++) {
        BandLengths.Animal animal = group.animals().get(i).bands();
        csv.text(group.group().id()).text(animal.specimen().id().orElse(""));
        csv.number(animal.specimen().row()).number(animal.lengths().size());
        for (double value : curves.get(i).values()) {
          csv.number(value);
        }
        csv.endRow();
      }
    }
    return Optional.of(
        new Attachment(
            "data/" + Labels.id("individual-curves", outcome.variant()) + ".csv",
            Labels.about(results, outcome.variant(), Text.msg("individual_growth.file")),
            csv::bytes));
  }
}
