package annulus.analysis.growth;

import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.analysis.ageing.Aged;
import annulus.numeric.Sample;
import annulus.science.growth.AgedSample;
import annulus.science.growth.CurveFitter;
import annulus.science.growth.CurveSpec;
import annulus.science.growth.ErrorModel;
import annulus.science.growth.GrowthFit;
import annulus.science.growth.SamplingSigns;
import annulus.study.Group;
import annulus.study.settings.Corrections;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Says where the data call for a correction that the study does not make. It never makes one. */
public final class CorrectionAdvice {
  /** Readers whose CV is above this, in percent, begin to bias k by a few percent. */
  private static final double NOTABLE_CV = 10;

  private static final int FEWEST_REREAD = 20;

  private final Context context;
  private final Corrections corrections;
  private final List<Finding> findings = new ArrayList<>();

  private CorrectionAdvice(Context context, Corrections corrections) {
    this.context = context;
    this.corrections = corrections;
  }

  /** Judges all the animals together if they are a group, and otherwise each group. */
  public static List<Finding> of(
      Context context, Corrections corrections, List<AgedAnimals> groups, ErrorModel error) {
    CorrectionAdvice advice = new CorrectionAdvice(context, corrections);
    List<Aged> all =
        groups.stream()
            .filter(group -> group.group().isAll())
            .findFirst()
            .map(AgedAnimals::animals)
            .orElseGet(() -> groups.stream().flatMap(group -> group.animals().stream()).toList());
    if (!all.isEmpty()) {
      AgedAnimals pooled = new AgedAnimals(Group.ALL, all);
      if (!advice.quota(
          Stream.concat(
              Stream.of(pooled), groups.stream().filter(group -> !group.group().isAll())))) {
        advice.cuts(new AgedSample(pooled.ages(), pooled.lengths(), error));
      }
      advice.readers(all);
    }
    return advice.findings;
  }

  private boolean quota(Stream<AgedAnimals> groups) {
    if (corrections.sampling().flatMap(Corrections.Sampling::stratified).isPresent()) {
      return true;
    }
    Optional<SamplingSigns.Quota> found =
        groups.flatMap(group -> SamplingSigns.quota(group.lengths()).stream()).findFirst();
    if (found.isPresent()) {
      SamplingSigns.Quota quota = found.get();
      String classes =
          "bin: " + Numbers.stored(quota.bin()) + ", start: " + Numbers.stored(quota.start());
      findings.add(
          Finding.caution(
              Text.msg(
                  "corrections.advice.quota",
                  Text.count(quota.each()),
                  Text.count(quota.classes()),
                  length(quota.bin()),
                  Text.code("sampling: {stratified: {" + classes + "}}"))));
    }
    return found.isPresent();
  }

  /**
   * Von Bertalanffy's curve stands in for the study's models, in the form that needs no asymptote.
   */
  private void cuts(AgedSample sample) {
    if (corrections.sampling().flatMap(Corrections.Sampling::selectivity).isPresent()) {
      return;
    }
    GrowthFit plain = CurveFitter.fit(CurveSpec.OPEN_ENDED, sample).fit().orElse(null);
    if (plain != null
        && corrections.sampling().flatMap(Corrections.Sampling::minLength).isEmpty()) {
      SamplingSigns.cut(plain, -1)
          .ifPresent(
              edge -> findings.add(cut("min_length", edge).because(Finding.Cause.NO_SMALL_FISH)));
    }
    if (plain != null
        && corrections.sampling().flatMap(Corrections.Sampling::maxLength).isEmpty()) {
      SamplingSigns.cut(plain, 1).ifPresent(edge -> findings.add(cut("max_length", edge)));
    }
  }

  private Finding cut(String setting, double edge) {
    return Finding.caution(
        Text.msg(
            "corrections.advice." + setting,
            length(edge),
            Text.code("sampling: {" + setting + ": " + Numbers.stored(edge) + "}")));
  }

  private void readers(List<Aged> animals) {
    if (corrections.readingError().isPresent() || animals.get(0).specimen().reads().size() < 2) {
      return;
    }
    double[] cvs =
        animals.stream()
            .map(animal -> LengthModels.reads(animal.specimen()))
            .filter(reads -> reads.size() > 1)
            .map(reads -> Sample.of(reads, read -> read))
            .mapToDouble(reads -> reads.mean() > 0 ? 100 * reads.sd() / reads.mean() : 0)
            .toArray();
    if (cvs.length >= FEWEST_REREAD && Sample.mean(cvs) > NOTABLE_CV) {
      findings.add(
          Finding.caution(
                  Text.msg(
                      "corrections.advice.readers",
                      Text.count((long) NOTABLE_CV),
                      Text.code("reading_error: reads")))
              .because(Finding.Cause.READERS_DISAGREE));
    }
  }

  private Text length(double value) {
    return Text.join(Text.exact(value), Text.of("\u00a0" + context.length().unit().symbol()));
  }
}
