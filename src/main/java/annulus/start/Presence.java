package annulus.start;

import java.time.Duration;

/**
 * Knows whether the page is open. Each tab holds a connection, which breaks when it closes; timers
 * in the page would not do, since browsers slow them in a tab that is out of sight.
 */
final class Presence {
  /** Long enough for a reload. */
  private static final Duration GRACE = Duration.ofSeconds(4);

  /** Long enough to copy the address into a browser by hand. */
  private static final Duration FIRST_VISIT = Duration.ofMinutes(15);

  private int held;
  private long deadline = System.nanoTime() + FIRST_VISIT.toNanos();

  /** A tab has opened, or work has begun that must not be cut short. */
  synchronized void hold() {
    held++;
  }

  synchronized void release() {
    held--;
    deadline = System.nanoTime() + GRACE.toNanos();
    notifyAll();
  }

  /** Returns once nothing has held it for a while. */
  synchronized void awaitEnd() throws InterruptedException {
    while (held > 0 || deadline - System.nanoTime() > 0) {
      wait(
          held > 0
              ? 0
              : Duration.ofNanos(Math.max(0, deadline - System.nanoTime())).toMillis() + 1);
    }
  }
}
