package annulus.input.layout;

import annulus.study.Dataset;
import annulus.study.Remark;
import annulus.text.Text;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What the report must tell of how a table was put together.
 *
 * @param setAside the notes, totals and other rows that are not data
 */
public record History(int setAside, List<Dataset.Tally> tallies, List<Remark> remarks) {

  /** That of a file or sheet, whose remarks are led by its name unless that is empty. */
  History in(String part) {
    UnaryOperator<Remark> led =
        one -> new Remark(Text.join(Text.of(part + ": "), one.text()), one.kind());
    return part.isEmpty()
        ? this
        : new History(setAside, tallies, remarks.stream().map(led).toList());
  }

  History then(History next) {
    return new History(
        setAside + next.setAside,
        Stream.concat(tallies.stream(), next.tallies.stream()).toList(),
        Stream.concat(remarks.stream(), next.remarks.stream()).toList());
  }
}
