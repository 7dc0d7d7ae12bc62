package annulus.report.demography;

import annulus.document.Axis;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.report.Spaced;
import annulus.science.demography.Fishing;
import annulus.science.demography.LifeTable;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The spawning potential ratio of one life table, against F and the age at first capture. */
final class SprPanels {
  private static final int STEPS = 40;
  private static final int MOST_AGES = 40;
  private static final List<Integer> PERCENTS = List.of(30, 40, 60);
  private static final List<Integer> SERIES = List.of(0, 2, 4);

  private final Text title;
  private final LifeTable table;
  private final Fishing fishing;
  private final double highest;

  SprPanels(Text title, LifeTable table) {
    this.title = title;
    this.table = table;
    fishing = table.fishing();
    double reach = Math.max(1.25 * fishing.f(), 4 * table.fishingFor(0.3, 0));
    highest = Double.isFinite(reach) ? Math.ceil(10 * reach) / 10 : 1;
  }

  List<Figure.Panel> both() {
    return List.of(curve(), surface());
  }

  private Figure.Panel curve() {
    double[] fs = Spaced.between(0, highest, STEPS);
    List<Layer> layers = new ArrayList<>();
    PERCENTS.forEach(percent -> layers.add(new Layer.Guide(percent / 100.0, 0)));
    layers.add(Layer.Line.of(fs, f -> ratio(f, fishing.fromAge()), Pen.of(1)).undashed());
    addFishing(layers, table.spawningPotential(fishing));
    return new Figure.Panel(title, fAxis(), Axis.of(Text.msg("spr.axis")).between(0, 1), layers);
  }

  private Figure.Panel surface() {
    int step = table.lastAge() / MOST_AGES + 1;
    double[] ages =
        IntStream.iterate(0, age -> age <= lastAgeShown(), age -> age + step)
            .asDoubleStream()
            .toArray();
    double[] fs = IntStream.range(0, STEPS).mapToDouble(i -> highest * (i + 0.5) / STEPS).toArray();
    double[][] ratios = new double[STEPS][];
    Arrays.setAll(ratios, i -> Arrays.stream(ages).map(age -> ratio(fs[i], (int) age)).toArray());
    List<Layer> layers = new ArrayList<>();
    layers.add(new Layer.Surface(fs, ages, ratios, Text.msg("spr.head.spr")));
    for (int i = 0; i < PERCENTS.size(); i++) {
      int percent = PERCENTS.get(i);
      double[] line =
          Arrays.stream(ages)
              .map(age -> table.fishingFor(percent / 100.0, (int) age))
              .map(f -> Double.isFinite(f) ? f : Double.NaN)
              .toArray();
      Pen pen = Pen.of(SERIES.get(i)).named(Text.msg("spr.legend", Text.count(percent)));
      layers.add(new Layer.Line(line, ages, pen));
    }
    addFishing(layers, fishing.fromAge());
    return new Figure.Panel(
        title, fAxis(), Axis.of(Text.msg("demography.axis.from_age")).wholeNumbers(), layers);
  }

  /** Beyond it, the fishing matters little at any F on the axis. */
  private int lastAgeShown() {
    int age = Math.min(table.lastAge(), fishing.fromAge() + 1);
    while (age < table.lastAge() && ratio(highest, age) < 0.8) {
      age++;
    }
    return age;
  }

  private void addFishing(List<Layer> layers, double y) {
    if (fishing.f() > 0) {
      layers.add(Layer.Points.at(fishing.f(), y, Pen.of(0)));
    }
  }

  private double ratio(double f, int fromAge) {
    return table.spawningPotential(new Fishing(f, fromAge));
  }

  private Axis fAxis() {
    return Axis.of(Text.msg("demography.axis.f")).between(0, highest);
  }
}
