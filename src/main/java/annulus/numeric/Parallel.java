package annulus.numeric;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Independent pieces of work on the caller's fork-join pool, whose size is the user's {@code
 * --threads}. Results keep their order, and of several failures the first piece's is thrown, so
 * neither depends on that size.
 */
public final class Parallel {
  private Parallel() {}

  /**
   * Each free thread takes the next piece. A parallel stream would deal them out in runs, and so
   * give one thread all the long pieces at the head of a list.
   */
  public static <R> List<R> map(int count, IntFunction<R> work) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(count);
    ConcurrentNavigableMap<Integer, RuntimeException> failures = new ConcurrentSkipListMap<>();
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, Math.min(count, threads()))
        .parallel()
        .forEach(
            thread -> {
              for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                  results.set(i, work.apply(i));
                } catch (RuntimeException e) {
                  failures.put(i, e);
                  next.set(count);
                }
              }
            });
    Map.Entry<Integer, RuntimeException> first = failures.firstEntry();
    if (first != null) {
      throw first.getValue();
    }
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  public static <T, R> List<R> map(List<T> items, Function<? super T, R> work) {
    return map(items.size(), i -> work.apply(items.get(i)));
  }

  private static int threads() {
    ForkJoinPool pool = ForkJoinTask.getPool();
    return pool == null ? ForkJoinPool.getCommonPoolParallelism() + 1 : pool.getParallelism();
  }
}
