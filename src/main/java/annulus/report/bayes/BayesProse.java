package annulus.report.bayes;

import annulus.analysis.Outcome;
import annulus.analysis.bayes.BayesResult;
import annulus.analysis.bayes.GroupPosteriors;
import annulus.document.Passage;
import annulus.numeric.sampling.Criteria;
import annulus.numeric.sampling.Sampler;
import annulus.report.Labels;
import annulus.report.growth.CorrectionProse;
import annulus.report.growth.GrowthNames;
import annulus.science.bayes.Predictions;
import annulus.science.growth.Parameter;
import annulus.study.settings.BayesSettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The chapter's sentences, and its methods as far as they ran. */
final class BayesProse {
  /** A model whose criterion is within this of the lowest fits about as well. */
  private static final double CLOSE = 2;

  private BayesProse() {}

  /** A sentence a group, on its best model. */
  static Text findings(Outcome<BayesResult> outcome) {
    List<Text> sentences = new ArrayList<>();
    boolean fitted = false;
    for (GroupPosteriors group : outcome.result().groups()) {
      Text name = Labels.group(group.group());
      Text n = outcome.values().under(group.group()).count("n");
      Optional<Fit> best = Fit.best(outcome, group);
      fitted |= best.isPresent();
      sentences.add(
          best.map(fit -> finding(fit, n)).orElse(Text.msg("bayes.finding.none", name, n)));
    }
    Text all = Text.sentences(sentences);
    return fitted
        ? Text.sentences(Text.msg("bayes.findings", all), corrections(outcome).sentence())
        : all;
  }

  private static Text finding(Fit fit, Text n) {
    List<Text> bounded =
        fit.posterior().estimated().stream()
            .filter(fit::restsOnBound)
            .map(parameter -> Text.msg("bayes.finding.bound", GrowthNames.symbol(parameter)))
            .toList();
    return Text.sentences(
        Text.msg(
            "bayes.finding",
            fit.groupName(),
            n,
            fit.modelLabel(),
            againstOthers(fit),
            parameters(fit)),
        Text.msgIf(fit.isPoor(), "bayes.finding.poor"),
        bounded.isEmpty() ? Text.empty() : Text.sentences(bounded));
  }

  static CorrectionProse corrections(Outcome<BayesResult> outcome) {
    BayesSettings settings = outcome.result().settings();
    return new CorrectionProse(
        settings.corrections(), settings.error(), outcome.variant().length());
  }

  /** How the best model stands against the others, if there are any. */
  private static Text againstOthers(Fit best) {
    Criteria.Kind kind = best.outcome().result().settings().criterion();
    OptionalDouble next =
        Fit.all(best.outcome()).stream()
            .filter(fit -> fit.group().group().equals(best.group().group()))
            .filter(fit -> !fit.posterior().name().equals(best.posterior().name()))
            .mapToDouble(fit -> fit.values().get(kind.id() + ".delta").orElse(0))
            .min();
    return next.isEmpty()
        ? Text.empty()
        : Text.join(
            Text.of(" "),
            Text.msg(
                next.getAsDouble() < CLOSE ? "bayes.standing.close" : "bayes.standing.clear",
                Text.msg("bayes." + kind.id()),
                Text.fixed(next.getAsDouble(), 1)));
  }

  /** "L∞ = 471 (295, 1327) cm and k = …". */
  static Text parameters(Fit fit) {
    List<Text> equalities = new ArrayList<>();
    for (Parameter parameter : fit.posterior().estimated()) {
      Text symbol = GrowthNames.symbol(parameter, fit.ageOf(parameter));
      Text equality = Text.msg("bayes.equality", symbol, fit.interval(parameter.id()));
      equalities.add(GrowthNames.inUnit(parameter, equality, fit.unit()));
    }
    Parameter scatter = fit.posterior().scatter().get(0);
    return equalities.isEmpty()
        ? Text.msg("bayes.equality", fit.head(scatter), fit.interval(scatter.id()))
        : Text.list(equalities);
  }

