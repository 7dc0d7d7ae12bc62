package annulus.report.references;

import annulus.document.Appendix;
import annulus.document.Block;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The works that one report cites, in author-year style: their citations and their list. */
public final class Citations {

  /** A listed work; the suffix parts it from others of the same authors and year. */
  private record Cited(Publication work, List<Name> authors, String anchor, String suffix) {
    Text year() {
      String year = work.year();
      String parted = year.matches("\\d+") || suffix.isEmpty() ? suffix : "-" + suffix;
      return Text.join(
          year.isEmpty() ? Text.msg("references.no_date") : Text.of(year), Text.of(parted));
    }
  }

  private final ReferenceStyle style;
  private final Map<String, Cited> byKey = new HashMap<>();
  private final List<Cited> listed = new ArrayList<>();

  /** Where the author's file and the methods' hold the same work, the author's entry is listed. */
  public Citations(Bibliography bibliography, SortedSet<String> keys, Appendix.Style rules) {
    style = ReferenceStyle.of(rules);
    List<Publication> works = new ArrayList<>();
    Map<String, Publication> chosen = new TreeMap<>();
    for (String key :
        keys.stream().sorted(Comparator.comparing(k -> !Bibliography.isOwn(k))).toList()) {
      Publication work = bibliography.publication(key);
      Optional<Publication> same = works.stream().filter(work::sameWorkAs).findFirst();
      if (same.isEmpty()) {
        works.add(work);
      }
      chosen.put(key, same.orElse(work));
    }
    Map<Publication, String> order =
        works.stream().collect(Collectors.toMap(work -> work, Publication::sortKey));
    works.sort(Comparator.comparing(order::get));
    Map<Text, List<Publication>> alike = works.stream().collect(Collectors.groupingBy(this::label));
    for (Publication work : works) {
      List<Publication> rivals = alike.getOrDefault(label(work), List.of());
      String suffix = rivals.size() > 1 ? letters(rivals.indexOf(work)) : "";
      listed.add(new Cited(work, work.authors(), "ref-" + (listed.size() + 1), suffix));
    }
    chosen.forEach((key, work) -> byKey.put(key, listed.get(works.indexOf(work))));
  }

  /** The citation's words, linked to the list. Neighbours by the same authors share the names. */
  public Text text(Text.Citation citation) {
    List<List<Cited>> groups = new ArrayList<>();
    Stream<Cited> named = citation.keys().stream().map(this::cited).distinct();
    boolean sorted = style.sortsCitations() && citation.form() != Text.Citation.Form.IN_SENTENCE;
    for (Cited cited :
        (sorted ? named.sorted(Comparator.comparing(listed::indexOf)) : named).toList()) {
      int last = groups.size() - 1;
      if (last < 0 || !names(groups.get(last).get(0).authors()).equals(names(cited.authors()))) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(cited);
    }
    List<Text> parts = groups.stream().map(group -> text(group, citation.form())).toList();
    return switch (citation.form()) {
      case IN_SENTENCE -> Text.list(parts);
      case BRACKETED -> Text.join(Text.of("("), Text.join(Text.of("; "), parts), Text.of(")"));
      case BARE, AUTHORS, YEAR -> Text.join(Text.of("; "), parts);
    };
  }

  /** The reference list, in alphabetical order. */
  public List<Block.Work> list() {
    List<Block.Work> works = new ArrayList<>();
    for (Cited cited : listed) {
      Entry entry = new Entry(cited.work());
      style.write(entry, cited.year());
      works.add(new Block.Work(cited.anchor(), entry.text()));
    }
    return works;
  }

  private Text text(List<Cited> group, Text.Citation.Form form) {
    boolean bracketed = form == Text.Citation.Form.BRACKETED || form == Text.Citation.Form.BARE;
    Text names = style.authors(group.get(0).authors(), bracketed);
    Text years =
        Text.join(Text.of(", "), group.stream().map(cited -> link(cited, cited.year())).toList());
    return switch (form) {
      case IN_SENTENCE -> Text.join(names, Text.of(" ("), years, Text.of(")"));
      case BRACKETED, BARE -> Text.join(names, Text.of(", "), years);
      case AUTHORS -> names;
      case YEAR -> years;
    };
  }

  private static Text link(Cited cited, Text content) {
    return new Text.Link("#" + cited.anchor(), content);
  }

  private Cited cited(String key) {
    Cited cited = byKey.get(key);
    if (cited == null) {
      throw new IllegalStateException("the reference list lacks " + key);
    }
    return cited;
  }

  private Text label(Publication work) {
    return Text.join(names(work.authors()), Text.of(work.year()));
  }

  private Text names(List<Name> authors) {
    return style.authors(authors, false);
  }

  private static String letters(int index) {
    return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('a' + index % 26);
  }
}
