package annulus.report.references;

import annulus.text.Text;
import java.util.List;

/** Author and year, as most fisheries journals set them. */
final class JournalStyle implements ReferenceStyle {
  @Override
  public Text authors(List<Name> names, boolean bracketed) {
    List<Text> families = Entry.named(names, Name::family);
    return names.size() > 2 || names.contains(Name.OTHERS)
        ? Text.msg("references.et_al", Text.of(names.get(0).family()))
        : Text.list(families);
  }

  @Override
  public boolean sortsCitations() {
    return false;
  }

  @Override
  public void write(Entry entry, Text year) {
    Publication work = entry.work();
    Text names = names(work.authors());
    if (entry.edited()) {
      names =
          Text.msg(work.authors().size() == 1 ? "references.editor" : "references.editors", names);
    }
    entry.add(Text.join(names, Text.of(" ("), year, Text.of(").")));
    entry.sentence(work.type().equals("book") ? Text.italic(entry.title()) : entry.title());
    if (entry.inJournal()) {
      entry.sentence(journal(entry), Text.of(entry.pages()));
    } else {
      publication(entry);
    }
    entry.sentence(entry.note());
    entry.add(entry.link());
  }

  private static void publication(Entry entry) {
    if (entry.inBook()) {
      Text book = Text.msg("references.in", Text.italic(entry.field("booktitle")));
      List<Name> editors = Name.list(entry.work().field("editor"));
      entry.sentence(
          editors.isEmpty() ? book : Text.msg("references.edited_by", book, names(editors)),
          entry.pagesOfBook());
    }
    entry.sentence(entry.edition(number -> Text.msg("references.edition", Text.of(number))));
    entry.sentence(
        entry.kind("references."),
        entry.series(),
        entry.publisher(),
        entry.howPublished(),
        entry.field("address", "location"));
  }

  private static Text journal(Entry entry) {
    String issue = LatexText.plain(entry.work().field("number", "issue"));
    String volume = LatexText.plain(entry.work().field("volume"));
    String numbers =
        volume.isEmpty() || issue.isEmpty() ? volume + issue : volume + "(" + issue + ")";
    return Text.sentences(Text.italic(entry.journal()), Text.of(numbers));
  }

  private static Text names(List<Name> names) {
    List<Text> listed = Entry.named(names, Name::listed);
    return names.contains(Name.OTHERS)
        ? Text.msg("references.et_al", Text.join(Text.of(", "), listed))
        : Text.list(listed);
  }
}
