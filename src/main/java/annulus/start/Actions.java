package annulus.start;

import annulus.input.table.TableSource;
import annulus.json.JsonWriter;
import annulus.problem.InputException;
import annulus.site.DataFile;
import annulus.site.Failure;
import annulus.site.Reply;
import annulus.site.Starter;
import annulus.text.Language;
import annulus.text.Messages;
import annulus.text.Text;
import annulus.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** What the page can ask for. Each answer is JSON, and a failure has its reason under "error". */
final class Actions {

  private final Builder builder;
  private final ChosenFiles chosen;

  /** What the program was started with, until the page first opens. */
  private final List<Path> dropped;

  Actions(Builder builder, List<Path> files) {
    this.builder = builder;
    dropped =
        new ArrayList<>(files.stream().map(file -> file.toAbsolutePath().normalize()).toList());
    chosen =
        new ChosenFiles(
            dropped.stream()
                .findFirst()
                .map(file -> file.resolveSibling(""))
                .filter(Files::isWritable)
                .orElseGet(Folders::usual));
  }

  Reply answer(String action, Request request) {
    Wording wording = new Wording(request.language());
    try {
      return members(action, request, wording)
          .map(members -> json(200, members))
          .orElse(Reply.text(404, "There is no such action."));
    } catch (Refusal refusal) {
      return json(refusal.status(), json -> json.text("error", wording.plain(refusal.reason())));
    } catch (IOException | RuntimeException | OutOfMemoryError thrown) {
      Failure failure = Failure.of("annulus", thrown);
      Optional<Path> study = builder.study().filter(file -> action.endsWith("build"));
      return json(
          failure.input() ? 400 : 500,
          json -> {
            json.text("error", failure.message());
            json.text("study", study.map(Path::toString).orElse(""));
          });
    }
  }

  private Optional<Consumer<JsonWriter>> members(String action, Request request, Wording wording)
      throws IOException {
    return Optional.ofNullable(
        switch (action) {
          case "phrases" -> phrases(wording);
          case "open" -> open(wording);
          case "add" -> add(request);
          case "example" -> done(() -> chosen.add(Starter.simulated(), true));
          case "remove" -> done(() -> chosen.remove(request.parameter("name")));
          case "guess" -> guess(request.form(), wording);
          case "folders" -> json -> Folders.list(Folders.nearest(request.parameter("path")), json);
          case "build" -> build(request.form(), request.language());
          case "rebuild" -> builder.build(() -> Folders.typed(request.parameter("path")));
          case "show" -> done(() -> builder.folder().map(Path::toString).ifPresent(Opener::open));
          default -> null;
        });
  }

  private static Consumer<JsonWriter> phrases(Wording wording) {
    List<String> keys = Messages.in(Language.EN).keys("start");
    return json -> {
      new View(json, wording).phrases(keys);
      json.number("mostBytes", TableSource.MOST_BYTES);
    };
  }

  /**
   * Reads the files that were dropped on the program; a study among them is for the page to build.
   */
  private synchronized Consumer<JsonWriter> open(Wording wording) {
    List<String> faults = new ArrayList<>();
    Optional<Path> study = dropped.stream().filter(Actions::isStudy).findFirst();
    for (Path file : dropped.stream().filter(file -> !isStudy(file)).toList()) {
      try {
        chosen.add(DataFile.read(file), false);
      } catch (InputException fault) {
        faults.add(Failure.of("annulus", fault).message());
      } catch (Refusal refusal) {
        faults.add(wording.plain(refusal.reason()));
      }
    }
    dropped.clear();
    return json -> {
      json.texts("faults", faults);
      json.text("study", study.map(Path::toString).orElse(""));
    };
  }

  private static boolean isStudy(Path path) {
    return Files.isDirectory(path)
        || path.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.ya?ml");
  }

  private Consumer<JsonWriter> add(Request request) throws IOException {
    String name = request.parameter("name");
    byte[] bytes = request.body(TableSource.MOST_BYTES, Text.msg("data.quoted", Text.of(name)));
    return done(() -> chosen.add(new DataFile(name, TableSource.of(name, bytes)), false));
  }

  /** Does something that has no answer. */
  private static Consumer<JsonWriter> done(Runnable action) {
    action.run();
    return json -> {};
  }

  private Consumer<JsonWriter> guess(Form form, Wording wording) {
    return json -> chosen.describe(form, wording, json);
  }

  private Consumer<JsonWriter> build(Form form, Language language) throws IOException {
    return builder.build(() -> chosen.write(form, language));
  }

  private static Reply json(int status, Consumer<JsonWriter> members) {
    return new Reply(status, "application/json", JsonWriter.file(members));
  }
}
