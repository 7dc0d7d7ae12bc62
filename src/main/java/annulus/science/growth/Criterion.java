package annulus.science.growth;

import annulus.naming.Keyword;
import java.util.OptionalDouble;

/** What ranks the models of a group. */
public enum Criterion implements Keyword {
  AICC,
  AIC;

  public OptionalDouble of(GrowthFit fit) {
    return this == AICC ? fit.aicc() : OptionalDouble.of(fit.aic());
  }
}
