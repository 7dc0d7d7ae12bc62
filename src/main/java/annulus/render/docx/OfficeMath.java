package annulus.render.docx;

import annulus.document.tex.Maths;
import annulus.render.drawing.Xml;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes a formula as Office Math, which Word sets and lets the reader edit. */
final class OfficeMath {
  private static final String BIG = "∑∏∫∬∮";
  private static final String ENDS_TERM = "=+−<>≤≥≈,;";

  private final char decimalMark;

  /** The run properties of the face that is in force. */
  private final String face;

  private OfficeMath(char decimalMark, String face) {
    this.decimalMark = decimalMark;
    this.face = face;
  }

  static String of(Maths maths, char decimalMark) {
    return tag("oMath", new OfficeMath(decimalMark, "").write(maths));
  }

  private String write(Maths maths) {
    if (maths instanceof Maths.Row row) {
      return row(row.parts());
    } else if (maths instanceof Maths.Symbol symbol) {
      boolean capitalGreek = symbol.character().matches("[Γ-Ω]");
      return run(symbol.character(), face.isEmpty() && capitalGreek ? value("sty", "p") : face);
    } else if (maths instanceof Maths.Digits number) {
      // As text, or Word would set a space after a decimal comma.
      boolean comma = decimalMark == ',' && number.digits().contains(".");
      return run(number.digits().replace('.', decimalMark), comma ? "<m:nor/>" : face);
    } else if (maths instanceof Maths.Operator operator) {
      return run(operator.name(), value("sty", "p"));
    } else if (maths instanceof Maths.Words words) {
      return run(words.content(), "<m:nor/>");
    } else if (maths instanceof Maths.Face styled) {
      return new OfficeMath(decimalMark, face(styled.command())).write(styled.content());
    } else if (maths instanceof Maths.Fraction fraction) {
      return fraction(fraction);
    } else if (maths instanceof Maths.Root root) {
      String hidden = root.degree().isEmpty() ? tag("radPr", value("degHide", "1")) : "";
      return tag("rad", hidden + part("deg", root.degree()) + part("e", root.content()));
    } else if (maths instanceof Maths.Scripts scripts) {
      return scripts(scripts);
    } else if (maths instanceof Maths.Fenced fenced) {
      return fenced(fenced.open().character(), write(fenced.content()), fenced.close().character());
    } else if (maths instanceof Maths.Accent accent) {
      return accent(accent);
    }
    return grid((Maths.Grid) maths);
  }

