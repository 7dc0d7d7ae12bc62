package annulus.json;

import annulus.text.Numbers;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;

/**
 * Writes a JSON object with one member a line, so that files compare well under version control.
 */
public final class JsonWriter {
  private interface Write {
    void run() throws IOException;
  }

  private final JsonGenerator json;

  private JsonWriter(JsonGenerator json) {
    this.json = json;
  }

  /** The bytes of a file whose top object has these members. */
  public static byte[] file(Consumer<JsonWriter> members) {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    StringWriter out = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators)
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter));
      json.writeStartObject();
      members.accept(new JsonWriter(json));
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return (out + "\n").getBytes(StandardCharsets.UTF_8);
  }

  public void number(String name, double value) {
    member(name, () -> json.writeNumber(Numbers.stored(value)));
  }

  public void text(String name, String value) {
    member(name, () -> json.writeString(value));
  }

  public void texts(String name, List<String> values) {
    member(name, () -> json.writeArray(values.toArray(String[]::new), 0, values.size()));
  }

  public void object(String name, Runnable members) {
    member(
        name,
        () -> {
          json.writeStartObject();
          members.run();
          json.writeEndObject();
        });
  }

  public void flag(String name, boolean value) {
    member(name, () -> json.writeBoolean(value));
  }

  /** A list with one object for each item, whose members {@code members} writes. */
  public <T> void objects(String name, List<T> items, Consumer<T> members) {
    member(
        name,
        () -> {
          json.writeStartArray();
          for (T item : items) {
            json.writeStartObject();
            members.accept(item);
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  private void member(String name, Write value) {
    try {
      json.writeFieldName(name);
      value.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
