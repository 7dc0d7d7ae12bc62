package annulus.study;

import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Rows that a remark is about: how many, and the first few by number. */
public final class RowList {
  private static final int LISTED = 8;

  private final List<Text> first = new ArrayList<>();
  private int count;

  /** The cells of one row of a matrix follow one another. */
  private FileRow last = new FileRow("", 0);

  private String lastContent = "";

  public void add(int number) {
    add(() -> Text.count(number));
  }

  /** Adds a row with what stands in it. */
  public void add(int number, String content) {
    add(() -> new FileRow("", number).with(content));
  }

  /** Adds a row with what stands in it, if anything, unless it has just been added so. */
  public void addOnce(FileRow row, String content) {
    if (!row.equals(last) || !content.equals(lastContent)) {
      add(() -> content.isEmpty() ? row.text() : row.with(content));
    }
    last = row;
    lastContent = content;
  }

  public void add(Specimen animal) {
    add(() -> animal.fileRow().text());
  }

  public void add(Specimen animal, String content) {
    add(() -> animal.fileRow().with(content));
  }

  /** Adds a row that is put into words only if it is among the first. */
  public void add(Supplier<Text> row) {
    if (count++ < LISTED) {
      first.add(row.get());
    }
  }

  public int count() {
    return count;
  }

  /** "row 4", "rows 4 and 9" or "rows 4, 9, … and 12 more". */
  public Text text() {
    List<Text> items = new ArrayList<>(first);
    if (count > LISTED) {
      items.add(Text.msg("data.more", Text.count(count - LISTED)));
    }
    return Text.plural("data.rows", count, Text.list(items));
  }
}
