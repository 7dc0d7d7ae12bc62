package annulus.study.settings;

import static annulus.input.sections.GroupingReader.BY;
import static annulus.input.sections.GroupingReader.GROUPS;

import annulus.input.sections.Reading;
import annulus.input.sections.Section;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.numeric.Distribution;
import annulus.numeric.sampling.Criteria;
import annulus.numeric.sampling.Sampler;
import annulus.science.bayes.Prior;
import annulus.science.growth.ErrorModel;
import annulus.science.growth.GrowthModel;
import annulus.science.growth.Parameter;
import annulus.study.Group;
import annulus.study.Grouping;
import annulus.study.Located;
import annulus.study.Role;
import annulus.study.Settings;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The {@code bayes} section.
 *
 * @param criterion the one that picks each group's best model
 * @param predictAges the ages at which lengths are predicted; none for a few within the data
 */
public record BayesSettings(
    List<Model> models,
    ErrorModel error,
    Corrections corrections,
    Criteria.Kind criterion,
    List<Double> predictAges,
    Grouping grouping)
    implements Settings {
  /** Groups times models: each fit keeps its draws. */
  private static final int MOST_FITS = 60;

  private static final List<Setting<?>> OF_MODEL =
      Stream.concat(Stream.of(PriorReader.PRIORS), SamplerReader.SETTINGS.stream()).toList();
  private static final Setting<Node> MODELS = GrowthModelsReader.declare(OF_MODEL);
  private static final Setting<Criteria.Kind> CRITERION =
      Setting.of(
          "criterion",
          Type.choice("criterion", Criteria.Kind.class),
          "looic",
          "Picks the best model of a group.");
  private static final Setting<List<Double>> PREDICT_AGES =
      Setting.optional(
          "predict_ages",
          CommonSettings.ages(40),
          "Up to six round ages within the data",
          "For the table of length at age.");

  public static final Section SECTION =
      Section.of(
          "bayes",
          "Bayesian growth curves.",
          BayesSettings::read,
          PriorReader.PRIORS,
          MODELS,
          GrowthModelsReader.ERROR,
          Corrections.SPREAD,
          Corrections.SAMPLING,
          Corrections.READING_ERROR,
          CRITERION,
          PREDICT_AGES,
          BY,
          GROUPS);

  /** A growth model, its priors and how to sample it. */
  public record Model(
      GrowthSettings.Model growth, List<GivenPrior> priors, Located<Sampler> sampler) {
    /** Its part of a result key. */
    public String name() {
      return growth.name();
    }

    public GrowthModel kind() {
      return growth.spec().model();
    }

    /** The group's priors by the ids of their unknowns. */
    public Map<String, Distribution> priorsOf(Group group) {
      Map<String, Distribution> own = new TreeMap<>();
      for (GivenPrior prior : priors) {
        if (prior.group().equals(group)) {
          own.put(prior.unknown(), prior.distribution());
        }
      }
      return own;
    }
  }

  /** The user's prior for one group and one unknown, named by its id. */
  public record GivenPrior(Group group, String unknown, Distribution distribution) {}

  private static Settings read(Fields fields, Reading reading) {
    reading.needSpecimens(fields.node(), Role.LENGTH, Role.AGE);
    Grouping grouping = reading.specimenGroups(fields);
    Corrections corrections = Corrections.read(fields);
    PriorReader priors = new PriorReader(fields, grouping, corrections.parameters());
    return new BayesSettings(
        fields.attempt(() -> models(fields, reading, priors, grouping)).orElse(List.of()),
        fields.get(GrowthModelsReader.ERROR),
        corrections,
        fields.get(CRITERION),
        fields.list(PREDICT_AGES),
        grouping);
  }

  private static Model model(GrowthSettings.Model growth, Fields fields, PriorReader priors) {
    Model model = new Model(growth, priors.of(growth.spec(), fields), SamplerReader.read(fields));
    if (model.sampler().value().isPublishedRecipe()
        && Prior.takesBirthLength(growth.spec())
        && model.priors().stream().anyMatch(prior -> prior.unknown().equals(Parameter.L0.id()))) {
      fields.report(
          SamplerReader.PROPOSAL,
          "the published proposal is built on t0, so it cannot take a prior on l0",
          "Remove proposal, or use the model vb_l0.");
    }
    return model;
  }

  private static List<Model> models(
      Fields section, Reading reading, PriorReader priors, Grouping grouping) {
    List<Model> models =
        GrowthModelsReader.models(
            section.get(MODELS), reading, OF_MODEL, (growth, own) -> model(growth, own, priors));
    priors.requireUsed(models.stream().map(model -> model.growth().spec()).toList());
    int fits = models.size() * grouping.groups().size();
    if (fits > MOST_FITS) {
      throw section.problem(
          "over all groups and models bayes has " + fits + " fits; the limit is " + MOST_FITS,
          "Keep fewer with groups, or fit fewer models.");
    }
    return models;
  }
}
