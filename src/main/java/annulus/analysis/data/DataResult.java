package annulus.analysis.data;

import annulus.analysis.Keys;
import annulus.analysis.Result;
import annulus.science.lengths.LengthTally;
import annulus.text.Text;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What the study's tables hold. */
public record DataResult(List<Sampled> files) implements Result {

  /**
   * One data file.
   *
   * @param key the table's name
   * @param groups the sexes, then all animals
   * @param years of capture
   * @param plusGroup the age that stands for "this or older", if any animal has it
   * @param liberty of tagged animals
   * @param notes on how cells were read, where that is unlikely to be wrong
   */
  public record Sampled(
      String key,
      RowAccount rows,
      List<GroupSample> groups,
      IntSummaryStatistics years,
      OptionalDouble plusGroup,
      Optional<TimesAtLiberty> liberty,
      List<Text> notes) {

    /** The lengths of all animals. */
    public LengthTally lengths() {
      return groups.get(groups.size() - 1).lengths();
    }
  }

  @Override
  public void keys(Keys keys) {
    for (Sampled file : files) {
      Keys own = keys.under(file.key);
      file.rows.keys(own.under("rows"));
      file.groups.forEach(group -> group.keys(own.under(group.group())));
      own.put("plus_group", file.plusGroup);
      file.liberty.ifPresent(liberty -> liberty.keys(own));
      if (file.years.getCount() > 0) {
        own.put("first_year", file.years.getMin());
        own.put("last_year", file.years.getMax());
      }
    }
  }
}
