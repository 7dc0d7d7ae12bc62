package annulus.start;

import annulus.input.guess.Sheet;
import annulus.input.guess.StudyDraft;
import annulus.input.guess.StudyGuess;
import annulus.input.table.TableSource;
import annulus.input.table.Words;
import annulus.json.JsonWriter;
import annulus.site.DataFile;
import annulus.site.Starter;
import annulus.text.Language;
import annulus.text.Text;
import annulus.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The files that the user has chosen, which stay in memory until she builds a study of them. */
final class ChosenFiles {
  static final int MEGABYTE = 1_000_000;

  private static final int MOST_FILES = 60;
  private static final long MOST_IN_ALL = 2L * TableSource.MOST_BYTES;

  /** A name that stays in the study's folder and that every system can hold. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(?!\\.|(con|prn|aux|nul|com\\d|lpt\\d)(\\.|$))[^\\p{Cntrl}/\\\\:*?\"<>|]{1,150}(?<![. ])");

  private record Chosen(DataFile file, List<Sheet> sheets, boolean simulated) {}

  private final List<Chosen> chosen = new ArrayList<>();
  private Path parent;

  /** Studies go beside each other in {@code parent} unless the user says otherwise. */
  ChosenFiles(Path parent) {
    this.parent = parent;
  }

  /**
   * Reads a file, or throws and leaves the others as they were. Real data replace the simulated.
   */
  synchronized void add(DataFile file, boolean simulated) {
    List<Chosen> kept = chosen.stream().filter(one -> !one.simulated && !simulated).toList();
    Text name = Text.msg("data.quoted", Text.of(file.name()));
    long size = kept.stream().mapToLong(one -> one.file.source().bytes().length).sum();
    if (!NAME.matcher(file.name()).matches() || file.name().equalsIgnoreCase(Starter.STUDY)) {
      throw new Refusal(400, Text.msg("start.refusal.name", name));
    } else if (kept.stream()
        .anyMatch(one -> Words.fold(one.file.name()).equals(Words.fold(file.name())))) {
      throw new Refusal(409, Text.msg("start.refusal.twice", name));
    } else if (kept.size() == MOST_FILES || size + file.source().bytes().length > MOST_IN_ALL) {
      throw new Refusal(
          413,
          Text.msg(
              "start.refusal.many", Text.count(MOST_FILES), Text.count(MOST_IN_ALL / MEGABYTE)));
    }
    Chosen added = new Chosen(file, file.sheets(), simulated);
    chosen.retainAll(kept);
    chosen.add(added);
  }

  synchronized void remove(String name) {
    chosen.removeIf(one -> one.file.name().equals(name));
  }

  /** The files, and what they seem to hold once the form's corrections are made. */
  synchronized void describe(Form form, Wording wording, JsonWriter json) {
    json.texts("files", chosen.stream().map(one -> one.file.name()).toList());
    json.texts("sheets", sheets().stream().map(Sheet::label).toList());
    String first = chosen.isEmpty() ? "" : chosen.get(0).file.name();
    json.text("folder", Folders.fresh(parent, first).toString());
    json.text("title", usualTitle());
    if (!chosen.isEmpty()) {
      json.object(
          "guess",
          () -> new View(json, wording).guess(new StudyGuess(sheets(), form.corrections())));
    }
  }

  /** Writes the study as {@code init} does, and returns its folder. */
  synchronized Path write(Form form, Language language) throws IOException {
    if (chosen.isEmpty()) {
      throw new Refusal(400, Text.msg("start.refusal.no_data"));
    }
    Path folder = Folders.typed(form.text("folder"));
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new Refusal(409, Text.msg("start.refusal.not_folder", Text.of(folder.toString())));
    } else if (Files.exists(folder.resolve(Starter.STUDY), LinkOption.NOFOLLOW_LINKS)) {
      throw new Refusal(409, Text.msg("start.refusal.taken", Text.of(folder.toString())));
    }
    Builder.requireUsableName(folder);
    String title = Words.tidy(form.text("title"));
    StudyDraft.Front front =
        new StudyDraft.Front(
            title.isEmpty() ? usualTitle() : title,
            Words.tidy(form.text("species")),
            language,
            isSimulated());
    Starter.write(
        folder,
        new StudyDraft(new StudyGuess(sheets(), form.corrections()), front),
        chosen.stream().map(Chosen::file).toList());
    parent = folder.resolveSibling("");
    return folder;
  }

  private String usualTitle() {
    if (chosen.isEmpty() || isSimulated()) {
      return chosen.isEmpty() ? "" : Starter.SIMULATED_TITLE;
    }
    return Starter.title(chosen.get(0).file.name().replaceFirst("\\.\\w{1,4}$", ""));
  }

  private boolean isSimulated() {
    return chosen.stream().anyMatch(Chosen::simulated);
  }

  private List<Sheet> sheets() {
    return chosen.stream().flatMap(one -> one.sheets.stream()).toList();
  }
}
