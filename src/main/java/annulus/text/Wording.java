package annulus.text;

import java.util.List;
import java.util.function.Function;

/** Puts a {@link Text} into one language: messages, numbers, citations and cross-references. */
public final class Wording {
  private static final int MOST_DECIMALS = 7;
  private static final double SMALLEST_P = 0.001;

  private final Language language;
  private final Messages messages;
  private final Function<Text.Citation, Text> citations;
  private final Function<Text.Reference, Text> references;
  private final boolean advises;

  /** Wording outside any document, where citations and references show as their keys. */
  public Wording(Language language) {
    this(
        language,
        Messages.in(language),
        citation -> Text.of(String.join("; ", citation.keys())),
        reference -> Text.of(reference.id()),
        true);
  }

  private Wording(
      Language language,
      Messages messages,
      Function<Text.Citation, Text> citations,
      Function<Text.Reference, Text> references,
      boolean advises) {
    this.advises = advises;
    this.language = language;
    this.messages = messages;
    this.citations = citations;
    this.references = references;
  }

  /** The same language, with a document's own citations and numbering. */
  public Wording resolving(
      Function<Text.Citation, Text> citations, Function<Text.Reference, Text> references) {
    return new Wording(language, messages, citations, references, advises);
  }

  /** The same in the author's own voice: what is {@link Text.Advice} to her is left out. */
  public Wording withoutAdvice() {
    return new Wording(language, messages, citations, references, false);
  }

  public Language language() {
    return language;
  }

  /** The text as styled stretches; neighbours of one style are merged. */
  public List<Run> runs(Text text) {
    RunList runs = new RunList();
    append(text, 0, "", runs);
    return runs.finished();
  }

  /** The text without styles, for alt text, CSV and the terminal. */
  public String plain(Text text) {
    StringBuilder out = new StringBuilder();
    for (Run run : runs(text)) {
      out.append(run.has(Style.SUPERSCRIPT) ? raised(run.content()) : run.content());
    }
    return out.toString();
  }

  /** Without a mark of its own an exponent would read as a subtraction or as more digits. */
  private static String raised(String exponent) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < exponent.length(); i++) {
      int at = "0123456789−-".indexOf(exponent.charAt(i));
      if (at < 0) {
        return "^" + exponent;
      }
      out.append("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻".charAt(at));
    }
    return out.toString();
  }

  private void append(Text text, int styles, String link, RunList runs) {
    if (text instanceof Text.Plain plain) {
      runs.add(plain.content(), styles, link);
    } else if (text instanceof Text.Joined joined) {
      List<Text> parts = joined.parts();
      for (int i = 0, count = parts.size(); i < count; i++) {
        append(parts.get(i), styles, link, runs);
      }
    } else if (text instanceof Text.Tex tex) {
      runs.addTex(tex.source(), styles, link);
    } else if (text instanceof Text.Styled styled) {
      append(styled.content(), RunList.with(styles, styled.style()), link, runs);
    } else if (text instanceof Text.Link linked) {
      append(linked.content(), styles, linked.address(), runs);
    } else if (text instanceof Text.Tied tied) {
      append(tied.content(), styles, link, runs);
    } else if (text instanceof Text.Advice advice) {
      append(advises ? advice.content() : Text.empty(), styles, link, runs);
    } else if (text instanceof Text.Counted noun) {
      runs.add(
          Grammar.takesSingular(runs.last(), language) ? noun.one() : noun.many(), styles, link);
    } else if (text instanceof Text.Capitalised capitalised) {
      RunList content = new RunList();
      append(capitalised.content(), styles, link, content);
      List<Run> inner = content.finished();
      for (int i = 0; i < inner.size(); i++) {
        runs.add(i == 0 ? capitalised(inner.get(i)) : inner.get(i));
      }
    } else {
      Text expanded = expand(text);
      if (text instanceof Text.Message
          && language != Language.EN
          && Grammar.endsInModel(runs.last())) {
        runs.add(Grammar.beforeModelName(plain(expanded)), styles, link);
      }
      append(expanded, styles, link, runs);
    }
  }

  private Text expand(Text text) {
    if (text instanceof Text.Message message) {
      return messages.expand(message);
    } else if (text instanceof Text.Continued continued) {
      return continued.content() instanceof Text.Message message
          ? messages.continued(message)
          : TextTree.continued(continued.content());
    } else if (text instanceof Text.Figures number) {
      return digits(number);
    } else if (text instanceof Text.Probability p) {
      return probability(p);
    } else if (text instanceof Text.Citation citation) {
      return citations.apply(citation);
    }
    return references.apply((Text.Reference) text);
  }

  private Text digits(Text.Figures number) {
    int exponent = number.value() == 0 ? 0 : Numbers.exponent(number.value());
    boolean tiny =
        number.decimals() > MOST_DECIMALS && exponent < -4 && number.decimals() + exponent >= 0;
    if (!tiny && exponent < 12) {
      return Text.of(Numbers.shown(number.value(), number.decimals(), language));
    }
    double leading = number.value() / StrictMath.pow(10, exponent);
    return Text.join(
        Text.of(
            Numbers.shown(leading, tiny ? number.decimals() + exponent : 2, language)
                + "\u00a0×\u00a010"),
        new Text.Styled(Style.SUPERSCRIPT, Text.count(exponent)));
  }

  private static Text probability(Text.Probability p) {
    boolean small = p.value() < SMALLEST_P;
    Text number = Text.fixed(small ? SMALLEST_P : p.value(), 3);
    if (p.inSentence()) {
      return Text.join(
          Text.italic(Text.of("P")), Text.of(small ? "\u00a0<\u00a0" : "\u00a0=\u00a0"), number);
    }
    return small ? Text.join(Text.of("<\u00a0"), number) : number;
  }

  /** Symbols are italic or code, and their case is their meaning. */
  private static Run capitalised(Run run) {
    if (run.tex() || run.has(Style.ITALIC) || run.has(Style.CODE)) {
      return run;
    }
    String content = run.content();
    return new Run(
        Character.toUpperCase(content.charAt(0)) + content.substring(1),
        run.styles(),
        run.link(),
        false);
  }
}
