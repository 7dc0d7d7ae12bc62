package annulus.report.bayes;

import annulus.analysis.Results;
import annulus.numeric.Sample;
import annulus.report.Contribution;
import annulus.report.Labels;
import annulus.science.bayes.Draws;
import annulus.science.growth.Parameter;
import annulus.study.Variant;
import annulus.text.Numbers;
import annulus.text.Text;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The joint draws of one model as CSV, a row a draw, for the reader's own calculations. */
final class DrawsFile {
  /** Digits of a quantity's spread: far below its Monte Carlo error. */
  private static final int DIGITS = 5;

  private DrawsFile() {}

  static Contribution.Attachment of(Results results, List<Fit> fits) {
    Fit any = fits.get(0);
    Variant variant = any.outcome().variant();
    Set<Parameter> parameters = new LinkedHashSet<>(any.posterior().model().kind().quantities());
    fits.forEach(fit -> parameters.addAll(fit.posterior().estimated()));
    parameters.addAll(any.posterior().scatter());
    StringBuilder csv = new StringBuilder("group,chain,draw");
    parameters.forEach(parameter -> csv.append(',').append(parameter.id()));
    csv.append('\n');
    for (Fit fit : fits) {
      Draws draws = fit.posterior().draws();
      List<double[]> columns = parameters.stream().map(draws::of).toList();
      append(csv, fit.group().group().id(), draws.chains(), columns);
    }
    return new Contribution.Attachment(
        "draws/" + Labels.id(any.posterior().name(), variant) + ".csv",
        Labels.about(results, variant, Text.msg("bayes.draws.label", any.modelLabel())),
        csv.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** A group's id holds only letters, digits and underscores, so it needs no quoting. */
  private static void append(StringBuilder csv, String group, int chains, List<double[]> columns) {
    int[] decimals = columns.stream().mapToInt(DrawsFile::decimals).toArray();
    double[] scales =
        Arrays.stream(decimals).mapToDouble(places -> StrictMath.pow(10, places)).toArray();
    int length = columns.get(0).length / chains;
    for (int row = 0; row < chains * length; row++) {
      csv.append(group).append(',').append(row / length + 1).append(',').append(row % length + 1);
      for (int c = 0; c < decimals.length; c++) {
        // Rounding to a whole number first is many times faster than rounding a decimal.
        long units = Math.round(columns.get(c)[row] * scales[c]);
        csv.append(',').append(BigDecimal.valueOf(units, decimals[c]).toPlainString());
      }
      csv.append('\n');
    }
  }

  /** The spread is taken from the quartiles, which a long tail does not inflate. */
  private static int decimals(double[] values) {
    Sample sample = new Sample(values);
    double spread = sample.quantile(0.75) - sample.quantile(0.25);
    return spread > 0 ? Numbers.decimalsFor(spread, DIGITS) : Numbers.decimalsOf(sample.median());
  }
}
