package annulus.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A section's {@code by} and {@code groups}, resolved against its data.
 *
 * @param groups those to analyse, in order, with {@link Group#ALL} last
 * @param column each animal's group; absent when there is only {@link Group#ALL}
 */
public record Grouping(List<Group> groups, Optional<Column<Group>> column) {
  /** No groups: every animal together. */
  public static final Grouping POOLED = new Grouping(List.of(Group.ALL), Optional.empty());

  /** A group and what belongs to it. */
  public record Members<T>(Group group, List<T> items) {}

  /** The animal's own group, which is never {@link Group#ALL}; absent when it is not known. */
  public Optional<Group> of(Specimen animal) {
    return column.isPresent() ? column.get().of(animal) : Optional.empty();
  }

  /** Each group that has any of these animals. {@link Group#ALL} has every one. */
  public List<Members<Specimen>> split(List<Specimen> animals) {
    return members(animals, column.isEmpty() ? Map.of() : SomeRows.by(animals, this::of));
  }

  /** The same for anything that belongs to an animal. */
  public <T> List<Members<T>> split(List<T> items, Function<T, Specimen> animal) {
    Map<Group, List<T>> sorted = new HashMap<>();
    for (T item : items) {
      of(animal.apply(item))
          .ifPresent(group -> sorted.computeIfAbsent(group, g -> new ArrayList<>()).add(item));
    }
    return members(items, sorted);
  }

  private <T> List<Members<T>> members(List<T> items, Map<Group, List<T>> sorted) {
    return groups.stream()
        .map(g -> new Members<>(g, g.isAll() ? items : sorted.getOrDefault(g, List.of())))
        .filter(members -> !members.items().isEmpty())
        .toList();
  }
}
