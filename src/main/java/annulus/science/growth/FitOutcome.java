package annulus.science.growth;

import java.util.Optional;

/** What came of fitting a model: a {@link GrowthFit}, or the reason why the data support none. */
public sealed interface FitOutcome permits GrowthFit, FitOutcome.Unidentified {

  /** Why a model's parameters cannot be estimated. */
  enum Unidentified implements FitOutcome {
    /** No more animals than parameters. */
    TOO_FEW_ANIMALS,
    /** Fewer distinct ages than parameters. */
    TOO_FEW_AGES,
    /** The older animals are no longer than the younger. */
    NO_GROWTH,
    /** Growth has not slowed, so L∞ runs off to infinity. */
    NO_ASYMPTOTE,
    /** The fit goes on improving as some other parameter runs off, or parameters trade off. */
    UNDETERMINED,
    /** With the values that were fixed, no rising curve exists at every age. */
    UNDEFINED,
    /** The model varies within the year, and the ages fall at too few times of year. */
    WHOLE_AGES,
    /** The reading error is to be estimated, and no animal's reads differ. */
    READS_AGREE,
    /** The model can be fitted, but not with the corrections. */
    CORRECTION
  }

  default Optional<GrowthFit> fit() {
    return this instanceof GrowthFit fit ? Optional.of(fit) : Optional.empty();
  }
}
