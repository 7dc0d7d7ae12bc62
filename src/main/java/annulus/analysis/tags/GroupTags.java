package annulus.analysis.tags;

import annulus.analysis.Keys;
import annulus.analysis.StatisticKeys;
import annulus.analysis.growth.ProfiledFits;
import annulus.numeric.Sample;
import annulus.numeric.likelihood.Akaike;
import annulus.numeric.likelihood.Maximum;
import annulus.science.growth.ProfiledFit;
import annulus.science.tags.Francis;
import annulus.science.tags.Increment;
import annulus.science.tags.Joint;
import annulus.study.Group;
import annulus.study.Specimen;
import annulus.study.settings.TagGrowthSettings.Model;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One group's recaptures, and the fits to them.
 *
 * @param rows those of the table, in the order of {@code tags}
 * @param counted the aged specimens of the joint fit; none without it
 */
public record GroupTags(
    Group group,
    List<Specimen> rows,
    List<Increment> tags,
    List<Joint.Counted> counted,
    ProfiledFit fabens,
    Optional<Francis> francis,
    Optional<Joint> joint) {

  /** The fits that were asked for, from the plainest. */
  public Map<Model, ProfiledFit> fits() {
    Map<Model, ProfiledFit> fits = new EnumMap<>(Map.of(Model.FABENS, fabens));
    francis.ifPresent(found -> fits.put(Model.FRANCIS, found.fit()));
    joint.ifPresent(found -> fits.put(Model.JOINT, found.fit()));
    return fits;
  }

  /** The richest model that the data identify, unless it holds a band rate that they reject. */
  public Optional<Model> leading() {
    boolean refuted =
        rateTest().filter(test -> test.verdict() == Joint.Verdict.REJECTED).isPresent()
            && joint.orElseThrow().fit().estimate("band_rate").isEmpty();
    return fits().entrySet().stream()
        .filter(fit -> fit.getValue().isIdentified())
        .map(Map.Entry::getKey)
        .filter(model -> !(refuted && model == Model.JOINT))
        .reduce((plainer, richer) -> richer);
  }

  public Optional<ProfiledFit> fit(Model model) {
    return Optional.ofNullable(fits().get(model));
  }

  public Optional<Joint.RateTest> rateTest() {
    return joint.flatMap(Joint::test);
  }

  void keys(Keys keys, TagGrowthResult study) {
    keys.put("n", tags.size());
    keys.put("years.median", Sample.of(tags, Increment::years).median());
    keys.put("years.max", Sample.of(tags, Increment::years).max());
    fits().forEach((model, fit) -> ProfiledFits.put(keys.under(model.id()), fit));
    francis.ifPresent(found -> keys(keys.under("francis"), found, study.design().orElseThrow()));
    if (joint.isPresent()) {
      keys.put("joint.aged", counted.size());
      if (joint.get().fit().isIdentified() && joint.get().fit().estimate("band_rate").isEmpty()) {
        keys.put("joint.band_rate", study.assumedRate());
      }
    }
    rateTest().ifPresent(test -> keys(keys.under("rate_test"), test));
  }

  private static void keys(Keys keys, Francis francis, Francis.Design design) {
    keys.put("alpha", design.alpha());
    keys.put("beta", design.beta());
    for (Akaike<Francis.Candidate> standing : francis.standings()) {
      Keys own = keys.under("models", standing.fit().id());
      Maximum maximum = standing.fit().maximum();
      own.put("parameters", maximum.likelihood().parameterCount());
      own.put("log_likelihood", maximum.logLikelihood());
      own.put("aicc", maximum.aicc());
      own.put("delta", standing.delta());
      own.put("weight", standing.weight());
    }
  }

  private static void keys(Keys keys, Joint.RateTest test) {
    keys.put("assumed", test.assumed());
    ProfiledFits.put(keys, test.rate());
    test.ratio().ifPresent(ratio -> StatisticKeys.put(keys, ratio));
    keys.put("borne_out", test.verdict() == Joint.Verdict.BORNE_OUT);
    keys.put("rejected", test.verdict() == Joint.Verdict.REJECTED);
  }
}
