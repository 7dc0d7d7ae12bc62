package annulus.input.values;

import annulus.input.table.Cell;
import annulus.input.table.Words;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads whether an animal is mature. Stages are never guessed, since scales differ in where they
 * put maturity: 0 and 1, or a pair of letters, count only where the column has no other such code.
 *
 * @param pair the column's codes for mature and for immature, if it has a usual pair
 */
public record MaturityReader(String pair) implements ValueReader<Boolean> {
  private static final List<String> LETTER_PAIRS =
      List.of("yn", "sn", "mi", "tf", "vf", "aj", "mj");
  private static final Set<String> MATURE =
      Words.set(
          """
          true, yes, oui, vrai, sim, si, verdadeiro, verdadero, mature, mat, maduro, madura, maturo, matura,
          adult, adulto, adulta, pregnant, gravid, gravida, prenhe, prenada, postpartum,
          post partum, pos parto, posparto""");
  private static final Set<String> IMMATURE =
      Words.set(
          """
          false, no, non, faux, nao, falso, immature, imm, immat, imat, imaturo, imatura, inmaduro, inmadura,
          im, inmature, imature,
          not mature, juvenile, juvenil, juv, jovem, joven, subadult, sub adult, subadulto,
          subadulta, neonate, neonato, neonata, newborn, yoy, young of the year, embryo, embriao,
          embrion""");

  private static final Pattern STAGES =
      Pattern.compile("(preg|gravid|pren|pos|adult|ju|jov|sub|neo|new|yo|embr).*");

  /** What is often added to the word: its initial, as in "Maduro (M)", or the animal's sex. */
  private static final Pattern ADDED =
      Pattern.compile("(?<=[a-z]{3}) [a-z]$|\\b((fe)?male|femea|hembra|macho)\\b");

  /** The reader of a column, some of whose codes the user may have given. */
  public static MaturityReader of(List<Cell> cells, Codes codes) {
    Set<String> all =
        cells.stream()
            .filter(cell -> !codes.isMissing(cell))
            .map(MaturityReader::code)
            .collect(Collectors.toSet());
    if (all.stream().anyMatch(Words::hasDigit)) {
      boolean binary = all.stream().filter(Words::hasDigit).allMatch(Set.of("0", "1")::contains);
      return new MaturityReader(binary ? "10" : "");
    }
    List<String> letters =
        all.stream().filter(code -> code.length() == 1 && !code.equals("u")).toList();
    Predicate<String> whole =
        pair -> letters.containsAll(List.of(pair.split("", -1)).subList(0, 2));
    // One letter of a pair is enough only where it cannot be a stage: A and F can.
    Predicate<String> lone =
        pair ->
            letters.size() == 1 && "ynmi".contains(letters.get(0)) && pair.contains(letters.get(0));
    return new MaturityReader(LETTER_PAIRS.stream().filter(whole.or(lone)).findFirst().orElse(""));
  }

  @Override
  public CellValue<Boolean> read(Cell cell) {
    String code = code(cell);
    int inPair = code.length() == 1 ? pair.indexOf(code) : -1;
    if (inPair >= 0 || MATURE.contains(code) || IMMATURE.contains(code)) {
      return cell.text().contains("?")
          ? CellValue.none(CellNote.DOUBTFUL_CATEGORY)
          : CellValue.of(inPair == 0 || MATURE.contains(code));
    } else if (code.equals("u") || code.startsWith("indet") || code.startsWith("undet")) {
      return CellValue.none();
    }
    return CellValue.refused(
        "is a stage or a code that does not say whether the animal is mature",
        "true (mature), false or unknown");
  }

  /** Whether a value says more than mature or immature, as "embryo" and "pregnant female" do. */
  public static boolean namesStage(Cell cell) {
    return Stream.of(Words.bare(cell.text()).split(" ", -1))
        .anyMatch(word -> STAGES.matcher(word).matches());
  }

  /** Whether a folded word names a stage of life, as in "pregnant female". */
  static boolean isStage(String word) {
    return word.length() > 4
        && !word.matches("fals[eo]|verdad.*")
        && (MATURE.contains(word) || IMMATURE.contains(word));
  }

  private static String code(Cell cell) {
    return Words.hasDigit(cell.text())
        ? Codes.key(cell.text())
        : Words.tidy(ADDED.matcher(Words.bare(cell.text())).replaceAll(""));
  }
}
