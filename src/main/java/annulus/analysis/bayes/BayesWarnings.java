package annulus.analysis.bayes;

import annulus.analysis.Finding;
import annulus.numeric.sampling.Sampler;
import annulus.numeric.sampling.SamplerRun;
import annulus.science.bayes.PosteriorFit;
import annulus.science.bayes.Prior;
import annulus.science.growth.Parameter;
import annulus.study.settings.BayesSettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * Says why a number of the Bayesian analysis is absent, or should not be trusted. No warning quotes
 * a simulated number, so that one which holds under several scenarios is given once.
 */
final class BayesWarnings {
  private static final double MOST_FALLING = 0.05;

  private BayesWarnings() {}

  static List<Finding> of(BayesResult result) {
    Map<Finding, Map<Text, List<Text>>> found = new LinkedHashMap<>();
    for (GroupPosteriors group : result.groups()) {
      BiConsumer<BayesSettings.Model, Finding> note =
          (model, finding) ->
              found
                  .computeIfAbsent(finding, text -> new LinkedHashMap<>())
                  .computeIfAbsent(group.group().label(), text -> new ArrayList<>())
                  .add(model.growth().label());
      for (GroupPosteriors.Failure failure : group.failures()) {
        note.accept(failure.model(), Finding.serious(failure(failure.reason())));
      }
      for (Posterior posterior : group.posteriors()) {
        findings(posterior).forEach(finding -> note.accept(posterior.model(), finding));
      }
    }
    List<Finding> warnings = new ArrayList<>();
    found.forEach((finding, fits) -> merge(finding, fits, warnings));
    return warnings;
  }

  /** One warning for all the groups in which the finding holds of the same models. */
  private static void merge(
      Finding finding, Map<Text, List<Text>> modelsByGroup, List<Finding> warnings) {
    Map<List<Text>, List<Text>> groupsByModels = new LinkedHashMap<>();
    modelsByGroup.forEach(
        (group, models) ->
            groupsByModels.computeIfAbsent(models, m -> new ArrayList<>()).add(group));
    groupsByModels.forEach(
        (models, groups) -> {
          Text names = Text.capital(Text.list(groups));
          Text text =
              Text.plural("bayes.warning", models.size(), names, Text.list(models), finding.text());
          warnings.add(new Finding(text, finding.rank(), finding.cause()));
        });
  }

  private static Text failure(PosteriorFit.Failed reason) {
    return Text.msg(
        switch (reason) {
          case TOO_FEW -> "bayes.warning.too_few";
          case REFERENCE_AGES -> "bayes.warning.reference_ages";
          case READS_AGREE -> "corrections.warning.reads_agree_bayes";
          case NO_CURVE -> "bayes.warning.no_curve";
          case NO_PROPOSAL -> "bayes.warning.no_proposal";
        });
  }

  private static List<Finding> findings(Posterior posterior) {
    List<Finding> findings = new ArrayList<>();
    SamplerRun run = posterior.fit().run();
    run(run)
        .map(run.verdict() == SamplerRun.Verdict.POOR ? Finding::serious : Finding::note)
        .ifPresent(findings::add);
    priors(posterior)
        .forEach(text -> findings.add(Finding.caution(text).because(Finding.Cause.PRIORS)));
    if (posterior.criteria().unreliable() > 0) {
      findings.add(Finding.note(Text.msg("bayes.warning.influential")));
    }
    if (posterior.lengths().stream().anyMatch(at -> Double.isInfinite(at.curve().hi()))) {
      findings.add(Finding.note(Text.msg("bayes.warning.unbounded")));
    }
    if (posterior.regions().filter(regions -> regions.falling() > MOST_FALLING).isPresent()) {
      findings.add(Finding.caution(Text.msg("bayes.warning.falling")));
    }
    List<Text> absent =
        posterior.regions().stream()
            .flatMap(regions -> regions.landmarks().stream())
            .filter(located -> located.posterior().isEmpty())
            .map(located -> Text.msg("bayes.symbol." + located.landmark().id()))
            .toList();
    if (!absent.isEmpty()) {
      findings.add(Finding.note(Text.msg("bayes.warning.no_landmark", Text.list(absent))));
    }
    return findings;
  }

  private static Optional<Text> run(SamplerRun run) {
    Text remedy;
    if (run.isOpen()) {
      remedy = Text.msg("bayes.remedy.open");
    } else if (run instanceof SamplerRun.Weights weights) {
      remedy =
          Text.msg(
              weights.settings().isPublishedRecipe()
                  ? "bayes.remedy.published"
                  : "bayes.remedy.draws");
    } else {
      remedy = Text.msg("bayes.remedy.iterations");
    }
    return switch (run.verdict()) {
      case SOUND -> Optional.empty();
      case SHORT ->
          Optional.of(Text.msg("bayes.warning.short", Text.count(Sampler.TARGET), remedy));
      case POOR ->
          Optional.of(
              Text.msg(
                  run instanceof SamplerRun.Chains
                      ? "bayes.warning.poor_chains"
                      : "bayes.warning.poor_weights",
                  remedy));
    };
  }

  private static List<Text> priors(Posterior posterior) {
    List<Text> findings = new ArrayList<>();
    List<Text> shaped = new ArrayList<>();
    for (PosteriorFit.Marginal marginal : posterior.fit().marginals()) {
      Prior prior = marginal.prior();
      Text symbol = Text.msg("growth.symbol." + prior.id());
      for (double bound : marginal.pressedBounds()) {
        findings.add(Text.msg("bayes.warning.bound", symbol, Text.exact(bound)));
      }
      if (prior.conflictsWith(marginal.posterior())) {
        findings.add(Text.msg("bayes.warning.conflict", symbol));
      } else if (prior.isDefault()
          && marginal.pressedBounds().isEmpty()
          && prior.shapes(marginal.posterior())) {
        shaped.add(symbol);
      }
    }
    if (!shaped.isEmpty()) {
      boolean asymptotic = posterior.estimated().contains(Parameter.LINF);
      Text remedy = Text.msg(asymptotic ? "bayes.remedy.lengths" : "bayes.remedy.priors");
      findings.add(Text.msg("bayes.warning.default_prior", Text.list(shaped), remedy));
    }
    return findings;
  }
}
