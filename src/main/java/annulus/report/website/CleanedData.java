package annulus.report.website;

import annulus.analysis.Results;
import annulus.analysis.ageing.FinalAges;
import annulus.document.Csv;
import annulus.report.Contribution.Attachment;
import annulus.report.Labels;
import annulus.study.Column;
import annulus.study.Dataset;
import annulus.study.Group;
import annulus.study.KeyPart;
import annulus.study.Read;
import annulus.study.Role;
import annulus.study.Specimen;
import annulus.study.TableName;
import annulus.study.Variant;
import annulus.study.settings.AgeingSettings;
import annulus.text.Text;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The data as they were read: the columns that have a role, in the study's units and plain codes.
 */
final class CleanedData {
  private record Field(String head, BiConsumer<Specimen, Csv> write) {}

  private final List<Field> fields = new ArrayList<>();

  /** Each table of each population. */
  static List<Attachment> of(Results results) {
    List<Attachment> files = new ArrayList<>();
    for (Variant base : results.study().variants().stream().filter(Variant::isBase).toList()) {
      for (TableName name : TableName.values()) {
        for (Dataset data : base.table(name).stream().toList()) {
          String path = "data/" + Labels.id(name.id(), base) + ".csv";
          Text label =
              Labels.about(results, base, Text.msg("site.file.data", Text.of(data.file())));
          files.add(new Attachment(path, label, () -> new CleanedData(data, base).bytes(data)));
        }
      }
    }
    return files;
  }

  private CleanedData(Dataset data, Variant variant) {
    Dataset.Columns columns = data.columns();
    if (IntStream.range(0, data.size())
        .anyMatch(i -> !new Specimen(data, i).fileRow().part().isEmpty())) {
      fields.add(
          new Field(
              "file",
              (row, csv) ->
                  csv.text(row.fileRow().part().isEmpty() ? data.file() : row.fileRow().part())));
    }
    fields.add(new Field("row", (row, csv) -> csv.scaled(row.row(), 0)));

    columns.id().ifPresent(column -> text("id", column));
    columns.sex().ifPresent(column -> text("sex", column.map(Group::id)));
    columns.date().ifPresent(column -> text("date", column.map(LocalDate::toString)));
    new TreeMap<>(columns.numbers()).forEach((role, column) -> number(role.id(), column));
    for (int i = 0; i < columns.reads().size(); i++) {
      read("read_" + (i + 1), columns.reads().get(i));
    }
    columns.agreed().ifPresent(column -> read("agreed", column));
    for (int i = 0; i < columns.bandRadii().size(); i++) {
      number("band_radius_" + (i + 1), columns.bandRadii().get(i));
    }
    for (int i = 0; i < columns.bandLengths().size(); i++) {
      number("band_length_" + (i + 1), columns.bandLengths().get(i));
    }
    columns.edge().ifPresent(column -> text("edge", column.map(edge -> KeyPart.of(edge.name()))));
    columns
        .mature()
        .ifPresent(column -> number("mature", column.map(mature -> mature ? 1.0 : 0.0)));
    Optional<AgeingSettings> ageing = variant.sections().find(AgeingSettings.class);
    if (data.name() == TableName.SPECIMENS
        && (ageing.isPresent() || data.has(Role.AGE) || data.has(Role.READS))) {
      AgeingSettings.AgeRule rule =
          ageing.map(AgeingSettings::rule).orElse(AgeingSettings.AgeRule.AS_GIVEN);
      fields.add(new Field("final_age", (row, csv) -> csv.number(FinalAges.age(row, rule))));
      if (columns.plusGroup().isPresent()) {
        fields.add(
            new Field(
                "or_older", (row, csv) -> csv.scaled(FinalAges.inPlusGroup(row, rule) ? 1 : 0, 0)));
      }
    }
    fields.add(new Field("excluded_from", (row, csv) -> csv.text(excludedFrom(row))));
  }

  private byte[] bytes(Dataset data) {
    Csv csv = new Csv(fields.stream().map(Field::head).toList());
    for (int index = 0; index < data.size(); index++) {
      Specimen row = new Specimen(data, index);
      fields.forEach(field -> field.write().accept(row, csv));
      csv.endRow();
    }
    return csv.bytes();
  }

  private static String excludedFrom(Specimen row) {
    return row.data().exclusions().stream()
        .filter(exclusion -> exclusion.animals().get(row.index()))
        .flatMap(
            exclusion -> exclusion.from().isEmpty() ? Stream.of("all") : exclusion.from().stream())
        .distinct()
        .collect(Collectors.joining(" "));
  }

  private void text(String head, Column<String> column) {
    fields.add(new Field(head, (row, csv) -> csv.text(column.of(row).orElse(""))));
  }

  private void number(String head, Column<Double> column) {
    fields.add(new Field(head, (row, csv) -> csv.number(column.of(row).orElse(Double.NaN))));
  }

  private void read(String head, Column<Read> column) {
    number(head, column.map(read -> read.count().orElse(Double.NaN)));
  }
}
