package annulus.report;

import annulus.analysis.ageing.Aged;
import annulus.analysis.growth.AgedAnimals;
import annulus.document.Animals;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.study.FileRow;
import annulus.study.Specimen;
import java.util.List;

/** Points that know which animals they are, so that a reader can trace a stray one. */
public final class AnimalPoints {
  private AnimalPoints() {}

  public static Layer of(List<Specimen> animals, double[] x, double[] y, Pen pen) {
    return new Layer.Points(
        x, y, pen, new Animals(animals.stream().map(AnimalPoints::named).toList()));
  }

  private static Animals.Animal named(Specimen animal) {
    FileRow row = animal.fileRow();
    return new Animals.Animal(row.part(), row.number(), animal.id().orElse(""));
  }

  /** Length against age. */
  public static Layer of(AgedAnimals aged, Pen pen) {
    return of(aged, aged.lengths(), pen);
  }

  /** Any value of each animal against its age. */
  public static Layer of(AgedAnimals aged, double[] y, Pen pen) {
    return of(aged.animals().stream().map(Aged::specimen).toList(), aged.ages(), y, pen);
  }
}
