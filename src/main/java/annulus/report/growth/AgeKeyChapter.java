package annulus.report.growth;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.growth.AgeKeyResult;
import annulus.document.Block;
import annulus.document.Table;
import annulus.report.Chapter;
import annulus.report.Contribution;
import annulus.report.Labels;
import annulus.report.Parts;
import annulus.science.lengths.AgeLengthKey;
import annulus.study.LengthScale;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The age-length key, laid out as Table 2 of Doño et al. (2015). */
public final class AgeKeyChapter implements Chapter {
  /** More ages than fit a landscape page are shared evenly among several tables. */
  private static final int AGES_A_TABLE = 30;

  @Override
  public Optional<Contribution> write(Results results) {
    List<Outcome<AgeKeyResult>> outcomes = results.bases(AgeKeyResult.class);
    if (outcomes.isEmpty()) {
      return Optional.empty();
    }
    List<Block> blocks = new ArrayList<>(Labels.notices(results, "age_key"));
    for (List<Outcome<AgeKeyResult>> population : results.byPopulation(AgeKeyResult.class)) {
      blocks.addAll(key(results, population.get(0)));
      AgeKeyScenarios scenarios = new AgeKeyScenarios(population);
      blocks.addAll(scenarios.tables(results));
      scenarios.apart().forEach(outcome -> blocks.addAll(key(results, outcome)));
    }
    return Optional.of(
        new Contribution(
            new Block.Section("age-key", Text.msg("age_key.title"), blocks),
            List.of(),
            List.of(new Block.Paragraph(Text.msg("age_key.methods"))),
            List.of()));
  }

  private static List<Block> key(Results results, Outcome<AgeKeyResult> outcome) {
    if (outcome.result().groups().isEmpty()) {
      return List.of();
    }
    List<Table> tables = tables(results, outcome);
    Text opening = Labels.about(results, outcome.variant(), opening(outcome, tables.get(0).id()));
    List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(opening)));
    blocks.addAll(tables);
    return blocks;
  }

  private static Text opening(Outcome<AgeKeyResult> outcome, String table) {
    AgeKeyResult result = outcome.result();
    List<Text> sizes =
        result.groups().stream()
            .map(
                one ->
                    Text.msg(
                        "age_key.size",
                        one.group().label(),
                        outcome.values().under(one.group()).count("n")))
            .toList();
    return Text.msg(
        "age_key.opening",
        Text.exact(result.years(result.ages().get(0))),
        result.label(result.ages().get(result.ages().size() - 1)),
        Text.exact(result.classes().bin()),
        Labels.unit(outcome.variant().length()),
        Text.join(Text.of("; "), sizes),
        Text.ref(table));
  }

  private static List<Table> tables(Results results, Outcome<AgeKeyResult> outcome) {
    AgeKeyResult result = outcome.result();
    int count = Parts.of(result.ages(), AGES_A_TABLE).size();
    List<List<Integer>> parts = Parts.of(result.ages(), (result.ages().size() + count - 1) / count);
    List<Table> tables = new ArrayList<>();
    for (List<Integer> ages : parts) {
      List<Table.Row> rows = new ArrayList<>();
      for (AgeKeyResult.GroupKey group : result.groups()) {
        if (result.groups().size() > 1 || !group.group().isAll()) {
          rows.add(new Table.PanelTitle(Labels.group(group.group())));
        }
        ClassRange.of(group).forEach(range -> rows.add(row(outcome, group, range, ages)));
      }
      tables.add(
          new Table(
              Parts.id(Labels.id("age-length-key", outcome.variant()), tables.size()),
              Labels.about(
                  results,
                  outcome.variant(),
                  Parts.caption(Text.msg("age_key.caption"), tables.size(), parts.size())),
              columns(outcome.variant().length(), ages.stream().map(result::label).toList()),
              rows,
              List.of(Text.msg("age_key.note"))));
    }
    return tables;
  }

  private static List<Table.Column> columns(LengthScale length, List<Text> ages) {
    List<Table.Column> columns = new ArrayList<>();
    columns.add(Table.Column.centred(Labels.length(length)));
    columns.add(Table.Column.number(Text.msg("common.n")));
    Text spanner = Text.msg("common.age");
    ages.forEach(age -> columns.add(Table.Column.number(age).under(spanner)));
    columns.add(Table.Column.number(Text.msg("age_key.mean")));
    columns.add(Table.Column.number(Text.msg("common.sd")));
    return columns;
  }

  private static Table.Row row(
      Outcome<AgeKeyResult> outcome,
      AgeKeyResult.GroupKey group,
      ClassRange range,
      List<Integer> ages) {
    int index = range.first();
    Values values = outcome.values().under(group.group()).under(outcome.result().classKey(index));
    Optional<AgeLengthKey.Row> row = group.key().row(index);
    List<Text> cells = new ArrayList<>(List.of(range.name(outcome.result()), values.count("n")));
    for (int age : ages) {
      boolean within =
          row.filter(r -> age >= r.counts().firstKey() && age <= r.counts().lastKey()).isPresent();
      cells.add(within ? values.fixed(outcome.result().ageKey(age), 0) : Text.empty());
    }
    cells.add(values.fixed("mean", 1));
    cells.add(values.fixed("sd", 2));
    return Table.row(cells);
  }
}
