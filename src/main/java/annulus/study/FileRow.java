package annulus.study;

import annulus.text.Text;

/**
 * A row as the user would look for it.
 *
 * @param part its file or sheet; empty for the only one, or the first, that a table is made from
 * @param number counted from 1
 */
public record FileRow(String part, int number) {

  /** "12", or "12 of “2018.csv”". */
  public Text text() {
    return part.isEmpty()
        ? Text.count(number)
        : Text.msg("data.row_of", Text.count(number), Text.of(part));
  }

  /** The same with what stands in it. */
  public Text with(String content) {
    return Text.msg("data.row_with", text(), Text.of(content));
  }

  /** The same row in this part, unless it knows its own. */
  public FileRow in(String other) {
    return part.isEmpty() ? new FileRow(other, number) : this;
  }
}
