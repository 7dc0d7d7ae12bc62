package annulus.report.references;

import annulus.text.Text;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The seventh edition of the APA's manual. Titles keep the capitals that they were typed with. */
final class ApaStyle implements ReferenceStyle {
  /** Of more authors than this, the list gives all but one of so many, and then the last. */
  private static final int MOST_AUTHORS = 20;

  @Override
  public Text authors(List<Name> names, boolean bracketed) {
    return bracketed && names.size() == 2 && !names.contains(Name.OTHERS)
        ? Text.join(Text.of(" & "), Entry.named(names, Name::family))
        : new JournalStyle().authors(names, bracketed);
  }

  @Override
  public boolean sortsCitations() {
    return true;
  }

  @Override
  public void write(Entry entry, Text year) {
    List<Name> authors = entry.work().authors();
    Text names = names(authors, Name::listed, ", & ");
    if (entry.edited()) {
      entry.add(Text.join(editors(names, authors.size()), Text.of(".")));
    } else if (authors.contains(Name.OTHERS)) {
      entry.add(names);
    } else {
      entry.sentence(names);
    }
    entry.add(Text.join(Text.of("("), year, Text.of(").")));
    if (entry.inJournal()) {
      entry.sentence(entry.title());
      entry.sentence(Text.italic(entry.journal()), volume(entry), Text.of(entry.pages()));
    } else if (entry.inBook()) {
      entry.sentence(entry.title());
      entry.sentence(book(entry));
      entry.sentence(entry.publisher());
    } else {
      whole(entry);
    }
    entry.sentence(entry.note());
    entry.add(entry.link());
  }

  private static void whole(Entry entry) {
    Text kind = entry.kind("references.apa.");
    Text details =
        entry.isThesis()
            ? enclosed("[", "]", kind, entry.publisher())
            : enclosed("(", ")", edition(entry), kind, entry.series());
    entry.sentence(Text.join(Text.italic(entry.title()), details));
    // A body that is the author is not named again as the publisher.
    String author = entry.work().authors().get(0).family();
    if (!entry.isThesis() && !LatexText.characters(entry.publisher()).equals(author)) {
      entry.sentence(entry.publisher(), entry.howPublished());
    }
  }

  private static Text book(Entry entry) {
    List<Name> editors = Name.list(entry.work().field("editor"));
    Text book =
        Text.join(
            Text.italic(entry.field("booktitle")),
            enclosed("(", ")", edition(entry), entry.pagesOfBook()));
    if (!editors.isEmpty()) {
      Text names =
          names(
              editors,
              name -> (name.initials() + " " + name.family()).strip(),
              editors.size() == 2 ? " & " : ", & ");
      book = Text.join(editors(names, editors.size()), Text.of(", "), book);
    }
    return Text.msg("references.apa.in", book);
  }

  private static Text volume(Entry entry) {
    return Text.join(
        Text.italic(entry.field("volume")),
        Entry.isBlank(entry.field("number", "issue"))
            ? Text.empty()
            : Text.join(Text.of("("), entry.field("number", "issue"), Text.of(")")));
  }

  private static Text edition(Entry entry) {
    return entry.edition(
        number -> {
          String ending =
              number.matches(".*(?<!1)[123]")
                  ? List.of("st", "nd", "rd").get(number.charAt(number.length() - 1) - '1')
                  : "th";
          return Text.msg(
              "references.apa.edition", Text.of(number), Text.msg("references.apa." + ending));
        });
  }

  private static Text editors(Text names, int count) {
    return Text.join(names, Text.of(count == 1 ? " (Ed.)" : " (Eds.)"));
  }

  /** After a space; nothing if no part exists. */
  private static Text enclosed(String open, String close, Text... parts) {
    List<Text> present = Stream.of(parts).filter(part -> !Entry.isBlank(part)).toList();
    return present.isEmpty()
        ? Text.empty()
        : Text.join(Text.of(" " + open), Text.join(Text.of(", "), present), Text.of(close));
  }

  private static Text names(List<Name> names, Function<Name, String> written, String and) {
    List<Text> listed = Entry.named(names, written);
    if (names.contains(Name.OTHERS)) {
      return Text.msg(
          "references.et_al", Text.join(Text.join(Text.of(", "), listed), Text.of(",")));
    }
    int last = listed.size() - 1;
    return last == 0
        ? listed.get(0)
        : Text.join(
            Text.join(Text.of(", "), listed.subList(0, Math.min(last, MOST_AUTHORS - 1))),
            Text.of(listed.size() > MOST_AUTHORS ? ", . . . " : and),
            listed.get(last));
  }
}
