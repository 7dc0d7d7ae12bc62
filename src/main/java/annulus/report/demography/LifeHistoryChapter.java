package annulus.report.demography;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.demography.LifeHistoryResult;
import annulus.analysis.mortality.MortalityResult;
import annulus.document.Block;
import annulus.document.Table;
import annulus.report.Chapter;
import annulus.report.Contribution;
import annulus.report.Labels;
import annulus.report.Panels;
import annulus.report.Shown;
import annulus.science.demography.Input;
import annulus.study.Variant;
import annulus.text.Numbers;
import annulus.text.Text;
import annulus.text.TextTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The inputs of mortality and of the life table. */
public final class LifeHistoryChapter implements Chapter {
  @Override
  public Optional<Contribution> write(Results results) {
    List<Outcome<LifeHistoryResult>> bases = results.bases(LifeHistoryResult.class);
    boolean anyMortality = !results.every(MortalityResult.class).isEmpty();
    if (bases.stream().allMatch(base -> InputLine.ofLife(base).isEmpty())
        || (!anyMortality && bases.stream().allMatch(base -> !base.values().has("max_age")))) {
      return Optional.empty();
    }
    List<Block> blocks =
        Block.paragraphs(Shown.findings(results, bases, LifeHistoryChapter::finding));
    blocks.addAll(Labels.notices(results, "life_history"));
    blocks.addAll(tables(results, bases));
    return Optional.of(
        new Contribution(
            new Block.Section("life-history", Text.msg("demography.life.title"), blocks),
            List.of(),
            methods(results.shown(LifeHistoryResult.class)),
            List.of()));
  }

  private static List<Text> finding(Outcome<LifeHistoryResult> outcome) {
    Values values = outcome.values();
    return values.has("age_at_maturity") && values.has("max_age")
        ? List.of(
            Text.msg(
                "curves.life.finding",
                values.shown("age_at_maturity", LifeHistoryChapter::years),
                values.shown("max_age", LifeHistoryChapter::years),
                outcome.result().group().label()))
        : List.of();
  }

  private static List<Block> methods(List<Outcome<LifeHistoryResult>> outcomes) {
    List<Input> inputs =
        outcomes.stream().flatMap(one -> one.result().biology().history().inputs()).toList();
    List<Text> sentences = new ArrayList<>();
    if (inputs.stream().anyMatch(Input.Computed.class::isInstance)) {
      sentences.add(Text.msg("demography.life.methods.formula"));
    }
    if (inputs.stream().anyMatch(Input.Uncertain.class::isInstance)) {
      sentences.add(Text.msg("demography.life.methods.distribution"));
    }
    return sentences.isEmpty()
        ? List.of()
        : List.of(new Block.Paragraph(Text.sentences(sentences)));
  }

  /** Populations share a table unless some have several growth curves to set side by side. */
  private static List<Table> tables(Results results, List<Outcome<LifeHistoryResult>> bases) {
    List<List<Outcome<LifeHistoryResult>>> populations =
        results.byPopulation(LifeHistoryResult.class);
    List<InputTable> inputs = populations.stream().map(InputTable::new).toList();
    Text caption = Text.msg("demography.life.caption");
    boolean sourced = inputs.stream().anyMatch(InputTable::hasSources);
    if (inputs.stream().allMatch(InputTable::hasOneCurve)) {
      List<Text> notes = new ArrayList<>(lengthNote(bases));
      inputs.forEach(table -> notes.addAll(table.notes()));
      List<Table.Row> rows =
          Panels.rows(results, bases, base -> inputs.get(bases.indexOf(base)).rows(sourced));
      return List.of(
          new Table(
              "inputs",
              caption,
              inputs.get(0).heads(sourced),
              rows,
              notes.stream().distinct().toList()));
    }
    List<Table> tables = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      Variant variant = bases.get(i).variant();
      InputTable table = inputs.get(i);
      tables.add(
          new Table(
              Labels.id("inputs", variant),
              Labels.about(results, variant, caption),
              table.heads(table.hasSources()),
              table.rows(table.hasSources()),
              Stream.concat(lengthNote(populations.get(i)).stream(), table.notes().stream())
                  .toList()));
    }
    return tables;
  }

  private static List<Text> lengthNote(List<Outcome<LifeHistoryResult>> outcomes) {
    return outcomes.stream()
        .filter(
            o -> o.result().biology().history().inputs().anyMatch(Input.Computed.class::isInstance))
        .map(
            o ->
                Text.msg(
                    "demography.note.length",
                    TextTree.continued(Labels.length(o.variant().length()))))
        .distinct()
        .toList();
  }

  private static Text years(double age) {
    return Text.fixed(age, Math.min(1, Numbers.decimalsOf(age)));
  }
}
