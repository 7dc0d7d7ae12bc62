package annulus.report.growth;

import annulus.analysis.Outcome;
import annulus.analysis.growth.GrowthResult;
import annulus.document.Passage;
import annulus.document.Table;
import annulus.report.PanelTable;
import annulus.report.Part;
import annulus.report.PrintedLimits;
import annulus.report.Shown;
import annulus.report.TableBuilder;
import annulus.science.growth.GrowthModel;
import annulus.science.growth.Parameter;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The growth parameters and the choice among models, with one panel a population. */
final class EstimateTables {
  static final String ESTIMATES = "growth-estimates";
  static final String SELECTION = "growth-selection";

  /** No more estimates with their limits fit across a page. */
  private static final int INTERVALS_A_TABLE = 4;

  private final Shown<GrowthResult> shown;
  private final List<FitRow> fits;
  private final Table.Column groups;
  private final PrintedLimits printed;

  EstimateTables(Shown<GrowthResult> shown) {
    this.shown = shown;
    fits = FitRow.all(shown, FitRow::byModel);
    groups = shown.groupColumn(GrowthResult::curveGroups);
    printed = PrintedLimits.of(shown.results());
  }

  /** As Table 1 of Corsso et al. (2020). */
  Optional<Table> estimates() {
    PanelTable table = shown.panels(ESTIMATES, Text.msg("growth.estimates.caption"));
    for (FitRow row : fits) {
      if (!row.identified()) {
        estimate(table, row, Text.msg("growth.unidentified"), Text.absent(), Text.absent());
        continue;
      }
      for (Parameter parameter : row.model().kind().quantities()) {
        Text se =
            row.free().contains(parameter)
                ? row.number(parameter, ".se")
                : Text.msg("growth.fixed");
        Text name = GrowthNames.withUnit(parameter, row.unit());
        estimate(table, row, name, row.number(parameter, ""), se);
      }
    }
    return fitNotes(table, fits.stream().map(row -> row.model().kind()))
        .note(criteriaNote())
        .noteIf(fits.stream().anyMatch(row -> !row.identified()), "growth.note.unidentified")
        .build();
  }

  private void estimate(PanelTable table, FitRow row, Text parameter, Text estimate, Text se) {
    table
        .row(row.outcome())
        .textStub("common.model", row.modelName())
        .stub(groups, row.groupName())
        .text("common.parameter", parameter)
        .number("common.estimate", estimate)
        .number("common.se", se);
    criteria(row, table::numberStub);
  }

  private static void criteria(FitRow row, BiConsumer<String, Text> cell) {
    for (String key : List.of("aic", "aicc", "delta")) {
      cell.accept("growth." + key, row.values().fixed(key, 2));
    }
    cell.accept("growth.weight", row.weight());
  }

  /**
   * As Table 2 of Caltabellotta (2014); models whose parameters do not fit beside go in another.
   */
  void intervals(Passage chapter) {
    List<FitRow> limited =
        fits.stream()
            .filter(row -> row.identified() || (printed.areProfiles() && row.lacksAsymptote()))
            .toList();
    List<List<GrowthModel>> families = new ArrayList<>();
    for (GrowthModel model : limited.stream().map(row -> row.model().kind()).distinct().toList()) {
      families.stream()
          .filter(
              family ->
                  parameters(Stream.concat(family.stream(), Stream.of(model))).size()
                      <= INTERVALS_A_TABLE)
          .findFirst()
          .ifPresentOrElse(
              family -> family.add(model), () -> families.add(new ArrayList<>(List.of(model))));
    }
    for (int i = 0; i < families.size(); i++) {
      chapter.add(intervals(new Part<>(families.get(i), i, families.size()), limited));
    }
  }

  static List<Parameter> parameters(Stream<GrowthModel> models) {
    return models.flatMap(model -> model.parameters().stream()).distinct().sorted().toList();
  }

  private Optional<Table> intervals(Part<GrowthModel> part, List<FitRow> limited) {
    List<GrowthModel> family = part.items();
    Text caption = part.caption(Text.msg("growth.intervals.caption"));
    PanelTable table = shown.panels(part.id("growth-intervals"), caption);
    for (FitRow row : limited) {
      if (family.contains(row.model().kind())) {
        table.row(row.outcome()).textStub("common.model", row.modelName());
        table.cell(groups, row.groupName());
        for (Parameter parameter : parameters(family.stream())) {
          table.centred(
              GrowthNames.withUnit(parameter, shown.unit()), row.interval(parameter, printed));
        }
      }
    }
    boolean anchored = family.stream().anyMatch(model -> !model.constants().isEmpty());
    return fitNotes(table, family.stream())
        .notes(shown.notes(this::limitsNote))
        .noteIf(anchored, "growth.intervals.reference_ages", Text.ref(ESTIMATES))
        .notes(shown.unitNotes())
        .build();
  }

  private Text limitsNote(Outcome<GrowthResult> outcome) {
    return outcome.result().settings().corrections().any() && !printed.areProfiles()
        ? Text.msg("corrections.limits.wald")
        : printed.note();
  }

  /** As Table 3 of Caltabellotta (2014); none unless some model is identified. */
  void selection(Passage section) {
    if (fits.stream().noneMatch(FitRow::identified)) {
      return;
    }
    boolean several = shown.any(one -> one.result().settings().models().size() > 1);
    section.say(
        several ? "growth.selection.opening" : "growth.selection.opening_one", Text.ref(SELECTION));
    PanelTable table = shown.panels(SELECTION, Text.msg("growth.selection.caption"));
    for (FitRow row : FitRow.all(shown, FitRow::byGroup)) {
      table
          .row(row.outcome())
          .stub(groups, row.groupName())
          .numberStub("common.n", row.n())
          .text("common.model", row.modelName())
          .number("growth.parameter_count", row.values().count("parameters"))
          .number("growth.symbol.sigma", row.sigma());
      criteria(row, table::number);
    }
    table
        .note("growth.selection.note")
        .notes(shown.notes(EstimateTables::sharesNote))
        .notes(shown.notes(one -> CorrectionProse.of(one).scatter()));
    section.add(table.note(criteriaNote()).build());
  }

  private static Text sharesNote(Outcome<GrowthResult> outcome) {
    boolean misread = outcome.result().settings().corrections().readingError().isPresent();
    return Text.msgIf(misread, "corrections.note.shares");
  }

  /** What the symbols mean, and what was fitted with what error. */
  private TableBuilder fitNotes(TableBuilder table, Stream<GrowthModel> models) {
    return table
        .note(GrowthNames.glossary(models))
        .notes(shown.notes(one -> CorrectionProse.of(one).fitted()));
  }

  private Text criteriaNote() {
    Set<Text> sentences = new LinkedHashSet<>();
    sentences.add(Text.msg("growth.note.criteria", GrowthProse.criterion(shown)));
    for (FitRow row : fits) {
      row.group()
          .repeatedBy(row.model())
          .map(first -> Text.msg("growth.note.same_curve", row.modelLabel(), first.model().label()))
          .ifPresent(sentences::add);
    }
    return Text.sentences(List.copyOf(sentences));
  }
}
