package annulus.report.growth;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.growth.GrowthResult;
import annulus.document.Table;
import annulus.report.Labels;
import annulus.report.Panels;
import annulus.report.Parts;
import annulus.report.PrintedLimits;
import annulus.report.Shown;
import annulus.science.growth.GrowthModel;
import annulus.science.growth.Parameter;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The growth parameters and the choice among models, with one panel a population. */
final class EstimateTables {
  static final String ESTIMATES = "growth-estimates";
  static final String INTERVALS = "growth-intervals";
  static final String SELECTION = "growth-selection";

  /** No more estimates with their limits fit across a page. */
  private static final int INTERVALS_A_TABLE = 4;

  private final Results results;
  private final List<Outcome<GrowthResult>> outcomes;
  private final GrowthColumns heads;
  private final PrintedLimits printed;

  EstimateTables(Results results, List<Outcome<GrowthResult>> outcomes) {
    this.results = results;
    this.outcomes = outcomes;
    heads = new GrowthColumns(outcomes);
    printed = PrintedLimits.of(results);
  }

  /** As Table 1 of Corsso et al. (2020). */
  Table estimates() {
    List<Table.Column> columns =
        new ArrayList<>(
            List.of(
                heads.model(),
                heads.group(),
                Table.Column.text(Text.msg("common.parameter")),
                Table.Column.number(Text.msg("common.estimate")),
                Table.Column.number(Text.msg("common.se"))));
    columns.addAll(criteriaColumns());
    List<Text> notes =
        new ArrayList<>(fitNotes(heads.fits().stream().map(row -> row.model().kind())));
    notes.add(criteriaNote());
    if (heads.fits().stream().anyMatch(row -> !row.identified())) {
      notes.add(Text.msg("growth.note.unidentified"));
    }
    return new Table(
        ESTIMATES,
        Text.msg("growth.estimates.caption"),
        columns,
        Panels.rows(
            results,
            outcomes,
            outcome -> FitRow.byModel(outcome).stream().flatMap(r -> lines(r).stream()).toList()),
        notes);
  }

  private static List<Table.Row> lines(FitRow row) {
    List<List<Text>> parameters =
        row.identified()
            ? row.model().kind().quantities().stream().map(p -> parameterCells(row, p)).toList()
            : List.of(List.of(Text.msg("growth.unidentified"), Text.absent(), Text.absent()));
    List<Table.Row> lines = new ArrayList<>();
    for (List<Text> parameter : parameters) {
      boolean first = lines.isEmpty();
      List<Text> cells = new ArrayList<>();
      cells.add(first && row.opensModel() ? row.modelName() : Text.empty());
      cells.add(first ? row.groupName() : Text.empty());
      cells.addAll(parameter);
      criteria(row).forEach(cell -> cells.add(first ? cell : Text.empty()));
      lines.add(new Table.Cells(cells, first));
    }
    return lines;
  }

  private static List<Text> parameterCells(FitRow row, Parameter parameter) {
    boolean estimated = row.model().model().spec().free().contains(parameter);
    return List.of(
        GrowthNames.withUnit(parameter, row.unit()),
        row.number(parameter, ""),
        estimated ? row.number(parameter, ".se") : Text.msg("growth.fixed"));
  }

  /**
   * As Table 2 of Caltabellotta (2014); models whose parameters do not fit beside go in another.
   */
  List<Table> intervals() {
    List<List<GrowthModel>> families = new ArrayList<>();
    for (GrowthModel model :
        heads.fits().stream()
            .filter(this::hasLimits)
            .map(r -> r.model().kind())
            .distinct()
            .toList()) {
      families.stream()
          .filter(
              family ->
                  parameters(Stream.concat(family.stream(), Stream.of(model))).size()
                      <= INTERVALS_A_TABLE)
          .findFirst()
          .ifPresentOrElse(
              family -> family.add(model), () -> families.add(new ArrayList<>(List.of(model))));
    }
    return IntStream.range(0, families.size())
        .mapToObj(part -> intervals(families.get(part), part, families.size()))
        .toList();
  }

  private boolean hasLimits(FitRow row) {
    return row.identified() || (printed.areProfiles() && row.lacksAsymptote());
  }

  static List<Parameter> parameters(Stream<GrowthModel> models) {
    return models.flatMap(model -> model.parameters().stream()).distinct().sorted().toList();
  }

