package annulus.analysis.data;

import annulus.analysis.Keys;
import annulus.study.Dataset;
import annulus.study.Role;
import annulus.study.RowList;
import annulus.study.Specimen;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * What became of each row of a file. The rows read are those not selected, those gathered into an
 * animal of an earlier row, those excluded from every analysis and those used.
 *
 * @param lacking for each role that the account covers, how many of the rows used have no value
 */
public record RowAccount(
    Dataset.Source source,
    int selected,
    List<Excluded> exclusions,
    int used,
    Map<Role, Long> lacking) {

  /**
   * The rows that an entry of {@code exclude} takes out. One that is out of every analysis counts
   * under the first such entry alone, so that the account adds up.
   */
  public record Excluded(Dataset.Exclusion entry, int count, Text rows) {}

  static RowAccount of(Dataset data, List<Specimen> used, Predicate<Specimen> aged) {
    Map<Role, Predicate<Specimen>> present = new EnumMap<>(Role.class);
    present.put(Role.LENGTH, row -> row.length().isPresent());
    present.put(Role.AGE, aged);
    present.put(Role.SEX, row -> row.sex().isPresent());
    present.put(Role.DATE, row -> row.date().isPresent());
    present.put(Role.COUNT, row -> row.number(Role.COUNT).isPresent());
    present.put(Role.MATURE, row -> row.mature().isPresent());
    for (Role role : List.of(Role.RELEASE_LENGTH, Role.RECAPTURE_LENGTH, Role.YEARS_AT_LIBERTY)) {
      present.put(role, row -> row.number(role).isPresent());
    }
    Map<Role, Long> lacking = new EnumMap<>(Role.class);
    present.forEach(
        (role, has) -> {
          if (data.has(role) || (role == Role.AGE && data.has(Role.READS))) {
            lacking.put(role, used.stream().filter(has.negate()).count());
          }
        });
    return new RowAccount(data.source(), data.size(), exclusions(data), used.size(), lacking);
  }

  private static List<Excluded> exclusions(Dataset data) {
    List<Excluded> all = new ArrayList<>();
    BitSet gone = new BitSet();
    for (Dataset.Exclusion entry :
        data.exclusions().stream()
            .sorted(Comparator.comparing(one -> !one.from().isEmpty()))
            .toList()) {
      RowList rows = new RowList();
      entry.animals().stream()
          .filter(index -> !gone.get(index))
          .forEach(index -> rows.add(new Specimen(data, index)));
      all.add(new Excluded(entry, rows.count(), rows.text()));
      if (entry.from().isEmpty()) {
        gone.or(entry.animals());
      }
    }
    return all;
  }

  void keys(Keys keys) {
    keys.put("set_aside", source.setAside());
    keys.put("read", source.read());
    keys.put("not_selected", source.read() - source.gathered() - selected);
    if (source.gathered() > 0) {
      keys.put("gathered", source.gathered());
    }
    source.tallies().forEach(tally -> keys.put(tally.key(), tally.rows()));
    keys.put("excluded", selected - used);
    keys.put("used", used);
    for (int i = 0; i < exclusions.size(); i++) {
      keys.put("exclusion." + (i + 1), exclusions.get(i).count);
    }
    lacking.forEach((role, rows) -> keys.put("lacking." + role.id(), rows.doubleValue()));
  }
}
