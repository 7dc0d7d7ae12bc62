package annulus.analysis;

import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.science.lengths.LengthClasses;
import annulus.text.Numbers;

/** Holds every step to one limit on its length classes. */
public final class ClassLimit {
  private ClassLimit() {}

  /** Blames the setting if too many classes lie between these lengths. */
  public static void require(
      LengthClasses classes, double shortest, double longest, Place setting) {
    if (classes.count(shortest, longest) > LengthClasses.MOST) {
      String range = "from " + Numbers.stored(shortest) + " to " + Numbers.stored(longest);
      throw new InputException(
          setting,
          "the lengths run " + range + ", which makes more than " + LengthClasses.MOST + " classes",
          "Give a wider \"bin\", in the study's unit of length, or exclude a mistyped length.");
    }
  }
}
