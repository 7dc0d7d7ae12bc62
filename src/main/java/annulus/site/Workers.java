package annulus.site;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;

/** The threads on which studies are built. */
public final class Workers {
  private static final int MOST_WAITING = 256;

  private Workers() {}

  /**
   * A pool that keeps this many threads at work. In a plain one, a thread that waits for another's
   * piece is not replaced, and its core then idles through all the work nested in that piece.
   */
  public static ForkJoinPool pool(int threads) {
    return new ForkJoinPool(
        threads,
        ForkJoinPool.defaultForkJoinWorkerThreadFactory,
        null,
        false,
        threads,
        threads + MOST_WAITING,
        threads,
        full -> true,
        1,
        TimeUnit.MINUTES);
  }
}
