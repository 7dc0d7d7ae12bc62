package annulus.analysis.ageing;

import annulus.analysis.Finding;
import annulus.study.Column;
import annulus.study.Read;
import annulus.study.Specimen;
import annulus.text.Text;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Notices when one reader writes 3.5 where another can only write 3 or "3+". */
final class MixedFractions {
  private MixedFractions() {}

  static Optional<Finding> warning(List<Column<Read>> reads, List<Specimen> animals) {
    List<Column<Read>> fractional =
        reads.stream().filter(read -> fractions(read, animals).findAny().isPresent()).toList();
    List<Column<Read>> whole =
        reads.stream()
            .filter(read -> !fractional.contains(read))
            .filter(read -> counts(read, animals).findAny().isPresent())
            .toList();
    if (fractional.isEmpty() || whole.isEmpty()) {
      return Optional.empty();
    }
    double example = fractions(fractional.get(0), animals).findFirst().orElseThrow();
    long affected = animals.stream().filter(one -> differByFraction(reads, one)).count();
    return Optional.of(
        Finding.caution(
            Text.msg(
                "ageing.mixed_fractions",
                headers(fractional),
                headers(whole),
                Text.exact(example),
                Text.count(affected),
                Text.count((long) example))));
  }

  private static boolean differByFraction(List<Column<Read>> reads, Specimen animal) {
    DoubleSummaryStatistics counts =
        reads.stream().flatMapToDouble(read -> counts(read, List.of(animal))).summaryStatistics();
    return counts.getMax() > counts.getMin() && counts.getMax() - counts.getMin() < 1;
  }

  private static DoubleStream fractions(Column<Read> read, List<Specimen> animals) {
    return counts(read, animals).filter(count -> count % 1 != 0);
  }

  private static DoubleStream counts(Column<Read> read, List<Specimen> animals) {
    return animals.stream().flatMapToDouble(one -> FinalAges.count(read.of(one)).stream());
  }

  private static Text headers(List<Column<Read>> reads) {
    return Text.list(reads.stream().map(read -> Text.of(read.header())).toList());
  }
}
