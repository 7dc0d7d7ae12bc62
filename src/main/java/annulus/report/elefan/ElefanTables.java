package annulus.report.elefan;

import annulus.analysis.Outcome;
import annulus.analysis.Values;
import annulus.analysis.elefan.ElefanResult;
import annulus.document.Table;
import annulus.report.Calendar;
import annulus.report.Counts;
import annulus.report.Labels;
import annulus.report.PanelTable;
import annulus.report.Shown;
import annulus.report.TableBuilder;
import annulus.report.growth.GrowthNames;
import annulus.science.growth.Parameter;
import annulus.study.KeyPart;
import annulus.study.settings.ElefanSettings;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The estimates by growth cycle, as in Corsso's Tables 2 and 3; their ranges; and given curves. */
record ElefanTables(Shown<ElefanResult> shown) {
  static final String ESTIMATES = "elefan-estimates";
  static final String RANGES = "elefan-ranges";
  private static final int MOST_DECIMALS = 4;

  /** A column of numbers under one key. */
  private record Quantity(String key, Text head, int decimals) {
    Text in(Values values, String suffix) {
      return values.fixed(key + suffix, decimals);
    }
  }

  Optional<Table> estimates() {
    boolean cycles = groups().anyMatch(fit -> !fit.cycles().isEmpty());
    List<Quantity> quantities = quantities();
    Table.Column groups = groupColumn();
    PanelTable table =
        shown.panels(
            ESTIMATES, Text.msg(cycles ? "elefan.table.cycles" : "elefan.table.estimates"));
    for (Outcome<ElefanResult> outcome : shown) {
      for (ElefanResult.GroupFit fit : outcome.result().groups()) {
        Values values = outcome.values().under(fit.group());
        Text group = Labels.group(fit.group());
        if (cycles) {
          table.row(outcome).stub(groups, group);
          table.text("elefan.column.cycle", marked(Text.msg("elefan.sequence"), values));
        } else {
          table.row(outcome).cell(groups, marked(group, values));
        }
        estimates(table, values, quantities);
        for (ElefanResult.Cycle cycle : fit.cycles()) {
          Values own = values.under("cycle", cycle.id());
          Text years = Calendar.years(cycle.years().first(), cycle.years().last());
          table.row(outcome).stub(groups, group).text("elefan.column.cycle", marked(years, own));
          estimates(table, own, quantities);
        }
      }
    }
    boolean edge =
        shown.stream()
            .flatMap(outcome -> outcome.values().all().entrySet().stream())
            .anyMatch(entry -> entry.getKey().endsWith(".edge") && entry.getValue().number() > 0);
    boolean unfitted =
        groups().flatMap(fit -> fit.cycles().stream()).anyMatch(c -> c.fit().surface().isEmpty());
    return table
        .note("elefan.note.symbols")
        .noteIf(printed("c"), "elefan.note.seasonal")
        .noteIf(printed("t0"), "elefan.note.t0")
        .noteIf(edge, "elefan.note.edge")
        .noteIf(unfitted, "elefan.note.no_fit")
        .notes(shown.unitNotes())
        .build();
  }

  private static void estimates(TableBuilder row, Values values, List<Quantity> quantities) {
    quantities.forEach(quantity -> row.number(quantity.head(), quantity.in(values, "")));
    row.number("common.n", Counts.of(values, "n"));
  }

  /** With a dagger if the best fit lies on the edge of the grid. */
  private static Text marked(Text name, Values fit) {
    return fit.get("edge").orElse(0) > 0 ? Text.join(name, Text.of("\u00a0†")) : name;
  }

  Optional<Table> ranges() {
    boolean bootstrap = groups().anyMatch(fit -> fit.draws().size() > 1);
    List<Quantity> quantities = quantities();
    PanelTable table = shown.panels(RANGES, Text.msg("elefan.table.ranges"));
    for (Outcome<ElefanResult> outcome : shown) {
      for (ElefanResult.GroupFit fit : outcome.result().groups()) {
        Values values = outcome.values().under(fit.group());
        Values ridge = values.under("ridge");
        for (Quantity quantity : quantities) {
          boolean onRidge = ridge.has(quantity.key() + ".lo");
          if (!onRidge && !values.has(quantity.key() + ".boot_lo")) {
            continue;
          }
          table
              .row(outcome)
              .stub(groupColumn(), Labels.group(fit.group()))
              .text("common.parameter", quantity.head())
              .number("common.estimate", quantity.in(values, ""))
              .under("elefan.column.ridge")
              .number("elefan.column.lowest", onRidge ? quantity.in(ridge, ".lo") : Text.empty())
              .number("elefan.column.highest", onRidge ? quantity.in(ridge, ".hi") : Text.empty());
          if (bootstrap) {
            table
                .under("elefan.column.bootstrap")
                .number("common.lower", quantity.in(values, ".boot_lo"))
                .number("common.upper", quantity.in(values, ".boot_hi"));
          }
        }
      }
    }
    table.note("elefan.note.ridge").noteIf(bootstrap, "elefan.note.coverage");
    return table.notes(shown.unitNotes()).build();
  }

