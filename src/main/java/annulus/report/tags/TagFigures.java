package annulus.report.tags;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.tags.GroupTags;
import annulus.analysis.tags.TagGrowthResult;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.report.AnimalPoints;
import annulus.report.FigureSeries;
import annulus.report.Labels;
import annulus.report.Spaced;
import annulus.science.growth.ProfiledFit;
import annulus.science.tags.Fabens;
import annulus.science.tags.Increment;
import annulus.study.Group;
import annulus.study.LengthScale;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Each animal's gain, as an arrow on the curve and as a point. */
final class TagFigures {
  private static final int MOST_ARROWS = 2000;
  private static final int STEPS = 80;

  /** The curve takes for ever to reach L∞, so longer animals start where it has this share. */
  private static final double LAST_SHARE = 0.98;

  private TagFigures() {}

  static List<Figure> arrows(Results results, Outcome<TagGrowthResult> base) {
    List<GroupTags> groups = TagFindings.groups(base);
    List<GroupTags> drawn = groups.stream().filter(one -> one.leading().isPresent()).toList();
    boolean thinned = drawn.stream().anyMatch(one -> one.tags().size() > MOST_ARROWS);
    Text caption =
        Text.sentences(
            Text.msg("tag_growth.figure.arrows"),
            Text.msgIf(
                drawn.stream().anyMatch(TagFigures::hasLongAnimals), "tag_growth.figure.long"),
            Text.msgIf(thinned, "profiled.thinned", Text.count(MOST_ARROWS)));
    LengthScale scale = base.variant().length();
    List<Figure.Panel> panels =
        drawn.stream().map(one -> arrows(one, Labels.group(one.group(), groups), scale)).toList();
    FigureSeries series = series(results, base, "tag-arrows", caption);
    // So many arrows need the whole width.
    return panels.size() == 1 ? List.of(series.wide(panels, 0.55)) : series.of(panels);
  }

  private static boolean hasLongAnimals(GroupTags group) {
    double linf = TagFindings.leadingFit(group).orElseThrow().value("linf");
    return group.tags().stream().anyMatch(tag -> tag.release() > LAST_SHARE * linf);
  }

  private static Figure.Panel arrows(GroupTags group, Text title, LengthScale scale) {
    ProfiledFit fit = TagFindings.leadingFit(group).orElseThrow();
    double linf = fit.value("linf");
    double k = fit.value("k");
    List<Increment> tags =
        Arrays.stream(Spaced.positions(group.tags(), MOST_ARROWS))
            .mapToObj(group.tags()::get)
            .toList();
    ToDoubleFunction<Increment> start =
        tag -> -StrictMath.log1p(-Math.min(LAST_SHARE, tag.release() / linf)) / k;
    double[] ends = column(tags, tag -> start.applyAsDouble(tag) + tag.years());
    double last = 1.03 * Arrays.stream(ends).max().orElseThrow();
    double[] times = Spaced.between(0, last, STEPS);
    Text model = Text.msg("tag_growth.part." + group.leading().orElseThrow().id());
    return new Figure.Panel(
        title.equals(Text.empty()) ? model : Labels.withUnit(title, model),
        Axis.of(Text.msg("tag_growth.axis.time")).startingAt(0),
        Axis.of(Labels.length(scale)).startingAt(0),
        new Layer.Arrows(
            column(tags, start),
            column(tags, Increment::release),
            ends,
            column(tags, Increment::recapture),
            group.group().isAll() ? Pen.grey() : Pen.of(group.group().series())),
        Layer.Line.of(times, time -> -linf * StrictMath.expm1(-k * time), Pen.of(0)));
  }

  /** The gains as they are, and what Fabens's curve leaves of them. */
  static List<Figure> gains(Results results, Outcome<TagGrowthResult> base) {
    List<GroupTags> every = TagFindings.groups(base);
    List<GroupTags> pooled = every.stream().filter(one -> one.group().isAll()).toList();
    List<GroupTags> groups = pooled.isEmpty() ? every : pooled;
    Text title = pooled.isEmpty() ? Text.empty() : Labels.group(Group.ALL, every);
    List<Layer> gains = new ArrayList<>();
    List<Layer> residuals = new ArrayList<>();
    for (GroupTags group : groups) {
      List<Increment> tags = group.tags();
      Pen pen = pooled.isEmpty() ? Labels.pen(group.group()) : Pen.of(0);
      gains.add(
          AnimalPoints.of(
              group.rows(), column(tags, Increment::years), column(tags, Increment::gain), pen));
      if (group.fabens().isIdentified()) {
        double linf = group.fabens().value("linf");
        double k = group.fabens().value("k");
        double[] left = column(tags, tag -> tag.gain() - Fabens.gain(linf, k, tag));
        residuals.add(AnimalPoints.of(group.rows(), column(tags, Increment::release), left, pen));
      }
    }
    Text unit = Labels.unit(base);
    List<Figure.Panel> panels = new ArrayList<>();
    Axis liberty = Axis.of(Text.msg("tag_growth.axis.liberty")).startingAt(0);
    Axis release = Axis.of(Text.msg("tag_growth.axis.release", unit));
    scatter(title, liberty, Text.msg("tag_growth.axis.gain", unit), gains).ifPresent(panels::add);
    scatter(title, release, Text.msg("tag_growth.axis.residual", unit), residuals)
        .ifPresent(panels::add);
    Text caption =
        Text.msg(residuals.isEmpty() ? "tag_growth.figure.gains" : "tag_growth.figure.residuals");
    return series(results, base, "tag-gains", caption).of(panels);
  }

  private static Optional<Figure.Panel> scatter(Text title, Axis x, Text y, List<Layer> points) {
    List<Layer> layers = new ArrayList<>(points);
    layers.add(0, new Layer.Guide(0, 0));
    return points.isEmpty()
        ? Optional.empty()
        : Optional.of(new Figure.Panel(title, x, Axis.of(y), layers));
  }

  private static double[] column(List<Increment> tags, ToDoubleFunction<Increment> value) {
    return tags.stream().mapToDouble(value).toArray();
  }

  private static FigureSeries series(
      Results results, Outcome<TagGrowthResult> base, String id, Text caption) {
    return new FigureSeries(id, caption, TagFindings.growth(base)).about(results, base.variant());
  }
}
