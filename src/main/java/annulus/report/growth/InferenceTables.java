package annulus.report.growth;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.growth.GroupGrowth;
import annulus.analysis.growth.GrowthResult;
import annulus.analysis.growth.ModelFit;
import annulus.document.Table;
import annulus.report.Interval;
import annulus.report.Labels;
import annulus.report.Panels;
import annulus.report.Parts;
import annulus.report.PrintedLimits;
import annulus.science.growth.KimuraTest;
import annulus.science.growth.Parameter;
import annulus.study.KeyPart;
import annulus.study.LengthScale;
import annulus.study.settings.GrowthSettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What follows from the fits: tests between groups, the bootstrap and length at age. */
final class InferenceTables {
  static final String TESTS = "growth-tests";
  static final String BOOTSTRAP = "growth-bootstrap";
  static final String LENGTHS = "growth-length-at-age";

  private static final int GROUPS_A_TABLE = 3;

  private final Results results;
  private final List<Outcome<GrowthResult>> outcomes;
  private final GrowthColumns heads;

  InferenceTables(Results results, List<Outcome<GrowthResult>> outcomes) {
    this.results = results;
    this.outcomes = outcomes;
    heads = new GrowthColumns(outcomes);
  }

  Table tests() {
    return new Table(
        TESTS,
        Text.msg("growth.tests.caption"),
        List.of(
            heads.model(),
            Table.Column.text(Text.msg("growth.tests.hypothesis")),
            Table.Column.number(Text.msg("growth.chi2")),
            Table.Column.number(Text.msg("common.df")),
            Table.Column.number(Text.msg("common.p"))),
        Panels.rows(results, outcomes, InferenceTables::testLines),
        testNotes());
  }

  private List<Text> testNotes() {
    List<Text> notes = new ArrayList<>(List.of(Text.msg("growth.tests.note")));
    if (outcomes.stream()
        .flatMap(outcome -> outcome.result().comparisons().stream())
        .anyMatch(comparison -> !comparison.model().spec().model().constants().isEmpty())) {
      notes.add(Text.msg("growth.tests.reference_ages"));
    }
    return notes;
  }

  private static List<Table.Row> testLines(Outcome<GrowthResult> outcome) {
    List<Table.Row> lines = new ArrayList<>();
    for (GrowthResult.Comparison comparison : outcome.result().comparisons()) {
      GrowthSettings.Model model = comparison.model();
      for (KimuraTest test : comparison.tests()) {
        boolean first = test.equals(comparison.tests().get(0));
        Values values =
            outcome
                .values()
                .under(GrowthSettings.TESTS, model.name(), GrowthResult.Comparison.keyPart(test));
        lines.add(
            new Table.Cells(
                List.of(
                    first ? GrowthNames.heading(model.name(), model.spec().model()) : Text.empty(),
                    test.shared()
                        .map(shared -> Text.msg("growth.tests.same", GrowthNames.symbol(shared)))
                        .orElse(Text.msg("growth.tests.same_curve")),
                    values.fixed("chi2", 2),
                    values.count("df"),
                    values.p("p")),
                first));
      }
    }
    return lines;
  }

  Table bootstrap() {
    List<Parameter> partners =
        resampled(heads.fits())
            .map(row -> row.model().model().spec().free())
            .flatMap(free -> free.subList(0, free.size() - 1).stream())
            .distinct()
            .sorted()
            .toList();
    List<Table.Column> columns =
        new ArrayList<>(
            List.of(
                heads.model(),
                heads.group(),
                Table.Column.number(Text.msg("growth.bootstrap.failed"))));
    columns.addAll(ProfiledText.columns());
    Text correlation = Text.msg("growth.bootstrap.correlation");
    partners.forEach(
        p -> columns.add(Table.Column.number(GrowthNames.symbol(p)).under(correlation)));
    return new Table(
        BOOTSTRAP,
        Text.msg("growth.bootstrap.caption"),
        columns,
        Panels.rows(results, outcomes, outcome -> bootstrapLines(outcome, partners)),
        List.of(Text.msg("growth.bootstrap.note"), Text.msg("growth.bootstrap.coverage")));
  }

