package annulus.report.curves;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.curves.CurvesResult;
import annulus.analysis.curves.GroupCurve;
import annulus.analysis.data.DataResult;
import annulus.analysis.demography.DemographyResult;
import annulus.document.Passage;
import annulus.document.Table;
import annulus.report.Chapter;
import annulus.report.ChapterDraft;
import annulus.report.Interval;
import annulus.report.Labels;
import annulus.report.PanelTable;
import annulus.report.PrintedLimits;
import annulus.report.Shown;
import annulus.report.growth.GrowthNames;
import annulus.science.growth.GrowthFit;
import annulus.science.growth.GrowthModel;
import annulus.science.growth.Parameter;
import annulus.study.Group;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The growth curves in use, with longevity (Caltabellotta's Table 4) and age at maturity. */
public final class CurvesChapter implements Chapter {

  @Override
  public boolean isDue(Results results) {
    return !Shown.of(results, CurvesResult.class).distinct().isEmpty();
  }

  @Override
  public void write(Results results, ChapterDraft chapter) {
    Shown<CurvesResult> all = Shown.of(results, CurvesResult.class);
    Shown<CurvesResult> shown = all.distinct();
    if (has(shown, "age_at_maturity")) {
      chapter.titled("curves", "curves.title.maturity");
    }
    chapter.openWithSummary(all.bases().findings(one -> finding(results, one))).add(curves(shown));
    if (has(shown, "longevity.taylor") || has(shown, "longevity.fabens")) {
      chapter.add(longevity(shown));
    }
    // A study that goes no further than its given curves has no other headline.
    all.bases()
        .filter(base -> results.of(base.variant(), DemographyResult.class).isEmpty())
        .forEach(base -> headlines(base, chapter));
  }

  private static void headlines(Outcome<CurvesResult> base, ChapterDraft chapter) {
    for (GroupCurve curve : base.result().curves()) {
      Values values = base.values().under(curve.group());
      String key = values.has("age_at_maturity") ? "age_at_maturity" : "longevity.taylor";
      if (curve.origin().isEmpty() && values.has(key)) {
        Text label = Text.msg("curves.headline." + key, curve.group().label());
        chapter.headline(base, label, values.fixed(key, decimals(values, key)));
      }
    }
  }

  private static Text finding(Results results, Outcome<CurvesResult> outcome) {
    List<Text> longevity = perGroup(results, outcome, "longevity.taylor");
    List<Text> oldest = longevity.isEmpty() ? List.of() : perGroup(results, outcome, "oldest_age");
    List<Text> maturity = perGroup(results, outcome, "age_at_maturity");
    List<Text> origins =
        outcome.result().curves().stream()
            .flatMap(curve -> origin(curve).stream())
            .distinct()
            .toList();
    boolean said = !longevity.isEmpty() || !maturity.isEmpty();
    return Text.sentences(
        Text.listed("curves.finding.longevity", longevity),
        Text.listed("curves.finding.oldest", oldest),
        Text.listed("curves.finding.maturity", maturity),
        said ? Text.listed("curves.finding.origin", origins) : Text.empty());
  }

  private static Optional<Text> origin(GroupCurve curve) {
    Text model = GrowthNames.model(curve.name(), curve.curve().model());
    return curve
        .origin()
        .map(origin -> Text.msg("curves.from." + origin.id() + corrected(curve)))
        .map(origin -> Text.msg("curves.from.with_model", origin, model));
  }

  private static List<Text> perGroup(Results results, Outcome<CurvesResult> outcome, String key) {
    List<Group> groups = outcome.result().groups();
    return groups.stream()
        .filter(
            one ->
                outcome.values().under(one).has(key) && !Shown.repeats(outcome, one, groups, key))
        .map(
            one -> Text.msg("curves.years_for", supported(results, outcome, one, key), one.label()))
        .toList();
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

  private static Optional<Table> curves(Shown<CurvesResult> shown) {
    Results results = shown.results();
    List<Parameter> parameters =
        GrowthModel.allQuantities().stream().filter(one -> has(shown, one.id())).toList();
    boolean phi = has(shown, "phi_prime");
    boolean maturity = has(shown, "maturity_length");
    Table.Column groups = shown.groupColumn(CurvesResult::groups);
    Text unit = shown.unit();
    PanelTable table = shown.byScenario("curves-used", Text.msg("curves.caption"));
    for (Outcome<CurvesResult> outcome : shown) {
      for (GroupCurve curve : outcome.result().curves()) {
        Values values = outcome.values().under(curve.group());
        table.row(outcome).cell(groups, Labels.group(curve.group()));
        table.text("common.model", model(curve));
        for (Parameter one : parameters) {
          table.number(
              GrowthNames.withUnit(one, unit),
              values.shown(one.id(), x -> parameter(curve, one, x)));
        }
        if (phi) {
          table.number("common.phi_prime", values.fixed("phi_prime", 2));
        }
        if (maturity) {
          Text length = values.fixed("maturity_length", outcome.variant().length().decimals());
          table
              .under("curves.at_maturity")
              .number(Labels.withUnit(Text.msg("common.length"), unit), length)
              .number("common.age", withLimits(results, outcome, curve.group(), "age_at_maturity"));
        }
      }
    }
    List<GrowthModel> models =
        shown.all(CurvesResult::curves).map(found -> found.curve().model()).toList();
    boolean estimated = models.stream().anyMatch(one -> one.parameters().contains(Parameter.L0));
    return table
        .note(GrowthNames.glossary(models.stream()))
        .noteIf(parameters.contains(Parameter.L0) && !estimated, "curves.note.l0")
        .noteIf(phi, "curves.note.phi")
        .notes(aboutLimits(shown, "age_at_maturity", "curves.note.maturity."))
        .notes(shown.unitNotes())
        .notes(shown.notes(one -> CurveSources.note(results, one)))
        .build();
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

  private static Optional<Table> longevity(Shown<CurvesResult> shown) {
    Map<String, Group> groups = new LinkedHashMap<>();
    shown
        .all(CurvesResult::curves)
        .map(GroupCurve::group)
        .sorted(Comparator.comparing(Group::isAll))
        .forEach(group -> groups.putIfAbsent(group.id(), group));
    Text caption = Text.msg("curves.longevity.caption");
    PanelTable table =
        shown.hasScenarios()
            ? shown.byScenario("longevity", caption)
            : shown.panels("longevity", caption);
    for (Outcome<CurvesResult> outcome : shown) {
      for (String key : List.of("longevity.fabens", "longevity.taylor", "oldest_age")) {
        if (has(outcome, key)) {
          table
              .row(outcome)
              .text("common.method", Text.msg("curves." + key))
              .under("curves.longevity");
          for (Group group : groups.values()) {
            table.number(Labels.group(group), withLimits(shown.results(), outcome, group, key));
          }
        }
      }
    }
    table.note("curves.note.longevity");
    return table.notes(aboutLimits(shown, "longevity.taylor", "curves.note.")).build();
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
        : limits.after(values, key, decimals);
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
  private static List<Text> aboutLimits(Shown<CurvesResult> shown, String key, String stem) {
    Results results = shown.results();
    return shown.stream()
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
    return key.startsWith("longevity.") && (values.has(key + ".lo") || values.has("oldest_age"))
        ? 1
        : 2;
  }

  @Override
  public void methods(Results results, Passage methods) {
    Shown<CurvesResult> shown = Shown.of(results, CurvesResult.class).distinct();
    List<Text> sentences = new ArrayList<>(List.of(Text.msg("curves.methods.taylor")));
    sentences.add(Text.msgIf(has(shown, "age_at_maturity"), "curves.methods.maturity"));
    sentences.addAll(aboutLimits(shown, "longevity.taylor", "curves.methods."));
    methods.paragraph(Text.sentences(sentences));
    if (has(shown, "longevity.fabens")) {
      methods
          .paragraph(Text.tied(Text.msg("curves.methods.fabens"), "longevity"))
          .equation("\\omega = \\frac{5 \\ln 2}{k}")
          .paragraph(Text.tied(Text.msg("curves.methods.phi"), "curves-used"))
          .equation("\\varphi' = \\log_{10} k + 2 \\log_{10} L_\\infty");
    }
  }

  private static boolean has(Shown<CurvesResult> shown, String key) {
    return shown.any(outcome -> has(outcome, key));
  }

  private static boolean has(Outcome<CurvesResult> outcome, String key) {
    return outcome.result().groups().stream().anyMatch(one -> outcome.values().under(one).has(key));
  }
}
