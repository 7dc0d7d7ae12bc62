package annulus.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The message bundles in {@code annulus/messages}. The first part of a key names its bundle: {@code
 * growth.title} in Portuguese is in {@code growth_pt.properties}.
 */
public final class Messages {
  private static final Map<Language, Messages> LOADED = new ConcurrentHashMap<>();

  private final Language language;
  private final Grammar grammar;
  private final Map<String, Properties> bundles = new ConcurrentHashMap<>();
  private final Map<String, Markup> parsed = new ConcurrentHashMap<>();
  private final Map<String, Markup> continued = new ConcurrentHashMap<>();

  /** Each language's bundles are read and parsed once. */
  public static Messages in(Language language) {
    return LOADED.computeIfAbsent(language, Messages::new);
  }

  private Messages(Language language) {
    this.language = language;
    grammar = new Grammar(language, source("common.counted_nouns"));
  }

  /** The message with its markup parsed and its arguments in place. */
  Text expand(Text.Message message) {
    Markup markup = parsed.get(message.key());
    if (markup == null) {
      markup = new Markup(grammar.marked(source(message.key())));
      parsed.put(message.key(), markup);
    }
    return markup.with(message.arguments());
  }

  /** The same, inside a sentence. One that opens with an argument leaves its case to that. */
  Text continued(Text.Message message) {
    String source = source(message.key());
    return source.startsWith("{")
        ? TextTree.continued(expand(message))
        : continued
            .computeIfAbsent(source, typed -> new Markup(grammar.marked(Grammar.continued(typed))))
            .with(message.arguments());
  }

  public boolean has(String key) {
    return bundle(key).containsKey(key);
  }

  /** The keys of one bundle, in order. */
  public List<String> keys(String bundle) {
    return load(bundle).stringPropertyNames().stream().sorted().toList();
  }

  private Properties bundle(String key) {
    return bundles.computeIfAbsent(key.substring(0, Math.max(0, key.indexOf('.'))), this::load);
  }

  private String source(String key) {
    String source = bundle(key).getProperty(key);
    if (source == null) {
      throw new IllegalStateException("no message " + key + " in language " + language.code());
    }
    return source;
  }

  private Properties load(String bundle) {
    Properties properties = new Properties();
    String name = "/annulus/messages/" + bundle + "_" + language.code() + ".properties";
    try (InputStream in = Messages.class.getResourceAsStream(name)) {
      if (in != null) {
        properties.load(new InputStreamReader(in, StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties;
  }
}
