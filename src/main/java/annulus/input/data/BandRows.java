package annulus.input.data;

import annulus.input.table.Limits;
import annulus.input.table.TableColumn;
import annulus.input.table.Words;
import annulus.input.values.BandReader;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.problem.Place;
import annulus.problem.Problems;
import annulus.study.Column;
import annulus.study.Remark;
import annulus.study.Role;
import annulus.study.RowList;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Turns a row for each band into a column for each band, and tells the structure's edge apart. */
final class BandRows {
  static final Setting<Boolean> EDGE_ROW =
      Setting.optional(
          "edge_row",
          Type.FLAG,
          "True where that row reaches the `radius`",
          "With `layout: long`, whether an animal's row past its last band is the structure's edge.");

  private static final List<Role> MEASURES =
      List.of(Role.BAND_RADIUS, Role.BAND_INCREMENT, Role.BAND_LENGTH);

  /** Rounded increments add up to the radius only nearly. */
  private static final double NEAR = 0.002;

  private static final double NEARLY_ALL = 0.9;
  private static final int MOST_CELLS = 20_000_000;

  private final RoleColumns columns;
  private final AnimalReader reader;
  private final ColumnNames names;
  private final Optional<Boolean> edgeRow;

  /** The values of each measure that the table has, by position. */
  private final Map<Role, Column<Double>> measures = new EnumMap<>(Role.class);

  /** The measures that have a bad cell, and so no values. */
  private final List<TableColumn> unreadable = new ArrayList<>();

  /** For each animal, the position of each of its bands by their number. */
  private final List<NavigableMap<Double, Integer>> bands = new ArrayList<>();

  BandRows(RoleColumns columns, AnimalReader reader, Optional<Boolean> edgeRow) {
    this.columns = columns;
    this.reader = reader;
    this.edgeRow = edgeRow;
    names = reader.table().names();
  }

  static boolean areNamed(ColumnNames names) {
    return names.has(Role.BAND) || MEASURES.stream().anyMatch(names::has);
  }

  /** Adds the bands to the animals' columns, and their age and radius if the table has neither. */
  void add() {
    Problems problems = new Problems();
    for (Role role : MEASURES.stream().filter(names::has).toList()) {
      problems
          .attempt(() -> reader.numberRows(role))
          .ifPresentOrElse(
              values -> measures.put(role, values),
              () -> unreadable.addAll(reader.table().columns(role)));
    }
    problems.check(this::sort);
    problems.throwIfAny();
    Optional.ofNullable(measures.remove(Role.BAND_INCREMENT))
        .ifPresent(steps -> measures.putIfAbsent(Role.BAND_RADIUS, added(steps)));
    findEdges();
    Column<Double> radii = measures.get(Role.BAND_RADIUS);
    if (radii != null) {
      // A band 0 with no radius is the core, and no birth band.
      boolean birth =
          IntStream.range(0, bands.size()).anyMatch(i -> at(radii, i, 0).orElse(0.0) > 0);
      columns.putBands(Role.BAND_RADII, spread(radii, birth ? 0 : 1));
      if (!columns.has(Role.RADIUS)
          && bands.stream().anyMatch(own -> own.containsKey(BandReader.EDGE))) {
        columns.putNumbers(Role.RADIUS, column(radii, BandReader.EDGE));
      }
      warnOfExtraBand(birth);
    }
    Optional.ofNullable(measures.get(Role.BAND_LENGTH))
        .ifPresent(lengths -> columns.putBands(Role.BAND_LENGTHS, spread(lengths, 1)));
    if (!columns.has(Role.AGE) && !columns.has(Role.READS)) {
      String header = reader.table().column(Role.BAND).map(TableColumn::header).orElse("band");
      columns.putNumbers(Role.AGE, Column.of(header, bands.size(), this::lastBand));
      reader.remark(Remark.note("data.remark.age_from_bands"));
    }
  }

  /** Rows that measure nothing are no bands: reshaping a wide table leaves many. */
  private void sort() {
    RowFaults unnumbered = new RowFaults();
    RowFaults repeated = new RowFaults();
    Optional<Column<Double>> numbers =
        Optional.of(Role.BAND).filter(names::has).map(reader::numberRows);
    IntStream.range(0, reader.animalCount()).forEach(animal -> bands.add(new TreeMap<>()));
    int[] seen = new int[reader.animalCount()];
    for (int i : reader.used().toArray()) {
      int animal = reader.animalOf(i);
      seen[animal]++;
      Optional<Double> band =
          numbers.isPresent() ? numbers.get().values().get(i) : Optional.of((double) seen[animal]);
      boolean measured = isMeasured(i);
      if (band.isEmpty() && measured) {
        unnumbered.add(
            reader.spot(reader.table().column(Role.BAND).orElseThrow(), i),
            "this row has a measurement, but no number for its band",
            "Fill it in, with \"edge\" for the edge of the structure.");
      } else if (band.isPresent() && (measured || measures.isEmpty() || band.get() == 0)) {
        Optional.ofNullable(bands.get(animal).putIfAbsent(band.get(), i))
            .ifPresent(earlier -> compare(i, earlier, repeated));
      }
    }
    Problems.checkEach(List.of(unnumbered, repeated), RowFaults::throwIfAny);
  }

