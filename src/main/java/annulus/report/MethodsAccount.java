package annulus.report;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.document.Block;
import annulus.document.Passage;
import annulus.study.Variant;
import annulus.text.Language;
import annulus.text.Text;
import annulus.text.TextTree;
import annulus.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A chapter's methods, in which no setting is told as another's. The chapter words them for each
 * population and scenario as if that were the whole study, and whatever does not hold of every base
 * is then led by the names of those of which it does.
 */
final class MethodsAccount {
  private static final Wording ENGLISH = new Wording(Language.EN);

  private final Results results;
  private final Function<Results, List<Block>> methods;

  private MethodsAccount(Results results, Function<Results, List<Block>> methods) {
    this.results = results;
    this.methods = methods;
  }

  /** The methods of this chapter, each version of which is first cut to what the report shows. */
  static List<Block> of(Results results, Contribution written, UnaryOperator<List<Block>> cut) {
    List<Variant> variants =
        results.outcomes().stream()
            .filter(outcome -> outcome.step().equals(written.step()) && outcome.changed())
            .map(Outcome::variant)
            .toList();
    Optional<Chapter> chapter = Analyses.chapterOf(written.step());
    if (chapter.isEmpty()
        || written.methods().isEmpty()
        || (variants.size() < 2 && variants.stream().allMatch(Variant::isBase))) {
      return cut.apply(written.methods());
    }
    return new MethodsAccount(results, part -> cut.apply(worded(chapter.get(), part)))
        .told(variants);
  }

  /** As the chapter words them. */
  static List<Block> worded(Chapter chapter, Results results) {
    Passage methods = new Passage();
    if (chapter.isDue(results)) {
      chapter.methods(results, methods);
    }
    return methods.blocks();
  }

  private List<Block> told(List<Variant> variants) {
    Map<String, List<Block>> said = new HashMap<>();
    variants.forEach(
        variant ->
            said.put(variant.prefix(), pieces(methods.apply(results.alone(variant))).toList()));
    BiPredicate<Variant, Block> says =
        (variant, piece) -> said.getOrDefault(variant.prefix(), List.of()).contains(piece);
    List<Variant> bases = variants.stream().filter(Variant::isBase).toList();
    List<Block> blocks = new ArrayList<>();
    for (Block block : bases.isEmpty() ? List.<Block>of() : methods.apply(results.basesOnly())) {
      blocks.addAll(
          block instanceof Block.Paragraph paragraph
              ? byPopulation(paragraph, bases, says)
              : List.of(block));
    }
    Map<List<Block>, List<Variant>> additions = new LinkedHashMap<>();
    for (Variant scenario : variants.stream().filter(variant -> !variant.isBase()).toList()) {
      List<Block> own = new ArrayList<>(said.getOrDefault(scenario.prefix(), List.of()));
      own.removeAll(
          said.getOrDefault(Variant.prefix(scenario.population(), Variant.Name.NONE), List.of()));
      if (!own.isEmpty()) {
        additions.computeIfAbsent(own, first -> new ArrayList<>()).add(scenario);
      }
    }
    additions.forEach((own, scenarios) -> blocks.addAll(led(scenarios, own)));
    return blocks;
  }

  /** A sentence that only some populations say starts a paragraph under their names. */
  private List<Block> byPopulation(
      Block.Paragraph paragraph, List<Variant> bases, BiPredicate<Variant, Block> says) {
    List<Block> blocks = new ArrayList<>();
    List<Block> run = new ArrayList<>();
    List<Variant> before = List.of();
    for (Block sentence : pieces(List.of(paragraph)).toList()) {
      List<Variant> sayers = bases.stream().filter(base -> says.test(base, sentence)).toList();
      List<Variant> named = sayers.size() == bases.size() ? List.of() : sayers;
      if (!named.equals(before)) {
        blocks.addAll(led(before, run));
        run.clear();
      }
      run.add(sentence);
      before = named;
    }
    blocks.addAll(led(before, run));
    return blocks;
  }

  private static boolean opensSentence(Text text) {
    String words = ENGLISH.plain(text);
    return !words.isEmpty() && Character.isUpperCase(words.charAt(0));
  }

  /** Each sentence as a paragraph, each item of a list as a list, and any other block as it is. */
  private static Stream<Block> pieces(List<Block> blocks) {
    return blocks.stream()
        .flatMap(
            block -> {
              if (block instanceof Block.Paragraph paragraph) {
                return TextTree.sentences(paragraph.text()).stream().map(Block.Paragraph::new);
              }
              return block instanceof Block.Items list
                  ? list.items().stream()
                      .map(item -> new Block.Items(list.numbered(), List.of(item)))
                  : Stream.of(block);
            });
  }

  /**
   * The pieces with their sentences run together again, after the names of these variants if there
   * are any.
   */
  private List<Block> led(List<Variant> variants, List<Block> pieces) {
    List<Block> blocks = new ArrayList<>();
    for (Block piece : pieces) {
      int last = blocks.size() - 1;
      if (last >= 0
          && piece instanceof Block.Paragraph next
          && blocks.get(last) instanceof Block.Paragraph open) {
        blocks.set(last, new Block.Paragraph(Text.sentences(open.text(), next.text())));
      } else {
        blocks.add(piece);
      }
    }
    if (!variants.isEmpty() && !blocks.isEmpty()) {
      Text opening =
          blocks.get(0) instanceof Block.Paragraph
              ? ((Block.Paragraph) blocks.remove(0)).text()
              : Text.empty();
      blocks.add(0, new Block.Paragraph(Labels.about(results, variants, opening)));
      for (int i = 1; i < blocks.size(); i++) {
        if (blocks.get(i) instanceof Block.Paragraph later && opensSentence(later.text())) {
          // After an equation, the reader may take a new paragraph for the base case again.
          blocks.set(i, new Block.Paragraph(Labels.about(results, variants, later.text())));
        }
      }
    }
    return blocks;
  }
}
