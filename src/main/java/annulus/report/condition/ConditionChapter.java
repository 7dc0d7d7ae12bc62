package annulus.report.condition;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.condition.ConditionResult;
import annulus.analysis.condition.ConditionResult.InClass;
import annulus.document.Axis;
import annulus.document.Block;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.document.Table;
import annulus.numeric.Summary;
import annulus.report.Chapter;
import annulus.report.Contribution;
import annulus.report.Labels;
import annulus.report.Means;
import annulus.report.Panels;
import annulus.report.Parts;
import annulus.report.Shown;
import annulus.report.Statistics;
import annulus.study.Group;
import annulus.study.Variant;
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
  public Optional<Contribution> write(Results results) {
    if (results.bases(ConditionResult.class).isEmpty()) {
      return Optional.empty();
    }
    List<Outcome<ConditionResult>> outcomes =
        Shown.where(
            results,
            ConditionResult.class,
            one -> views(one).map(view -> view.values().under("hsi")));
    boolean grouped = outcomes.stream().anyMatch(one -> !one.result().groups().isEmpty());
    List<List<Outcome<ConditionResult>>> scales = Shown.sharing(outcomes, Variant::length);
    List<List<Outcome<ConditionResult>>> parts =
        Parts.of(outcomes.stream().flatMap(ConditionChapter::views).toList(), PANELS_A_FIGURE);
    List<Block> blocks =
        Block.paragraphs(
            Shown.findings(
                results, outcomes, one -> views(one).map(ConditionChapter::finding).toList()));
    blocks.addAll(Labels.notices(results, "condition"));
    for (int i = 0; i < parts.size(); i++) {
      blocks.add(
          Figure.of(
              Parts.id(FIGURE, i),
              Parts.caption(Text.msg("condition.figure"), i, parts.size()),
              Text.sentences(Shown.findings(results, parts.get(i), one -> List.of(finding(one)))),
              parts.get(i).stream().map(one -> panel(results, one, outcomes)).toList()));
    }
    for (int i = 0; i < scales.size(); i++) {
      blocks.add(table(Parts.id(TABLE, i), results, scales.get(i), grouped));
    }
    return Optional.of(
        new Contribution(
            new Block.Section("condition", Text.msg("condition.title"), blocks),
            List.of(),
            List.of(
                new Block.Paragraph(
                    Text.msg(grouped ? "condition.methods.groups" : "condition.methods"))),
            List.of()));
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
    return Text.sentences(List.of(overall, extremes));
  }

  private static Text inClass(Outcome<ConditionResult> outcome, InClass one) {
    Values values = outcome.values().under("hsi", one.id());
    return Text.msg(
        "condition.finding.class",
        values.fixed("mean", 2),
        name(one),
        Labels.unit(outcome.variant().length()),
        values.count("n"));
  }

  private static Text name(InClass one) {
    int decimals = Math.max(Numbers.decimalsOf(one.lower()), Numbers.decimalsOf(one.upper()));
    return Text.join(
        Text.fixed(one.lower(), decimals), Text.of("–<"), Text.fixed(one.upper(), decimals));
  }

  private static Table table(
      String id, Results results, List<Outcome<ConditionResult>> outcomes, boolean grouped) {
    List<Table.Column> columns = new ArrayList<>();
    if (grouped) {
      columns.add(
          Labels.groupColumn(
              outcomes.stream().flatMap(ConditionChapter::views).map(one -> one.result().group())));
    }
    columns.add(Table.Column.centred(Labels.length(outcomes.get(0).variant().length())));
    columns.addAll(Statistics.summaryColumns(Text.empty(), "mean", "sd", "se"));
    return new Table(
        id,
        Text.msg("condition.caption"),
        columns,
        Panels.rowsOfAll(
            results,
            outcomes,
            whole -> views(whole).flatMap(one -> rows(one, grouped).stream()).toList()),
        List.of());
  }

  private static List<Table.Row> rows(Outcome<ConditionResult> outcome, boolean grouped) {
    List<Table.Row> rows = new ArrayList<>();
    List<InClass> classes = outcome.result().classes();
    for (int i = 0; i <= classes.size(); i++) {
      boolean last = i == classes.size();
      List<Text> cells = new ArrayList<>();
      if (grouped) {
        cells.add(i == 0 ? Labels.group(outcome.result().group()) : Text.empty());
      }
      Text every = grouped ? Text.msg("condition.all_lengths") : Labels.group(Group.ALL);
      cells.add(last ? every : name(classes.get(i)));
      Values values = outcome.values().under("hsi", last ? "all" : classes.get(i).id());
      cells.addAll(Statistics.summaryCells(values, 2, "mean", "sd", "se"));
      rows.add(new Table.Cells(cells, grouped ? i == 0 : last));
    }
    return rows;
  }

  private static Figure.Panel panel(
      Results results, Outcome<ConditionResult> outcome, List<Outcome<ConditionResult>> wholes) {
    // The groups of one sample share their axes, so that they compare.
    Outcome<ConditionResult> whole =
        wholes.stream()
            .filter(one -> one.variant().prefix().equals(outcome.variant().prefix()))
            .findFirst()
            .orElseThrow();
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
