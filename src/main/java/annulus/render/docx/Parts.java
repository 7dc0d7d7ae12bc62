package annulus.render.docx;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;

/** What a Word document's text points to: images, addresses, bookmarks and numbered lists. */
final class Parts {

  /** An entry of {@code document.xml.rels}; its type is {@code image} or {@code hyperlink}. */
  record Relation(String id, String type, String target) {}

  /** A numbered list, which starts again from 1 at its level. */
  record Counter(int id, int level) {}

  /** The numbering that all bulleted lists share. */
  static final int BULLETS = 1;

  private final Map<String, Relation> relations = new LinkedHashMap<>();
  private final SortedMap<String, byte[]> media = new TreeMap<>();
  private final IdentityHashMap<byte[], String> stored = new IdentityHashMap<>();
  private final Map<String, Integer> bookmarks = new HashMap<>();
  private final List<Counter> counters = new ArrayList<>();
  private final String study;
  private int drawings;

  /** The study's identity keeps its bookmarks apart from those of others in one thesis. */
  Parts(String study) {
    this.study = study;
  }

  /** Stores an image once, and gives the id of its relation. */
  String image(byte[] content, String extension) {
    String path =
        stored.computeIfAbsent(
            content, unused -> "media/image" + (media.size() + 1) + "." + extension);
    media.put("word/" + path, content);
    return relation("image", path);
  }

  String hyperlink(String address) {
    return relation("hyperlink", address);
  }

  /**
   * Word's names are short and have no hyphens, so each is a hash; _ hides it. It stays the same
   * from build to build, so a table that is pasted again keeps the references to it.
   */
  String bookmarkName(String anchor) {
    UUID hash = UUID.nameUUIDFromBytes((study + "#" + anchor).getBytes(StandardCharsets.UTF_8));
    return "_Ref" + Long.remainderUnsigned(hash.getLeastSignificantBits(), 1_000_000_000_000_000L);
  }

  String bookmarked(String anchor, String content) {
    String id = " w:id=\"" + bookmark(anchor) + "\"";
    return "<w:bookmarkStart"
        + id
        + " w:name=\""
        + bookmarkName(anchor)
        + "\"/>"
        + content
        + "<w:bookmarkEnd"
        + id
        + "/>";
  }

  int newCounter(int level) {
    Counter counter = new Counter(BULLETS + counters.size() + 1, level);
    counters.add(counter);
    return counter.id();
  }

  int newDrawing() {
    return ++drawings;
  }

  List<Relation> relations() {
    return List.copyOf(relations.values());
  }

  List<Counter> counters() {
    return List.copyOf(counters);
  }

  SortedMap<String, byte[]> media() {
    return new TreeMap<>(media);
  }

  private int bookmark(String anchor) {
    return bookmarks.computeIfAbsent(anchor, unused -> bookmarks.size() + 1);
  }

  private String relation(String type, String target) {
    return relations
        .computeIfAbsent(
            target, unused -> new Relation("rId" + (relations.size() + 1), type, target))
        .id();
  }
}
