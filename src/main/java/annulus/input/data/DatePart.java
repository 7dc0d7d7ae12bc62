package annulus.input.data;

import annulus.input.table.TableSource;
import annulus.input.yaml.Setting;
import annulus.naming.Keyword;

/** The columns that a date may be spread over. */
enum DatePart implements Keyword {
  YEAR("With 4 digits or 2."),
  MONTH("A number or a name."),
  DAY("The day of the month. Without it, the 15th."),
  WEEK("In place of the month. An ISO week, dated on its Thursday."),
  QUARTER("In place of the month. Dated on the 15th of its middle month."),
  DAY_OF_YEAR("In place of the month. From 1 to 366.");

  private final String help;

  DatePart(String help) {
    this.help = help;
  }

  Setting<TableSource.Name> setting() {
    return Setting.optional(id(), TableSettings.HEADER, "", help);
  }
}
