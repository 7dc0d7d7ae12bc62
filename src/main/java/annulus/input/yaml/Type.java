package annulus.input.yaml;

import annulus.study.Located;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The values that a setting takes: their shape with its limits, and how one is read. */
public record Type<T>(Shape shape, Function<Node, T> reader) {
  private static final double NONE = Double.POSITIVE_INFINITY;

  public static final Type<String> TEXT = new Type<>(new Shape.Word(), Node::text);
  public static final Type<Boolean> FLAG = new Type<>(new Shape.Flag(), Node::flag);
  public static final Type<Double> NUMBER =
      new Type<>(new Shape.Numeric(false, -NONE, false, NONE), Node::number);
  public static final Type<Double> POSITIVE =
      new Type<>(new Shape.Numeric(false, 0, false, NONE), Node::positive);
  public static final Type<Double> NON_NEGATIVE =
      new Type<>(new Shape.Numeric(false, 0, true, NONE), Node::nonNegative);

  /** A column's header, which only its table can read. */
  public static final Type<Node> HEADER = TEXT.described("a header").unread();

  public static Type<Double> between(double least, double most) {
    return new Type<>(new Shape.Numeric(false, least, true, most), n -> n.between(least, most));
  }

  public static Type<Integer> whole(int least, int most) {
    return new Type<>(new Shape.Numeric(true, least, true, most), n -> n.whole(least, most));
  }

  /** One of the choices, by its id; {@code kind} completes "no … is called". */
  public static <T> Type<T> choice(String kind, Collection<T> choices, Function<T, String> id) {
    return new Type<>(
        new Shape.Choice(choices.stream().map(id).toList()), n -> n.choice(kind, choices, id));
  }

  /** The constant whose name in lower case is the value. */
  public static <E extends Enum<E>> Type<E> choice(String kind, Class<E> choices) {
    return choice(kind, EnumSet.allOf(choices), choice -> choice.name().toLowerCase(Locale.ROOT));
  }

  /** A map of these settings, which {@link #fields} or {@link Node#fields} then reads. */
  public static Type<Node> map(Setting<?>... settings) {
    return map(List.of(settings));
  }

  public static Type<Node> map(List<Setting<?>> settings) {
    return new Type<>(new Shape.Keys(settings), node -> node);
  }

  /** A value that may be written in several forms, which the {@code reader} tells apart. */
  public static <T> Type<T> either(Function<Node, T> reader, Type<?>... forms) {
    return new Type<>(new Shape.Either(Stream.of(forms).map(Type::shape).toList()), reader);
  }

  /** The value, or a located {@link annulus.problem.InputException}. */
  public T read(Node node) {
    return reader.apply(node);
  }

  /** This, or else the other if the value is a map. */
  public Type<T> or(Type<T> map) {
    return either(node -> (node.isMapping() ? map : this).read(node), this, map);
  }

  /** The same shape with another reader. */
  public <U> Type<U> readBy(Function<Node, U> other) {
    return new Type<>(shape, other);
  }

  /** This map, read into one value. */
  public <U> Type<U> fields(Function<Fields, U> read) {
    return readBy(node -> node.fields(this, read));
  }

  /** Checks or converts the value once it is read; the node is there to blame. */
  public <U> Type<U> then(BiFunction<Node, T, U> next) {
    return readBy(node -> next.apply(node, read(node)));
  }

  /** Left as it stands, for a value whose meaning depends on the data or on other sections. */
  public Type<Node> unread() {
    return readBy(node -> node);
  }

  /** With its place, for a fault that shows only in the computing. */
  public Type<Located<T>> located() {
    return readBy(node -> new Located<>(read(node), node.place()));
  }

  /** A list of these. One value is a list of one. */
  public Type<List<T>> list() {
    return new Type<>(new Shape.Items(shape), node -> node.list(reader));
  }

  /** A list of these, without its repeats. */
  public Type<List<T>> distinctList() {
    return list().then((node, items) -> items.stream().distinct().toList());
  }

  /** A map from the user's own names to these. */
  public <U> Type<List<U>> byName(BiFunction<Node.Entry, T, U> named) {
    return new Type<>(
        new Shape.Names(shape), node -> node.entries(e -> named.apply(e, read(e.value()))));
  }

  /** A map from the user's own names to these, left unread. */
  public Type<Node> byName() {
    return new Type<>(new Shape.Names(shape), node -> node);
  }

  /** With the words in which the settings reference gives it. */
  public Type<T> described(String words) {
    return new Type<>(new Shape.Described(words, shape), reader);
  }

  /** This map with further settings. */
  public Type<Node> and(List<Setting<?>> more) {
    return map(Stream.concat(settings().stream(), more.stream()).toList());
  }

  /** The settings of this map. */
  public List<Setting<?>> settings() {
    if (shape instanceof Shape.Keys keys) {
      return keys.settings();
    }
    throw new IllegalStateException("not a map of settings: " + shape);
  }
}
