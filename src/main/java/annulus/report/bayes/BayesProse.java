package annulus.report.bayes;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.bayes.BayesResult;
import annulus.analysis.bayes.GroupPosteriors;
import annulus.document.Block;
import annulus.numeric.sampling.Criteria;
import annulus.numeric.sampling.Sampler;
import annulus.report.Labels;
import annulus.report.growth.CorrectionProse;
import annulus.report.growth.GrowthNames;
import annulus.science.bayes.Predictions;
import annulus.science.growth.GrowthModel;
import annulus.science.growth.Parameter;
import annulus.study.settings.BayesSettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** The chapter's sentences, and its methods as far as they ran. */
final class BayesProse {
  /** A model whose criterion is within this of the lowest fits about as well. */
  private static final double CLOSE = 2;

  private BayesProse() {}

  /** A sentence a group, on its best model. */
  static Text findings(Outcome<BayesResult> outcome, List<GroupPosteriors> groups) {
    List<Text> sentences = new ArrayList<>();
    for (GroupPosteriors group : groups) {
      Text name = Labels.group(group.group());
      Text n = outcome.values().under(group.group()).count("n");
      sentences.add(
          Fit.best(outcome, group)
              .map(
                  fit ->
                      Text.msg(
                          "bayes.finding",
                          name,
                          n,
                          fit.modelLabel(),
                          againstOthers(fit),
                          parameters(fit)))
              .orElse(Text.msg("bayes.finding.none", name, n)));
      Fit.best(outcome, group)
          .filter(Fit::isPoor)
          .ifPresent(fit -> sentences.add(Text.msg("bayes.finding.poor")));
      Fit.best(outcome, group).stream()
          .flatMap(fit -> fit.posterior().estimated().stream().filter(fit::restsOnBound))
          .forEach(
              parameter ->
                  sentences.add(Text.msg("bayes.finding.bound", GrowthNames.symbol(parameter))));
    }
    return groups.stream().allMatch(group -> Fit.best(outcome, group).isEmpty())
        ? Text.sentences(sentences)
        : Text.sentences(
            List.of(
                Text.msg("bayes.findings", Text.sentences(sentences)),
                corrections(outcome).sentence()));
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
      Text equality =
          Text.msg(
              "bayes.equality",
              GrowthNames.symbol(parameter, fit.ageOf(parameter)),
              fit.interval(parameter.id()));
      equalities.add(
          parameter.kind() == Parameter.Kind.SHAPE
              ? equality
              : Text.join(equality, Text.of("\u00a0"), GrowthNames.unit(parameter, fit.unit())));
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
      List<Text> growth =
          fits.stream()
              .map(
                  fit ->
                      Text.msg(
                          "bayes.first_year.group",
                          fit.interval("first_year"),
                          fit.unit(),
                          fit.group().group().label()))
              .toList();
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
    return covered.isEmpty()
        ? Optional.empty()
        : Optional.of(
            apart.isEmpty()
                ? Text.msg("bayes.differences.none", groups, model, table)
                : Text.plural(
                    "bayes.differences.some",
                    apart.size(),
                    groups,
                    model,
                    table,
                    Text.list(apart)));
  }

  static List<Block> methods(Results results) {
    List<Fit> fits =
        results.shown(BayesResult.class).stream().flatMap(o -> Fit.all(o).stream()).toList();
    if (fits.isEmpty()) {
      return List.of();
    }
    List<Block> blocks = new ArrayList<>();
    Set<GrowthModel> described = new HashSet<>();
    for (Fit fit : fits) {
      GrowthModel model = fit.posterior().model().kind();
      if (described.add(model)) {
        blocks.add(new Block.Paragraph(GrowthNames.source(model)));
        blocks.add(new Block.Equation(model.tex()));
      }
    }
    Set<Text> model = new LinkedHashSet<>();
    fits.forEach(fit -> model.add(corrections(fit.outcome()).errorModel()));
    model.add(Text.msg("bayes.methods.posterior", Text.ref(ParameterTables.PRIORS)));
    blocks.add(new Block.Paragraph(Text.sentences(List.copyOf(model))));
    blocks.addAll(CorrectionProse.methods(fits.stream().map(fit -> corrections(fit.outcome()))));
    if (fits.stream()
        .anyMatch(
            fit -> fit.outcome().result().settings().corrections().readingError().isPresent())) {
      blocks.add(new Block.Paragraph(Text.msg("corrections.methods.bayes_shares")));
    }
    blocks.add(
        new Block.Paragraph(
            Text.sentences(fits.stream().flatMap(BayesProse::sampling).distinct().toList())));
    List<Text> derived =
        new ArrayList<>(
            List.of(
                Text.tied(
                    Text.msg("bayes.methods.criteria"), "bayes-criteria", "bayes-estimates")));
    if (fits.stream().anyMatch(fit -> fit.posterior().regions().isPresent())) {
      derived.add(
          Text.tied(
              Text.msg("bayes.methods.regions"),
              "bayes-regions",
              "bayes-plane",
              "bayes-landmarks",
              "bayes-scenarios"));
    }
    blocks.add(new Block.Paragraph(Text.sentences(derived)));
    return blocks;
  }

  private static Stream<Text> sampling(Fit fit) {
    Sampler sampler = fit.posterior().model().sampler().value();
    List<Text> sentences = new ArrayList<>();
    if (sampler instanceof Sampler.Sir sir && sir.isPublishedRecipe()) {
      sentences.add(Text.msg("bayes.methods.published", Text.count(sir.freedom())));
    } else {
      sentences.add(Text.msg("bayes.methods.proposal"));
    }
    sentences.add(
        Text.msg(sampler instanceof Sampler.Sir ? "bayes.methods.sir" : "bayes.methods.mcmc"));
    if (fit.run().isOpen()) {
      sentences.add(Text.msg("bayes.methods.open", Text.count(Sampler.TARGET)));
    }
    return sentences.stream();
  }
}
