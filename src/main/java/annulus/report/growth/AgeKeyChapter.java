package annulus.report.growth;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.growth.AgeKeyResult;
import annulus.document.Passage;
import annulus.report.Chapter;
import annulus.report.ChapterDraft;
import annulus.report.Labels;
import annulus.report.Part;
import annulus.report.Shown;
import annulus.report.TableBuilder;
import annulus.science.lengths.AgeLengthKey;
import annulus.study.Group;
import annulus.study.Variant;
import annulus.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The age-length key, laid out as Table 2 of Doño et al. (2015). */
public final class AgeKeyChapter implements Chapter {
  /** More ages than fit a landscape page are shared evenly among several tables. */
  private static final int AGES_A_TABLE = 30;

  private static final int SCENARIOS_A_TABLE = 5;

  private record ClassSize(Group group, int index, int n) {}

  /**
   * Scenarios that only change the animals' ages stand side by side. One with other classes or
   * other animals needs its whole key.
   */
  @Override
  public void write(Results results, ChapterDraft chapter) {
    chapter.warn();
    for (Shown<AgeKeyResult> population : Shown.of(results, AgeKeyResult.class).populations()) {
      AgeKeyResult base = population.first().result();
      Predicate<Outcome<AgeKeyResult>> alike =
          one ->
              one.result().classes().equals(base.classes())
                  && sizes(one.result()).equals(sizes(base));
      key(results, population.first(), chapter);
      meanAges(population.filter(alike), chapter);
      population.filter(alike.negate()).forEach(outcome -> key(results, outcome, chapter));
    }
  }

  @Override
  public void methods(Results results, Passage methods) {
    methods.say("age_key.methods");
  }

  private static List<ClassSize> sizes(AgeKeyResult result) {
    return result.groups().stream()
        .flatMap(g -> g.key().rows().stream().map(r -> new ClassSize(g.group(), r.index(), r.n())))
        .toList();
  }

  private static void key(Results results, Outcome<AgeKeyResult> outcome, Passage chapter) {
    AgeKeyResult result = outcome.result();
    if (result.groups().isEmpty()) {
      return;
    }
    String id = Labels.id("age-length-key", outcome.variant());
    chapter.paragraph(Labels.about(results, outcome.variant(), opening(outcome, id)));
    Text caption = Labels.about(results, outcome.variant(), Text.msg("age_key.caption"));
    int count = Part.of(result.ages(), AGES_A_TABLE).size();
    for (Part<Integer> ages : Part.of(result.ages(), (result.ages().size() + count - 1) / count)) {
      TableBuilder table = new TableBuilder(ages.id(id), ages.caption(caption));
      for (AgeKeyResult.GroupKey group : result.groups()) {
        table.title(Labels.group(group.group(), result.groups()));
        ClassRange.of(group).forEach(range -> row(table, outcome, group, range, ages.items()));
      }
      chapter.add(table.note("age_key.note").build());
    }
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
        Labels.unit(outcome),
        Text.join(Text.of("; "), sizes),
        Text.ref(table));
  }

  private static void row(
      TableBuilder table,
      Outcome<AgeKeyResult> outcome,
      AgeKeyResult.GroupKey group,
      ClassRange range,
      List<Integer> ages) {
    AgeKeyResult result = outcome.result();
    Values values = outcome.values().under(group.group()).under(result.classKey(range.first()));
    Optional<AgeLengthKey.Row> row = group.key().row(range.first());
    table.row().centred(Labels.length(outcome.variant().length()), range.name(result));
    table.number("common.n", values.count("n")).under("common.age");
    for (int age : ages) {
      boolean within =
          row.filter(r -> age >= r.counts().firstKey() && age <= r.counts().lastKey()).isPresent();
      table.number(result.label(age), within ? values.fixed(result.ageKey(age), 0) : Text.empty());
    }
    table.alone().number("age_key.mean", values.fixed("mean", 1));
    table.number("common.sd", values.fixed("sd", 2));
  }

  /** The mean age of each class, in a base and in these of its scenarios, if there are any. */
  private static void meanAges(Shown<AgeKeyResult> alike, Passage chapter) {
    if (alike.size() < 2) {
      return;
    }
    Variant variant = alike.first().variant();
    AgeKeyResult base = alike.first().result();
    String id = Labels.id("age-length-key-scenarios", variant);
    Text caption = Labels.about(alike.results(), variant, Text.msg("age_key.scenarios"));
    for (Part<Outcome<AgeKeyResult>> part : Part.of(alike.outcomes(), SCENARIOS_A_TABLE)) {
      TableBuilder table = new TableBuilder(part.id(id), part.caption(caption));
      for (AgeKeyResult.GroupKey group : base.groups()) {
        table.title(Labels.group(group.group(), base.groups()));
        for (AgeLengthKey.Row row : group.key().rows()) {
          String key = group.group().id() + "." + base.classKey(row.index());
          Text name = new ClassRange(row.index(), row.index()).name(base);
          table.row().centred(Labels.length(variant.length()), name);
          table.number("common.n", alike.first().values().under(key).count("n"));
          for (Outcome<AgeKeyResult> outcome : part.items()) {
            table
                .under(Labels.scenario(outcome.variant()))
                .number("common.mean", outcome.values().under(key).fixed("mean", 1))
                .number("common.sd", outcome.values().under(key).fixed("sd", 2));
          }
        }
      }
      chapter.add(table.build());
    }
  }
}
