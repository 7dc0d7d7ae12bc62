package annulus.naming;

import java.util.Locale;

/** A constant of an enum that users write or read: {@code VB_L0} is {@code vb_l0} to them. */
public interface Keyword {
  String name();

  /** Its name in study files, result keys, message keys and on the command line. */
  default String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
