package annulus.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.document.Table;
import annulus.text.Language;
import annulus.text.Text;
import annulus.text.Wording;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableBuilderTest {
  private static final Wording ENGLISH = new Wording(Language.EN);

  private final TableBuilder table = new TableBuilder("sample", Text.of("A sample."));

  @Test
  void aStubIsPrintedAgainWhenOneToItsLeftChangesOrAPanelStarts() {
    row("vb", "F");
    row("vb", "F");
    row("vb", "M");
    row("logistic", "M");
    table.title(Text.of("South"));
    row("logistic", "M");
    assertEquals(
        List.of("vb|F|1", "||1", "+|M|1", "+logistic|M|1", "South", "logistic|M|1"), lines());
  }

  @Test
  void aSpannerHoldsUntilItIsEnded() {
    Text one = Text.count(1);
    table.row().under("common.age").number("common.mean", one).number("common.sd", one);
    table.alone().number("common.n", one);
    assertEquals(
        List.of(Text.msg("common.age"), Text.msg("common.age"), Text.empty()),
        table.build().orElseThrow().columns().stream().map(Table.Column::spanner).toList());
  }

  @Test
  void thereIsNoTableWithoutARowAndNoRowWithoutAllItsCells() {
    assertTrue(new TableBuilder("none", Text.empty()).title(Text.of("North")).build().isEmpty());
    row("vb", "F");
    table.row().text("common.model", Text.of("vb"));
    assertThrows(IllegalArgumentException.class, table::build);
  }

  private void row(String model, String sex) {
    table.row().textStub("common.model", Text.of(model)).textStub("common.sex", Text.of(sex));
    table.number("common.n", Text.count(1));
  }

  /** A plus marks a row that opens a group. */
  private List<String> lines() {
    return table.build().orElseThrow().rows().stream()
        .map(
            row ->
                row instanceof Table.Cells line
                    ? (line.opensGroup() ? "+" : "")
                        + String.join("|", line.cells().stream().map(ENGLISH::plain).toList())
                    : ENGLISH.plain(((Table.PanelTitle) row).title()))
        .toList();
  }
}
