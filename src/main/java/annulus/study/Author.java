package annulus.study;

import java.util.List;
import java.util.Optional;

/**
 * One of a study's authors.
 *
 * @param orcid bare, as in {@code 0000-0002-1825-0097}; or empty
 */
public record Author(String name, List<String> affiliations, String orcid) {

  public Optional<String> orcidAddress() {
    return orcid.isEmpty() ? Optional.empty() : Optional.of("https://orcid.org/" + orcid);
  }
}
