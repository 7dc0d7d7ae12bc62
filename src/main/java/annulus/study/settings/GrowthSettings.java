package annulus.study.settings;

import static annulus.input.sections.GroupingReader.BY;
import static annulus.input.sections.GroupingReader.GROUPS;

import annulus.input.sections.Reading;
import annulus.input.sections.Section;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.science.growth.Criterion;
import annulus.science.growth.CurveSpec;
import annulus.science.growth.ErrorModel;
import annulus.science.growth.GrowthModel;
import annulus.science.growth.Resampling;
import annulus.study.Grouping;
import annulus.study.Located;
import annulus.study.Role;
import annulus.study.Settings;
import annulus.text.Text;
import java.util.List;
import java.util.Optional;

/**
 * The {@code growth} section.
 *
 * @param bootstrap the number of refits of each model; 0 for none
 * @param predictAges the ages of the length-at-age table; none for the whole years observed
 */
public record GrowthSettings(
    List<Model> models,
    ErrorModel error,
    Corrections corrections,
    Criterion criterion,
    Located<Integer> bootstrap,
    Resampling resample,
    List<Double> predictAges,
    Grouping grouping)
    implements Settings {
  private static final Setting<Node> MODELS = GrowthModelsReader.declare(List.of());
  private static final Setting<Criterion> CRITERION =
      Setting.of(
          "criterion",
          Type.choice("criterion", Criterion.class),
          "aicc",
          "Decides Δ, the weights and the best model.");
  private static final Setting<Located<Integer>> BOOTSTRAP =
      Setting.of(
          "bootstrap",
          CommonSettings.RESAMPLES.located(),
          "0",
          "Refits of each model in each group.");
  private static final Setting<Resampling> RESAMPLE =
      Setting.of(
          "resample",
          Type.choice("kind of resampling", Resampling.class),
          "residuals",
          "`animals` suits scatter that changes with age. Corrected fits always use it.");
  private static final Setting<List<Double>> PREDICT_AGES =
      Setting.optional(
          "predict_ages",
          CommonSettings.ages(200),
          "The whole years observed",
          "For the table of length at age.");

  public static final Section SECTION =
      Section.of(
          "growth",
          "Growth curves by least squares, or with corrections by maximum likelihood.",
          GrowthSettings::read,
          MODELS,
          GrowthModelsReader.ERROR,
          Corrections.SPREAD,
          Corrections.SAMPLING,
          Corrections.READING_ERROR,
          CRITERION,
          BOOTSTRAP,
          RESAMPLE,
          PREDICT_AGES,
          BY,
          GROUPS);

  /** The part of a result key that stands for the average of the models. */
  public static final String AVERAGE = "average";

  /** The part of a result key under which the groups are compared. */
  public static final String TESTS = "lrt";

  /** A model under the name that it has in result keys. */
  public record Model(String name, CurveSpec spec) {

    public Text label() {
      return label(name, spec.model());
    }

    /** "logistic", followed by the user's own name for this fit of it when there is one. */
    public static Text label(String name, GrowthModel model) {
      Text kind = Text.msg("growth.model." + model.id());
      return name.equals(model.id()) ? kind : Text.msg("growth.named_model", kind, Text.of(name));
    }
  }

  private static Settings read(Fields fields, Reading reading) {
    reading.needSpecimens(fields.node(), Role.LENGTH, Role.AGE);
    Node listed = fields.get(MODELS);
    Corrections corrections = Corrections.read(fields);
    if (corrections.any() && fields.optional(RESAMPLE).equals(Optional.of(Resampling.RESIDUALS))) {
      fields.report(
          RESAMPLE,
          "the residuals of a corrected fit are not alike at all ages, so they cannot be resampled",
          "Remove resample; a corrected fit resamples whole animals.");
    }
    Optional<List<Model>> models =
        fields.attempt(() -> GrowthModelsReader.models(listed, reading, List.of(), (m, own) -> m));
    return new GrowthSettings(
        models.orElse(List.of()),
        fields.get(GrowthModelsReader.ERROR),
        corrections,
        fields.get(CRITERION),
        fields.get(BOOTSTRAP),
        corrections.any() ? Resampling.ANIMALS : fields.get(RESAMPLE),
        fields.list(PREDICT_AGES),
        reading.specimenGroups(fields));
  }
}
