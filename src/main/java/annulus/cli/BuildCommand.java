package annulus.cli;

import annulus.render.FigureFormat;
import annulus.render.Format;
import annulus.site.RequestedFormats;
import annulus.site.SiteBuilder;
import annulus.site.StudyLocation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code annulus build}. */
@Command(name = "build", description = "Run studies and write their reports as a site.")
final class BuildCommand implements Callable<Integer> {
  private static final int WARNINGS_SHOWN = 5;

  @Mixin private StudyOptions studies = new StudyOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The site's folder. Default: site-output.")
  private Path out = Path.of("site-output");

  @Option(
      names = "--formats",
      split = ",",
      paramLabel = "FORMAT",
      description =
          "Any of html, pdf, docx, latex and json. Default: all. json alone draws nothing.")
  private Set<Format> formats = EnumSet.noneOf(Format.class);

  @Option(
      names = "--figures",
      split = ",",
      paramLabel = "FORMAT",
      description = "Also save each figure as any of svg, pdf and png (600 dpi).")
  private Set<FigureFormat> figures = EnumSet.noneOf(FigureFormat.class);

  private final Main main;

  BuildCommand(Main main) {
    this.main = main;
  }

  @Override
  public Integer call() {
    Invocation run = studies.start(main);
    List<StudyLocation> found = run.find(studies.paths());
    RequestedFormats wanted =
        new RequestedFormats(formats.isEmpty() ? EnumSet.allOf(Format.class) : formats, figures);
    if (!found.isEmpty()) {
      run.attempt(
          "annulus",
          () -> buildAll(found, SiteBuilder.open(out, wanted, run.progress()::complain), run));
    }
    return run.exitCode();
  }

  private void buildAll(List<StudyLocation> found, SiteBuilder site, Invocation run)
      throws IOException {
    boolean anyBuilt = false;
    for (int i = 0; i < found.size(); i++) {
      StudyLocation study = found.get(i);
      Optional<StudyLocation> next = found.stream().skip(i + 1L).findFirst();
      anyBuilt |=
          run.attempt(study.name(), () -> build(study, next, site, run.progress())).isEmpty();
    }
    if (anyBuilt) {
      site.writeIndex();
      run.progress().say("Open " + out.resolve("index.html"));
    }
  }

  private static void build(
      StudyLocation study, Optional<StudyLocation> next, SiteBuilder site, Progress progress)
      throws IOException {
    SiteBuilder.Built built =
        site.build(study, next, (step, share) -> progress.working(study.name(), step, share));
    int warnings = built.warnings();
    progress.say(
        study.name()
            + (built.unchanged() ? ": unchanged in " : ": built in ")
            + built.folder()
            + (warnings == 0
                ? ""
                : ", with " + warnings + (warnings == 1 ? " warning" : " warnings")));
    built.told().stream().limit(WARNINGS_SHOWN).forEach(warning -> progress.say("  " + warning));
    if (built.told().size() > WARNINGS_SHOWN) {
      progress.say("  The others are in the report and in results.json.");
    }
  }
}
