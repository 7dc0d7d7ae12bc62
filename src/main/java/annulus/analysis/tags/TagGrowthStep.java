package annulus.analysis.tags;

import annulus.analysis.Context;
import annulus.analysis.SectionStep;
import annulus.analysis.ageing.FinalAges;
import annulus.analysis.growth.AgedAnimals;
import annulus.numeric.Parallel;
import annulus.numeric.Sample;
import annulus.science.ageing.BandsPerYear;
import annulus.science.tags.Fabens;
import annulus.science.tags.Francis;
import annulus.science.tags.Increment;
import annulus.science.tags.Joint;
import annulus.study.Group;
import annulus.study.Grouping;
import annulus.study.Specimen;
import annulus.study.settings.TagGrowthSettings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;

/** Fits growth to the gains of tagged animals, alone and together with the band counts. */
public final class TagGrowthStep extends SectionStep<TagGrowthSettings> {
  public TagGrowthStep() {
    super("tag_growth", TagGrowthSettings.class);
  }

  /**
   * What the joint fit takes from the specimens. A count is the age times the study's own first
   * rate, which keeps any fraction of a year and any later stages in proportion.
   */
  private record Counts(List<AgedAnimals> groups, BandsPerYear rate) {
    double ownRate() {
      return rate.stages().get(0).rate();
    }

    List<Joint.Counted> of(Group group) {
      return groups.stream()
          .filter(one -> one.group().id().equals(group.id()))
          .flatMap(one -> one.animals().stream())
          .map(
              aged ->
                  new Joint.Counted(aged.age() * ownRate(), aged.specimen().length().orElseThrow()))
          .toList();
    }
  }

  @Override
  protected TagGrowthResult run(TagGrowthSettings settings, Context context) {
    List<Specimen> rows = UsedTags.of(settings, context);
    Optional<Francis.Design> design =
        settings.francis().filter(any -> !rows.isEmpty()).map(model -> design(model, rows));
    Counts counts =
        settings
            .joint()
            .map(
                joint ->
                    new Counts(
                        AgedAnimals.of(context, joint.specimens()), FinalAges.rule(context).rate()))
            .orElse(new Counts(List.of(), BandsPerYear.ANNUAL));
    double assumed =
        settings.joint().map(joint -> joint.rate().orElse(counts.ownRate())).orElse(1.0);
    List<GroupTags> groups =
        Parallel.map(
            settings.grouping().split(rows),
            members -> fit(members, settings, design, counts.of(members.group()), assumed));
    TagGrowthResult result =
        new TagGrowthResult(
            settings,
            groups,
            design,
            assumed,
            counts.rate.stages().size() > 1,
            context.birthLength(),
            context.random().nextLong());
    TagWarnings.issue(result, context);
    return result;
  }

  private static GroupTags fit(
      Grouping.Members<Specimen> members,
      TagGrowthSettings settings,
      Optional<Francis.Design> design,
      List<Joint.Counted> counted,
      double assumed) {
    List<Increment> tags = recaptures(members.items());
    return new GroupTags(
        members.group(),
        members.items(),
        tags,
        counted,
        Fabens.fit(tags),
        design.map(own -> Francis.fit(tags, own)),
        settings
            .joint()
            .filter(joint -> joint.covers(members.group()))
            .map(joint -> Joint.fit(tags, counted, assumed, joint.estimateRate())));
  }

  private static List<Increment> recaptures(List<Specimen> rows) {
    return rows.stream().map(row -> UsedTags.recapture(row).orElseThrow()).toList();
  }

  /** By default, round lengths near the ends of those at release, the same for every group. */
  private static Francis.Design design(TagGrowthSettings.FrancisModel model, List<Specimen> rows) {
    List<Double> lengths = model.lengths();
    if (lengths.isEmpty()) {
      Sample released = Sample.of(recaptures(rows), Increment::release);
      double shorter = rounded(released.quantile(0.1));
      lengths = List.of(shorter, rounded(Math.max(1.1 * shorter, released.quantile(0.9))));
    }
    return new Francis.Design(lengths.get(0), lengths.get(1), model.terms(), model.select());
  }

  private static double rounded(double length) {
    return new BigDecimal(length).round(new MathContext(2)).doubleValue();
  }
}
