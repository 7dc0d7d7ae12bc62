package annulus.study.settings;

import annulus.input.DistributionReader;
import annulus.input.formula.FormulaParser;
import annulus.input.yaml.Node;
import annulus.input.yaml.Type;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.science.demography.Input;
import annulus.science.demography.LifeHistory;
import annulus.science.formula.Formula;
import annulus.study.KeyPart;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the values of {@code life_history} that may be formulas, and the names in {@code let}. */
final class FormulaReader {
  static final int MOST_NAMES = 100;
  static final Type<Node> TYPE =
      Type.TEXT.described("a number, a distribution or a formula").unread();

  private final List<String> names = new ArrayList<>(List.of(LifeHistory.LENGTH, LifeHistory.AGE));
  private final boolean hasCurve;

  /** A reader that knows the names in {@code let}, whether or not their values are sound. */
  FormulaReader(Optional<Node> let, boolean hasCurve) {
    this.hasCurve = hasCurve;
    let.filter(Node::isMapping).stream()
        .flatMap(node -> node.mapping().members().stream())
        .map(Node.Entry::key)
        .filter(name -> !isReserved(name))
        .forEach(names::add);
  }

  /** A number or a distribution in the range, or a formula. */
  Input read(Node node, String name, Range range) {
    if (node.isNumber() || DistributionReader.isDistribution(node)) {
      return range.read(node, name);
    }
    Formula formula = FormulaParser.parse(node, names);
    if (!hasCurve && formula.names().anyMatch(LifeHistory.LENGTH::equals)) {
      throw node.problem(
          name + " uses the length L, and the study has no growth curve", CurvesSettings.ADD_CURVE);
    }
    return new Input.Computed(formula);
  }

  /** The entries of {@code let}, each after those that it uses. */
  List<LifeHistory.Definition> definitions(Node let) {
    if (let.mapping().members().size() > MOST_NAMES) {
      throw let.problem(
          "let has more than " + MOST_NAMES + " names", "Write the numbers into the formulas.");
    }
    List<LifeHistory.Definition> waiting = new ArrayList<>(let.entries(this::definition));
    refuseSharedKeys(waiting, let);
    List<LifeHistory.Definition> ordered = new ArrayList<>();
    while (!waiting.isEmpty()) {
      LifeHistory.Definition ready = firstReady(waiting, let);
      waiting.remove(ready);
      ordered.add(ready);
    }
    return List.copyOf(ordered);
  }

  /** A number or a distribution has a result key, which is in lower case. */
  private static void refuseSharedKeys(List<LifeHistory.Definition> definitions, Node let) {
    Map<String, String> taken = new HashMap<>();
    for (LifeHistory.Definition definition : definitions) {
      String name = definition.name();
      String other =
          definition.value() instanceof Input.Quantity ? taken.put(KeyPart.of(name), name) : null;
      if (other != null) {
        throw new InputException(
            place(name, let),
            other + " and " + name + " would share the result key " + KeyPart.of(name),
            "Rename one: keys do not tell capitals from small letters.");
      }
    }
  }

  private LifeHistory.Definition definition(Node.Entry entry) {
    if (isReserved(entry.key()) || !FormulaParser.isName(entry.key())) {
      throw entry.problem(
          "\"" + entry.key() + "\" cannot be a name in let",
          "Use letters, digits and _, starting with a letter; L, age and the functions are taken.");
    }
    return new LifeHistory.Definition(
        entry.key(), read(entry.value(), "let." + entry.key(), Range.ANY));
  }

  /** Follows what the first one waits for, down to a name that waits for nothing. */
  private static LifeHistory.Definition firstReady(List<LifeHistory.Definition> waiting, Node let) {
    List<String> path = new ArrayList<>();
    LifeHistory.Definition current = waiting.get(0);
    while (!path.contains(current.name())) {
      path.add(current.name());
      List<String> used =
          current.value() instanceof Input.Computed computed
              ? computed.formula().names().toList()
              : List.of();
      Optional<LifeHistory.Definition> awaited =
          waiting.stream().filter(other -> used.contains(other.name())).findFirst();
      if (awaited.isEmpty()) {
        return current;
      }
      current = awaited.get();
    }
    String name = current.name();
    String circle = String.join(" → ", path.subList(path.indexOf(name), path.size()));
    throw new InputException(
        place(name, let),
        name + " is defined by way of itself: " + circle + " → " + name,
        "Write one of these in terms of L, age or numbers.");
  }

  private static Place place(String name, Node let) {
    return let.mapping().get(name).orElse(let).place();
  }

  private static boolean isReserved(String name) {
    return name.equals(LifeHistory.LENGTH) || name.equals(LifeHistory.AGE);
  }
}
