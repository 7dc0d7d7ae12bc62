package annulus.report.condition;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.condition.ConditionResult;
import annulus.analysis.condition.ConditionResult.InClass;
import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Passage;
import annulus.document.Pen;
import annulus.document.Table;
import annulus.numeric.Summary;
import annulus.report.Chapter;
import annulus.report.ChapterDraft;
import annulus.report.Labels;
import annulus.report.Means;
import annulus.report.PanelTable;
import annulus.report.Part;
import annulus.report.Shown;
import annulus.report.Statistics;
import annulus.study.Group;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The hepatosomatic index by length class, as in Figure 6 of Corsso et al. (2020). */
public final class ConditionChapter implements Chapter {
  private static final String TABLE = "hepatosomatic-index";
  private static final String FIGURE = "hepatosomatic-index-by-length";
  private static final int PANELS_A_FIGURE = 6;

  @Override
  public void write(Results results, ChapterDraft chapter) {
    Shown<ConditionResult> shown = shown(results);
    chapter.open(
        shown.findings(one -> Text.sentences(views(one).map(ConditionChapter::finding).toList())));
    List<Outcome<ConditionResult>> views = shown.stream().flatMap(ConditionChapter::views).toList();
    for (Part<Outcome<ConditionResult>> part : Part.of(views, PANELS_A_FIGURE)) {
      Text alt =
          Text.sentences(new Shown<>(results, part.items()).findings(ConditionChapter::finding));
      List<Figure.Panel> panels = part.items().stream().map(one -> panel(one, shown)).toList();
      chapter.add(
          Figure.of(part.id(FIGURE), part.caption(Text.msg("condition.figure")), alt, panels));
    }
    List<Shown<ConditionResult>> scales = shown.sharing(one -> one.variant().length());
    for (int i = 0; i < scales.size(); i++) {
      chapter.add(table(Part.id(TABLE, i), scales.get(i), isGrouped(shown)));
    }
  }

  @Override
  public void methods(Results results, Passage methods) {
    methods.say(isGrouped(shown(results)) ? "condition.methods.groups" : "condition.methods");
  }

  private static Shown<ConditionResult> shown(Results results) {
    return Shown.of(results, ConditionResult.class)
        .where(one -> views(one).map(view -> view.values().under("hsi")));
  }

  private static boolean isGrouped(Shown<ConditionResult> shown) {
    return shown.any(one -> !one.result().groups().isEmpty());
  }

  /** All animals, and then each group. */
  private static Stream<Outcome<ConditionResult>> views(Outcome<ConditionResult> whole) {
    return Stream.concat(
        Stream.of(whole),
        whole.result().groups().stream().map(own -> whole.part(own, own.group())));
  }

  private static Text finding(Outcome<ConditionResult> outcome) {
    Group group = outcome.result().group();
    return group.isAll() ? means(outcome) : Text.labelled(Labels.group(group), means(outcome));
  }

  private static Text means(Outcome<ConditionResult> outcome) {
    Values all = outcome.values().under("hsi", "all");
    Text overall =
        Text.msg(
            all.has("se") ? "condition.finding" : "condition.finding.single",
            all.fixed("mean", 2),
            all.fixed("se", 2),
            all.count("n"));
    List<InClass> ranked =
        outcome.result().classes().stream()
            .sorted(Comparator.comparingDouble(one -> one.index().mean()))
            .toList();
    if (ranked.size() == 1) {
      return overall;
    }
    Text extremes =
        Text.msg(
            "condition.finding.extremes",
            inClass(outcome, ranked.get(0)),
            inClass(outcome, ranked.get(ranked.size() - 1)));
    return Text.sentences(overall, extremes);
  }

  private static Text inClass(Outcome<ConditionResult> outcome, InClass one) {
    Values values = outcome.values().under("hsi", one.id());
    return Text.msg(
        "condition.finding.class",
        values.fixed("mean", 2),
        name(one),
        Labels.unit(outcome),
        values.count("n"));
  }

  private static Text name(InClass one) {
    int decimals = Math.max(Numbers.decimalsOf(one.lower()), Numbers.decimalsOf(one.upper()));
    return Text.join(
        Text.fixed(one.lower(), decimals), Text.of("–<"), Text.fixed(one.upper(), decimals));
  }

  private static Optional<Table> table(String id, Shown<ConditionResult> shown, boolean grouped) {
    List<Outcome<ConditionResult>> views = shown.stream().flatMap(ConditionChapter::views).toList();
    Table.Column groups = Labels.groupColumn(views.stream().map(one -> one.result().group()));
    Text every = grouped ? Text.msg("condition.all_lengths") : Labels.group(Group.ALL);
    PanelTable table = shown.panelsOfAll(id, Text.msg("condition.caption"));
    for (Outcome<ConditionResult> view : views) {
      List<InClass> classes = view.result().classes();
      for (int i = 0; i <= classes.size(); i++) {
        boolean last = i == classes.size();
        table.row(view).apart(last && !grouped);
        if (grouped) {
          table.stub(groups, Labels.group(view.result().group()));
        }
        table.centred(Labels.length(view.variant().length()), last ? every : name(classes.get(i)));
        Values values = view.values().under("hsi", last ? "all" : classes.get(i).id());
        Statistics.summaryCells(table, values, 2, "mean", "sd", "se");
      }
    }
    return table.build();
  }

  private static Figure.Panel panel(
      Outcome<ConditionResult> outcome, Shown<ConditionResult> wholes) {
    Results results = wholes.results();
    // The groups of one sample share their axes, so that they compare.
    Outcome<ConditionResult> whole =
        wholes.filter(one -> one.variant().prefix().equals(outcome.variant().prefix())).first();
    List<InClass> classes = whole.result().classes();
    double highest = views(whole).mapToDouble(one -> points(one).highest()).max().orElseThrow();
    Means means = points(outcome);
    List<Layer> layers = new ArrayList<>(means.marks(Pen.of(outcome.result().group().series())));
    layers.addAll(means.sizesAbove());
    return new Figure.Panel(
        whole.result().groups().isEmpty()
            ? Labels.title(results, outcome.variant(), wholes.size() > 1)
            : Labels.about(results, outcome.variant(), Labels.group(outcome.result().group())),
        Axis.of(Labels.length(outcome.variant().length()))
            .between(classes.get(0).lower(), classes.get(classes.size() - 1).upper()),
        Axis.of(Text.msg("condition.index")).between(0, 1.15 * highest),
        layers);
  }

  private static Means points(Outcome<ConditionResult> outcome) {
    List<InClass> classes = outcome.result().classes();
    return new Means(
        classes.stream().mapToDouble(one -> (one.lower() + one.upper()) / 2).toArray(),
        i -> Optional.of(classes.get(i).index()),
        Summary::se);
  }
}
