package annulus.input;

import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.study.Author;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an author: a name alone, or a map that adds affiliations and an ORCID iD. */
final class AuthorReader {
  private static final Pattern ORCID_TEXT =
      Pattern.compile("(?:(?:https?://)?(?:www\\.)?orcid\\.org/)?((?:\\d{4}-){3}\\d{3}[\\dXx])");

  private static final Setting<String> NAME =
      Setting.required("name", Type.TEXT, "Surname, Given name", "The name as it is printed.");
  private static final Setting<List<String>> AFFILIATION =
      Setting.optional("affiliation", Type.TEXT.list(), "", "Where the author works.");
  private static final Setting<String> ORCID =
      Setting.optional("orcid", Type.TEXT.then(AuthorReader::orcid), "", "The author's ORCID iD.");
  private static final Type<Author> NAMED =
      Type.TEXT.then((node, name) -> new Author(name, List.of(), ""));
  static final Type<Author> TYPE =
      NAMED.or(Type.map(NAME, AFFILIATION, ORCID).fields(AuthorReader::read));

  private AuthorReader() {}

  private static Author read(Fields fields) {
    return new Author(
        fields.get(NAME), fields.list(AFFILIATION), fields.optional(ORCID).orElse(""));
  }

  /**
   * Its last character checks the others (ISO 7064, MOD 11-2), so a slip cannot name a stranger.
   */
  private static String orcid(Node node, String typed) {
    Matcher match = ORCID_TEXT.matcher(typed);
    String id = match.matches() ? match.group(1).toUpperCase(Locale.ROOT) : "";
    int sum = 0;
    for (char c : id.replace("-", "").toCharArray()) {
      sum = (2 * sum + (c == 'X' ? 10 : c - '0')) % 11;
    }
    if (sum != 1) {
      throw node.problem(
          "\"" + typed + "\" is not an ORCID iD" + (id.isEmpty() ? "" : ": a digit is wrong"),
          "Copy it from the author's record, as in 0000-0002-1825-0097.");
    }
    return id;
  }
}
