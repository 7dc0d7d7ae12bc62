package annulus.report.published;

import annulus.analysis.Recomputed;
import annulus.analysis.Results;
import annulus.analysis.Value;
import annulus.document.Passage;
import annulus.document.Table;
import annulus.report.Chapter;
import annulus.report.ChapterDraft;
import annulus.report.Labels;
import annulus.report.Part;
import annulus.report.TableBuilder;
import annulus.study.Published;
import annulus.text.Numbers;
import annulus.text.Style;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;

/** Published values beside the recomputed ones: one table a source, and a verdict a row. */
public final class PublishedChapter implements Chapter {
  @Override
  public boolean isDue(Results results) {
    return !results.study().published().sources().isEmpty();
  }

  @Override
  public void write(Results results, ChapterDraft chapter) {
    SortedMap<String, Value> values = results.values();
    List<Recomputed> all = new ArrayList<>();
    List<Optional<Table>> tables = new ArrayList<>();
    for (Published.Source source : results.study().published().sources()) {
      List<Recomputed> rows = Recomputed.of(source, values);
      all.addAll(rows);
      tables.add(table(Part.id("published", tables.size()), source, rows, results));
    }
    chapter.titled("published-values", "published.title").openWithSummary(List.of(tally(all)));
    tables.forEach(chapter::add);
  }

  @Override
  public void methods(Results results, Passage methods) {
    methods.say("published.method");
  }

  private static Text tally(List<Recomputed> all) {
    long agreeing =
        count(all, Recomputed.Verdict.AGREES) + count(all, Recomputed.Verdict.NO_LONGER_DIFFERS);
    long explained = count(all, Recomputed.Verdict.EXPLAINED);
    long unexplained = all.size() - agreeing - explained;
    return Text.sentences(
        agreeing == all.size()
            ? Text.plural("published.all", agreeing)
            : Text.plural("published.tally", all.size(), Text.count(agreeing)),
        explained == 0 ? Text.empty() : Text.plural("published.explained", explained),
        unexplained == 0
            ? Text.empty()
            : Text.bold(Text.plural("published.unexplained", unexplained)));
  }

  private static long count(List<Recomputed> all, Recomputed.Verdict verdict) {
    return all.stream().filter(row -> row.verdict() == verdict).count();
  }

  private static Optional<Table> table(
      String id, Published.Source source, List<Recomputed> rows, Results results) {
    List<String> reasons =
        rows.stream().flatMap(row -> row.published().differs().stream()).distinct().toList();
    Map<Text, List<Map.Entry<Text, Recomputed>>> subjects = new LinkedHashMap<>();
    for (Recomputed row : rows) {
      KeyWords words = KeyWords.of(row.published().key(), results);
      subjects
          .computeIfAbsent(words.subject(), first -> new ArrayList<>())
          .add(Map.entry(words.quantity(), row));
    }
    TableBuilder table =
        new TableBuilder(id, Text.msg("published.caption", Text.of(source.name())));
    subjects.forEach(
        (subject, own) -> {
          table.title(subject);
          own.forEach(named -> row(table, named.getKey(), named.getValue(), reasons));
        });
    reasons.forEach(reason -> table.note(Text.join(mark(reason, reasons), Text.of(" " + reason))));
    return table.build();
  }

  private static void row(TableBuilder table, Text name, Recomputed row, List<String> reasons) {
    Published.Entry entry = row.published();
    Text verdict = Text.msg("published.verdict." + row.verdict().name().toLowerCase(Locale.ROOT));
    Text found =
        row.found().isPresent()
            ? found(row.found().getAsDouble(), entry.decimals())
            : Text.absent();
    Text mark = entry.differs().map(reason -> mark(reason, reasons)).orElse(Text.empty());
    table
        .row()
        .text("published.result", name)
        .number("published.published", Text.fixed(entry.value(), entry.decimals()))
        .number("published.recomputed", found)
        .number(
            "published.allowance",
            Text.upTo(row.allowance(), Numbers.decimalsFor(row.allowance(), 2)))
        .text(
            "published.verdict",
            Text.join(row.verdict().passes() ? verdict : Text.bold(verdict), mark));
  }

  /** One more decimal than was printed, unless the value is a count. */
  private static Text found(double value, int printedDecimals) {
    return Text.fixed(
        value, printedDecimals + (printedDecimals == 0 && value == Math.rint(value) ? 0 : 1));
  }

  private static Text mark(String reason, List<String> reasons) {
    return new Text.Styled(Style.SUPERSCRIPT, Labels.letter(reasons.indexOf(reason)));
  }
}
