package annulus.input.table;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the totals and means that close a table, or a part of it. */
public final class SummaryRows {
  private static final String FORMULA = "=";
  private static final int MOST_FORMULAS = 12;
  private static final Pattern TOTAL =
      Pattern.compile("((sub|grand|gran) ?)?tota(l|ls|is|les)( [a-z ]++)?|[a-z]++ total");
  private static final Set<String> LABELS =
      Words.set(
          """
          sum, soma, somatorio, suma, mean, means, average, avg, media, medias, promedio, median,
          mediana, stdev, st dev, std dev, standard deviation, standard error, desvio padrao,
          desvio, erro padrao, desviacion estandar, desviacion tipica, minimum, maximum, minimo,
          media geral, media general, promedio general, overall mean, overall average, grand mean,
          grand average, mean length, average length, moyenne, somme, ecart type,
          maximo, variance, variancia, varianza""");

  /** These are also regions, readers and answers, so one alone proves nothing. */
  private static final Set<String> SHORT_LABELS =
      Words.set("n, count, min, max, sd, s d, se, s e, std, dp, de, cv, var, range");

  private SummaryRows() {}

  /** Whether any of these bare words may label a summary. */
  public static boolean hasLabel(String words) {
    return Stream.of(words.split(" ", -1)).anyMatch(SummaryRows::isLabel);
  }

  /** Whether a summary may be labelled so, as "Total" and "SD" are. */
  private static boolean isLabel(String text) {
    String word = Words.hasDigit(text) ? "" : Words.bare(text);
    return LABELS.contains(word) || SHORT_LABELS.contains(word) || isTotal(word);
  }

  /** The word that a summary would be labelled with, if the row starts with one, or else empty. */
  static String label(List<Cell> cells, Span span) {
    for (Cell cell : span.within(cells)) {
      if (cell.kind() == Cell.Kind.SUMMARY || cell.kind() == Cell.Kind.TOTAL) {
        return FORMULA;
      }
    }
    for (int i = Math.max(0, span.from() - 1); i < Math.min(span.to(), cells.size()); i++) {
      Cell cell = cells.get(i);
      if (!cell.isBlank()) {
        return isLabel(cell.text()) ? Words.bare(cell.text()) : "";
      }
    }
    return "";
  }

  /**
   * The labelled rows that are summaries. A label that also stands amid the data is just a value.
   *
   * @param labels by row index, for the rows that have one
   * @param closes whether the row with this index is followed by a gap, a note or the end
   * @param sparse whether the row with this index has fewer values than the one above
   * @param amidFigures whether the row with this index has its label in a column of numbers
   */
  static BitSet among(
      NavigableMap<Integer, String> labels,
      IntPredicate closes,
      IntPredicate sparse,
      IntPredicate amidFigures) {
    BitSet summaries = new BitSet();
    Set<String> values = new HashSet<>();
    labels
        .descendingMap()
        .forEach(
            (row, label) -> {
              if (!fillsColumn(labels, row)
                  && (closes.test(row)
                      || summaries.get(row + 1)
                      || (isTotal(label) && sparse.test(row)))) {
                summaries.set(row);
              } else {
                values.add(label);
              }
            });
    labels.forEach(
        (row, label) -> summaries.set(row, summaries.get(row) && !values.contains(label)));
    BitSet proven = new BitSet();
    summaries.stream()
        .filter(
            row ->
                !SHORT_LABELS.contains(labels.getOrDefault(row, ""))
                    || amidFigures.test(row)
                    || IntStream.of(row - 1, row + 1)
                        .filter(next -> next >= 0 && summaries.get(next))
                        .anyMatch(next -> !Objects.equals(labels.get(next), labels.get(row))))
        .forEach(proven::set);
    return proven;
  }

  /** No summary says the same row after row, though it may have a formula in each of a dozen. */
  private static boolean fillsColumn(NavigableMap<Integer, String> labels, int row) {
    String label = labels.get(row);
    return IntStream.rangeClosed(1, FORMULA.equals(label) ? MOST_FORMULAS : 2)
        .allMatch(up -> Objects.equals(label, labels.get(row - up)));
  }

  /** Whether a bare word or phrase names a total. */
  public static boolean isTotal(String word) {
    return word.contains("tota") && TOTAL.matcher(word).matches();
  }
}
