package annulus.report.references;

import annulus.document.Appendix;
import annulus.text.Text;
import java.util.List;

/** How citations name their authors, and how the reference list sets a work. */
interface ReferenceStyle {
  static ReferenceStyle of(Appendix.Style style) {
    return switch (style) {
      case ABNT -> new AbntStyle();
      case APA -> new ApaStyle();
      case JOURNAL -> new JournalStyle();
    };
  }

  /** The authors in a citation, which stands either in brackets or in the sentence. */
  Text authors(List<Name> names, boolean bracketed);

  /** Whether the works in one pair of brackets come in the order of the list. */
  boolean sortsCitations();

  void write(Entry entry, Text year);
}
