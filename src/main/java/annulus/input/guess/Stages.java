package annulus.input.guess;

import annulus.input.table.Cell;
import annulus.input.table.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Proposes what a stage of maturity means where it is written in words, as in "D - Desovado". */
final class Stages {
  private static final Pattern IMMATURE =
      Pattern.compile("i[mn]?ma[td]ur.*|virg(in|em|en|inal)|vierge|juvenile?|jovem");

  /** From the first development of the gonads on, as most scales for bony fishes have it. */
  private static final Pattern MATURE =
      Pattern.compile(
          "ma[td]ur[eoa]|maturing|maturacao|maturation|maduracion|developing|desenvolvimento"
              + "|desarrollo|ripe|ripening|running|hydrated|hidratad[oa]|(pre|post)?spawn.*|spent"
              + "|desov.*|(pre|post)?puesta|ponte|esvaziad[oa]|esgotad[oa]|resting|repouso|reposo"
              + "|repos|recovering|recuperacao|recuperacion|regress.*|regresion|regenera.*");

  private static final Pattern DENIAL = Pattern.compile("no[tn]?|nao|never|nunca|sin|sem|pas");

  private Stages() {}

  /** Absent if its words say neither, or both, as those of "maturing virgin" do. */
  static Optional<Boolean> isMature(Cell stage) {
    List<String> words = List.of(Words.bare(stage.brief()).split(" ", -1));
    boolean mature = has(words, MATURE);
    return mature == has(words, IMMATURE) || has(words, DENIAL) || stage.text().contains("?")
        ? Optional.empty()
        : Optional.of(mature);
  }

  private static boolean has(List<String> words, Pattern kind) {
    return words.stream().anyMatch(kind.asMatchPredicate());
  }
}
