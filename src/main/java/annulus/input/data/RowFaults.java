package annulus.input.data;

import annulus.input.table.TableColumn;
import annulus.problem.InputException;
import annulus.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The faults of one kind in a table's rows: the first few with their places, and then a count. */
final class RowFaults {
  private static final int MOST_REPORTED = 5;

  private final List<Problem> first = new ArrayList<>();
  private int unreported;

  /** The problem is put into words only if it is among the first. */
  void add(Supplier<Problem> problem) {
    if (first.size() < MOST_REPORTED) {
      first.add(problem.get());
    } else {
      unreported++;
    }
  }

  void add(TableColumn.Spot at, String message, String remedy) {
    add(() -> new Problem(at.place(), message, remedy));
  }

  void throwIfAny() {
    List<Problem> problems = new ArrayList<>(first);
    if (unreported > 0) {
      Problem last = problems.remove(problems.size() - 1);
      String more =
          " (likewise in " + unreported + (unreported == 1 ? " more row)" : " more rows)");
      problems.add(new Problem(last.place(), last.message() + more, last.remedy()));
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
  }
}
