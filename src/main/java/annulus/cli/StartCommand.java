package annulus.cli;

import annulus.start.Opener;
import annulus.start.StartServer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code annulus start}. */
@Command(
    name = "start",
    description = "Open a page in your browser that goes from a spreadsheet to a report.")
final class StartCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "Data files to begin with, or a study to build.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--no-browser", description = "Only print the page's address.")
  private boolean noBrowser;

  private final Main main;

  StartCommand(Main main) {
    this.main = main;
  }

  @Override
  public Integer call() throws IOException {
    Invocation run = new Invocation(main.terminal(), 1, false, main.debug());
    try (StartServer server = StartServer.start(files)) {
      run.print("The start page is at " + server.address());
      if (!noBrowser) {
        run.print(
            Opener.open(server.address())
                ? "It is opening in your browser. If it does not, copy that address there."
                : "Copy that address into your browser.");
      }
      run.print("Leave this window open: annulus ends when you close the page.");
      server.awaitEnd();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return run.exitCode();
  }
}
