package annulus.problem;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Collects the problems of a run, so that the user sees them together and each of them once. */
public final class Problems {
  private final Set<Problem> found = new LinkedHashSet<>();
  private boolean failed;

  /** Reads every item even when some fail, then throws all their problems together. */
  public static <T, R> List<R> each(List<T> items, Function<? super T, R> read) {
    Problems problems = new Problems();
    List<R> values = new ArrayList<>();
    for (T item : items) {
      problems.attempt(() -> read.apply(item)).ifPresent(values::add);
    }
    problems.throwIfAny();
    return List.copyOf(values);
  }

  /** The same for checks, which give nothing. */
  public static <T> void checkEach(List<T> items, Consumer<? super T> check) {
    Problems problems = new Problems();
    items.forEach(item -> problems.check(() -> check.accept(item)));
    problems.throwIfAny();
  }

  public synchronized void add(Problem problem) {
    found.add(problem);
    failed = true;
  }

  public void add(Place place, String message, String remedy) {
    add(new Problem(place, message, remedy));
  }

  /** Runs a piece of reading, and keeps its problems instead of stopping at them. */
  public <T> Optional<T> attempt(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (InputException e) {
      keep(e);
      return Optional.empty();
    }
  }

  /** The same for a piece that gives nothing. */
  public void check(Runnable check) {
    try {
      check.run();
    } catch (InputException e) {
      keep(e);
    }
  }

  private synchronized void keep(InputException failure) {
    found.addAll(failure.problems());
    failed = true;
  }

  /** Whether nothing has failed, not even for a problem that was reported elsewhere. */
  public synchronized boolean isEmpty() {
    return !failed;
  }

  public synchronized List<Problem> all() {
    return List.copyOf(found);
  }

  /** Stops the run with everything collected, if anything failed. */
  public synchronized void throwIfAny() {
    if (failed) {
      throw new InputException(all());
    }
  }
}
