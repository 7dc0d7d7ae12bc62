package annulus.site;

import annulus.input.StudyFiles;
import annulus.input.guess.Sheet;
import annulus.input.table.TableSource;
import annulus.problem.Place;
import java.nio.file.Path;
import java.util.List;

/**
 * A file that a new study starts from.
 *
 * @param name its path from the study's folder
 * @param source its content, under the name that messages give it
 */
public record DataFile(String name, TableSource source) {
  /** Reads a file, which is to be copied under its own name. */
  public static DataFile read(Path file) {
    String name = String.valueOf(file.getFileName());
    byte[] bytes =
        new StudyFiles(file).read(name, Place.of(file.toString()), TableSource.MOST_BYTES);
    return new DataFile(name, TableSource.of(file.toString(), bytes));
  }

  public DataFile named(String other) {
    return new DataFile(other, source);
  }

  public List<Sheet> sheets() {
    return Sheet.read(name, source);
  }
}
