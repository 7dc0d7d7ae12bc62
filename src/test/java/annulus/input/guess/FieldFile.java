package annulus.input.guess;

import annulus.numeric.RandomStream;
import annulus.text.Numbers;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One simulated sample of 120 fish (L∞ 60 cm, k 0.25), written out in any layout.
 *
 * @param rows what a row is: fish, bands, reads, captures, counted, or "across" and a placeholder
 * @param template a row, with placeholders in braces that {@link #value} fills
 */
record FieldFile(String rows, String header, String template) {
  private static final int FISH = 120;
  private static final int OLDEST = 10;
  private static final Pattern PLACE = Pattern.compile("\\{([^{}]+)}");

  private record Fish(int number, int age, double linf, double noise, int misread) {
    double cm(double years) {
      return linf * (1 - StrictMath.exp(-0.25 * (years + 0.5)));
    }

    LocalDate caught() {
      return LocalDate.of(2019 + number % 2, 1 + (number - 1) / 10, 11 + (number - 1) / 10);
    }

    int daysAtLiberty() {
      return 200 + number * 37 % 900;
    }
  }

  /** A fish, and which of its bands, reads or captures the row is about, from 1. */
  private record Row(Fish fish, int part) {}

  String text() {
    List<Row> all = new ArrayList<>();
    for (Fish fish : sample()) {
      int parts =
          switch (rows) {
            case "bands" -> fish.age;
            case "reads", "captures" -> 2;
            case "odd fish" -> fish.number % 2;
            case "even fish" -> 1 - fish.number % 2;
            case "hauls" -> fish.number % 10 == 1 ? 1 : 0;
            default -> 1;
          };
      IntStream.rangeClosed(1, parts).forEach(part -> all.add(new Row(fish, part)));
    }
    List<String> lines =
        rows.equals("counted")
            ? counted(all)
            : rows.startsWith("across ") ? matrix(all) : listed(all);
    String text = String.join("\n", lines) + "\n";
    return header.contains(";") ? text.replaceAll("(?<=\\d)\\.(?=\\d+(;|\\n))", ",") : text;
  }

  private static List<Fish> sample() {
    RandomStream random = new RandomStream(7);
    return IntStream.rangeClosed(1, FISH)
        .mapToObj(
            number ->
                new Fish(
                    number,
                    1 + (int) (OLDEST * StrictMath.pow(random.nextDouble(), 1.4)),
                    60 + 2.5 * random.nextGaussian(),
                    random.nextGaussian(),
                    random.nextDouble() < 0.25 ? 1 : 0))
        .toList();
  }

  private List<String> listed(List<Row> all) {
    List<String> lines = new ArrayList<>(header.equals("none") ? List.of() : List.of(header));
    all.forEach(row -> lines.add(fill(template, row)));
    return lines;
  }

  private List<String> counted(List<Row> all) {
    List<String> lines = new ArrayList<>(List.of(header));
    byRow(all).forEach((line, same) -> lines.add(line.replace("#", String.valueOf(same.size()))));
    return lines;
  }

  /** The header's last column is repeated for each class, with the class in place of its #. */
  private List<String> matrix(List<Row> all) {
    String across = rows.substring("across ".length());
    String comma = header.contains(";") ? ";" : ",";
    TreeSet<String> classes =
        new TreeSet<>(Comparator.comparing(String::length).thenComparing(text -> text));
    all.forEach(row -> classes.add(fill(across, row)));
    int last = header.lastIndexOf(comma) + 1;
    List<String> lines = new ArrayList<>();
    lines.add(
        header.substring(0, last)
            + classes.stream()
                .map(one -> header.substring(last).replace("#", one))
                .collect(Collectors.joining(comma)));
    byRow(all)
        .forEach(
            (line, same) -> {
              List<String> own = same.stream().map(row -> fill(across, row)).toList();
              lines.add(
                  line.replace("#", String.valueOf(same.size()))
                      + classes.stream()
                          .map(one -> comma + Collections.frequency(own, one))
                          .collect(Collectors.joining()));
            });
    return lines.subList(header.equals("none") ? 1 : 0, lines.size());
  }

  private Map<String, List<Row>> byRow(List<Row> all) {
    return all.stream()
        .sorted(
            Comparator.comparingDouble(
                row -> template.contains("{age}") ? row.fish.age : row.fish.cm(row.fish.age)))
        .collect(
            Collectors.groupingBy(
                row -> fill(template, row), LinkedHashMap::new, Collectors.toList()));
  }

  private String fill(String text, Row row) {
    return PLACE
        .matcher(text)
        .replaceAll(place -> Matcher.quoteReplacement(value(place.group(1), row)));
  }

  private String value(String name, Row row) {
    Fish fish = row.fish;
    List<String> words = List.of(name.split(" ", -1));
    List<String> options = words.subList(1, words.size());
    String rest = String.join(" ", options);
    double cm = fish.cm(fish.age);
    double later = fish.cm(fish.age + fish.daysAtLiberty() / 365.25) + 0.4 * fish.noise;
    double grams = 0.01 * cm * cm * cm * (1 + 0.07 * fish.noise);
    LocalDate again = fish.caught().plusDays(fish.daysAtLiberty());
    return switch (words.get(0)) {
      case "number" -> whole(fish.number);
      case "haul" -> whole(1 + (fish.number - 1) / 10);
      case "inhaul" -> whole(1 + (fish.number - 1) % 10);
      case "inyear" -> whole(Math.ceil(fish.number / 2.0));
      case "part" -> options.isEmpty() ? whole(row.part) : options.get(row.part - 1);
      case "cycle" -> options.get(fish.number / 2 % options.size());
      case "rarely" -> fish.number % 10 == 0 ? options.get(0) : value(rest.split(" ", 2)[1], row);
      case "tenth" -> fish.number % 10 == 0 ? value(rest, row) : "";
      case "seldom" -> fish.number % 4 == 0 ? value(options.get(1), row) : options.get(0);
      case "slip" ->
          row.part == 9 && fish.number < 30 ? options.get(0) : value(options.get(1), row);
      case "once" -> row.part == 1 ? value(rest, row) : "";
      case "sex" -> options.get(fish.number % 2);
      case "mature" -> options.get(cm + 5 * fish.noise > 35 ? 1 : 0);
      case "age" -> whole(fish.age);
      case "days" -> whole(fish.age * 365);
      case "fractional" -> Numbers.fixed(fish.age + fish.caught().getDayOfYear() / 366.0, 3);
      case "reread" -> whole(fish.age + fish.misread);
      case "third" -> whole(fish.age + (fish.noise > 1 ? 1 : 0));
      case "read" -> whole(fish.age + (row.part - 1) * fish.misread);
      case "mm" -> whole(10 * cm);
      case "cm" -> Numbers.fixed(cm, 1);
      case "inches" -> Numbers.fixed(cm / 2.54, 1);
      case "fork" -> options.isEmpty() ? Numbers.fixed(0.9 * cm, 1) : whole(9 * cm);
      case "class" -> whole(2 * Math.floor(cm / 2) + 1);
      case "lower" -> whole(2 * Math.floor(cm / 2));
      case "upper" -> whole(2 * Math.floor(cm / 2) + 2);
      case "g" -> whole(grams);
      case "pounds" -> Numbers.fixed(grams / 453.6, 2);
      case "kg" -> Numbers.fixed(grams / 1000, 3);
      case "radius" -> Numbers.fixed(cm / 20, 3);
      case "ring" -> atBand("radii", fish, row.part);
      case "width" -> atBand("widths", fish, row.part);
      case "earlier" -> atBand("lengths", fish, row.part);
      case "radii", "widths", "lengths" ->
          IntStream.rangeClosed(1, OLDEST)
              .mapToObj(band -> band > fish.age ? rest : atBand(words.get(0), fish, band))
              .collect(Collectors.joining(header.contains(";") ? ";" : ","));
      case "later" -> Numbers.fixed(later, 1);
      case "gain" -> Numbers.fixed(later - cm, 1);
      case "then" -> Numbers.fixed(row.part == 1 ? cm : later, 1);
      case "liberty" ->
          options.isEmpty()
              ? whole(fish.daysAtLiberty())
              : Numbers.fixed(fish.daysAtLiberty() / 365.25, 2);
      case "date" ->
          (row.part > 1 && rows.equals("captures") ? again : fish.caught()).format(format(rest));
      case "again" -> again.format(format(rest));
      default -> throw new IllegalArgumentException("no such placeholder: " + name);
    };
  }

  private static String atBand(String kind, Fish fish, int band) {
    double cm = fish.cm(band - 0.15) + 0.3 * StrictMath.sin(fish.number * 7 + band * 3);
    return switch (kind) {
      case "radii" -> Numbers.fixed(cm / 20, 3);
      case "widths" -> Numbers.fixed((cm - (band == 1 ? 0 : fish.cm(band - 1.15))) / 20, 3);
      default -> whole(10 * cm);
    };
  }

  private static DateTimeFormatter format(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
  }

  private static String whole(double value) {
    return Numbers.fixed(value, 0);
  }
}
