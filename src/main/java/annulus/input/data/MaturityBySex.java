package annulus.input.data;

import annulus.input.table.TableColumn;
import annulus.input.values.Categories;
import annulus.input.values.CellValue;
import annulus.input.values.Codes;
import annulus.input.values.MaturityReader;
import annulus.input.values.ValueReader;
import annulus.problem.InputException;
import annulus.problem.Problems;
import annulus.study.Column;
import annulus.study.Group;
import annulus.study.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/** Reads maturity where females and males have columns or codes of their own. */
record MaturityBySex(AnimalReader reader) {
  /** In the order of the columns. */
  static final List<Group> SEXES = List.of(Group.FEMALE, Group.MALE);

  /** The place of the animals of unknown sex, after those of the two sexes. */
  private static final int UNSEXED = 2;

  static boolean isAsked(RoleTable table) {
    int columns = table.names().of(Role.MATURE).size();
    return columns > 1 || (columns == 1 && !table.notation().maturityBySex().isEmpty());
  }

  Column<Boolean> read(Optional<Column<Group>> sex) {
    RoleTable table = reader.table();
    if (sex.isEmpty()) {
      throw table.names().has(Role.SEX)
          ? InputException.alreadyReported()
          : new InputException(
              table.names().of(Role.MATURE).get(0).place(),
              "maturity is given for each sex, and no column gives the sex",
              "Name it, as in \"columns: {sex: Header}\".");
    }

    IntUnaryOperator sexAt =
        row -> sex.get().values().get(reader.animalOf(row)).map(SEXES::indexOf).orElse(UNSEXED);
    List<Column<Boolean>> own = new ArrayList<>(Problems.each(SEXES, one -> read(one, sexAt)));
    String header = own.stream().map(Column::header).distinct().collect(Collectors.joining(", "));
    TableColumn first = column(Group.FEMALE);
    IntPredicate unsexed = row -> sexAt.applyAsInt(row) == UNSEXED;
    own.add(reader.cells().read(first, "maturity", Codes.NONE, whateverTheSex(), unsexed));
    IntFunction<Optional<Boolean>> mature = row -> own.get(sexAt.applyAsInt(row)).values().get(row);
    return reader.gathered(Column.of(header, reader.rowCount(), mature), first);
  }

  private Column<Boolean> read(Group sex, IntUnaryOperator sexAt) {
    IntPredicate wanted = row -> sexAt.applyAsInt(row) == SEXES.indexOf(sex);
    return reader
        .cells()
        .read(column(sex), sex.id() + "'s maturity", codes(sex), stages(sex), wanted);
  }

  /** An animal of unknown sex has a stage only if that means the same for both. */
  private ValueReader<Boolean> whateverTheSex() {
    if (reader.table().columns(Role.MATURE).size() > 1) {
      return cell -> CellValue.none();
    }
    ValueReader<Boolean> female = stages(Group.FEMALE);
    ValueReader<Boolean> male = stages(Group.MALE);
    return cell -> {
      Optional<Boolean> mature = codes(Group.FEMALE).read(cell, female).value();
      return new CellValue.Plain<>(
          mature.filter(one -> mature.equals(codes(Group.MALE).read(cell, male).value())));
    };
  }

  private TableColumn column(Group sex) {
    List<TableColumn> columns = reader.table().columns(Role.MATURE);
    return columns.get(Math.min(SEXES.indexOf(sex), columns.size() - 1));
  }

  private Codes codes(Group sex) {
    Notation notation = reader.table().notation();
    return notation.maturityBySex().getOrDefault(sex, notation.codes(Role.MATURE));
  }

  private ValueReader<Boolean> stages(Group sex) {
    MaturityReader stages = MaturityReader.of(column(sex).distinct(), codes(sex));
    return cell ->
        stages.read(cell) instanceof CellValue.Refused<Boolean> refused
            ? CellValue.refused(
                refused.fault(),
                ("Say what it means, as in \"codes: {mature: {" + sex.id() + ": {")
                    + (Categories.key(cell) + ": true}}}\", with true, false or unknown."))
            : stages.read(cell);
  }
}
