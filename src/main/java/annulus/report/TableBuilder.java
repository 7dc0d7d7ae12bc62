package annulus.report;

import annulus.document.Table;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Writes a table a row at a time. Each cell is given with its column, so that the two cannot get
 * out of step. A head or a note that is a string is the key of its message.
 */
public class TableBuilder {
  private final String id;
  private final Text caption;
  private final List<Table.Column> columns = new ArrayList<>();
  private final List<Table.Row> rows = new ArrayList<>();
  private final List<Text> notes = new ArrayList<>();
  private final List<Text> stubsAbove = new ArrayList<>();

  /** The row in hand. */
  private final List<Text> cells = new ArrayList<>();

  private int stubs;
  private boolean opensGroup;
  private boolean headed;
  private boolean spaced = true;
  private Text spanner = Text.empty();
  private Optional<Text> dashNote = Optional.empty();

  public TableBuilder(String id, Text caption) {
    this.id = id;
    this.caption = caption;
  }

  /** Starts a row. */
  public TableBuilder row() {
    if (!cells.isEmpty()) {
      boolean first = rows.isEmpty() || rows.get(rows.size() - 1) instanceof Table.PanelTitle;
      rows.add(new Table.Cells(List.copyOf(cells), opensGroup && !first));
      headed = true;
    }
    cells.clear();
    stubs = 0;
    opensGroup = false;
    return alone();
  }

  /** A title across the table for the rows that follow, unless it is empty. */
  public TableBuilder title(Text title) {
    return title.equals(Text.empty()) ? newGroup() : title(new Table.PanelTitle(title));
  }

  TableBuilder title(Table.PanelTitle title) {
    newGroup();
    rows.add(title);
    return this;
  }

  public TableBuilder cell(Table.Column column, Text cell) {
    if (!headed) {
      columns.add(column.under(spanner));
    }
    cells.add(cell);
    return this;
  }

  public TableBuilder cells(List<Table.Column> columns, List<Text> cells) {
    for (int i = 0; i < cells.size(); i++) {
      cell(columns.get(i), cells.get(i));
    }
    return this;
  }

  public TableBuilder text(String head, Text cell) {
    return cell(Table.Column.text(Text.msg(head)), cell);
  }

  public TableBuilder number(String head, Text cell) {
    return number(Text.msg(head), cell);
  }

  public TableBuilder number(Text head, Text cell) {
    return cell(Table.Column.number(head), cell);
  }

  public TableBuilder centred(String head, Text cell) {
    return centred(Text.msg(head), cell);
  }

  public TableBuilder centred(Text head, Text cell) {
    return cell(Table.Column.centred(head), cell);
  }

  /**
   * A cell that holds for a group of rows. It is blank where it and the stubs to its left repeat
   * the row above. A row whose stub is printed opens a group.
   */
  public TableBuilder stub(Table.Column column, Text cell) {
    boolean repeats = stubs < stubsAbove.size() && stubsAbove.get(stubs).equals(cell);
    if (!repeats) {
      stubsAbove.subList(stubs, stubsAbove.size()).clear();
      stubsAbove.add(cell);
      opensGroup = true;
    }
    stubs++;
    return cell(column, repeats ? Text.empty() : cell);
  }

  public TableBuilder textStub(String head, Text cell) {
    return stub(Table.Column.text(Text.msg(head)), cell);
  }

  public TableBuilder numberStub(String head, Text cell) {
    return stub(Table.Column.number(Text.msg(head)), cell);
  }

  /** The next row prints all its stubs. */
  public TableBuilder newGroup() {
    stubsAbove.clear();
    return row();
  }

  /** Whether this row opens a group, whatever its stubs have said so far. */
  public TableBuilder apart(boolean apart) {
    opensGroup = apart;
    return this;
  }

  /** Whether a little space sets the groups off, as it usually does. */
  public TableBuilder spaced(boolean spaced) {
    this.spaced = spaced;
    return this;
  }

  /** The columns from here on share this head, until {@link #alone} or another. */
  public TableBuilder under(Text spanner) {
    this.spanner = spanner;
    return this;
  }

  public TableBuilder under(String spanner) {
    return under(Text.msg(spanner));
  }

  public TableBuilder alone() {
    return under(Text.empty());
  }

  public TableBuilder note(String key, Text... arguments) {
    return note(Text.msg(key, arguments));
  }

  public TableBuilder noteIf(boolean holds, String key, Text... arguments) {
    return holds ? note(key, arguments) : this;
  }

  public TableBuilder note(Text note) {
    notes.add(note);
    return this;
  }

  public TableBuilder notes(List<Text> more) {
    notes.addAll(more);
    return this;
  }

  /** A last note, if any cell is a dash. */
  public TableBuilder dashNote(String key) {
    dashNote = Optional.of(Text.msg(key));
    return this;
  }

  /** Ends the table, which is absent when it has no row. */
  public Optional<Table> build() {
    row();
    if (!spaced) {
      rows.replaceAll(row -> row instanceof Table.Cells line ? Table.row(line.cells()) : row);
    }
    if (rows.stream()
        .anyMatch(row -> row instanceof Table.Cells line && line.cells().contains(Text.absent()))) {
      dashNote.ifPresent(notes::add);
    }
    return headed
        ? Optional.of(new Table(id, caption, columns, finished(rows), notes))
        : Optional.empty();
  }

  List<Table.Row> finished(List<Table.Row> rows) {
    return rows;
  }
}
