package annulus.analysis;

import java.util.Optional;

/** One analysis. */
public interface Step {
  /** Its section's name, which also starts its result keys and names its random stream. */
  String name();

  /** Absent when the study does not ask for it. It may depend on nothing but the context. */
  Optional<? extends Result> run(Context context);

  /**
   * Whether it neither asks for another step's result nor gives one, and so may run beside them.
   */
  default boolean standsApart() {
    return false;
  }
}
