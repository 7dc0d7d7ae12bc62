package annulus.input.values;

/** The sign before the decimals. The other one may group thousands. */
public enum DecimalMark {
  POINT,
  COMMA;

  DecimalMark other() {
    return this == POINT ? COMMA : POINT;
  }
}
