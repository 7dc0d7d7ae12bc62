package annulus.report.data;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.data.DataResult;
import annulus.analysis.data.GroupSample;
import annulus.report.Calendar;
import annulus.report.Chapter;
import annulus.report.ChapterDraft;
import annulus.report.Counts;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.study.Group;
import annulus.study.LengthScale;
import annulus.study.TableName;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The sample, and an account of every row of the data files. */
public final class DataChapter implements Chapter {
  @Override
  public boolean isDue(Results results) {
    return !results.shown(DataResult.class).isEmpty();
  }

  @Override
  public void write(Results results, ChapterDraft chapter) {
    Shown<DataResult> shown = Shown.of(results, DataResult.class);
    List<Text> opening = new ArrayList<>(sentences(shown, DataChapter::described));
    Text where = Text.msg("data.tables", Text.ref(SampleTable.ID), Text.ref(RowsTable.ID));
    opening.add(Text.sentences(opening.remove(opening.size() - 1), where));
    chapter.summarise(sentences(shown, DataChapter::sized)).open(opening);
    chapter.add(SampleTable.of(shown)).add(LengthFigure.of(results)).add(RowsTable.of(shown));
  }

  /** One sentence for each file of each population, round this account of its animals. */
  private static List<Text> sentences(
      Shown<DataResult> shown, BiFunction<Outcome<DataResult>, DataResult.Sampled, Text> animals) {
    Function<Outcome<DataResult>, Text> finding =
        one ->
            Text.sentences(
                one.result().files().stream()
                    .map(file -> Text.msg("data.opening." + file.key(), animals.apply(one, file)))
                    .toList());
    return shown.bases().findings(finding);
  }

  /** "242 animals (109 females and 133 males)". */
  private static Text sized(Outcome<DataResult> outcome, DataResult.Sampled file) {
    Values values = outcome.values().under(file.key());
    List<Text> sexes =
        file.groups().stream()
            .map(GroupSample::group)
            .filter(group -> !group.isAll())
            .map(sex -> counted(sex, values))
            .toList();
    Text animals = counted(Group.ALL, values);
    return sexes.size() < 2
        ? sexes.stream().findFirst().orElse(animals)
        : Text.msg("common.with_unit", animals, Text.list(sexes));
  }

  /** "242 animals, measuring 66–330 cm, aged 0–28 years, caught in 1996–2009". */
  private static Text described(Outcome<DataResult> outcome, DataResult.Sampled file) {
    Values values = outcome.values().under(file.key());
    Values all = values.under(Group.ALL);
    LengthScale scale = outcome.variant().length();
    List<Text> parts = new ArrayList<>(List.of(counted(Group.ALL, values)));
    boolean tagged = file.key().equals(TableName.TAGS.id());
    if (all.has("length.n")) {
      parts.add(
          Text.msg(
              tagged ? "data.of_length_at_release" : "data.of_length",
              SampleTable.range(all.under("length"), scale.decimals()),
              Labels.unit(scale)));
    }
    if (all.has("age.n")) {
      Text ages = SampleTable.ages(all, file);
      parts.add(
          all.get("age.n").equals(all.get("n"))
              ? Text.msg("data.of_age", ages)
              : Text.msg("data.of_age_some", Counts.of(all, "age.n"), ages));
    }
    if (file.years().getCount() > 0) {
      parts.add(
          Text.msg(
              tagged ? "data.of_release_years" : "data.of_years",
              Calendar.years(file.years().getMin(), file.years().getMax())));
    }
    if (values.has("recaptures")) {
      parts.add(
          Text.msg(
              "data.of_liberty",
              SampleTable.range(values.under("years_at_liberty"), SampleTable.AGE_DECIMALS)));
    }
    return Text.join(Text.of(", "), parts);
  }

  private static Text counted(Group group, Values file) {
    Values own = file.under(group);
    return Text.msg(
        "data.counted." + group.id() + (own.get("n").orElse(0) == 1 ? ".one" : ".many"),
        Counts.of(own, "n"));
  }
}
