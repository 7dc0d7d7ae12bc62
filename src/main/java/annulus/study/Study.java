package annulus.study;

import annulus.text.Language;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/**
 * A study file, read and found sound.
 *
 * @param name its folder in the site
 * @param variants each population's base, followed by that population's scenarios
 * @param sections those that belong to the whole study: {@code report} and {@code check}
 * @param inputs the SHA-256 of the study file and of each data file, by name
 */
public record Study(
    String name,
    Front front,
    List<Variant> variants,
    Sections sections,
    Published published,
    SortedMap<String, String> inputs) {
  /**
   * What the report says of the study. None of it moves a result.
   *
   * @param species empty when the study names none, or leaves it to its populations
   * @param text the author's Markdown file, as a path from the study file
   * @param bibliography the author's BibTeX file, likewise
   */
  public record Front(
      String title,
      List<Author> people,
      String species,
      Language language,
      boolean simulated,
      Optional<Located<String>> text,
      Optional<Located<String>> bibliography) {

    /** The authors' names. */
    public List<String> authors() {
      return people.stream().map(Author::name).toList();
    }
  }
}
