package annulus.input.values;

import annulus.input.table.Cell;
import annulus.input.table.Words;
import annulus.study.Group;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the sex in English, Portuguese, Spanish or French.
 *
 * @param hasF whether the column writes F, in which case an H is not a hembra
 */
public record SexReader(boolean hasF) implements ValueReader<Group> {
  private static final Set<String> FEMALE =
      Words.set(
          "f, fem, female, females, femea, femeas, feminino, femenino, hembra, hembras, femelle, femelles");
  private static final Set<String> MALE =
      Words.set("m, male, males, macho, machos, masc, masculino");
  private static final Pattern UNKNOWN =
      Pattern.compile(
          "u|i|j|x|n|ns|ni|n s|n i|un|und|ind|unkn|unsexed|(und|ind)(et|ef|if).*|unident.*"
              + "|sex unknown|(unknown|descon[a-z]+)( sex| [a-z])?|juv|juvenile?s?|imm|i[mn]?ma[td]ur[eoa]s?"
              + "|yoy|neonat[eoa]|embr(yo|iao|ion)|(not|nao|no|sin|sem) (sex|ident|determ).*");

  public static SexReader of(List<Cell> cells) {
    return new SexReader(cells.stream().anyMatch(cell -> Words.bare(cell.text()).equals("f")));
  }

  @Override
  public CellValue<Group> read(Cell cell) {
    String words = Words.bare(cell.brief().replace("♀", " female ").replace("♂", " male "));
    if (UNKNOWN.matcher(words).matches()) {
      return CellValue.none();
    }
    List<String> parts =
        Stream.of(words.split(" ", -1)).filter(word -> !MaturityReader.isStage(word)).toList();

    boolean female = parts.stream().allMatch(w -> FEMALE.contains(w) || (w.equals("h") && !hasF));
    if (parts.isEmpty() || (!female && !MALE.containsAll(parts))) {
      return CellValue.refused("is not a known code", "female, male or unknown");
    }
    return cell.text().contains("?")
        ? CellValue.none(CellNote.DOUBTFUL_CATEGORY)
        : CellValue.of(female ? Group.FEMALE : Group.MALE);
  }
}
