package annulus.cli;

import annulus.site.Starter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code annulus init}. */
@Command(name = "init", description = "Start a study, guessing what your data files hold.")
final class InitCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "DIR", description = "The new study's folder.")
  private Path folder = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "DATA_FILE",
      description = "CSV, text or Excel files. Default: a small set of simulated specimens.")
  private List<Path> data = new ArrayList<>();

  private final Main main;

  InitCommand(Main main) {
    this.main = main;
  }

  @Override
  public Integer call() {
    Invocation run = new Invocation(main.terminal(), 1, false, main.debug());
    run.attempt("annulus", () -> start(run));
    return run.exitCode();
  }

  private void start(Invocation run) throws IOException {
    Starter.Started started = Starter.start(folder, data);
    started.written().forEach(file -> run.print("Wrote " + file));
    run.print(
        data.isEmpty()
            ? "The data are simulated. The study has:"
            : "This is what it understood. Correct anything wrong in study.yaml:");
    started.guesses().forEach(guess -> run.print("  " + guess));
    String path = folder.toString();
    run.print("Next: annulus build " + (path.contains(" ") ? '"' + path + '"' : path));
  }
}
