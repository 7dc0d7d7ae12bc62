package annulus.site;

import annulus.json.JsonWriter;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.render.Format;
import annulus.render.Renderer;
import annulus.render.figure.DrawingCache;
import annulus.render.html.IndexPage;
import annulus.render.manual.Manual;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Builds studies into an output folder, and skips those whose output is already current. */
public final class SiteBuilder {
  /**
   * How a study's build went.
   *
   * @param warnings how many its report gives
   * @param told the warnings themselves, when the study was computed
   */
  public record Built(Path folder, boolean unchanged, int warnings, List<String> told) {}

  /** In bytes of heap. A study of a million rows fits in half of it. */
  private static final long ROOM_FOR_TWO = 1_000_000_000;

  private final OutputFolder output;
  private final RequestedFormats wanted;
  private final String recipe;
  private boolean warming;
  private Optional<StudyAhead> ahead = Optional.empty();

  private SiteBuilder(OutputFolder output, RequestedFormats wanted) {
    this.output = output;
    this.wanted = wanted;
    this.recipe = Program.identity().map(program -> program + " " + wanted.id()).orElse("");
  }

  /** A builder that tells {@code notices} of each edited file that it keeps, and each leftover. */
  public static SiteBuilder open(Path folder, RequestedFormats wanted, Consumer<String> notices)
      throws IOException {
    OutputFolder output = new OutputFolder(folder, notices);
    output.requireOwnIndex();
    output.recover();
    return new SiteBuilder(output, wanted);
  }

  /** Replaces the study's output whole, or throws and leaves it as it was. */
  public Built build(StudyLocation study, BiConsumer<String, Double> progress) throws IOException {
    return build(study, Optional.empty(), progress);
  }

  /** The same, and starts on the study that will be built next while this one is written. */
  public Built build(
      StudyLocation study, Optional<StudyLocation> next, BiConsumer<String, Double> progress)
      throws IOException {
    Optional<StudyAhead> begun = ahead.filter(one -> one.isOf(study));
    ahead = Optional.empty();
    Path folder = output.folderOf(study.name());
    if (Files.isDirectory(folder) && study.file().toRealPath().startsWith(folder.toRealPath())) {
      throw new InputException(
          Place.of(folder.toString()),
          "the study's output would replace the study's own folder",
          "Give --out a folder of its own.");
    }
    Optional<Manifest> current = current(study);
    if (current.isPresent()) {
      return new Built(folder, true, current.get().entry().warnings(), List.of());
    }
    warmUp();
    BiConsumer<String, Double> computing = (step, share) -> progress.accept(step, share / 2);
    Computed computed =
        begun.flatMap(one -> one.inTurn(computing)).orElseGet(() -> Computed.of(study, computing));
    if (Runtime.getRuntime().maxMemory() >= ROOM_FOR_TWO) {
      ahead = next.filter(one -> current(one).isEmpty()).map(StudyAhead::begin);
    }
    progress.accept("report", 0.5);
    StudySite site = StudySite.of(computed, wanted, wanted.formats(), DrawingCache.NONE);
    output.replace(study.name(), site.files(), Manifest.of(recipe, computed.files(), site));
    UnaryOperator<String> pointed =
        told ->
            wanted.formats().contains(Format.HTML)
                ? Manual.pointingInto(folder.resolveSibling(""), told)
                : told;
    return new Built(
        folder, false, site.entry().warnings(), computed.warnings().stream().map(pointed).toList());
  }

  private Optional<Manifest> current(StudyLocation study) {
    Path folder = output.folderOf(study.name());
    return Manifest.in(folder).filter(manifest -> manifest.isCurrent(recipe, study, folder));
  }

  public void writeIndex() throws IOException {
    if (wanted.formats().contains(Format.HTML)) {
      output.writeManual();
    }
    output.writeIndex();
  }

  /** Fonts and the writers' classes load while the first study is read and computed. */
  private synchronized void warmUp() {
    if (!warming) {
      warming = true;
      Thread thread = new Thread(this::loadWriters);
      thread.setDaemon(true);
      // The writers meet any fault here again, and report it.
      thread.setUncaughtExceptionHandler((failed, fault) -> {});
      thread.start();
    }
  }

  private void loadWriters() {
    Renderer.warmUp(wanted.formats());
    JsonWriter.file(json -> json.number("sample", 0.5));
    IndexPage.html(List.of());
  }
}
