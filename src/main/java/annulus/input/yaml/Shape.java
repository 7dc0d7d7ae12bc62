package annulus.input.yaml;

import java.util.List;

/** What a setting's value may look like. The schema and the settings reference are made from it. */
public sealed interface Shape {

  /** Any one word, number or sentence. */
  record Word() implements Shape {}

  /** {@code true} or {@code false}. */
  record Flag() implements Shape {}

  /** A number within limits, either of which may be infinite. */
  record Numeric(boolean whole, double least, boolean leastIncluded, double most)
      implements Shape {}

  /** One of these words. */
  record Choice(List<String> ids) implements Shape {}

  /** A list, or one item alone. */
  record Items(Shape item) implements Shape {}

  /** A map whose keys are the user's own names. */
  record Names(Shape value) implements Shape {}

  /** A map with fixed keys. */
  record Keys(List<Setting<?>> settings) implements Shape {}

  /** Any part of the top level, to be merged over it. */
  record PartialStudy() implements Shape {}

  /** Any of several shapes. */
  record Either(List<Shape> shapes) implements Shape {}

  /** A shape that the reference gives in these words, and does not spell out. */
  record Described(String words, Shape shape) implements Shape {}
}
