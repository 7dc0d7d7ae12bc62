package annulus.text;

/** The languages that a report can be written in. */
public enum Language {
  EN("en", '.', "“”"),
  PT("pt", ',', "“”"),
  ES("es", ',', "«»");

  private final String code;
  private final char decimalMark;
  private final String quotationMarks;

  Language(String code, char decimalMark, String quotationMarks) {
    this.quotationMarks = quotationMarks;
    this.code = code;
    this.decimalMark = decimalMark;
  }

  /** The ISO 639-1 code, as the study file and HTML write it. */
  public String code() {
    return code;
  }

  public char decimalMark() {
    return decimalMark;
  }

  /** The opening mark, then the closing one. */
  String quotationMarks() {
    return quotationMarks;
  }
}
