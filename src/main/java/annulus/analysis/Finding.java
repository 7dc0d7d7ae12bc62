package annulus.analysis;

import annulus.text.Text;
import java.util.Locale;
import java.util.Optional;

/**
 * A warning. Its text states what holds of the result, as the author might, and keeps what she
 * should do about it as {@link Text.Advice}.
 *
 * @param cause shared by the findings that are told together
 */
public record Finding(Text text, Rank rank, Optional<Cause> cause) {

  /** How much it weighs, the most first. */
  public enum Rank {
    /** A printed estimate is probably wrong, or a main one is absent. */
    SERIOUS,
    /** A result needs this beside it. */
    CAUTION,
    /** It accounts for some animals, or for a minor number that is absent. */
    NOTE,
    /** It concerns the study file, and bears on no result. */
    ADVICE
  }

  /** A trouble that shows in several ways. Each has a guide in the manual. */
  public enum Cause {
    NO_ASYMPTOTE,
    NO_SMALL_FISH,
    READERS_DISAGREE,
    ONLY_LENGTHS,
    TABLE_LAYOUTS,
    PRIORS;

    /** The guide's path in the manual. */
    public String guide() {
      return "docs/guides/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".md";
    }
  }

  public static Finding serious(Text text) {
    return new Finding(text, Rank.SERIOUS, Optional.empty());
  }

  public static Finding caution(Text text) {
    return new Finding(text, Rank.CAUTION, Optional.empty());
  }

  public static Finding note(Text text) {
    return new Finding(text, Rank.NOTE, Optional.empty());
  }

  public static Finding advice(Text text) {
    return new Finding(text, Rank.ADVICE, Optional.empty());
  }

  public Finding because(Cause cause) {
    return new Finding(text, rank, Optional.of(cause));
  }

  Finding saying(Text other) {
    return new Finding(other, rank, cause);
  }
}
