package annulus.report.curves;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.curves.CurvesResult;
import annulus.analysis.curves.GroupCurve;
import annulus.analysis.data.DataResult;
import annulus.analysis.demography.DemographyResult;
import annulus.document.Block;
import annulus.document.Table;
import annulus.report.Chapter;
import annulus.report.Contribution;
import annulus.report.Interval;
import annulus.report.Labels;
import annulus.report.Panels;
import annulus.report.PrintedLimits;
import annulus.report.ScenarioTable;
import annulus.report.Shown;
import annulus.report.growth.GrowthNames;
import annulus.science.growth.GrowthFit;
import annulus.science.growth.GrowthModel;
import annulus.science.growth.Parameter;
import annulus.study.Group;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The growth curves in use, with longevity (Caltabellotta's Table 4) and age at maturity. */
public final class CurvesChapter implements Chapter {
  private static final List<String> LONGEVITIES = List.of("longevity.fabens", "longevity.taylor");

  @Override
  public Optional<Contribution> write(Results results) {
    List<Outcome<CurvesResult>> outcomes = ScenarioTable.distinct(results, CurvesResult.class);
    List<Block> notices = Labels.notices(results, "curves");
    if (outcomes.isEmpty()) {
      return Optional.empty();
    }
    List<Text> findings =
        Shown.findings(results, results.bases(CurvesResult.class), one -> finding(results, one));
    List<Block> blocks = Block.paragraphs(findings);
    blocks.addAll(notices);
    blocks.add(
        curves(results, new ScenarioTable<>(results, CurvesResult.class, outcomes))
            .noted(Labels.unitNotes(results, outcomes))
            .noted(CurveSources.notes(results, outcomes)));
    if (has(outcomes, "longevity.taylor") || has(outcomes, "longevity.fabens")) {
      blocks.add(longevity(results, outcomes));
    }
    boolean maturity = has(outcomes, "age_at_maturity");
    Text title = Text.msg(maturity ? "curves.title.maturity" : "curves.title");
    return Optional.of(
        new Contribution(
            new Block.Section("curves", title, blocks),
            findings,
            methods(results, outcomes),
            headlines(results)));
  }

  /** A study that goes no further than its given curves has no other. */
  private static List<Contribution.Headline> headlines(Results results) {
    List<Contribution.Headline> headlines = new ArrayList<>();
    for (Outcome<CurvesResult> base : results.bases(CurvesResult.class)) {
      if (results.of(base.variant(), DemographyResult.class).isPresent()) {
        continue;
      }
      for (GroupCurve curve : base.result().curves()) {
        Values values = base.values().under(curve.group());
        String key = values.has("age_at_maturity") ? "age_at_maturity" : "longevity.taylor";
        if (curve.origin().isEmpty() && values.has(key)) {
          Text label = Text.msg("curves.headline." + key, curve.group().label());
          headlines.add(
              new Contribution.Headline(label, values.fixed(key, decimals(values, key)))
                  .about(results, base));
        }
      }
    }
    return headlines;
  }

  private static List<Text> finding(Results results, Outcome<CurvesResult> outcome) {
    List<Text> sentences = new ArrayList<>();
    perGroup(results, outcome, "longevity.taylor")
        .ifPresent(ages -> sentences.add(Text.msg("curves.finding.longevity", ages)));
    if (!sentences.isEmpty()) {
      perGroup(results, outcome, "oldest_age")
          .ifPresent(ages -> sentences.add(Text.msg("curves.finding.oldest", ages)));
    }
    perGroup(results, outcome, "age_at_maturity")
        .ifPresent(ages -> sentences.add(Text.msg("curves.finding.maturity", ages)));
    List<Text> origins =
        outcome.result().curves().stream()
            .flatMap(
                curve ->
                    curve
                        .origin()
                        .map(
                            origin ->
                                Text.msg(
                                    "curves.from.with_model",
                                    Text.msg("curves.from." + origin.id() + corrected(curve)),
                                    GrowthNames.model(curve.name(), curve.curve().model())))
                        .stream())
            .distinct()
            .toList();
    if (!sentences.isEmpty() && !origins.isEmpty()) {
      sentences.add(Text.msg("curves.finding.origin", Text.list(origins)));
    }
    return sentences;
  }

  private static Optional<Text> perGroup(
      Results results, Outcome<CurvesResult> outcome, String key) {
    List<Text> parts = new ArrayList<>();
    for (Group group : outcome.result().groups()) {
      Values values = outcome.values().under(group);
      if (values.has(key) && !Shown.repeats(outcome, group, outcome.result().groups(), key)) {
        parts.add(
            Text.msg("curves.years_for", supported(results, outcome, group, key), group.label()));
      }
    }
    return parts.isEmpty() ? Optional.empty() : Optional.of(Text.list(parts));
  }

  /** An age with its limits; or, where the data give it no upper limit, only what they do give. */
  private static Text supported(
      Results results, Outcome<CurvesResult> outcome, Group group, String key) {
    Values values = outcome.values().under(group);
    Interval limits = limits(results, values, key).nonNegative();
    return limits.lo().isPresent() && limits.hi().isEmpty()
        ? limits.inWords(age -> Text.fixed(age, decimals(values, key)))
        : withLimits(results, outcome, group, key);
  }

  private static Table curves(Results results, ScenarioTable<CurvesResult> table) {
    List<Outcome<CurvesResult>> outcomes = table.outcomes();

    List<Parameter> parameters =
        GrowthModel.allQuantities().stream().filter(p -> has(outcomes, p.id())).toList();
    List<Table.Column> columns = new ArrayList<>();
    columns.add(
        Labels.groupColumn(outcomes.stream().flatMap(one -> one.result().groups().stream())));
    columns.add(Table.Column.text(Text.msg("common.model")));
    Text head = Labels.unit(outcomes);
    parameters.forEach(p -> columns.add(Table.Column.number(GrowthNames.withUnit(p, head))));
    List<Text> notes = new ArrayList<>();
    notes.add(
        GrowthNames.glossary(
            outcomes.stream()
                .flatMap(o -> o.result().curves().stream())
                .map(found -> found.curve().model())
                .toList()));
    if (parameters.contains(Parameter.L0)
        && outcomes.stream()
            .flatMap(o -> o.result().curves().stream())
            .noneMatch(found -> found.curve().model().parameters().contains(Parameter.L0))) {
      notes.add(Text.msg("curves.note.l0"));
    }
    boolean phi = has(outcomes, "phi_prime");
    if (phi) {
      columns.add(Table.Column.number(Text.msg("common.phi_prime")));
      notes.add(Text.msg("curves.note.phi"));
    }
    boolean maturity = has(outcomes, "maturity_length");
    if (maturity) {
      Text spanner = Text.msg("curves.at_maturity");
      columns.add(
          Table.Column.number(Labels.withUnit(Text.msg("common.length"), head)).under(spanner));
      columns.add(Table.Column.number(Text.msg("common.age")).under(spanner));
    }
    notes.addAll(aboutLimits(results, outcomes, "age_at_maturity", "curves.note.maturity."));
    return table.of(
        "curves-used",
        Text.msg("curves.caption"),
        columns,
        outcome ->
            outcome.result().curves().stream()
                .map(curve -> line(results, curve, outcome, parameters, phi, maturity))
                .toList(),
        notes);
  }

  private static List<Text> line(
      Results results,
      GroupCurve curve,
      Outcome<CurvesResult> outcome,
      List<Parameter> parameters,
      boolean phi,
      boolean maturity) {
    Values values = outcome.values().under(curve.group());
    List<Text> cells = new ArrayList<>(List.of(Labels.group(curve.group()), model(curve)));
    parameters.forEach(p -> cells.add(values.shown(p.id(), value -> parameter(curve, p, value))));
    if (phi) {
      cells.add(values.fixed("phi_prime", 2));
    }
    if (maturity) {
      cells.add(values.fixed("maturity_length", outcome.variant().length().decimals()));
      cells.add(withLimits(results, outcome, curve.group(), "age_at_maturity"));
    }
    return cells;
  }

  /** The curve's model, and the analysis that estimated it if there was one. */
  public static Text model(GroupCurve curve) {
    Text model = GrowthNames.model(curve.name(), curve.curve().model());
    return curve
        .origin()
        .map(origin -> Text.msg("curves.origin." + origin.id() + corrected(curve), model))
        .orElse(model);
  }

  /** What ends the name of a message on a curve that is a corrected fit. */
  private static String corrected(GroupCurve curve) {
    return curve.fit().filter(GrowthFit::isCorrected).isPresent() ? ".corrected" : "";
  }

  /** A value that the user typed keeps its digits; one that was worked out is rounded. */
  public static Text parameter(GroupCurve curve, Parameter parameter, double value) {
    boolean typed = curve.origin().isEmpty() && Numbers.decimalsOf(value) <= 5;
    return typed ? Text.exact(value) : GrowthNames.value(parameter, value);
  }

  private static Table longevity(Results results, List<Outcome<CurvesResult>> outcomes) {
    Map<String, Group> groups = new LinkedHashMap<>();
    outcomes.stream()
        .flatMap(outcome -> outcome.result().curves().stream().map(GroupCurve::group))
        .sorted(Comparator.comparing(Group::isAll))
        .forEach(group -> groups.putIfAbsent(group.id(), group));
    List<Table.Column> columns = new ArrayList<>();
    columns.add(Table.Column.text(Text.msg("common.method")));
    for (Group group : groups.values()) {
      columns.add(Table.Column.number(Labels.group(group)).under(Text.msg("curves.longevity")));
    }
    Function<Outcome<CurvesResult>, List<List<Text>>> lines =
        outcome ->
            Stream.concat(LONGEVITIES.stream(), Stream.of("oldest_age"))
                .filter(key -> has(List.of(outcome), key))
                .map(key -> longevityLine(results, key, outcome, groups.values()))
                .toList();
    List<Text> notes = new ArrayList<>(List.of(Text.msg("curves.note.longevity")));
    notes.addAll(aboutLimits(results, outcomes, "longevity.taylor", "curves.note."));
    Text caption = Text.msg("curves.longevity.caption");
    ScenarioTable<CurvesResult> table = new ScenarioTable<>(results, CurvesResult.class, outcomes);
    if (table.hasScenarios()) {
      return table.of("longevity", caption, columns, lines, notes);
    }
    List<Table.Row> rows =
        Panels.rows(results, outcomes, o -> lines.apply(o).stream().map(Table::row).toList());
    return new Table("longevity", caption, columns, rows, notes);
  }

  private static List<Text> longevityLine(
      Results results, String key, Outcome<CurvesResult> outcome, Collection<Group> groups) {
    List<Text> cells = new ArrayList<>(List.of(Text.msg("curves." + key)));
    for (Group group : groups) {
      cells.add(withLimits(results, outcome, group, key));
    }
    return cells;
  }

  private static Text withLimits(
      Results results, Outcome<CurvesResult> outcome, Group group, String key) {
    Values values = outcome.values().under(group);
    int decimals = decimals(values, key);
    if (key.equals("oldest_age") && isPlusGroup(results, outcome, values.get(key).orElse(0))) {
      return Text.join(values.fixed(key, decimals), Text.of("+"));
    }
    Interval limits = limits(results, values, key).nonNegative();
    return values.has(key)
            && !limits.exists()
            && isProfiled(results, values)
            && !key.equals("oldest_age")
        ? Labels.withUnit(values.fixed(key, decimals), Text.msg("common.unlimited"))
        : values.shown(
            key,
            age -> limits.after(Text.fixed(age, decimals), limit -> Text.fixed(limit, decimals)));
  }

  private static boolean isPlusGroup(Results results, Outcome<CurvesResult> outcome, double age) {
    return results.of(outcome.variant(), DataResult.class).stream()
        .flatMap(data -> data.result().files().stream())
        .anyMatch(file -> age >= file.plusGroup().orElse(Double.MAX_VALUE));
  }

  /**
   * The profile limits of a best fit, unless the author asks otherwise; and else those over the
   * curve's draws.
   */
  private static Interval limits(Results results, Values values, String key) {
    return Interval.of(values, key + (isProfiled(results, values) ? ".profile_" : "."));
  }

  private static boolean isProfiled(Results results, Values curve) {
    return PrintedLimits.of(results).areProfiles()
        && curve.all().keySet().stream().anyMatch(key -> key.contains(".profile_"));
  }

  /**
   * How the printed limits of this quantity were found, as the messages that start with this stem
   * say.
   */
  private static List<Text> aboutLimits(
      Results results, List<Outcome<CurvesResult>> outcomes, String key, String stem) {
    return outcomes.stream()
        .flatMap(one -> one.result().groups().stream().map(one.values()::under))
        .filter(values -> limits(results, values, key).exists())
        .map(values -> Text.msg(stem + (isProfiled(results, values) ? "profile" : "limits")))
        .distinct()
        .toList();
  }

  /** A longevity that is estimated from animals does not deserve a second decimal. */
  private static int decimals(Values values, String key) {
    if (key.equals("oldest_age")) {
      return Math.min(2, Numbers.decimalsOf(values.get(key).orElse(0)));
    }
    return LONGEVITIES.contains(key) && (values.has(key + ".lo") || values.has("oldest_age"))
        ? 1
        : 2;
  }

  private static List<Block> methods(Results results, List<Outcome<CurvesResult>> outcomes) {
    List<Block> methods = new ArrayList<>();
    List<Text> sentences = new ArrayList<>(List.of(Text.msg("curves.methods.taylor")));
    if (has(outcomes, "age_at_maturity")) {
      sentences.add(Text.msg("curves.methods.maturity"));
    }
    sentences.addAll(aboutLimits(results, outcomes, "longevity.taylor", "curves.methods."));
    methods.add(new Block.Paragraph(Text.sentences(sentences)));
    if (has(outcomes, "longevity.fabens")) {
      methods.add(new Block.Paragraph(Text.tied(Text.msg("curves.methods.fabens"), "longevity")));
      methods.add(new Block.Equation("\\omega = \\frac{5 \\ln 2}{k}"));
      methods.add(new Block.Paragraph(Text.tied(Text.msg("curves.methods.phi"), "curves-used")));
      methods.add(new Block.Equation("\\varphi' = \\log_{10} k + 2 \\log_{10} L_\\infty"));
    }
    return methods;
  }

  private static boolean has(List<Outcome<CurvesResult>> outcomes, String key) {
    return outcomes.stream()
        .anyMatch(o -> o.result().groups().stream().anyMatch(g -> o.values().under(g).has(key)));
  }
}
