package annulus.report.author;

import annulus.document.Block;
import annulus.document.Captioned;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Problems;
import annulus.problem.Suggestions;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The ids of a report, and the author's uses of them, which are checked once all are known. */
public final class Anchors {
  private static final int LONGEST = 60;

  /** Ids become file names, and Windows keeps these for its devices. */
  private static final Pattern USABLE =
      Pattern.compile("(?!(con|prn|aux|nul|com\\d|lpt\\d|ref-\\d+)$)[a-z0-9][a-z0-9_-]{0,59}");

  private record Use(String id, boolean numbered, Supplier<Place> place) {}

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Captioned> generated = new LinkedHashMap<>();
  private final Set<String> inChapters = new HashSet<>();
  private final Set<String> contested = new HashSet<>();
  private final Set<String> placed = new HashSet<>();
  private final List<Use> uses = new ArrayList<>();

  /** Starts from the report's own chapters, and the ids of sections that are yet to be written. */
  public Anchors(List<Block> chapters, List<String> reserved) {

    Block.walk(chapters).flatMap(Anchors::id).forEach(this::take);
    taken.addAll(reserved);
  }

  private static Stream<String> id(Block block) {
    if (block instanceof Block.Section section) {
      return Stream.of(section.id());
    }
    return block instanceof Captioned item ? Stream.of(item.id()) : Stream.empty();
  }

  /** A shared id would send a table's references to a heading, and Word would print the heading. */
  private void take(String id) {
    if (!taken.add(id)) {
      throw new IllegalStateException("two parts of the report are called " + id);
    }
  }

  /** Lets the author's text place the tables and figures of these chapters. */
  public void offer(List<Block> chapters) {
    Block.all(chapters, Captioned.class).forEach(item -> generated.put(item.id(), item));
    Block.walk(chapters).flatMap(Anchors::id).forEach(inChapters::add);
  }

  /** The ids that the author chose and the chapters have too, and must give up. */
  public Set<String> contested() {
    return Set.copyOf(contested);
  }

  /** The tables and figures that the author's text has taken from their chapters. */
  public Set<String> placed() {
    return Set.copyOf(placed);
  }

  /** The ids that the author's text links or refers to. */
  public Set<String> used() {
    return uses.stream().map(Use::id).collect(Collectors.toSet());
  }

  /** Reports each use of an id that the finished report does not have. */
  public void check(List<Block> report, Problems problems) {
    Set<String> numbered = new LinkedHashSet<>();
    Set<String> all = new LinkedHashSet<>();
    Block.all(report, Captioned.class).forEach(item -> numbered.add(item.id()));
    Block.all(report, Block.Section.class).forEach(section -> all.add(section.id()));
    all.addAll(numbered);
    for (Use use : uses) {
      Set<String> known = use.numbered() ? numbered : all;
      if (known.contains(use.id())) {
        continue;
      }
      String remedy = Suggestions.remedy(use.id(), known);
      if (generated.containsKey(use.id())) {
        remedy = "The study's \"report\" section leaves it out: keep it there, or do not cite it.";
      } else if (all.contains(use.id())) {
        remedy = "It is a section: link to it with [words](#" + use.id() + ").";
      }
      String kind = use.numbered() ? "table or figure" : "section, table or figure";
      problems.add(use.place().get(), "no " + kind + " is called \"" + use.id() + "\"", remedy);
    }
  }

  void use(String id, boolean numbered, Supplier<Place> place) {
    uses.add(new Use(id, numbered, place));
  }

  Captioned place(String id, Place place) {
    Captioned item = generated.get(id);
    if (item == null) {
      throw new InputException(
          place,
          "no chapter has a table or figure called \"" + id + "\"",
          Suggestions.remedy(id, generated.keySet()));
    } else if (!placed.add(id)) {
      throw new InputException(
          place, "\"" + id + "\" is placed twice", "Refer to it here with [#" + id + "].");
    }
    return item;
  }

  /** An id that the author chose. */
  String claim(String id, Place place) {
    if (!USABLE.matcher(id).matches()) {
      throw new InputException(
          place,
          "\"" + id + "\" cannot be an id",
          "Use up to " + LONGEST + " lower-case letters, digits, - and _, as in {#study-area}.");
    } else if (inChapters.contains(id)) {
      contested.add(id);
    } else if (!taken.add(id)) {
      throw new InputException(place, "the id \"" + id + "\" is taken", "Choose another.");
    }
    return id;
  }

  /** A free id made from a heading or a file's name. */
  String derive(String words) {
    String stem =
        Normalizer.normalize(words, Normalizer.Form.NFD)
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^a-z0-9_]+", "-")
            .replaceAll("^[-_]+|-$", "");
    stem = stem.substring(0, Math.min(stem.length(), LONGEST - 10));
    stem = USABLE.matcher(stem).matches() ? stem : "text";
    String id = stem;
    for (int n = 2; !taken.add(id); n++) {
      id = stem + "-" + n;
    }
    return id;
  }
}
