package annulus.input.data;

import static annulus.Studies.run;
import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.numeric.RandomStream;
import java.nio.file.Path;
import java.time.Month;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One sample, written in every layout, gives the same results. */
class EveryLayoutTest {
  private static final int OLDEST = 9;
  private static final String SECTIONS =
      "growth: {models: [vb]}\nage_key: {bin: 5}\ncatch_curve: {}\n";
  private static final String PLAIN = "length: tl, age: age, sex: sex";

  private record Fish(String id, String sex, int length, int age, int month) {
    /** The oldest are pooled. */
    String written() {
      return age == OLDEST ? age + "+" : "" + age;
    }

    String date() {
      return "2018-0" + month + "-15";
    }
  }

  @TempDir Path folder;

  private static List<Fish> sample(long seed) {
    RandomStream random = new RandomStream(seed);
    return IntStream.range(0, 150)
        .mapToObj(
            i -> {
              int age = 1 + (int) (-4 * StrictMath.log(1 - random.nextDouble()));
              double length =
                  60 * (1 - StrictMath.exp(-0.3 * (age + 1))) + 2 * random.nextGaussian();
              return new Fish(
                  "A" + i,
                  random.nextDouble() < 0.5 ? "F" : "M",
                  (int) length,
                  Math.min(OLDEST, age),
                  1 + (int) (6 * random.nextDouble()));
            })
        .toList();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void specimens(long seed) {
    List<Fish> all = sample(seed);
    Function<Fish, String> row = fish -> fish.length + "," + fish.written() + "," + fish.sex;
    Map<String, Double> plain =
        specimens("file: a, columns: {" + PLAIN + "}", "a", csv("tl,age,sex", all, row));
    assertEquals(150, plain.get("data.specimens.all.n"));
    assertEquals(60, plain.get("growth.all.vb.linf"), 4);
    assertAlike(
        plain,
        specimens(
            "file: [a, b], columns: {" + PLAIN + "}",
            "a",
            csv("tl,age,sex", all.subList(0, 70), row),
            "b",
            csv(
                "Sex;TL;Age",
                all.subList(70, 150),
                f -> f.sex + ";" + f.length + ";" + f.written())));
    List<Fish> byLength = all.stream().sorted(Comparator.comparingInt(Fish::length)).toList();
    assertAlike(
        plain,
        specimens(
            "file: a, join: {file: b, on: {id: fish}}, columns: {" + PLAIN + "}",
            "a",
            csv("id,tl,sex", all, f -> f.id + "," + f.length + "," + f.sex),
            "b",
            csv("age,fish", byLength, f -> f.written() + "," + f.id.replace('A', 'a'))));
    assertAlike(
        plain,
        specimens(
            "file: a, derive: {tl: if(unit = \"mm\", size / 10, size)}, columns: {" + PLAIN + "}",
            "a",
            csv(
                "size,unit,age,sex",
                all,
                f -> f.length + (f.month > 3 ? "0,mm," : ",cm,") + f.written() + "," + f.sex)));
    assertAlike(
        plain,
        specimens(
            "file: a, layout: long, columns: {id: id, length: tl, sex: sex, reader: by, read: age}",
            "a",
            csv("id,tl,age,sex,by", all, f -> f.id + "," + row.apply(f) + ",Ana")
                + csv("", byLength, f -> f.id + ",," + f.age / 2 + ",,Rui").substring(1)));
    assertAlike(
        plain,
        specimens(
            "file: a, layout: long, plus_group: 9, columns: {id: id, length: tl, sex: sex, band: n, band_radius: r}",
            "a",
            csv(
                "id,tl,sex,n,r",
                all,
                f ->
                    IntStream.rangeClosed(1, f.age)
                        .mapToObj(n -> f.id + "," + f.length + "," + f.sex + "," + n + "," + n)
                        .collect(Collectors.joining("\n")))));
    assertAlike(
        plain,
        specimens(
            "file: a, layout: key, columns: {sex: sex}",
            "a",
            matrix("sex,length", all, f -> f.sex + "," + f.length, f -> "Age " + f.written())));
    assertAlike(
        plain,
        specimens(
            "file: a, layout: key, columns: {sex: sex, age: age}",
            "a",
            matrix("sex,age", all, f -> f.sex + "," + f.written(), f -> "X" + f.length)));
    assertAlike(
        plain,
        specimens(
            "file: a, layout: wide, columns: {length: tl, age: age}",
            "a",
            matrix("tl,age", all, f -> f.length + "," + f.written(), Fish::sex)));
  }

  @ParameterizedTest
  @ValueSource(longs = {4, 5})
  void lengths(long seed) {
    List<Fish> all = sample(seed);
    Map<String, Double> plain =
        lengths(
            "columns: {length: tl, date: date}",
            csv("tl,date", all, f -> f.length + "," + f.date()));
    assertEquals(6, plain.get("elefan.all.samples"));
    Function<Fish, String> length = fish -> "" + fish.length;
    Function<Fish, String> month = fish -> Month.of(fish.month).name();
    assertAlike(plain, lengths("layout: wide", matrix("class", all, length, Fish::date)));
    assertAlike(
        plain, lengths("layout: wide", matrix("class", all, length, f -> "X2018.15.0" + f.month)));
    assertAlike(
        plain,
        lengths(
            "layout: wide, columns: {date: {year: y}}",
            matrix("y,class", all, f -> "2018," + f.length, month)));
    assertAlike(
        plain,
        lengths(
            "layout: wide, columns: {date: {year: y, month: m}}",
            matrix(
                "y,m",
                all,
                f -> "2018," + month.apply(f),
                f -> (f.length - 0.5) + "-" + (f.length + 0.5))));
  }

  private Map<String, Double> specimens(String settings, String... files) {
    return values("specimens: {" + settings + "}\n" + SECTIONS, files);
  }

  private Map<String, Double> lengths(String settings, String file) {
    return values("lengths: {file: a, " + settings + "}\nelefan: {bin: 4, start: 0}", "a", file);
  }

  /** All but the account of the rows, which is each layout's own. */
  private Map<String, Double> values(String study, String... files) {
    Map<String, Double> values = new TreeMap<>();
    run(folder, "length: {unit: cm}\n" + study, files)
        .values()
        .forEach((key, value) -> values.put(key, value.number()));
    values.keySet().removeIf(key -> key.contains(".rows."));
    return values;
  }

  private static void assertAlike(Map<String, Double> plain, Map<String, Double> other) {
    assertEquals(plain.keySet(), other.keySet());
    plain.forEach(
        (key, value) -> assertEquals(value, other.get(key), 1e-6 * (1 + Math.abs(value)), key));
  }

  private static String csv(String header, List<Fish> all, Function<Fish, String> row) {
    return header + all.stream().map(row).collect(Collectors.joining("\n", "\n", "\n"));
  }

  /** With blanks for zeros, a column of totals, and the headers in their order of appearance. */
  private static String matrix(
      String labels, List<Fish> all, Function<Fish, String> down, Function<Fish, String> across) {
    List<String> heads = all.stream().map(across).distinct().toList();
    StringBuilder csv = new StringBuilder(labels + "," + String.join(",", heads) + ",Total\n");
    all.stream()
        .collect(Collectors.groupingBy(down, TreeMap::new, Collectors.toList()))
        .forEach(
            (label, own) -> {
              csv.append(label);
              for (String head : heads) {
                long count = own.stream().map(across).filter(head::equals).count();
                csv.append(',').append(count == 0 ? "" : count);
              }
              csv.append(',').append(own.size()).append('\n');
            });
    return csv.toString();
  }
}
