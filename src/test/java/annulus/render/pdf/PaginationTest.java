package annulus.render.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PaginationTest {
  private static final Pagination.Heights PAGE = new Pagination.Heights(100, 100, 60);

  private static MeasuredBlock block(
      MeasuredBlock.Kind kind, double height, MeasuredBlock.Cut... cuts) {
    return new MeasuredBlock(kind, false, false, 0, height, 0, 0, 0, List.of(cuts));
  }

  private static String pages(MeasuredBlock... blocks) {
    return Pagination.of(List.of(blocks), PAGE).stream()
        .map(
            page ->
                page.stream()
                    .map(piece -> piece.block() + piece.to().map(cut -> "<" + cut.row()).orElse(""))
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining(" | "));
  }

  @Test
  void textFillsTheGapBeforeAFigureButFiguresKeepTheirOrder() {
    assertEquals(
        "0 3 | 1 2",
        pages(
            block(MeasuredBlock.Kind.TEXT, 60),
            block(MeasuredBlock.Kind.FIGURE, 50),
            block(MeasuredBlock.Kind.FIGURE, 10),
            block(MeasuredBlock.Kind.TEXT, 30)));
  }

  @Test
  void figuresShareTheShrinkingThatFillsAPage() {
    MeasuredBlock figure =
        new MeasuredBlock(MeasuredBlock.Kind.FIGURE, false, false, 0, 60, 0, 50, 0, List.of());
    assertEquals(
        List.of(10.0, 10.0),
        Pagination.of(List.of(figure, figure, figure), PAGE).get(0).stream()
            .map(Pagination.Piece::shrunk)
            .toList());
  }

  @Test
  void aHeadingGoesWithWhatItHeads() {
    assertEquals(
        "0 | 1 2 3",
        pages(
            block(MeasuredBlock.Kind.TEXT, 70),
            block(MeasuredBlock.Kind.CHAPTER, 5),
            block(MeasuredBlock.Kind.HEADING, 5),
            block(MeasuredBlock.Kind.TABLE, 40)));
  }

  @Test
  void aLongTableIsCutBetweenGroupsRatherThanAtTheLastRowThatFits() {
    MeasuredBlock table =
        block(
            MeasuredBlock.Kind.TABLE,
            150,
            new MeasuredBlock.Cut(88, 8, 5, 1),
            new MeasuredBlock.Cut(98, 9, 5, 0));
    assertEquals("0<8 | 0", pages(table));
  }

  @Test
  void aTableWaitsRatherThanPartAShortGroup() {
    MeasuredBlock table =
        block(
            MeasuredBlock.Kind.TABLE,
            110,
            new MeasuredBlock.Cut(15, 3, 5, 1),
            new MeasuredBlock.Cut(19, 4, 5, 0),
            new MeasuredBlock.Cut(27, 6, 5, 1));
    assertEquals("0 | 1<6 | 1", pages(block(MeasuredBlock.Kind.TEXT, 80), table));
  }

  @Test
  void aTableThatFitsAPageIsCutOnlyToFillALargeGap() {
    MeasuredBlock table = block(MeasuredBlock.Kind.TABLE, 90, new MeasuredBlock.Cut(19, 4, 5, 1));
    assertEquals("0 | 1", pages(block(MeasuredBlock.Kind.TEXT, 80), table));
    assertEquals("0 1<4 | 1", pages(block(MeasuredBlock.Kind.TEXT, 75), table));
  }

  @Test
  void aLandscapeTableWaitsUntilThePageIsFull() {
    MeasuredBlock wide =
        new MeasuredBlock(MeasuredBlock.Kind.TABLE, true, false, 0, 30, 0, 0, 0, List.of());
    assertEquals(
        "0 2 | 1 | 3",
        pages(
            block(MeasuredBlock.Kind.TEXT, 20),
            wide,
            block(MeasuredBlock.Kind.TEXT, 70),
            block(MeasuredBlock.Kind.TEXT, 20)));
  }
}