  Optional<Table> scores() {
    boolean seasonal =
        shown
            .all(result -> result.settings().scores())
            .anyMatch(trial -> trial.growth().season().amplitude() > 0);
    List<String> timing = seasonal ? List.of("t_anchor", "c", "ts") : List.of("t_anchor");
    PanelTable table = shown.panels("elefan-scores", Text.msg("elefan.table.scores"));
    for (Outcome<ElefanResult> outcome : shown) {
      for (ElefanResult.GroupFit fit : outcome.result().groups()) {
        Values group = outcome.values().under(fit.group());
        for (ElefanSettings.ScoredCurve trial : outcome.result().settings().scores()) {
          Values values = group.under("score", KeyPart.of(trial.name()));
          table
              .row(outcome)
              .stub(groupColumn(), Labels.group(fit.group()))
              .text("elefan.column.curve", Text.of(trial.name()))
              .number(head(Parameter.LINF), values.exact("linf"))
              .number(head(Parameter.K), values.exact("k"));
          timing.forEach(key -> table.number("elefan.symbol." + key, values.exact(key)));
          table
              .number(Text.of("ESP"), values.fixed("esp", 2))
              .number(Text.of("ASP"), group.fixed("asp", 2))
              .number("elefan.symbol.rn", values.fixed("rn", 3));
        }
      }
    }
    table.note("elefan.note.scores").noteIf(seasonal, "elefan.note.seasonal");
    return table.notes(shown.unitNotes()).spaced(false).build();
  }

  /** Those that any fit has. L∞ and k show just the decimals of the grid's chosen values. */
  private List<Quantity> quantities() {
    return Stream.of(
            new Quantity("linf", head(Parameter.LINF), decimals(shown.outcomes(), "linf")),
            new Quantity("k", head(Parameter.K), decimalsOfK(shown.outcomes())),
            new Quantity("t0", head(Parameter.T0), 2),
            new Quantity("t_anchor", Text.msg("elefan.symbol.t_anchor"), 2),
            new Quantity("c", Text.msg("elefan.symbol.c"), 2),
            new Quantity("ts", Text.msg("elefan.symbol.ts"), 2),
            new Quantity("phi_prime", Text.msg("common.phi_prime"), 2),
            new Quantity("rn", Text.msg("elefan.symbol.rn"), 3))
        .filter(quantity -> printed(quantity.key()))
        .toList();
  }

  private boolean printed(String key) {
    return fitted(shown.outcomes(), key).findAny().isPresent();
  }

  static int decimalsOfK(List<Outcome<ElefanResult>> outcomes) {
    return Math.max(2, decimals(outcomes, "k"));
  }

  private static int decimals(List<Outcome<ElefanResult>> outcomes, String key) {
    return Math.min(
        MOST_DECIMALS, fitted(outcomes, key).mapToInt(Numbers::decimalsOf).max().orElse(0));
  }

  /** This key's value in every sequence and cycle. */
  private static Stream<Double> fitted(List<Outcome<ElefanResult>> outcomes, String key) {
    List<Double> found = new ArrayList<>();
    for (Outcome<ElefanResult> outcome : outcomes) {
      for (ElefanResult.GroupFit fit : outcome.result().groups()) {
        Values values = outcome.values().under(fit.group());
        values.get(key).ifPresent(found::add);
        fit.cycles()
            .forEach(cycle -> values.under("cycle", cycle.id()).get(key).ifPresent(found::add));
      }
    }
    return found.stream();
  }

  private Stream<ElefanResult.GroupFit> groups() {
    return shown.all(ElefanResult::groups);
  }

  private Text head(Parameter parameter) {
    return GrowthNames.withUnit(parameter, shown.unit());
  }

  private Table.Column groupColumn() {
    return shown.groupColumn(ElefanResult::curveGroups);
  }
}
