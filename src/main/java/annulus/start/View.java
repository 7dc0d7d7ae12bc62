package annulus.start;

import annulus.input.guess.GuessedColumn;
import annulus.input.guess.Shape;
import annulus.input.guess.StudyGuess;
import annulus.input.guess.TableDraft;
import annulus.input.guess.TableGuess;
import annulus.input.guess.Use;
import annulus.input.table.Words;
import annulus.json.JsonWriter;
import annulus.study.Remark;
import annulus.text.Text;
import annulus.text.Wording;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Puts a guess and the page's wording into JSON, in one language. */
record View(JsonWriter json, Wording wording) {
  private static final int MOST_COLUMNS = 150;

  /** Each message with its places left open for the page to fill. */
  void phrases(List<String> keys) {
    Consumer<String> phrase =
        key -> say(key.substring("start.".length()), Text.msg(key, Text.of("{0}"), Text.of("{1}")));
    json.object("phrases", () -> keys.forEach(phrase));
    json.object(
        "uses",
        () -> List.of(Use.values()).forEach(use -> say(use.id(), Text.capital(use.label()))));
    json.texts(
        "repeatable", Stream.of(Use.values()).filter(Use::isRepeatable).map(Use::id).toList());
    json.object(
        "shapes",
        () ->
            List.of(Shape.values()).forEach(shape -> say(shape.id(), Text.capital(shape.label()))));
  }

  void guess(StudyGuess guess) {
    json.objects("tables", guess.tables(), this::table);
    json.text("unit", guess.unit().map(unit -> unit.symbol()).orElse(""));
    notes(guess.notes());
    json.objects(
        "analyses",
        guess.analyses(),
        analysis -> {
          json.text("name", analysis.name());
          say("title", Text.capital(analysis.title()));
          say("needs", analysis.needs());
          json.flag("possible", analysis.possible());
          json.flag("on", analysis.on());
        });
  }

  private void table(TableDraft table) {
    TableGuess guess = table.guess();
    List<GuessedColumn> columns = guess.columns();
    json.text("label", guess.label());
    json.text("sources", guess.sources());
    json.flag("readable", guess.isReadable());
    say("tally", Text.capital(table.tally()));
    json.text("shape", guess.shape().id());
    json.flag("ambiguousDates", guess.hasAmbiguousDates());
    json.text("order", guess.dateOrder().map(order -> Words.fold(order.name())).orElse(""));
    notes(guess.notes());
    say("unused", table.unused().orElse(Text.empty()));
    json.flag("cut", columns.size() > MOST_COLUMNS);
    json.objects("columns", columns.stream().limit(MOST_COLUMNS).toList(), this::column);
  }

  private void column(GuessedColumn column) {
    json.text("name", column.name());
    json.text("use", column.use().id());
    json.flag("leftOut", column.leftOut());
    json.texts("cells", column.cells());
    json.texts("meanings", column.meanings());
    json.objects(
        "codes",
        List.copyOf(column.codes().entrySet()),
        code -> {
          json.text("code", code.getKey());
          json.text("meaning", code.getValue());
        });
  }

  private void notes(List<Remark> notes) {
    json.objects(
        "notes",
        notes,
        note -> {
          say("text", note.text());
          json.flag("check", note.warning());
        });
  }

  private void say(String name, Text text) {
    json.text(name, wording.plain(text));
  }
}
