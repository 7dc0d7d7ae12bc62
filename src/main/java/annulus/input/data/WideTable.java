package annulus.input.data;

import annulus.input.layout.Across;
import annulus.input.layout.Allowance;
import annulus.input.layout.Frame;
import annulus.input.layout.Stack;
import annulus.input.table.DataTable;
import annulus.problem.Problems;
import annulus.study.Role;
import annulus.study.TableName;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What a guess needs to know of a matrix of counts with one column for each date. */
public final class WideTable {
  private WideTable() {}

  /** How many of these headers are dates, in whatever order. */
  public static int dates(List<String> headers) {
    return Across.DATES.values(headers).size();
  }

  /** What stands in the way of reading the table without any setting, as a message. */
  public static Optional<String> objection(DataTable table) {
    Problems problems = new Problems();
    problems
        .attempt(() -> spread(table))
        .map(
            spread ->
                Trial.of(spread.column(Role.DATE).orElseThrow(), Role.DATE, Optional.empty(), true))
        .filter(trial -> !trial.objection().isEmpty())
        .ifPresent(
            trial -> problems.add(table.origin().place(), "the header " + trial.objection(), ""));
    return problems.all().stream().findFirst().map(one -> one.message() + ". " + one.remedy());
  }

  /** The position of the lengths, in a table that has no objection. */
  public static int lengthColumn(DataTable table) {
    return spread(table).column(Role.LENGTH).orElseThrow().index();
  }

  private static RoleTable spread(DataTable table) {
    Frame frame = Stack.of(List.of(new Stack.Part("", table)), new Allowance());
    return new WideLayout()
        .spread(
            new RoleTable(
                frame, ColumnNames.NONE, Notation.UNSAID, Optional.empty(), OptionalDouble.empty()),
            TableName.LENGTHS,
            frame.place());
  }
}
