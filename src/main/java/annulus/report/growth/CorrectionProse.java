package annulus.report.growth;

import annulus.analysis.Outcome;
import annulus.analysis.growth.GrowthResult;
import annulus.document.Block;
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
    return corrections.any() ? Text.msg("corrections.sentence", list()) : Text.empty();
  }

  private Text list() {
    List<Text> parts = new ArrayList<>(sampling("corrections.for."));
    if (corrections.readingError().isPresent()) {
      parts.add(
          corrections.givenCv().stream()
              .mapToObj(cv -> Text.msg("corrections.for.given_cv", Text.exact(cv)))
              .findFirst()
              .orElse(Text.msg("corrections.for.reads")));
    }
    if (corrections.spread() == Spread.LINEAR) {
      parts.add(Text.msg("corrections.for.spread"));
    }
    return Text.list(parts);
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
    List<Text> sentences = new ArrayList<>(List.of(GrowthNames.sigma(error, scale)));
    if (corrections.spread() == Spread.LINEAR) {
      sentences.add(Text.msg("corrections.note.spread"));
    }
    if (corrections.parameters().contains(Parameter.READING_CV)) {
      sentences.add(Text.msg("corrections.note.cv"));
    }
    return Text.sentences(sentences);
  }

  /** The sentence of the methods on the error model, whose σ may here change with length. */
  public Text errorModel() {
    Text usual = Text.msg("growth.methods." + error.id());
    return corrections.spread() == Spread.LINEAR && error.keepsUnit()
        ? Text.msg("corrections.methods.normal")
        : usual;
  }

  /** Each correction with its equation. */
  public List<Block> methods() {
    List<Block> blocks = new ArrayList<>();
    if (corrections.spread() == Spread.LINEAR) {
      blocks.add(new Block.Paragraph(Text.msg("corrections.methods.spread")));
      blocks.add(
          new Block.Equation(
              "\\sigma(t) = \\sigma_1 + (\\sigma_2 - \\sigma_1)"
                  + "\\,\\frac{L(t) - l_{\\min}}{l_{\\max} - l_{\\min}}"));
    }
    if (corrections.sampling().isPresent()) {
      List<Text> sentences = new ArrayList<>(sampling("corrections.methods."));
      sentences.add(0, Text.msg("corrections.methods.sampling"));
      sentences.add(Text.msg("corrections.methods.density"));
      blocks.add(new Block.Paragraph(Text.sentences(sentences)));
      blocks.add(
          new Block.Equation(
              "f(l \\mid t) = \\frac{w(l)\\,\\varphi(l \\mid t)}{\\int w(x)\\,\\varphi(x \\mid t)\\,dx}"));
    }
    if (corrections.readingError().isPresent()) {
      Text cv =
          corrections.givenCv().stream()
              .mapToObj(given -> Text.msg("corrections.methods.given_cv", Text.exact(given)))
              .findFirst()
              .orElse(Text.msg("corrections.methods.reads"));
      blocks.add(
          new Block.Paragraph(
              Text.sentences(
                  List.of(
                      Text.msg("corrections.methods.reading"),
                      cv,
                      Text.msg("corrections.methods.mixture")))));
      blocks.add(
          new Block.Equation(
              "p(l, r_1, \\ldots, r_m) = \\sum_a \\pi_a\\,f(l \\mid a)\\prod_{j=1}^{m} P(r_j \\mid a)"));
    }
    return blocks;
  }

  /** The methods of several, with none told twice. */
  public static List<Block> methods(Stream<CorrectionProse> all) {
    return all.map(CorrectionProse::methods).distinct().flatMap(List::stream).toList();
  }
}
