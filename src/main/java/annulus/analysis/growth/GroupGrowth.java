package annulus.analysis.growth;

import annulus.analysis.Keys;
import annulus.analysis.StatisticKeys;
import annulus.numeric.likelihood.Limits;
import annulus.science.growth.AgedSample;
import annulus.science.growth.Criterion;
import annulus.science.growth.GrowthFit;
import annulus.science.growth.LengthModel;
import annulus.science.growth.ModelWeights;
import annulus.study.Group;
import annulus.study.KeyPart;
import annulus.study.settings.Corrections;
import annulus.study.settings.GrowthSettings;
import java.util.List;
import java.util.Optional;

/**
 * Every model's fit to one group.
 *
 * @param ages those of the length-at-age table
 */
public record GroupGrowth(
    AgedAnimals animals,
    LengthModel lengths,
    List<ModelFit> models,
    Criterion criterion,
    List<Double> ages) {

  /** Of the distinct curves: a model that repeats an earlier one's curve has no share. */
  public ModelWeights weights() {
    return ModelWeights.ofDistinct(fits(), criterion);
  }

  /** The earlier model whose curve this one repeats in another form, if there is one. */
  public Optional<ModelFit> repeatedBy(ModelFit model) {
    return identified().stream()
        .filter(other -> model.fit().filter(other.fit().orElseThrow()::sameCurve).isPresent())
        .findFirst()
        .filter(first -> !first.name().equals(model.name()));
  }

  private List<GrowthFit> fits() {
    return models.stream().flatMap(model -> model.fit().stream()).toList();
  }

  public AgedSample sample() {
    return lengths.sample();
  }

  public Group group() {
    return animals.group();
  }

  public Optional<ModelFit> model(String name) {
    return models.stream().filter(model -> model.name().equals(name)).findFirst();
  }

  public List<ModelFit> identified() {
    return models.stream().filter(model -> model.fit().isPresent()).toList();
  }

  /** The model with the lowest criterion; by AIC when the animals are too few for any AICc. */
  public Optional<ModelFit> best() {
    Optional<GrowthFit> best =
        ModelWeights.of(fits(), criterion)
            .best()
            .or(() -> ModelWeights.of(fits(), Criterion.AIC).best());
    return identified().stream().filter(model -> model.fit().equals(best)).findFirst();
  }

  void keys(Keys keys, Corrections corrections) {
    keys.put("n", sample().size());
    ModelWeights weights = weights();
    ModelWeights ofAll = ModelWeights.of(fits(), criterion);
    for (ModelFit model : models) {
      Keys own = keys.under(model.name());
      model.keys(own, ages);
      if (corrections.any()) {
        model.correctionKeys(own, corrections);
      }
      if (model.outcome() instanceof GrowthFit fit) {
        FitChecks.keys(own, fit);
        weights.shareOf(fit).ifPresent(share -> own.put("curve_weight", share.weight()));
        ofAll
            .shareOf(fit)
            .ifPresent(
                share -> {
                  own.put("delta", share.delta());
                  own.put("weight", share.weight());
                });
      }
    }
    Keys average = keys.under(GrowthSettings.AVERAGE, "length_at");
    for (double age : ages) {
      weights
          .lengthAt(age)
          .ifPresent(length -> StatisticKeys.put(average, KeyPart.of(age), length));
      StatisticKeys.put(average, KeyPart.of(age), weights.limitsAt(age, fit -> limitsAt(fit, age)));
    }
  }

  private Limits limitsAt(GrowthFit fit, double age) {
    return models.stream()
        .filter(model -> model.outcome().equals(fit))
        .map(model -> model.limits().lengths().getOrDefault(age, Limits.NONE))
        .findFirst()
        .orElseThrow();
  }
}
