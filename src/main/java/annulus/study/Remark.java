package annulus.study;

import annulus.text.Text;

/** Something that the user should know about how a table was read, or what it was taken for. */
public record Remark(Text text, Kind kind) {
  /** How much it weighs. */
  public enum Kind {
    NOTE,
    /** It may change a result, so the author must look into it. */
    WARNING,
    /** The table is probably not laid out as the study says. */
    MISREADING
  }

  public static Remark of(Text text, boolean warning) {
    return new Remark(text, warning ? Kind.WARNING : Kind.NOTE);
  }

  public static Remark note(String key, Text... arguments) {
    return new Remark(Text.msg(key, arguments), Kind.NOTE);
  }

  public static Remark warning(String key, Text... arguments) {
    return new Remark(Text.msg(key, arguments), Kind.WARNING);
  }

  public static Remark misreading(String key, Text... arguments) {
    return new Remark(Text.msg(key, arguments), Kind.MISREADING);
  }

  public boolean warning() {
    return kind != Kind.NOTE;
  }
}
