package annulus.input.guess;

import annulus.input.layout.BandRuns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows of a table that share the values of some columns, such as those of each fish.
 *
 * @param repeating the groups of more than one row
 */
record Groups(List<Profile> by, List<int[]> all, List<int[]> repeating) {
  private static final double NEARLY_ALL = 0.9;

  /** Rows that lack the first column's value are in no group. */
  static Groups of(List<Profile> by) {
    return of(List.copyOf(by), numbered(by));
  }

  private static Groups of(List<Profile> by, int[] numbers) {
    int[] sizes = new int[Arrays.stream(numbers).max().orElse(-1) + 1];
    Arrays.stream(numbers).filter(group -> group >= 0).forEach(group -> sizes[group]++);
    List<int[]> all = new ArrayList<>(Arrays.stream(sizes).mapToObj(int[]::new).toList());
    for (int row = numbers.length - 1; row >= 0; row--) {
      if (numbers[row] >= 0) {
        all.get(numbers[row])[--sizes[numbers[row]]] = row;
      }
    }
    all.removeIf(rows -> rows.length == 0);
    return new Groups(by, all, all.stream().filter(rows -> rows.length > 1).toList());
  }

  /** The runs of rows down which a number rises, as that of the bands does in each animal. */
  static Groups runsOf(Profile counter) {
    return of(List.of(), BandRuns.of(counter.size(), counter::number));
  }

  /** These groups, parted further by another column. */
  Groups and(Profile other) {
    return of(Stream.concat(by.stream(), Stream.of(other)).toList());
  }

  /** The share of the grouped rows that repeat an earlier one. */
  double repeats() {
    return all.isEmpty()
        ? 0
        : 1 - all.size() / (double) all.stream().mapToInt(rows -> rows.length).sum();
  }

  /** Whether the column has one value a group, blanks aside, in nearly all that repeat. */
  boolean share(Profile column) {
    return nearlyAll(rows -> isConstant(column, rows));
  }

  /** Whether the column has one value a group in three of four, and not the same in all. */
  boolean areKnownBy(Profile column) {
    long filled =
        repeating.stream()
            .filter(rows -> IntStream.of(rows).anyMatch(row -> column.key(row) >= 0))
            .count();
    return 2 * filled > repeating.size()
        && column.levels().size() >= Math.min(3, filled)
        && 4 * repeating.stream().filter(rows -> !isConstant(column, rows)).count()
            <= repeating.size();
  }

  /** The number of rows in groups that repeat with one value of the column. */
  int rowsSharing(Profile column) {
    return repeating.stream()
        .filter(rows -> isConstant(column, rows))
        .mapToInt(rows -> rows.length)
        .sum();
  }

  /** Whether a group's counts are about as close as those of one animal's bands would be. */
  boolean agreeOn(Profile counts) {
    double apart = 0;
    double allowed = 0;
    for (int[] rows : repeating) {
      double[] own = sorted(counts, rows);
      if (own.length > 1) {
        apart += own[own.length - 1] - own[0];
        allowed += 1 + 0.4 * own[own.length - 1];
      }
    }
    return apart <= allowed;
  }

  /** Whether any group has two values of the column. */
  boolean everDiffer(Profile column) {
    return !repeating.stream().allMatch(rows -> isConstant(column, rows));
  }

  /** Whether these columns tell apart the rows of nearly every group. */
  boolean areToldApartBy(List<Profile> columns) {
    return nearlyAll(rows -> different(columns, rows) == rows.length);
  }

  /** How many different values these columns have together, in these rows. */
  static long different(List<Profile> columns, int[] rows) {
    return IntStream.of(rows)
        .mapToObj(row -> columns.stream().map(column -> column.key(row)).toList())
        .distinct()
        .count();
  }

  /** Whether the column counts the rows of each group from 0, 1 or 2, with hardly a gap. */
  boolean areCountedBy(Profile column) {
    return column.isWhole()
        && areToldApartBy(List.of(column))
        && nearlyAll(
            rows -> {
              double[] counts = sorted(column, rows);
              return counts.length > 0
                  && counts[0] <= 2
                  && counts[counts.length - 1] - counts[0] < 1.5 * rows.length;
            });
  }

  /** Whether within a group the first column grows with the second. */
  boolean rise(Profile column, Profile with) {
    return rise(column, Comparator.comparingDouble(with::number));
  }

  /** Whether the column grows from each of a group's rows to the next. */
  boolean riseDown(Profile column) {
    return rise(column, Comparator.naturalOrder());
  }

  private boolean rise(Profile column, Comparator<Integer> order) {
    int steps = 0;
    int rising = 0;
    for (int[] rows : repeating) {
      double[] ordered =
          IntStream.of(rows)
              .boxed()
              .sorted(order)
              .mapToDouble(column::number)
              .filter(Double::isFinite)
              .toArray();
      for (int i = 1; i < ordered.length; i++) {
        steps++;
        rising += ordered[i] > ordered[i - 1] ? 1 : 0;
      }
    }
    return steps > 0 && rising >= NEARLY_ALL * steps;
  }

  private boolean nearlyAll(Predicate<int[]> test) {
    int failures =
        (int) Math.max(repeating.size() < 5 ? 0 : 1, (1 - NEARLY_ALL) * repeating.size());
    return repeating.stream().filter(test.negate()).skip(failures).findAny().isEmpty();
  }

  private static double[] sorted(Profile column, int[] rows) {
    return IntStream.of(rows)
        .mapToDouble(column::number)
        .filter(Double::isFinite)
        .sorted()
        .toArray();
  }

  static boolean isConstant(Profile column, int[] rows) {
    int seen = -1;
    for (int row : rows) {
      int key = column.key(row);
      if (key >= 0 && seen >= 0 && key != seen) {
        return false;
      }
      seen = Math.max(seen, key);
    }
    return true;
  }

  /** Each row's group, from 0, or −1. */
  private static int[] numbered(List<Profile> by) {
    int[] numbers = IntStream.range(0, by.get(0).size()).map(by.get(0)::key).toArray();
    for (Profile column : by.subList(1, by.size())) {
      Map<Long, Integer> pairs = new HashMap<>();
      long width = column.levels().size() + 1L;
      for (int row = 0; row < numbers.length; row++) {
        if (numbers[row] >= 0) {
          long pair = numbers[row] * width + column.key(row) + 1;
          numbers[row] = pairs.computeIfAbsent(pair, unused -> pairs.size());
        }
      }
    }
    return numbers;
  }
}
