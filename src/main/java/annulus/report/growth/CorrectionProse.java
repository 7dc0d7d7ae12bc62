package annulus.report.growth;

import annulus.analysis.Outcome;
import annulus.analysis.growth.GrowthResult;
import annulus.document.Block;
import annulus.document.Passage;
import annulus.report.Labels;
import annulus.science.growth.ErrorModel;
import annulus.science.growth.Parameter;
import annulus.science.growth.Selectivity;
import annulus.science.growth.Spread;
import annulus.study.LengthScale;
import annulus.study.Located;
import annulus.study.settings.Corrections;
import annulus.study.settings.GrowthSettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The corrections in words, for the chapters of growth and of Bayesian growth alike. */
public record CorrectionProse(Corrections corrections, ErrorModel error, LengthScale scale) {

  static CorrectionProse of(Outcome<GrowthResult> outcome) {
    GrowthSettings settings = outcome.result().settings();
    return new CorrectionProse(
        settings.corrections(), settings.error(), outcome.variant().length());
  }

  /** "The curves allow for a minimum length of 50 cm and …"; empty without corrections. */
  public Text sentence() {
    return Text.msgIf(corrections.any(), "corrections.sentence", list());
  }

  boolean isStratified() {
    return corrections.sampling().flatMap(Corrections.Sampling::stratified).isPresent();
  }

  private Text list() {
    List<Text> parts = new ArrayList<>(sampling("corrections.for."));
    if (corrections.readingError().isPresent()) {
      parts.add(readingError("corrections.for."));
    }
    if (corrections.spread() == Spread.LINEAR) {
      parts.add(Text.msg("corrections.for.spread"));
    }
    return Text.list(parts);
  }

  /** The message under this stem that says where the reading error comes from. */
  private Text readingError(String stem) {
    OptionalDouble cv = corrections.givenCv();
    return cv.isPresent()
        ? Text.msg(stem + "given_cv", Text.exact(cv.getAsDouble()))
        : Text.msg(stem + "reads");
  }

  /** A message under this stem for each way of sampling. */
  private List<Text> sampling(String stem) {
    List<Text> parts = new ArrayList<>();
    for (Corrections.Sampling sampling : corrections.sampling().stream().toList()) {
      sampling
          .minLength()
          .ifPresent(limit -> parts.add(Text.msg(stem + "min_length", length(limit.value()))));
      sampling
          .maxLength()
          .ifPresent(limit -> parts.add(Text.msg(stem + "max_length", length(limit.value()))));
      Selectivity gear = sampling.selectivity().map(Located::value).orElse(null);
      if (gear instanceof Selectivity.Gillnet net) {
        parts.add(Text.msg(stem + "gillnet", length(net.mode()), length(net.sd())));
      } else if (gear instanceof Selectivity.Longline line) {
        parts.add(Text.msg(stem + "longline", length(line.l50()), length(line.l95())));
      }
      sampling
          .stratified()
          .ifPresent(
              classes -> parts.add(Text.msg(stem + "stratified", length(classes.value().bin()))));
    }
    return parts;
  }

  private Text length(double value) {
    return GrowthNames.inUnit(Parameter.LINF, Text.exact(value), Labels.unit(scale));
  }

  /** A table's note on what was fitted, and how. */
  Text fitted() {
    return corrections.any()
        ? Text.msg("corrections.note.fitted", Labels.length(scale), list())
        : Text.msg("growth.note." + error.id(), Labels.length(scale));
  }

  /** A table's note on σ, and on whatever else is estimated beside the curve. */
  public Text scatter() {
    return Text.sentences(
        GrowthNames.sigma(error, scale),
        Text.msgIf(corrections.spread() == Spread.LINEAR, "corrections.note.spread"),
        Text.msgIf(corrections.parameters().contains(Parameter.READING_CV), "corrections.note.cv"));
  }

  /** The sentence of the methods on the error model, whose σ may here change with length. */
  public Text errorModel() {
    Text usual = Text.msg("growth.methods." + error.id());
    return corrections.spread() == Spread.LINEAR && error.keepsUnit()
        ? Text.msg("corrections.methods.normal")
        : usual;
  }

  /** Each correction with its equation. */
  private List<Block> methods() {
    Passage methods = new Passage();
    if (corrections.spread() == Spread.LINEAR) {
      methods.say("corrections.methods.spread");
      methods.equation(
          "\\sigma(t) = \\sigma_1 + (\\sigma_2 - \\sigma_1)"
              + "\\,\\frac{L(t) - l_{\\min}}{l_{\\max} - l_{\\min}}");
    }
    if (corrections.sampling().isPresent()) {
      methods.paragraph(
          Text.msg("corrections.methods.sampling"),
          Text.sentences(sampling("corrections.methods.")),
          Text.msg("corrections.methods.density"));
      methods.equation(
          "f(l \\mid t) = \\frac{w(l)\\,\\varphi(l \\mid t)}{\\int w(x)\\,\\varphi(x \\mid t)\\,dx}");
    }
    if (corrections.readingError().isPresent()) {
      methods.paragraph(
          Text.msg("corrections.methods.reading"),
          readingError("corrections.methods."),
          Text.msg("corrections.methods.mixture"));
      methods.equation(
          "p(l, r_1, \\ldots, r_m) = \\sum_a \\pi_a\\,f(l \\mid a)\\prod_{j=1}^{m} P(r_j \\mid a)");
    }
    return methods.blocks();
  }

  /** The methods of several, with none told twice. */
  public static List<Block> methods(Stream<CorrectionProse> all) {
    return all.map(CorrectionProse::methods).distinct().flatMap(List::stream).toList();
  }
}
