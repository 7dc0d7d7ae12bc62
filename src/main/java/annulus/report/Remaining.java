package annulus.report;

import annulus.analysis.Results;
import annulus.document.Block;
import annulus.document.Captioned;
import annulus.text.Text;
import annulus.text.TextTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What is left to say once the author has chosen her tables and figures. A section all of whose own
 * are left out goes too, with its methods and its part of the summary, unless her text links to it
 * or quotes its numbers.
 */
final class Remaining {
  private final Set<String> shown;
  private final Set<String> dropped = new HashSet<>();

  /**
   * Finds what goes.
   *
   * @param body the author's text and the chapters, with only the tables and figures that are shown
   * @param linked the ids that her text links to
   * @param quoted the keys of her live numbers
   */
  Remaining(List<Contribution> chapters, List<Block> body, Set<String> linked, Set<String> quoted) {
    shown = items(body);
    for (Contribution chapter : chapters) {
      // The sample's numbers stand without the chapter that describes it.
      boolean isQuoted =
          Analyses.chapterOf(chapter.step()).isPresent()
              && quoted.stream()
                  .anyMatch(key -> List.of(key.split("\\.", -1)).contains(chapter.step()));
      for (Block.Section section : sections(chapter.section())) {
        Set<String> own = items(section.blocks());
        boolean wanted =
            (isQuoted && section.equals(chapter.section()))
                || sections(section).stream()
                    .anyMatch(
                        one -> linked.contains(one.id()) || linked.contains("methods-" + one.id()));
        if (!own.isEmpty() && Collections.disjoint(own, shown) && !wanted) {
          dropped.add(section.id());
        }
      }
    }
  }

  /** The chapters that stay, each with its summary and methods for what is shown. */
  List<Contribution> chapters(Results results, List<Contribution> all) {
    Set<List<Block>> told = new HashSet<>();
    List<Contribution> kept = new ArrayList<>();
    for (Contribution chapter : all) {
      if (!dropped.contains(chapter.section().id())) {
        List<Text> summary = chapter.summary().stream().flatMap(one -> left(one).stream()).toList();
        List<Block> methods = MethodsAccount.of(results, chapter, this::blocks);
        kept.add(chapter.saying(summary, untold(methods, told)));
      }
    }
    return kept;
  }

  /**
   * An equation that an earlier chapter's methods give, with the same words before it, is not given
   * again.
   */
  private static List<Block> untold(List<Block> methods, Set<List<Block>> told) {
    List<Block> kept = new ArrayList<>();
    for (Block block : methods) {
      if (block instanceof Block.Equation
          && !kept.isEmpty()
          && !told.add(List.of(kept.get(kept.size() - 1), block))) {
        kept.remove(kept.size() - 1);
      } else {
        kept.add(block);
      }
    }
    return kept;
  }

  /**
   * Without the sections that go and the sentences tied to what is not shown, nor the equations
   * that they lead to.
   */
  List<Block> blocks(List<Block> blocks) {
    List<Block> kept = new ArrayList<>();
    boolean unannounced = false;
    for (Block block : blocks) {
      if (block instanceof Block.Paragraph paragraph) {
        List<Text> sentences = TextTree.sentences(paragraph.text());
        unannounced =
            !sentences.isEmpty()
                && untied(sentences.get(sentences.size() - 1)).equals(Text.empty());
        left(paragraph.text()).map(Block.Paragraph::new).ifPresent(kept::add);
      } else if (block instanceof Block.Section section) {
        if (!dropped.contains(section.id())) {
          kept.add(section.with(blocks(section.blocks())));
        }
      } else if (!(unannounced && block instanceof Block.Equation)) {
        kept.add(block);
      }
    }
    return kept;
  }

  /** A heading may be left with nothing once the sentences that only point elsewhere are gone. */
  static List<Block> withoutEmptySections(List<Block> blocks, List<Contribution> chapters) {
    Set<String> ids = new HashSet<>();
    chapters.forEach(one -> sections(one.section()).forEach(section -> ids.add(section.id())));
    return Block.rewritten(
        blocks,
        block ->
            block instanceof Block.Section one && ids.contains(one.id())
                ? Arrangement.unlessEmpty(one)
                : Optional.of(block));
  }

  /** Absent when all its sentences are tied to what is not shown. */
  private Optional<Text> left(Text text) {
    return Optional.of(untied(text)).filter(rest -> !TextTree.sentences(rest).isEmpty());
  }

  private Text untied(Text text) {
    return TextTree.replaced(
        text,
        Text.class,
        part -> {
          if (part instanceof Text.Tied tied) {
            return Optional.of(
                tied.ids().stream().anyMatch(this::isShown)
                    ? untied(tied.content())
                    : Text.empty());
          }
          List<Text> sentences = TextTree.sentences(part);
          return !(part instanceof Text.Joined)
                  || sentences.stream().noneMatch(Text.Tied.class::isInstance)
              ? Optional.empty()
              : Optional.of(Text.sentences(sentences.stream().map(this::untied).toList()));
        });
  }

  private boolean isShown(String id) {
    return shown.stream().anyMatch(own -> ("-" + own + "-").contains("-" + id + "-"));
  }

  private static Set<String> items(List<Block> blocks) {
    return Block.all(blocks, Captioned.class).stream()
        .map(Captioned::id)
        .collect(Collectors.toSet());
  }

  /** This one and all that it holds. */
  private static List<Block.Section> sections(Block.Section section) {
    return Block.all(List.of(section), Block.Section.class);
  }
}
