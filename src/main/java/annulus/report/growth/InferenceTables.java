package annulus.report.growth;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.growth.GroupGrowth;
import annulus.analysis.growth.GrowthResult;
import annulus.analysis.growth.ModelFit;
import annulus.document.Passage;
import annulus.document.Table;
import annulus.report.Interval;
import annulus.report.Labels;
import annulus.report.PanelTable;
import annulus.report.Part;
import annulus.report.PrintedLimits;
import annulus.report.Shown;
import annulus.report.Statistics;
import annulus.report.TableBuilder;
import annulus.science.growth.KimuraTest;
import annulus.science.growth.Parameter;
import annulus.study.KeyPart;
import annulus.study.LengthScale;
import annulus.study.settings.GrowthSettings;
import annulus.text.Text;
import java.util.List;
import java.util.Optional;

/** What follows from the fits: tests between groups, the bootstrap and length at age. */
final class InferenceTables {
  static final String TESTS = "growth-tests";
  static final String BOOTSTRAP = "growth-bootstrap";
  static final String LENGTHS = "growth-length-at-age";
  private static final int GROUPS_A_TABLE = 3;

  private InferenceTables() {}

  static Optional<Table> tests(Shown<GrowthResult> shown) {
    PanelTable table = shown.panels(TESTS, Text.msg("growth.tests.caption"));
    boolean anchored = false;
    for (Outcome<GrowthResult> outcome : shown) {
      for (GrowthResult.Comparison comparison : outcome.result().comparisons()) {
        GrowthSettings.Model model = comparison.model();
        anchored |= !model.spec().model().constants().isEmpty();
        Values tests = outcome.values().under(GrowthSettings.TESTS, model.name());
        for (KimuraTest test : comparison.tests()) {
          Text hypothesis =
              test.shared()
                  .map(shared -> Text.msg("growth.tests.same", GrowthNames.symbol(shared)))
                  .orElse(Text.msg("growth.tests.same_curve"));
          table
              .row(outcome)
              .textStub("common.model", GrowthNames.heading(model.name(), model.spec().model()))
              .text("growth.tests.hypothesis", hypothesis);
          Values values = tests.under(GrowthResult.Comparison.keyPart(test));
          Statistics.testCells(table, Text.empty(), Text.msg("growth.chi2"), values, "chi2");
        }
      }
    }
    return table.note("growth.tests.note").noteIf(anchored, "growth.tests.reference_ages").build();
  }

  static List<FitRow> resampled(Outcome<GrowthResult> outcome) {
    return FitRow.byModel(outcome).stream()
        .filter(row -> row.model().bootstrap().isPresent())
        .toList();
  }

  static Optional<Table> bootstrap(Shown<GrowthResult> shown) {
    List<FitRow> fits = FitRow.all(shown, InferenceTables::resampled);
    List<Parameter> partners =
        fits.stream()
            .flatMap(row -> row.free().subList(0, row.free().size() - 1).stream())
            .distinct()
            .sorted()
            .toList();
    Table.Column groups = shown.groupColumn(GrowthResult::curveGroups);
    PanelTable table = shown.panels(BOOTSTRAP, Text.msg("growth.bootstrap.caption"));
    for (FitRow row : fits) {
      for (Parameter parameter : row.free()) {
        table
            .row(row.outcome())
            .textStub("common.model", row.modelName())
            .stub(groups, row.groupName())
            .numberStub("growth.bootstrap.failed", row.values().count("boot_failed"))
            .text("common.parameter", GrowthNames.withUnit(parameter, row.unit()))
            .number("common.estimate", row.number(parameter, ""))
            .number("common.se", row.number(parameter, ".boot_se"));
        row.bootstrapLimits(table, parameter);
        table.under("growth.bootstrap.correlation");
        for (Parameter partner : partners) {
          String key = ModelFit.correlationKey(partner, parameter);
          Text correlation = row.values().has(key) ? row.values().fixed(key, 2) : Text.empty();
          table.number(GrowthNames.symbol(partner), correlation);
        }
      }
    }
    return table.note("growth.bootstrap.note").note("growth.bootstrap.coverage").build();
  }

  /** The model-averaged length at age of one population, its groups side by side. */
  static void lengths(Results results, Outcome<GrowthResult> outcome, Passage section) {
    List<GroupGrowth> ranked =
        outcome.result().groups().stream()
            .filter(group -> !group.weights().shares().isEmpty() && !group.ages().isEmpty())
            .toList();
    Part.of(ranked, GROUPS_A_TABLE).forEach(part -> section.add(lengths(results, outcome, part)));
  }

  private static Optional<Table> lengths(
      Results results, Outcome<GrowthResult> outcome, Part<GroupGrowth> part) {
    LengthScale scale = outcome.variant().length();
    PrintedLimits printed = PrintedLimits.of(results);
    boolean averaged = outcome.result().settings().models().size() > 1;
    Text caption =
        Text.msg(
            averaged ? "growth.lengths.averaged" : "growth.lengths.single", Labels.length(scale));
    TableBuilder table =
        new TableBuilder(
            part.id(Labels.id(LENGTHS, outcome.variant())),
            Labels.about(results, outcome, part.caption(caption)));
    for (double age :
        part.items().stream().flatMap(g -> g.ages().stream()).distinct().sorted().toList()) {
      String key = KeyPart.of(age);
      table.row().number("common.age", Text.exact(age));
      for (GroupGrowth group : part.items()) {
        Values values =
            outcome.values().under(group.group()).under(GrowthSettings.AVERAGE, "length_at");
        Interval limits = printed.of(values, key).nonNegative();
        table
            .under(Labels.group(group.group()))
            .number("common.length", values.fixed(key, scale.decimals()))
            .number("common.se", values.fixed(key + ".se", scale.decimals()))
            .number("common.lower", limits.lower(length -> Text.fixed(length, scale.decimals())))
            .number("common.upper", limits.upper(length -> Text.fixed(length, scale.decimals())));
      }
    }
    Text band = Text.msg(printed.areProfiles() ? "growth.band.profile" : "growth.band.delta");
    return table.note("growth.lengths.note", band).dashNote("growth.lengths.dash").build();
  }
}