  /** A sum or an integral owns the term after it; Word draws an empty box if it has none. */
  private String row(List<Maths> parts) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < parts.size(); ) {
      Maths part = parts.get(at++);
      Maths.Scripts limits =
          part instanceof Maths.Scripts scripts
              ? scripts
              : new Maths.Scripts(part, Optional.empty(), Optional.empty());
      if (limits.base().isOneOf(BIG) && at < parts.size()) {
        int end = endOfTerm(parts, at);
        out.append(big(limits, row(parts.subList(at, end))));
        at = end;
      } else {
        boolean named = limits.base() instanceof Maths.Operator;
        boolean after = at > 1 && !parts.get(at - 2).isOneOf(ENDS_TERM + "([/");
        boolean before = at < parts.size() && !parts.get(at).isOneOf("([");
        String thin = run("\u2009", "");
        out.append(named && after ? thin : "")
            .append(write(part))
            .append(named && before ? thin : "");
      }
    }
    return out.toString();
  }

  private static int endOfTerm(List<Maths> parts, int from) {
    int depth = 0;
    for (int at = from; at < parts.size(); at++) {
      Maths part = parts.get(at) instanceof Maths.Scripts scripts ? scripts.base() : parts.get(at);
      depth += part.isOneOf("([{") ? 1 : part.isOneOf(")]}") ? -1 : 0;
      if (at > from && (depth < 0 || (depth == 0 && (part.isOneOf(ENDS_TERM) || isGap(part))))) {
        return at;
      }
    }
    return parts.size();
  }

  private String big(Maths.Scripts limits, String term) {
    String sign = ((Maths.Symbol) limits.base()).character();
    String properties =
        value("chr", sign)
            + value("limLoc", "∑∏".contains(sign) ? "undOvr" : "subSup")
            + (limits.below().isEmpty() ? value("subHide", "1") : "")
            + (limits.above().isEmpty() ? value("supHide", "1") : "");
    return tag(
        "nary",
        tag("naryPr", properties)
            + part("sub", limits.below())
            + part("sup", limits.above())
            + tag("e", term));
  }

  private String scripts(Maths.Scripts scripts) {
    String written = write(scripts.base());
    String base = tag("e", written.isEmpty() ? run("\u200b", "") : written);
    if (scripts.below().isEmpty()) {
      return tag("sSup", base + part("sup", scripts.above()));
    }
    return scripts.above().isEmpty()
        ? tag("sSub", base + part("sub", scripts.below()))
        : tag("sSubSup", base + part("sub", scripts.below()) + part("sup", scripts.above()));
  }

  private String fraction(Maths.Fraction fraction) {
    String parts = part("num", fraction.above()) + part("den", fraction.below());
    return fraction.command().equals("binom")
        ? fenced("(", tag("f", tag("fPr", value("type", "noBar")) + parts), ")")
        : tag("f", parts);
  }

  private String accent(Maths.Accent accent) {
    String content = part("e", accent.content());
    return switch (accent.mark().tex()) {
      case "\\overline" -> tag("bar", tag("barPr", value("pos", "top")) + content);
      case "\\underline" -> tag("bar", tag("barPr", value("pos", "bot")) + content);
      default -> tag("acc", tag("accPr", value("chr", accent.mark().character())) + content);
    };
  }

  private String grid(Maths.Grid grid) {
    int columns = grid.rows().stream().mapToInt(List::size).max().orElse(1);
    StringBuilder layout = new StringBuilder();
    for (int column = 0; column < columns; column++) {
      layout.append(
          tag("mc", tag("mcPr", value("count", "1") + value("mcJc", side(grid, column)))));
    }
    StringBuilder out =
        new StringBuilder(tag("mPr", value("plcHide", "1") + tag("mcs", layout.toString())));
    for (List<Maths> row : grid.rows()) {
      String cells = row.stream().map(cell -> part("e", cell)).collect(Collectors.joining());
      out.append(tag("mr", cells + "<m:e/>".repeat(columns - row.size())));
    }
    String matrix = tag("m", out.toString());
    return switch (grid.environment()) {
      case "cases" -> fenced("{", matrix, "");
      case "pmatrix" -> fenced("(", matrix, ")");
      case "bmatrix" -> fenced("[", matrix, "]");
      case "vmatrix" -> fenced("|", matrix, "|");
      default -> matrix;
    };
  }

  private static String side(Maths.Grid grid, int column) {
    char letter =
        switch (grid.environment()) {
          case "array" -> grid.columns().charAt(column);
          case "aligned" -> column % 2 == 0 ? 'r' : 'l';
          case "cases" -> 'l';
          default -> 'c';
        };
    return letter == 'l' ? "left" : letter == 'r' ? "right" : "center";
  }

  private static String face(String command) {
    return switch (command) {
      case "mathit" -> value("sty", "i");
      case "mathbf" -> value("sty", "b");
      case "boldsymbol" -> value("sty", "bi");
      case "mathcal" -> value("scr", "script") + value("sty", "p");
      case "mathbb" -> value("scr", "double-struck") + value("sty", "p");
      default -> value("sty", "p");
    };
  }

  private static boolean isGap(Maths maths) {
    return maths instanceof Maths.Symbol symbol && symbol.tex().endsWith("quad");
  }

  private static String fenced(String open, String content, String close) {
    return tag("d", tag("dPr", value("begChr", open) + value("endChr", close)) + tag("e", content));
  }

  private String part(String name, Maths content) {
    return tag(name, write(content));
  }

  private String part(String name, Optional<Maths> content) {
    return tag(name, content.map(this::write).orElse(""));
  }

  private static String run(String text, String properties) {
    return "<m:r>"
        + (properties.isEmpty() ? "" : tag("rPr", properties))
        + "<w:rPr><w:rFonts w:ascii=\"Cambria Math\" w:hAnsi=\"Cambria Math\"/></w:rPr>"
        + "<m:t xml:space=\"preserve\">"
        + Xml.escape(text)
        + "</m:t></m:r>";
  }

  private static String value(String name, String value) {
    return "<m:" + name + " m:val=\"" + Xml.escape(value) + "\"/>";
  }

  private static String tag(String name, String content) {
    return "<m:" + name + ">" + content + "</m:" + name + ">";
  }
}
