package annulus.start;

import java.io.IOException;
import java.util.List;

/** Asks the system to show an address or a folder, as a double click would. */
public final class Opener {
  private Opener() {}

  /** Returns whether there was a program to ask. */
  public static boolean open(String target) {
    // java.awt.Desktop is not there for a program that draws without a screen.
    String system = System.getProperty("os.name");
    List<String> command =
        system.startsWith("Windows")
            ? target.startsWith("http:")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", target)
                : List.of("explorer", target)
            : List.of(system.startsWith("Mac") ? "open" : "xdg-open", target);
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
      return true;
    } catch (IOException absent) {
      return false;
    }
  }
}
