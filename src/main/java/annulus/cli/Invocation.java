package annulus.cli;

import annulus.problem.InputException;
import annulus.problem.Problems;
import annulus.site.Failure;
import annulus.site.StudyLocation;
import annulus.site.Workers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;

/** One run of a verb: its threads, what it tells the user, and the status that it has come to. */
final class Invocation {
  /** A piece of a verb that may fail on its own. */
  interface Work {
    void run() throws IOException;
  }

  private final Progress progress;
  private final Terminal terminal;
  private final int threads;
  private final boolean debug;
  private final List<Failure> failures = new ArrayList<>();
  private Status status = Status.DONE;

  /** An attempt within another shares its threads. */
  private boolean working;

  Invocation(Terminal terminal, int threads, boolean quiet, boolean debug) {
    this.progress = new Progress(terminal, quiet);
    this.terminal = terminal;
    this.threads = threads;
    this.debug = debug;
  }

  Progress progress() {
    return progress;
  }

  /** Prints a line of the verb's result. */
  void print(String line) {
    progress.clear();
    terminal.out().println(Progress.printable(line));
    terminal.out().flush();
  }

  /** Does the work on the run's threads. A failure is told and returned, and the run goes on. */
  Optional<Failure> attempt(String subject, Work work) {
    Optional<ForkJoinPool> own = working ? Optional.empty() : Optional.of(Workers.pool(threads));
    working = true;
    try {
      // Waiting on a future of our own keeps this thread from joining in, and the pool's size true.
      FutureTask<Boolean> task =
          new FutureTask<>(
              () -> {
                work.run();
                return true;
              });
      own.ifPresentOrElse(pool -> pool.execute(task), task);
      task.get();
      return Optional.empty();
    } catch (ExecutionException e) {
      return Optional.of(fail(subject, Objects.requireNonNullElse(e.getCause(), e)));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } finally {
      own.ifPresent(ForkJoinPool::shutdownNow);
      working = own.isEmpty();
      progress.clear();
    }
  }

  synchronized Failure fail(String subject, Throwable thrown) {
    Failure failure = Failure.of(subject, thrown);
    failures.add(failure);
    progress.complain(failure.message());
    if (debug) {
      thrown.printStackTrace(terminal.err());
      terminal.err().flush();
    }
    reach(failure.input() ? Status.BAD_INPUT : Status.COULD_NOT_FINISH);
    return failure;
  }

  /** The studies at these paths; what is wrong with the others is told. */
  List<StudyLocation> find(List<Path> paths) {
    Problems problems = new Problems();
    List<StudyLocation> studies = StudyLocation.find(paths, problems);
    if (!problems.isEmpty()) {
      fail("annulus", new InputException(problems.all()));
    }
    return studies;
  }

  synchronized List<Failure> failures() {
    return List.copyOf(failures);
  }

  synchronized void reach(Status reached) {
    status = status.worst(reached);
  }

  synchronized int exitCode() {
    return status.code();
  }
}
