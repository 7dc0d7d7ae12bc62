package annulus.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
  @Test
  void keepsTheOrderOnAnyNumberOfThreads() throws Exception {
    List<Integer> squares = IntStream.range(0, 500).mapToObj(i -> i * i).toList();
    for (int threads : List.of(1, 2, 7)) {
      assertEquals(
          squares, on(threads, () -> Parallel.map(500, i -> Parallel.map(3, j -> i * i).get(2))));
    }
    assertEquals(List.of(), Parallel.map(0, i -> i));
  }

  @Test
  void runsTheFirstPiecesOfALongListAtOnce() throws Exception {
    CountDownLatch both = new CountDownLatch(2);
    List<Boolean> met = on(2, () -> Parallel.map(100, i -> i >= 2 || meets(both)));
    assertEquals(List.of(true, true), met.subList(0, 2));
  }

  @Test
  void throwsTheFailureOfTheFirstPiece() throws Exception {
    Callable<String> failing =
        () ->
            assertThrows(
                    NumberFormatException.class,
                    () -> Parallel.map(100, i -> Integer.parseInt(i < 40 ? "0" : "piece " + i)))
                .getMessage();
    assertEquals("For input string: \"piece 40\"", on(4, failing));
  }

  private static boolean meets(CountDownLatch both) {
    both.countDown();
    try {
      return both.await(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static <T> T on(int threads, Callable<T> work) throws Exception {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      FutureTask<T> task = new FutureTask<>(work);
      pool.execute(task);
      return task.get();
    } finally {
      pool.shutdown();
    }
  }
}
