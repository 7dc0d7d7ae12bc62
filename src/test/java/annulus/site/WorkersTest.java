package annulus.site;

import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.numeric.Parallel;
import java.util.List;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void aThreadThatWaitsForAnotherLeavesNoCoreIdle() throws Exception {
    CyclicBarrier both = new CyclicBarrier(2);
    ForkJoinPool pool = Workers.pool(2);
    FutureTask<List<Integer>> task =
        new FutureTask<>(
            () -> {
              Thread caller = Thread.currentThread();
              return Parallel.map(
                  2,
                  piece -> {
                    meet(both);
                    if (Thread.currentThread().equals(caller)) {
                      return 0;
                    }
                    while (caller.getState() != Thread.State.WAITING) {
                      Thread.onSpinWait();
                    }
                    return Parallel.map(2, nested -> meet(both)).size();
                  });
            });
    pool.execute(task);
    assertEquals(List.of(0, 2), task.get().stream().sorted().toList());
    pool.shutdown();
  }

  /** Passes only while two threads are at work. */
  private static int meet(CyclicBarrier both) {
    try {
      return both.await(20, TimeUnit.SECONDS);
    } catch (InterruptedException | BrokenBarrierException | TimeoutException e) {
      throw new IllegalStateException(e);
    }
  }
}
