package annulus.input.guess;

import annulus.text.Text;

/**
 * Something that was made of the data, in words.
 *
 * @param check whether it is a guess that only the user can confirm
 */
public record Note(Text text, boolean check) {
  static Note told(String key, Text... arguments) {
    return new Note(Text.msg(key, arguments), false);
  }

  static Note check(String key, Text... arguments) {
    return new Note(Text.msg(key, arguments), true);
  }
}
