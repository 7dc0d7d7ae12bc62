package annulus.docs;

import annulus.input.StudyFormat;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Shape;
import annulus.text.Numbers;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes {@code study.schema.json} from the declarations of the settings. */
final class StudySchema {
  private static final int WIDTH = 160;

  private StudySchema() {}

  static String of(StudyFormat format) {
    ObjectNode schema =
        object()
            .put("$schema", "http://json-schema.org/draft-07/schema#")
            .put("$comment", GeneratedFiles.NOTICE)
            .put("title", "annulus study file")
            .put(
                "description",
                "Nothing is required here, since a population or scenario may supply it."
                    + " null removes a setting.");
    schema.setAll(rule(format.map().shape()));
    ObjectNode part = typed("object").put("additionalProperties", false);
    ObjectNode changes = part.putObject("properties");
    for (Setting<?> setting : format.map().settings()) {
      if (!format.topOnly().contains(setting.key())) {
        changes.putObject(setting.key()).put("$ref", "#/properties/" + setting.key());
      }
    }
    schema.putObject("definitions").set("part", part);
    return print(schema, "") + "\n";
  }

  private static ObjectNode rule(Shape shape) {
    if (shape instanceof Shape.Word) {
      return typed("string", "number", "boolean");
    } else if (shape instanceof Shape.Flag) {
      return typed("boolean");
    } else if (shape instanceof Shape.Numeric number) {
      ObjectNode rule = typed(number.whole() ? "integer" : "number");
      limit(rule, number.leastIncluded() ? "minimum" : "exclusiveMinimum", number.least());
      limit(rule, "maximum", number.most());
      return rule;
    } else if (shape instanceof Shape.Choice choice) {
      ObjectNode rule = object();
      ArrayNode ids = rule.putArray("enum");
      choice.ids().forEach(ids::add);
      ids.addNull();
      return rule;
    } else if (shape instanceof Shape.Items list) {
      ObjectNode item = rule(list.item());
      return anyOf(List.of(typed("array").set("items", item), item));
    } else if (shape instanceof Shape.Names names) {
      return typed("object").set("additionalProperties", rule(names.value()));
    } else if (shape instanceof Shape.Keys keys) {
      ObjectNode rule = typed("object").put("additionalProperties", false);
      ObjectNode properties = rule.putObject("properties");
      keys.settings().forEach(setting -> properties.set(setting.key(), rule(setting)));
      return rule;
    } else if (shape instanceof Shape.Either either) {
      return anyOf(either.shapes().stream().map(StudySchema::rule).toList());
    } else if (shape instanceof Shape.Described described) {
      return rule(described.shape());
    }
    return object().put("$ref", "#/definitions/part");
  }

  private static ObjectNode rule(Setting<?> setting) {
    boolean usual =
        setting.presence() != Setting.Presence.REQUIRED && !setting.whenAbsent().isEmpty();
    String help = setting.help() + (usual ? " Default: " + setting.whenAbsent() + "." : "");
    String plain = help.replace("`", "").replaceAll("\\[([^\\]]*)]\\([^)]*\\)", "$1");
    return object().put("description", plain).setAll(rule(setting.type().shape()));
  }

  /** Maps become one, since a map may mix fixed keys with the user's own names. */
  private static ObjectNode anyOf(List<ObjectNode> rules) {
    List<ObjectNode> kept = new ArrayList<>();
    for (ObjectNode rule : rules) {
      Optional<ObjectNode> keyed = kept.stream().filter(one -> one.has("properties")).findFirst();
      if (keyed.isPresent() && rule.path("additionalProperties").isObject()) {
        keyed.get().set("additionalProperties", rule.get("additionalProperties"));
      } else {
        kept.add(rule);
      }
    }
    ObjectNode any = object();
    any.putArray("anyOf").addAll(kept);
    return kept.size() == 1 ? kept.get(0) : any;
  }

  private static void limit(ObjectNode rule, String name, double value) {
    if (Double.isFinite(value)) {
      rule.put(name, new BigDecimal(Numbers.stored(value)));
    }
  }

  private static ObjectNode typed(String... types) {
    ObjectNode rule = object();
    ArrayNode list = rule.putArray("type");
    List.of(types).forEach(list::add);
    list.add("null");
    return rule;
  }

  private static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  /** On one line where it is short or holds no other rule, so that a change shows as few lines. */
  private static String print(JsonNode node, String indent) {
    String line = node.toString();
    if (indent.length() + line.length() <= WIDTH || line.lastIndexOf('{') <= 0) {
      return line;
    }
    String inner = indent + " ";
    List<String> parts = new ArrayList<>();
    if (node.isArray()) {
      node.forEach(item -> parts.add(inner + print(item, inner)));
    }
    node.properties()
        .forEach(e -> parts.add(inner + '"' + e.getKey() + "\": " + print(e.getValue(), inner)));
    return line.charAt(0)
        + "\n"
        + String.join(",\n", parts)
        + "\n"
        + indent
        + line.charAt(line.length() - 1);
  }
}
