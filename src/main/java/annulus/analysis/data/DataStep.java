package annulus.analysis.data;

import annulus.analysis.Context;
import annulus.analysis.Finding;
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
  public boolean standsApart() {
    return true;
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
                      : sampled(
                          data, row -> OptionalDouble.empty(), OptionalDouble.empty(), context))
          .ifPresent(files::add);
    }
    return files.isEmpty() ? Optional.empty() : Optional.of(new DataResult(files));
  }

  private DataResult.Sampled specimens(Dataset data, Context context) {
    var rule = FinalAges.rule(context);
    List<Specimen> rows = data.has(Role.ID) ? data.rows(name()) : List.of();
    RowChecks.repeatedAnimals(rows)
        .map(warning -> misreading(data, warning))
        .or(() -> RowChecks.repeatedIds(rows).map(ids -> Finding.caution(inFile(data, ids))))
        .ifPresent(context::warn);
    if (data.has(Role.COUNT) && !data.isUnfolded()) {
      context.warn(inFile(data, Text.msg("data.check.rates", Text.count(Dataset.MOST_UNFOLDED))));
    }
    return sampled(data, row -> FinalAges.age(row, rule), FinalAges.plusAge(context), context);
  }

  private DataResult.Sampled sampled(
      Dataset data,
      Function<Specimen, OptionalDouble> age,
      OptionalDouble plusAge,
      Context context) {
    List<Specimen> rows = data.rows(name());
    List<Specimen> animals = data.isUnfolded() ? data.animals(name()) : rows;
    List<GroupSample> groups = GroupSample.bySex(animals, age);
    Optional<TimesAtLiberty> liberty =
        data.has(Role.YEARS_AT_LIBERTY) ? TimesAtLiberty.of(animals) : Optional.empty();
    DataResult.Sampled file =
        new DataResult.Sampled(
            data.name().id(),
            RowAccount.of(data, rows, row -> age.apply(row).isPresent()),
            groups,
            years(rows),
            plusAge,
            liberty,
            remarks(data, Remark.Kind.NOTE).map(note -> inFile(data, note)).toList());
    remarks(data, Remark.Kind.MISREADING).forEach(text -> context.warn(misreading(data, text)));
    liberty.ifPresent(found -> found.findings(text -> inFile(data, text)).forEach(context::warn));
    Stream.of(
            remarks(data, Remark.Kind.WARNING),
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
    for (Specimen row : rows) {
      Optional<LocalDate> date = row.date();
      if (date.isPresent()) {
        years.accept(date.get().getYear());
      }
    }
    return years;
  }

  private static Stream<Text> remarks(Dataset data, Remark.Kind kind) {
    return data.remarks().stream().filter(remark -> remark.kind() == kind).map(Remark::text);
  }

  private static Finding misreading(Dataset data, Text sentence) {
    return Finding.serious(inFile(data, sentence)).because(Finding.Cause.TABLE_LAYOUTS);
  }

  private static Text inFile(Dataset data, Text sentence) {
    return Text.join(Text.of(data.file() + ": "), sentence);
  }
}
