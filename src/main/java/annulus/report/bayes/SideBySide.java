package annulus.report.bayes;

import annulus.analysis.bayes.BayesResult;
import annulus.document.Table;
import annulus.report.Labels;
import annulus.report.PanelTable;
import annulus.report.Part;
import annulus.report.Shown;
import annulus.report.TableBuilder;
import annulus.study.Group;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * A table with the groups side by side under spanning heads, the models down its side if there are
 * several, and the populations as panels.
 */
final class SideBySide {
  private static final int GROUPS_A_TABLE = 3;
  private static final int NARROW_GROUPS = 6;

  /** What stands in the stub, and the cells of one fit. */
  record Line(List<Text> stub, Function<Fit, List<Text>> cells) {
    Line(Text stub, Function<Fit, List<Text>> cells) {
      this(List.of(stub), cells);
    }
  }

  private final Shown<BayesResult> shown;
  private final List<Table.Column> stub;
  private final List<Table.Column> each;
  private Function<Group, Text> spanner = Labels::group;

  /** With the columns that name a line, and those that every group has. */
  SideBySide(Shown<BayesResult> shown, List<Table.Column> stub, Table.Column... each) {
    this.shown = shown;
    this.stub = stub;
    this.each = List.of(each);
  }

  /** With more than the group's name above its columns. */
  SideBySide under(Function<Group, Text> spanner) {
    this.spanner = spanner;
    return this;
  }

  /**
   * As many tables as the groups need.
   *
   * @param lines of one model, given its fits; none leaves the model out
   */
  List<Table> tables(
      String id, Text caption, List<Text> notes, Function<List<Fit>, List<Line>> lines) {
    List<List<Fit>> models =
        shown.stream()
            .flatMap(one -> Fit.byModel(one).stream())
            .filter(fits -> !lines.apply(fits).isEmpty())
            .toList();
    List<Group> groups =
        models.stream()
            .flatMap(List::stream)
            .map(fit -> fit.group().group())
            .distinct()
            .sorted(Comparator.comparing(Group::isAll))
            .toList();
    boolean named =
        models.stream().map(fits -> fits.get(0).posterior().name()).distinct().count() > 1;
    boolean narrow = each.size() == 1 && each.get(0).align() == Table.Align.NUMBER;
    List<Table> tables = new ArrayList<>();
    for (Part<Group> part : Part.of(groups, narrow ? NARROW_GROUPS : GROUPS_A_TABLE)) {
      Text whole =
          named ? caption : Text.msg("bayes.one_model", caption, models.get(0).get(0).modelLabel());
      PanelTable table = shown.panels(part.id(id), part.caption(whole));
      List<Text> spanners = part.items().stream().map(spanner).toList();
      for (List<Fit> fits : models) {
        if (fits.stream().anyMatch(fit -> part.items().contains(fit.group().group()))) {
          for (Line line : lines.apply(fits)) {
            table.row(fits.get(0).outcome());
            if (named) {
              table.textStub("common.model", fits.get(0).modelName());
            }
            table.cells(stub, line.stub());
            for (int i = 0; i < spanners.size(); i++) {
              cells(table, spanners.get(i), part.items().get(i), fits, line);
            }
          }
        }
      }
      table.notes(notes).build().ifPresent(tables::add);
    }
    return tables;
  }

  /** A group's lone column needs no head but the group's. */
  private void cells(TableBuilder table, Text head, Group group, List<Fit> fits, Line line) {
    List<Text> cells =
        fits.stream()
            .filter(fit -> fit.group().group().equals(group))
            .findFirst()
            .map(line.cells())
            .orElse(Collections.nCopies(each.size(), Text.absent()));
    if (each.size() == 1) {
      table.cell(new Table.Column(head, each.get(0).align(), Text.empty()), cells.get(0));
    } else {
      table.under(head).cells(each, cells);
    }
  }
}