  private boolean isMeasured(int position) {
    for (Column<Double> values : measures.values()) {
      if (values.values().get(position).isPresent()) {
        return true;
      }
    }
    return unreadable.stream()
        .anyMatch(one -> Words.hasDigit(one.cell(reader.row(position)).text()));
  }

  private void compare(int position, int earlier, RowFaults faults) {
    String remedy =
        "Both are for one band. Correct its number, or keep one reader's or one structure's"
            + " rows with \"where\".";
    for (Map.Entry<Role, Column<Double>> measure : measures.entrySet()) {
      List<Optional<Double>> values = measure.getValue().values();
      if (!values.get(position).equals(values.get(earlier))) {
        TableColumn column = reader.table().column(measure.getKey()).orElseThrow();
        faults.add(() -> reader.conflict(column, position, earlier, remedy));
        return;
      }
    }
  }

  /** Past a missing increment no radius is known. */
  private Column<Double> added(Column<Double> increments) {
    List<Optional<Double>> radii =
        new ArrayList<>(Collections.nCopies(reader.rowCount(), Optional.empty()));
    for (NavigableMap<Double, Integer> own : bands) {
      double radius = 0;
      double before = 0;
      for (Map.Entry<Double, Integer> band : own.entrySet()) {
        Optional<Double> step = increments.values().get(band.getValue());
        if (band.getKey() != BandReader.EDGE && band.getKey() > before + 1) {
          break;
        } else if (step.isPresent()) {
          radius = RoleColumns.sum(radius, step.get());
          radii.set(band.getValue(), Optional.of(radius));
          before = band.getKey();
        }
      }
    }
    return new Column<>(increments.header(), radii);
  }

  /**
   * A last row is the edge when it lies past the animal's age and reaches its radius. Without ages,
   * nearly every animal's must reach it.
   */
  private void findEdges() {
    int[] open =
        IntStream.range(0, bands.size())
            .filter(i -> !bands.get(i).isEmpty() && bands.get(i).lastKey() != BandReader.EDGE)
            .toArray();
    boolean habit =
        IntStream.of(open).filter(this::reachesEdge).count() >= NEARLY_ALL * bands.size();
    RowList edges = new RowList();
    for (int animal : open) {
      NavigableMap<Double, Integer> own = bands.get(animal);
      Optional<Boolean> past = columns.bandCount(animal).map(age -> own.lastKey() > age);
      if (past.orElse(habit || edgeRow.isPresent())
          && edgeRow.orElseGet(() -> reachesEdge(animal))) {
        int position = own.pollLastEntry().getValue();
        own.put(BandReader.EDGE, position);
        edges.add(() -> reader.table().frame().spot(reader.row(position)).row().text());
      }
    }
    if (edges.count() > 0) {
      reader.remark(Remark.note("data.remark.edge_rows", edges.text()));
    }
  }

  private boolean reachesEdge(int animal) {
    boolean radii = measures.containsKey(Role.BAND_RADIUS);
    Optional<Double> whole = columns.number(radii ? Role.RADIUS : Role.LENGTH, animal);
    return Optional.ofNullable(measures.get(radii ? Role.BAND_RADIUS : Role.BAND_LENGTH))
        .flatMap(values -> at(values, animal, bands.get(animal).lastKey()))
        .flatMap(last -> whole.map(all -> Math.abs(last - all) <= NEAR * all))
        .orElse(false);
  }

  /** With no radius to compare it with, a row past the age may be a birth band or the edge. */
  private void warnOfExtraBand(boolean birth) {
    long extra =
        IntStream.range(0, bands.size())
            .filter(
                i -> columns.bandCount(i).filter(age -> lastBand(i).orElse(0.0) > age).isPresent())
            .count();
    if (!birth && edgeRow.isEmpty() && !columns.has(Role.RADIUS) && 4 * extra > bands.size()) {
      reader.remark(Remark.warning("data.remark.extra_band", Text.count(extra)));
    }
  }

  private Optional<Double> lastBand(int animal) {
    NavigableMap<Double, Integer> own = bands.get(animal);
    return own.isEmpty()
        ? Optional.empty()
        : Optional.of(Objects.requireNonNullElse(own.lowerKey(BandReader.EDGE), 0.0));
  }

  private List<Column<Double>> spread(Column<Double> values, int first) {
    int last = 0;
    for (int i = 0; i < bands.size(); i++) {
      last = Math.max(last, lastBand(i).orElse(0.0).intValue());
    }
    if ((long) last * bands.size() > MOST_CELLS) {
      Place table = reader.table().frame().place();
      throw Limits.exceeded(table, "the animals times the most bands make", MOST_CELLS, "cells");
    }
    return IntStream.rangeClosed(first, Math.max(first, last))
        .mapToObj(band -> new Column<>(values.header() + " " + band, column(values, band).values()))
        .toList();
  }

  private Column<Double> column(Column<Double> values, double band) {
    return Column.of(
        values.header(), bands.size(), animal -> at(values, animal, band).filter(one -> one > 0));
  }

  private Optional<Double> at(Column<Double> values, int animal, double band) {
    Integer position = bands.get(animal).get(band);
    return position == null ? Optional.empty() : values.values().get(position);
  }
}
