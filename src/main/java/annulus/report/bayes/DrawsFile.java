package annulus.report.bayes;

import annulus.analysis.Results;
import annulus.document.Csv;
import annulus.report.Contribution;
import annulus.report.DrawsCsv;
import annulus.report.Labels;
import annulus.science.bayes.Draws;
import annulus.science.growth.Parameter;
import annulus.study.Variant;
import annulus.text.Text;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The joint draws of one model as CSV, a row a draw, for the reader's own calculations. */
final class DrawsFile {
  private DrawsFile() {}

  static Contribution.Attachment of(Results results, List<Fit> fits) {
    Fit any = fits.get(0);
    Variant variant = any.outcome().variant();
    return new Contribution.Attachment(
        "draws/" + Labels.id(any.posterior().name(), variant) + ".csv",
        Labels.about(results, variant, Text.msg("bayes.draws.label", any.modelLabel())),
        () -> content(fits));
  }

  private static byte[] content(List<Fit> fits) {
    Fit any = fits.get(0);
    Set<Parameter> parameters = new LinkedHashSet<>(any.kind().quantities());
    fits.forEach(fit -> parameters.addAll(fit.posterior().estimated()));
    parameters.addAll(any.posterior().scatter());
    Csv csv =
        new Csv(
            Stream.concat(
                    Stream.of("group", "chain", "draw"), parameters.stream().map(Parameter::id))
                .toList());
    for (Fit fit : fits) {
      Draws draws = fit.posterior().draws();
      List<double[]> columns = parameters.stream().map(draws::of).toList();
      int length = columns.get(0).length / draws.chains();
      DrawsCsv.append(
          csv,
          columns,
          row ->
              csv.text(fit.group().group().id())
                  .scaled(row / length + 1L, 0)
                  .scaled(row % length + 1L, 0));
    }
    return csv.bytes();
  }
}
