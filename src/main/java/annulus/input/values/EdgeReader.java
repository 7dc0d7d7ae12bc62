package annulus.input.values;

import annulus.input.table.Cell;
import annulus.input.table.Words;
import annulus.study.Edge;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the kind of an edge from English, Portuguese or Spanish words, or their initials. */
public final class EdgeReader implements ValueReader<Edge> {
  private static final Pattern OPAQUE = Pattern.compile("o|op|opa(que|c[oa])");
  private static final Pattern TRANSLUCENT =
      Pattern.compile("t|h|tr|trans|tra(n)?sluc(ent|id[oa])|hyaline|hialin[oa]");
  private static final Pattern NARROW =
      Pattern.compile("narrow|thin|estreit[oa]|fin[oa]|estrech[oa]|angost[oa]|delgad[oa]");
  private static final Pattern BROAD =
      Pattern.compile("broad|wide|thick|larg[oa]|ampl[oa]|anch[oa]|ampli[oa]");
  private static final Set<String> FILLERS =
      Words.set("edge, band, margin, zone, borda, borde, banda, margem, margen, zona");

  /** A stands for both ancho and angosto, so Spanish initials need the user's codes. */
  private static final Map<String, String> INITIALS =
      Map.of(
          "nt", "narrow t",
          "bt", "broad t",
          "wt", "broad t",
          "no", "narrow o",
          "bo", "broad o",
          "wo", "broad o",
          "te", "narrow t",
          "tl", "broad t",
          "oe", "narrow o",
          "ol", "broad o");

  @Override
  public CellValue<Edge> read(Cell cell) {
    String bare = Words.bare(cell.brief());
    if (bare.matches("u|x|(unread|unclear|ill?egi|indet|undet).*")) {
      return CellValue.none();
    }
    List<String> words =
        Stream.of(bare.split(" ", -1))
            .flatMap(word -> Stream.of(INITIALS.getOrDefault(word, word).split(" ", -1)))
            .filter(word -> !FILLERS.contains(word))
            .toList();
    long opaque = count(words, OPAQUE);
    long translucent = count(words, TRANSLUCENT);
    long narrow = count(words, NARROW);
    long broad = count(words, BROAD);
    if (opaque + translucent + narrow + broad < words.size()
        || (opaque > 0) == (translucent > 0)
        || (narrow > 0 && broad > 0)
        || bare.matches("no (edge|band|margin|zone)")) {
      return CellValue.refused(
          "is not a known code", "opaque, translucent, NT, BT, NO, BO or unknown");
    } else if (cell.text().contains("?")) {
      return CellValue.none(CellNote.DOUBTFUL_CATEGORY);
    }
    String width = narrow > 0 ? "NARROW_" : broad > 0 ? "BROAD_" : "";
    return CellValue.of(Edge.valueOf(width + (opaque > 0 ? "OPAQUE" : "TRANSLUCENT")));
  }

  private static long count(List<String> words, Pattern kind) {
    return words.stream().filter(kind.asMatchPredicate()).count();
  }
}
