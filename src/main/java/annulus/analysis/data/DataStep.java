package annulus.analysis.data;

import annulus.analysis.Context;
import annulus.analysis.Step;
import annulus.analysis.ageing.FinalAges;
import annulus.study.Dataset;
import annulus.study.Remark;
import annulus.study.Role;
import annulus.study.Specimen;
import annulus.study.TableName;
import annulus.text.Text;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/** Accounts for every row of the data, describes the sample and warns of likely slips in it. */
public final class DataStep implements Step {
  @Override
  public String name() {
    return "data";
  }

  @Override
  public Optional<DataResult> run(Context context) {
    List<DataResult.Sampled> files = new ArrayList<>();
    for (TableName name : TableName.values()) {
      context
          .table(name)
          .map(
              data ->
                  name == TableName.SPECIMENS
                      ? specimens(data, context)
                      : sampled(data, row -> OptionalDouble.empty(), context))
          .ifPresent(files::add);
    }
    return files.isEmpty() ? Optional.empty() : Optional.of(new DataResult(files));
  }

  private DataResult.Sampled specimens(Dataset data, Context context) {
    var rule = FinalAges.rule(context);
    RowChecks.repeatedIds(data.rows(name()))
        .ifPresent(warning -> context.warn(inFile(data, warning)));
    if (data.has(Role.COUNT) && !data.isUnfolded()) {
      context.warn(inFile(data, Text.msg("data.check.rates", Text.count(Dataset.MOST_UNFOLDED))));
    }
    return sampled(data, row -> FinalAges.age(row, rule), context);
  }

  private DataResult.Sampled sampled(
      Dataset data, Function<Specimen, OptionalDouble> age, Context context) {
    List<Specimen> rows = data.rows(name());
    List<GroupSample> groups =
        GroupSample.bySex(data.isUnfolded() ? data.animals(name()) : rows, age);
    DataResult.Sampled file =
        new DataResult.Sampled(
            data.name().id(),
            RowAccount.of(data, rows, row -> age.apply(row).isPresent()),
            groups,
            years(rows),
            remarks(data, false).map(note -> inFile(data, note)).toList());
    Stream.of(
            remarks(data, true),
            RowChecks.contradictedMonths(data, rows).stream(),
            RowChecks.blankCounts(data, rows).stream(),
            MagnitudeChecks.unit(file.lengths(), context.length(), context.birthLength()).stream(),
            MagnitudeChecks.lengths(rows, file.lengths(), age).stream(),
            MagnitudeChecks.counts(data, rows).stream())
        .flatMap(warnings -> warnings)
        .forEach(warning -> context.warn(inFile(data, warning)));
    return file;
  }

  private static IntSummaryStatistics years(List<Specimen> rows) {
    IntSummaryStatistics years = new IntSummaryStatistics();
    rows.forEach(row -> row.date().map(LocalDate::getYear).ifPresent(years::accept));
    return years;
  }

  private static Stream<Text> remarks(Dataset data, boolean warnings) {
    return data.remarks().stream().filter(remark -> remark.warning() == warnings).map(Remark::text);
  }

  private static Text inFile(Dataset data, Text sentence) {
    return Text.join(Text.of(data.file() + ": "), sentence);
  }
}
