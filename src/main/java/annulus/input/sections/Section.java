package annulus.input.sections;

import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.study.Settings;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * One section of the study file.
 *
 * @param setting its key, its settings and its line of help
 * @param reader throws an {@link InputException} with every problem that the section has
 */
public record Section(Setting<Node> setting, BiFunction<Node, Reading, Settings> reader) {

  /** A section that is a map of these settings. */
  public static Section of(
      String name,
      String help,
      BiFunction<Fields, Reading, Settings> read,
      Setting<?>... settings) {
    Type<Node> map = Type.map(settings);
    return of(name, help, map, (node, reading) -> node.fields(map, f -> read.apply(f, reading)));
  }

  /** A section of any other shape. */
  public static Section of(
      String name, String help, Type<?> type, BiFunction<Node, Reading, Settings> read) {
    return new Section(Setting.optional(name, type.unread(), "", help), read);
  }

  /**
   * A section by its name, which is declared only once a study has it: a cold start is then
   * shorter.
   */
  public record Listed(String name, Supplier<Section> section) {}

  public String name() {
    return setting.key();
  }
}