  private Table intervals(List<GrowthModel> family, int part, int parts) {
    List<Parameter> parameters = parameters(family.stream());
    List<Table.Column> columns = new ArrayList<>(List.of(heads.model(), heads.group()));
    parameters.forEach(parameter -> columns.add(Table.Column.centred(heads.parameter(parameter))));
    List<Text> notes = new ArrayList<>(fitNotes(family.stream()));
    notes.addAll(
        Shown.notes(
            results,
            outcomes,
            one ->
                Optional.of(
                    one.result().settings().corrections().any() && !printed.areProfiles()
                        ? Text.msg("corrections.limits.wald")
                        : printed.note())));
    if (family.stream().anyMatch(model -> !model.constants().isEmpty())) {
      notes.add(Text.msg("growth.intervals.reference_ages", Text.ref(ESTIMATES)));
    }
    notes.addAll(Labels.unitNotes(results, heads.outcomes()));
    return new Table(
        Parts.id(INTERVALS, part),
        Parts.caption(Text.msg("growth.intervals.caption"), part, parts),
        columns,
        Panels.rows(results, outcomes, outcome -> intervalLines(outcome, family, parameters)),
        notes);
  }

  private List<Table.Row> intervalLines(
      Outcome<GrowthResult> outcome, List<GrowthModel> family, List<Parameter> parameters) {
    List<Table.Row> lines = new ArrayList<>();
    Set<String> opened = new HashSet<>();
    for (FitRow row : FitRow.byModel(outcome)) {
      if (hasLimits(row) && family.contains(row.model().kind())) {
        boolean opens = opened.add(row.model().name());
        List<Text> cells =
            new ArrayList<>(List.of(opens ? row.modelName() : Text.empty(), row.groupName()));
        parameters.forEach(parameter -> cells.add(row.interval(parameter, printed)));
        lines.add(new Table.Cells(cells, opens));
      }
    }
    return lines;
  }

  /** As Table 3 of Caltabellotta (2014). */
  Table selection() {
    List<Table.Column> columns =
        new ArrayList<>(
            List.of(
                heads.group(),
                Table.Column.number(Text.msg("common.n")),
                heads.model(),
                Table.Column.number(Text.msg("growth.parameter_count")),
                Table.Column.number(Text.msg("growth.symbol.sigma"))));
    columns.addAll(criteriaColumns());
    List<Text> notes = new ArrayList<>(List.of(Text.msg("growth.selection.note")));
    notes.addAll(
        Shown.notes(
            results,
            outcomes,
            one ->
                one.result()
                    .settings()
                    .corrections()
                    .readingError()
                    .map(any -> Text.msg("corrections.note.shares"))));
    notes.addAll(
        Shown.notes(results, outcomes, one -> Optional.of(CorrectionProse.of(one).scatter())));
    notes.add(criteriaNote());
    return new Table(
        SELECTION,
        Text.msg("growth.selection.caption"),
        columns,
        Panels.rows(
            results,
            outcomes,
            outcome -> FitRow.byGroup(outcome).stream().map(EstimateTables::selectionRow).toList()),
        notes);
  }

  private static Table.Row selectionRow(FitRow row) {
    boolean first = row.opensGroup();
    List<Text> cells = new ArrayList<>();
    cells.add(first ? row.groupName() : Text.empty());
    cells.add(first ? row.outcome().values().under(row.group().group()).count("n") : Text.empty());
    cells.add(row.modelName());
    cells.add(row.values().count("parameters"));
    cells.add(row.sigma());
    cells.addAll(criteria(row));
    return new Table.Cells(cells, first);
  }

  private static List<Table.Column> criteriaColumns() {
    return Stream.of("growth.aic", "growth.aicc", "growth.delta", "growth.weight")
        .map(key -> Table.Column.number(Text.msg(key)))
        .toList();
  }

  private static List<Text> criteria(FitRow row) {
    Values values = row.values();
    return List.of(
        values.fixed("aic", 2), values.fixed("aicc", 2), values.fixed("delta", 2), row.weight());
  }

  /** What the symbols mean, and what was fitted with what error. */
  private List<Text> fitNotes(Stream<GrowthModel> models) {
    List<Text> notes = new ArrayList<>(List.of(GrowthNames.glossary(models.toList())));
    notes.addAll(
        Shown.notes(results, outcomes, one -> Optional.of(CorrectionProse.of(one).fitted())));
    return notes;
  }

  private Text criteriaNote() {
    List<Text> sentences =
        new ArrayList<>(List.of(Text.msg("growth.note.criteria", heads.criterion())));
    heads.fits().stream()
        .flatMap(
            row ->
                row
                    .group()
                    .repeatedBy(row.model())
                    .map(
                        first ->
                            Text.msg(
                                "growth.note.same_curve",
                                row.model().model().label(),
                                first.model().label()))
                    .stream())
        .distinct()
        .forEach(sentences::add);
    return Text.sentences(sentences);
  }
}
