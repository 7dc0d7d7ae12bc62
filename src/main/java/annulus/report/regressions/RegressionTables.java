package annulus.report.regressions;

import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.regressions.FittedRegression.GroupLine;
import annulus.document.Table;
import annulus.report.Labels;
import annulus.report.Statistics;
import annulus.report.TableBuilder;
import annulus.study.settings.RegressionsSettings;
import annulus.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The coefficients of every regression, and the tests between groups. */
record RegressionTables(Results results, List<Relation> relations) {
  Optional<Table> coefficients() {
    TableBuilder table =
        new TableBuilder("regression-lines", Text.msg("regressions.lines.caption"));
    Table.Column groups =
        Labels.groupColumn(
            relations.stream().flatMap(one -> one.fitted().lines().stream()).map(GroupLine::group));
    for (Relation relation : relations) {
      Text title = Text.msg("regressions.named", relation.name(), relation.axes());
      table.title(Labels.about(results, relation.variant(), title));
      for (GroupLine line : relation.fitted().lines()) {
        Values values = relation.values().under(line.group());
        table.row().cell(groups, Labels.group(line.group())).number("common.n", values.count("n"));
        for (String key : List.of("intercept", "slope")) {
          int decimals = Relation.decimals(values, key);
          table
              .under("regressions." + key)
              .number("common.estimate", values.fixed(key, decimals))
              .number("common.se", values.fixed(key + ".se", decimals));
        }
        table.number("common.p", values.p("slope.p"));
        table.alone().number("regressions.r2", values.fixed("r2", 3));
      }
    }
    relations.stream()
        .map(Relation::form)
        .filter(form -> form != RegressionsSettings.Form.LINEAR)
        .distinct()
        .forEach(form -> table.note("regressions.note." + form.name().toLowerCase(Locale.ROOT)));
    return table.build();
  }

  Optional<Table> tests() {
    TableBuilder table =
        new TableBuilder("regression-ancova", Text.msg("regressions.ancova.caption"));
    for (Relation relation : relations) {
      if (relation.fitted().ancova().isPresent()) {
        Text name = Labels.about(results, relation.variant(), relation.name());
        table.row().text("regressions.regression", name);
        for (String key : List.of("slopes", "intercepts")) {
          Statistics.fCells(
              table, Text.msg("regressions." + key), relation.values().under("ancova", key));
        }
      }
    }
    return table.note("regressions.ancova.note").build();
  }
}