  static Stream<FitRow> resampled(List<FitRow> rows) {
    return rows.stream().filter(row -> row.model().bootstrap().isPresent());
  }

  private static List<Table.Row> bootstrapLines(
      Outcome<GrowthResult> outcome, List<Parameter> partners) {
    List<Table.Row> lines = new ArrayList<>();
    String previous = "";
    for (FitRow row : resampled(FitRow.byModel(outcome)).toList()) {
      List<Parameter> free = row.model().model().spec().free();
      for (Parameter parameter : free) {
        boolean first = parameter == free.get(0);
        List<Text> cells = new ArrayList<>();
        cells.add(row.model().name().equals(previous) ? Text.empty() : row.modelName());
        cells.add(first ? row.groupName() : Text.empty());
        cells.add(first ? row.values().count("boot_failed") : Text.empty());
        cells.add(GrowthNames.withUnit(parameter, row.unit()));
        Stream.of("", ".boot_se").forEach(suffix -> cells.add(row.number(parameter, suffix)));
        cells.addAll(row.bootstrapLimits(parameter));
        for (Parameter partner : partners) {
          String key = ModelFit.correlationKey(partner, parameter);
          cells.add(row.values().has(key) ? row.values().fixed(key, 2) : Text.empty());
        }
        lines.add(new Table.Cells(cells, first));
        previous = row.model().name();
      }
    }
    return lines;
  }

  /** The model-averaged length at age of one population, its groups side by side. */
  List<Table> lengths(Outcome<GrowthResult> outcome) {
    List<GroupGrowth> ranked =
        outcome.result().groups().stream()
            .filter(group -> !group.weights().shares().isEmpty() && !group.ages().isEmpty())
            .toList();
    List<List<GroupGrowth>> parts = Parts.of(ranked, GROUPS_A_TABLE);
    return IntStream.range(0, parts.size())
        .mapToObj(part -> lengths(outcome, parts.get(part), part, parts.size()))
        .toList();
  }

  private Table lengths(Outcome<GrowthResult> outcome, List<GroupGrowth> groups, int part, int of) {
    LengthScale scale = outcome.variant().length();
    PrintedLimits printed = PrintedLimits.of(results);
    List<Table.Column> columns = new ArrayList<>();
    columns.add(Table.Column.number(Text.msg("common.age")));
    for (GroupGrowth group : groups) {
      Stream.of("common.length", "common.se", "common.lower", "common.upper")
          .map(key -> Table.Column.number(Text.msg(key)).under(Labels.group(group.group())))
          .forEach(columns::add);
    }
    List<Table.Row> rows = new ArrayList<>();
    for (double age :
        groups.stream().flatMap(g -> g.ages().stream()).distinct().sorted().toList()) {
      List<Text> cells = new ArrayList<>(List.of(Text.exact(age)));
      for (GroupGrowth group : groups) {
        Values values =
            outcome.values().under(group.group()).under(GrowthSettings.AVERAGE, "length_at");
        Stream.of("", ".se")
            .forEach(suffix -> cells.add(values.fixed(KeyPart.of(age) + suffix, scale.decimals())));
        Interval limits = printed.of(values, KeyPart.of(age)).nonNegative();
        cells.add(limits.lower(length -> Text.fixed(length, scale.decimals())));
        cells.add(limits.upper(length -> Text.fixed(length, scale.decimals())));
      }
      rows.add(Table.row(cells));
    }
    boolean averaged = outcome.result().settings().models().size() > 1;
    Text caption =
        Text.msg(
            averaged ? "growth.lengths.averaged" : "growth.lengths.single", Labels.length(scale));
    return new Table(
            Parts.id(Labels.id(LENGTHS, outcome.variant()), part),
            Labels.about(results, outcome, Parts.caption(caption, part, of)),
            columns,
            rows,
            List.of(
                Text.msg(
                    "growth.lengths.note",
                    Text.msg(printed.areProfiles() ? "growth.band.profile" : "growth.band.delta"))))
        .explainingDashes(Text.msg("growth.lengths.dash"));
  }
}
