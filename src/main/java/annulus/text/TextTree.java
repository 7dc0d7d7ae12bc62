package annulus.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks into a phrase and rewrites parts of it, before it is in any language. */
public final class TextTree {
  private TextTree() {}

  /** The phrase and all the phrases inside it, in the order of a message's arguments. */
  public static Stream<Text> walk(Text text) {
    return Stream.concat(Stream.of(text), parts(text).stream().flatMap(TextTree::walk));
  }

  /** The phrases directly inside it. */
  public static List<Text> parts(Text text) {
    List<Text> inside = new ArrayList<>();
    withParts(
        text,
        part -> {
          inside.add(part);
          return part;
        });
    return inside;
  }

  /** The phrase with each part of this kind changed. A changed part is not looked into. */
  public static <T extends Text> Text replaced(
      Text text, Class<T> kind, Function<T, Optional<Text>> change) {
    Optional<Text> changed =
        kind.isInstance(text) ? change.apply(kind.cast(text)) : Optional.empty();
    return changed.orElseGet(() -> withParts(text, part -> replaced(part, kind, change)));
  }

  /**
   * What {@link Text#sentences} was given, however often it was nested; any other phrase is one
   * sentence.
   */
  public static List<Text> sentences(Text text) {
    if (text instanceof Text.Joined joined && isSpaced(joined.parts())) {
      return IntStream.range(0, joined.parts().size())
          .filter(i -> i % 2 == 0)
          .mapToObj(joined.parts()::get)
          .flatMap(part -> sentences(part).stream())
          .toList();
    }
    return text.equals(Text.empty()) ? List.of() : List.of(text);
  }

  /** Without the capital that opens it, unless that is part of the user's own words. */
  public static Text continued(Text text) {
    if (text instanceof Text.Message) {
      return new Text.Continued(text);
    } else if (text instanceof Text.Capitalised capitalised) {
      return continued(capitalised.content());
    } else if (text instanceof Text.Joined joined) {
      List<Text> parts = new ArrayList<>(joined.parts());
      IntStream.range(0, parts.size())
          .filter(i -> !parts.get(i).equals(Text.empty()) && !parts.get(i).equals(Text.of("")))
          .findFirst()
          .ifPresent(first -> parts.set(first, continued(parts.get(first))));
      return new Text.Joined(List.copyOf(parts));
    }
    return text instanceof Text.Tied ? withParts(text, TextTree::continued) : text;
  }

  private static boolean isSpaced(List<Text> parts) {
    return (parts.isEmpty() || parts.size() % 2 == 1)
        && IntStream.range(0, parts.size())
            .allMatch(i -> i % 2 == 0 || parts.get(i).equals(Text.of(" ")));
  }

  private static Text withParts(Text text, UnaryOperator<Text> change) {
    if (text instanceof Text.Styled styled) {
      return new Text.Styled(styled.style(), change.apply(styled.content()));
    } else if (text instanceof Text.Joined joined) {
      return new Text.Joined(joined.parts().stream().map(change).toList());
    } else if (text instanceof Text.Message message) {
      return new Text.Message(message.key(), message.arguments().stream().map(change).toList());
    } else if (text instanceof Text.Link link) {
      return new Text.Link(link.address(), change.apply(link.content()));
    } else if (text instanceof Text.Tied tied) {
      return new Text.Tied(tied.ids(), change.apply(tied.content()));
    } else if (text instanceof Text.Capitalised capitalised) {
      return Text.capital(change.apply(capitalised.content()));
    } else if (text instanceof Text.Continued continued) {
      return new Text.Continued(change.apply(continued.content()));
    }
    return text instanceof Text.Advice advice
        ? new Text.Advice(change.apply(advice.content()))
        : text;
  }
}
