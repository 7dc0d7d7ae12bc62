package annulus.site;

import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.function.BiConsumer;

/**
 * A study that is computed before its turn, by threads that have nothing else to do. Writing a
 * report leaves some idle.
 */
final class StudyAhead {
  private final StudyLocation study;
  private final ForkJoinTask<Optional<Computed>> task = ForkJoinTask.adapt(this::compute);
  private volatile BiConsumer<String, Double> progress = (step, share) -> {};

  private StudyAhead(StudyLocation study) {
    this.study = study;
  }

  static StudyAhead begin(StudyLocation study) {
    StudyAhead ahead = new StudyAhead(study);
    ahead.task.fork();
    return ahead;
  }

  boolean isOf(StudyLocation other) {
    return study.equals(other);
  }

  private Optional<Computed> compute() {
    try {
      return Optional.of(Computed.of(study, (step, share) -> progress.accept(step, share)));
    } catch (RuntimeException | VirtualMachineError e) {
      return Optional.empty();
    }
  }

  /**
   * Waits for it. It is absent if it failed, or if its files have changed since: it may read what
   * the study before it has written, and must then be computed again in its turn.
   */
  Optional<Computed> inTurn(BiConsumer<String, Double> watcher) {
    progress = watcher;
    return task.join().filter(computed -> computed.files().unchanged());
  }
}
