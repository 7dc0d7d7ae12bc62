package annulus.report.demography;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.demography.LifeHistoryResult;
import annulus.analysis.mortality.MortalityResult;
import annulus.document.Passage;
import annulus.report.Chapter;
import annulus.report.ChapterDraft;
import annulus.report.Labels;
import annulus.report.PanelTable;
import annulus.report.Shown;
import annulus.report.TableBuilder;
import annulus.science.demography.Input;
import annulus.study.Variant;
import annulus.text.Text;
import annulus.text.TextTree;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The inputs of mortality and of the life table. */
public final class LifeHistoryChapter implements Chapter {
  @Override
  public boolean isDue(Results results) {
    Shown<LifeHistoryResult> bases = Shown.of(results, LifeHistoryResult.class).bases();
    boolean anyMortality = !results.every(MortalityResult.class).isEmpty();
    return bases.any(base -> !InputLine.ofLife(base).isEmpty())
        && (anyMortality || bases.any(base -> base.values().has("max_age")));
  }

  @Override
  public void write(Results results, ChapterDraft chapter) {
    Shown<LifeHistoryResult> shown = Shown.of(results, LifeHistoryResult.class);
    chapter.titled("life-history", "demography.life.title");
    chapter.open(shown.bases().findings(LifeHistoryChapter::finding));
    tables(shown, chapter);
  }

  private static Text finding(Outcome<LifeHistoryResult> outcome) {
    Values values = outcome.values();
    return Text.msgIf(
        values.has("age_at_maturity") && values.has("max_age"),
        "curves.life.finding",
        values.shown("age_at_maturity", age -> Text.upTo(age, 1)),
        values.shown("max_age", age -> Text.upTo(age, 1)),
        outcome.result().group().label());
  }

  @Override
  public void methods(Results results, Passage methods) {
    Shown<LifeHistoryResult> shown = Shown.of(results, LifeHistoryResult.class);
    methods.paragraph(
        Text.msgIf(
            shown.any(one -> has(one, Input.Computed.class)), "demography.life.methods.formula"),
        Text.msgIf(
            shown.any(one -> has(one, Input.Uncertain.class)),
            "demography.life.methods.distribution"));
  }

  private static boolean has(Outcome<LifeHistoryResult> outcome, Class<? extends Input> kind) {
    return outcome.result().biology().history().inputs().anyMatch(kind::isInstance);
  }

  /** Populations share a table unless some have several growth curves to set side by side. */
  private static void tables(Shown<LifeHistoryResult> shown, Passage chapter) {
    List<Shown<LifeHistoryResult>> populations = shown.populations();
    List<InputTable> inputs =
        populations.stream().map(one -> new InputTable(one.outcomes())).toList();
    Text caption = Text.msg("demography.life.caption");
    if (inputs.stream().allMatch(InputTable::hasOneCurve)) {
      PanelTable table = shown.bases().panels("inputs", caption);
      boolean sourced = inputs.stream().anyMatch(InputTable::hasSources);
      Set<Text> notes = new LinkedHashSet<>(lengthNote(shown.bases()));
      for (int i = 0; i < inputs.size(); i++) {
        Outcome<LifeHistoryResult> base = populations.get(i).first();
        inputs.get(i).rows(() -> table.row(base), sourced);
        notes.addAll(inputs.get(i).notes());
      }
      chapter.add(table.notes(List.copyOf(notes)).build());
      return;
    }
    for (int i = 0; i < inputs.size(); i++) {
      Variant variant = populations.get(i).first().variant();
      TableBuilder table =
          new TableBuilder(
              Labels.id("inputs", variant), Labels.about(shown.results(), variant, caption));
      inputs.get(i).rows(table::row, inputs.get(i).hasSources());
      chapter.add(table.notes(lengthNote(populations.get(i))).notes(inputs.get(i).notes()).build());
    }
  }

  private static List<Text> lengthNote(Shown<LifeHistoryResult> shown) {
    return shown.filter(one -> has(one, Input.Computed.class)).stream()
        .map(one -> TextTree.continued(Labels.length(one.variant().length())))
        .distinct()
        .map(length -> Text.msg("demography.note.length", length))
        .toList();
  }
}