  /** The first year's growth and the differences between groups, under the first model. */
  static Optional<Text> lengths(Outcome<BayesResult> outcome) {
    List<Fit> fits = Fit.byModel(outcome).get(0);
    Fit any = fits.get(0);
    List<Text> sentences = new ArrayList<>();
    if (any.posterior().firstYear().isPresent()) {
      List<Text> growth = new ArrayList<>();
      for (Fit fit : fits) {
        Text gain = fit.interval("first_year");
        growth.add(Text.msg("bayes.first_year.group", gain, fit.unit(), fit.groupLabel()));
      }
      sentences.add(Text.msg("bayes.first_year.finding", any.modelLabel(), Text.list(growth)));
    }
    for (BayesResult.Contrast contrast : outcome.result().contrasts()) {
      if (contrast.model().name().equals(any.posterior().name())) {
        difference(outcome.result(), contrast).ifPresent(sentences::add);
      }
    }
    return sentences.isEmpty() ? Optional.empty() : Optional.of(Text.sentences(sentences));
  }

  /** Only at ages that both groups' animals cover. */
  private static Optional<Text> difference(BayesResult result, BayesResult.Contrast contrast) {
    List<Predictions.Difference> covered =
        contrast.byAge().stream().filter(at -> !result.isBeyond(contrast, at.age())).toList();
    List<Text> apart =
        covered.stream()
            .filter(at -> at.gap().lo() > 0 || at.gap().hi() < 0)
            .map(at -> Text.exact(at.age()))
            .toList();
    Text groups = Text.list(List.of(contrast.first().label(), contrast.second().label()));
    Text model = contrast.model().growth().label();
    Text table = Text.ref(LengthTables.DIFFERENCES);
    Text finding =
        apart.isEmpty()
            ? Text.msg("bayes.differences.none", groups, model, table)
            : Text.plural(
                "bayes.differences.some", apart.size(), groups, model, table, Text.list(apart));
    return covered.isEmpty() ? Optional.empty() : Optional.of(finding);
  }

  static void methods(List<Fit> fits, Passage methods) {
    if (fits.isEmpty()) {
      return;
    }
    GrowthNames.equations(fits.stream().map(Fit::kind), methods);
    List<CorrectionProse> corrected = fits.stream().map(fit -> corrections(fit.outcome())).toList();
    methods.paragraph(
        Text.sentences(corrected.stream().map(CorrectionProse::errorModel).distinct().toList()),
        Text.msg("bayes.methods.posterior", Text.ref(ParameterTables.PRIORS)));
    methods.add(CorrectionProse.methods(corrected.stream()));
    if (corrected.stream().anyMatch(one -> one.corrections().readingError().isPresent())) {
      methods.say("corrections.methods.bayes_shares");
    }
    methods.paragraph(
        Text.sentences(fits.stream().flatMap(BayesProse::sampling).distinct().toList()));
    boolean shaped = fits.stream().anyMatch(fit -> fit.posterior().regions().isPresent());
    Text regions =
        Text.tied(
            Text.msg("bayes.methods.regions"),
            "bayes-regions",
            "bayes-plane",
            "bayes-landmarks",
            "bayes-scenarios");
    methods.paragraph(
        Text.tied(Text.msg("bayes.methods.criteria"), "bayes-criteria", "bayes-estimates"),
        shaped ? regions : Text.empty());
  }

  private static Stream<Text> sampling(Fit fit) {
    Sampler sampler = fit.posterior().model().sampler().value();
    return Stream.of(
        sampler instanceof Sampler.Sir sir && sir.isPublishedRecipe()
            ? Text.msg("bayes.methods.published", Text.count(sir.freedom()))
            : Text.msg("bayes.methods.proposal"),
        Text.msg(sampler instanceof Sampler.Sir ? "bayes.methods.sir" : "bayes.methods.mcmc"),
        Text.msgIf(fit.run().isOpen(), "bayes.methods.open", Text.count(Sampler.TARGET)));
  }
}
