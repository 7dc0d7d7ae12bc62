package annulus.report.references;

import annulus.text.Text;
import java.util.List;
import java.util.Locale;

/** Brazil's NBR 6023 for the list, and NBR 10520 of 2023 for citations, which has no capitals. */
final class AbntStyle implements ReferenceStyle {
  private static final int MOST_CITED = 3;
  private static final Text ET_AL = Text.join(Text.of(" "), Text.italic(Text.of("et al.")));

  @Override
  public Text authors(List<Name> names, boolean bracketed) {
    if (names.size() > MOST_CITED || names.contains(Name.OTHERS)) {
      return Text.join(Text.of(names.get(0).family()), ET_AL);
    }
    List<Text> families = Entry.named(names, Name::family);
    return bracketed ? Text.join(Text.of("; "), families) : Text.list(families);
  }

  @Override
  public boolean sortsCitations() {
    return true;
  }

  @Override
  public void write(Entry entry, Text year) {
    entry.sentence(names(entry.work().authors(), entry.edited()));
    Text pages = numbered("p.\u00a0", Text.of(entry.pages().replace('–', '-')));
    if (entry.inJournal()) {
      entry.sentence(entry.title());
      entry.sentence(
          Text.bold(entry.journal()),
          entry.field("address", "location"),
          numbered("v.\u00a0", entry.field("volume")),
          numbered("n.\u00a0", entry.field("number", "issue")),
          pages,
          year);
    } else if (entry.isThesis()) {
      entry.sentence(highlighted(entry, "title", entry.title()));
      entry.sentence(year);
      entry.sentence(
          Text.join(entry.kind("references.abnt."), numbered(" – ", entry.publisher())),
          entry.field("address", "location"),
          year);
    } else {
      book(entry, year);
      entry.sentence(entry.inBook() ? pages : Text.empty());
      if (!Entry.isBlank(entry.series())) {
        entry.add(Text.join(Text.of("("), entry.series(), Text.of(").")));
      }
    }
    entry.sentence(entry.note());
    entry.sentence(
        entry.work().doi().isEmpty()
            ? Entry.labelled("references.abnt.available", entry.link())
            : numbered("DOI: ", entry.link()));
    entry.sentence(Entry.labelled("references.abnt.accessed", accessed(entry)));
  }

  private static void book(Entry entry, Text year) {
    if (entry.inBook()) {
      entry.sentence(entry.title());
      entry.add(Text.join(Text.italic(Text.of("In")), Text.of(":")));
      List<Name> editors = Name.list(entry.work().field("editor"));
      entry.sentence(editors.isEmpty() ? Text.empty() : names(editors, true));
    }
    entry.sentence(
        entry.inBook()
            ? highlighted(entry, "booktitle", entry.field("booktitle"))
            : highlighted(entry, "title", entry.title()));
    entry.sentence(entry.edition(number -> Text.of(number + ".\u00a0ed.")));
    Text place = entry.field("address", "location");
    Text publisher = Entry.isBlank(entry.publisher()) ? entry.howPublished() : entry.publisher();
    Text imprint =
        Entry.isBlank(place) && Entry.isBlank(publisher)
            ? unknown("S. l.: s. n.")
            : Text.join(
                Entry.isBlank(place) ? unknown("S. l.") : place,
                Text.of(": "),
                Entry.isBlank(publisher) ? unknown("s. n.") : publisher);
    entry.sentence(imprint, year);
  }

  /** In bold as far as its subtitle, unless the colon stands inside braces or a formula. */
  private static Text highlighted(Entry entry, String field, Text whole) {
    String[] parts = entry.work().field(field).split(": ", 2);
    return parts.length < 2 || Entry.isBlank(whole) || parts[0].matches("(?s).*[{$<].*")
        ? Text.bold(whole)
        : Text.join(Text.bold(LatexText.read(parts[0])), Text.of(": "), LatexText.read(parts[1]));
  }

  /** An ISO date as day, month and year; anything else as typed. */
  private static Text accessed(Entry entry) {
    String typed = LatexText.plain(entry.work().field("urldate"));
    if (entry.work().web().isEmpty() || !typed.matches("\\d{4}-(0[1-9]|1[0-2])-\\d\\d")) {
      return Text.of(entry.work().web().isEmpty() ? "" : typed);
    }
    return Text.sentences(
        Text.of(typed.substring(8).replaceFirst("^0", "")),
        Text.msg("references.abnt.month." + Integer.parseInt(typed.substring(5, 7))),
        Text.of(typed.substring(0, 4)));
  }

  private static Text unknown(String latin) {
    return Text.join(Text.of("["), Text.italic(Text.of(latin)), Text.of("]"));
  }

  private static Text numbered(String lead, Text value) {
    return Entry.isBlank(value) ? Text.empty() : Text.join(Text.of(lead), value);
  }

  private static Text names(List<Name> names, boolean editors) {
    List<Text> listed =
        Entry.named(
            names,
            name -> new Name(name.family().toUpperCase(Locale.ROOT), name.initials()).listed());
    return Text.join(
        Text.join(Text.of("; "), listed),
        names.contains(Name.OTHERS) ? ET_AL : Text.empty(),
        Text.of(editors ? " (ed.)" : ""));
  }
}
