package annulus.report;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.document.Table;
import annulus.study.Variant;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table of several populations or scenarios, whose rows say of which outcome they are. */
public final class PanelTable extends TableBuilder {
  /** How the outcomes are told apart. */
  enum Layout {
    /** A panel each. A lone base needs no title, unless a scenario changed its analysis. */
    PANELS,
    /** The same for outcomes that include every scenario which changed these rows. */
    PANELS_OF_ALL,
    /** A panel a population. */
    POPULATIONS,
    /** A first column of scenarios, in a panel a population; or else that column of populations. */
    SCENARIOS
  }

  private final Shown<?> shown;
  private final Layout layout;
  private @Nullable Variant above;

  PanelTable(Shown<?> shown, Layout layout, String id, Text caption) {
    super(id, caption);
    this.shown = shown;
    this.layout = layout;
    // Outcomes of one row each need no space between them.
    spaced(layout != Layout.SCENARIOS);
  }

  /** Starts a row of this outcome, and its panel if that is due. */
  public TableBuilder row(Outcome<?> outcome) {
    Variant variant = outcome.variant();
    boolean samePopulation = above != null && above.population().equals(variant.population());
    boolean same = above != null && above.prefix().equals(variant.prefix());
    above = variant;
    if (same) {
      return layout == Layout.SCENARIOS ? name(spaced(true).row(), variant) : row();
    } else if (layout == Layout.PANELS || layout == Layout.PANELS_OF_ALL) {
      return panel(outcome);
    } else if (!samePopulation && (layout == Layout.POPULATIONS || shown.hasScenarios())) {
      title(Labels.population(shown.results(), variant));
    }
    return layout == Layout.SCENARIOS ? name(newGroup(), variant) : row();
  }

  private TableBuilder name(TableBuilder row, Variant variant) {
    if (shown.hasScenarios()) {
      return row.textStub("common.scenario", Labels.scenario(variant));
    }
    return variant.population().isNone()
        ? row
        : row.textStub("common.population", Labels.population(shown.results(), variant));
  }

  private TableBuilder panel(Outcome<?> outcome) {
    Results results = shown.results();
    Variant variant = outcome.variant();
    Text name = Labels.title(results, variant, shown.size() > 1);
    if (layout == Layout.PANELS_OF_ALL
        || shown.hasScenarios()
        || results.changesOf(outcome).isEmpty()) {
      return title(name);
    }
    Text base = Text.msg("common.base_case");
    Text title =
        variant.population().isNone()
            ? Text.capital(base)
            : Text.join(Labels.population(results, variant), Text.of(", "), base);
    return title(new Table.PanelTitle(title, name));
  }

  /** With titles such as "(a) North Atlantic"; one alone has no letter. */
  @Override
  List<Table.Row> finished(List<Table.Row> rows) {
    List<Table.Row> lettered = new ArrayList<>();
    int panels = 0;
    for (Table.Row row : rows) {
      if (row instanceof Table.PanelTitle panel) {
        Text letter = Text.join(Text.of("("), Labels.letter(panels++), Text.of(") "));
        lettered.add(
            new Table.PanelTitle(
                Text.join(letter, panel.title()), Text.join(letter, panel.name())));
      } else {
        lettered.add(row);
      }
    }
    return panels > 1 ? lettered : rows;
  }
}
