package annulus.site;

import annulus.problem.InputException;
import annulus.problem.Problem;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Why a study could not be finished, in the user's terms.
 *
 * @param input whether the user's input is at fault
 */
public record Failure(String message, boolean input) {
  private static final int MOST_PROBLEMS = 100;

  /** What to say when Java's locale cannot spell a path. */
  public static final String NO_ACCENTS =
      "Java cannot open a path with an accent under this locale, which is C or is not installed"
          + "\n  Use the launcher bin/annulus, or put LC_ALL=C.UTF-8 before the command.";

  public static Failure of(String study, Throwable thrown) {
    // A parallel stream may rethrow a copy that holds the original as its cause.
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException input) {
        return new Failure(describe(input.problems()), true);
      } else if (cause instanceof OutOfMemoryError) {
        return new Failure(
            study
                + ": there is not enough memory\n  Give Java more, as in JAVA_TOOL_OPTIONS=-Xmx4g.",
            false);
      } else if (cause instanceof InvalidPathException path && isGarbled(path.getInput())) {
        return new Failure(NO_ACCENTS, false);
      } else if (cause instanceof IOException io) {
        return new Failure(study + ": " + describe(io), false);
      }
    }
    return new Failure(
        study
            + ": annulus met a fault of its own ("
            + Objects.requireNonNullElse(thrown.getMessage(), thrown.getClass().getSimpleName())
            + ")\n  Please report it, with the study and what --debug prints.",
        false);
  }

  /** Whether Java has already lost a letter of this path in reading it. */
  public static boolean isGarbled(String path) {
    return path.indexOf('\uFFFD') >= 0 && !"UTF-8".equals(System.getProperty("sun.jnu.encoding"));
  }

  private static String describe(List<Problem> problems) {
    String listed =
        problems.stream()
            .limit(MOST_PROBLEMS)
            .map(Problem::describe)
            .collect(Collectors.joining("\n"));
    return problems.size() > MOST_PROBLEMS
        ? listed + "\n… and " + (problems.size() - MOST_PROBLEMS) + " more problems."
        : listed;
  }

  private static String describe(IOException e) {
    String remedy =
        "\n  Check that the folder may be written to, that the disk has room, and that no other"
            + " program has its files open.";
    if (!(e instanceof FileSystemException fault)) {
      return e.getMessage() + remedy;
    }
    if (e instanceof HeldFiles.StillHeld) {
      return "cannot replace "
          + fault.getFile()
          + ": it is in use, or is not yours to change\n  Close it, and anything in its folder, in"
          + " Word, a PDF viewer or any other program, and try again. Nothing was lost.";
    }
    String reason = Objects.requireNonNullElse(fault.getReason(), "it failed");
    if (e instanceof AccessDeniedException) {
      reason = "permission is denied";
    } else if (e instanceof FileAlreadyExistsException) {
      reason = Objects.requireNonNullElse(fault.getReason(), "a file of that name is in the way");
      remedy = "\n  Move it, or choose another folder.";
    } else if (e instanceof NoSuchFileException) {
      reason = "its folder cannot be made";
    }
    return "cannot write " + fault.getFile() + ": " + reason + remedy;
  }
}
