package annulus.report;

import annulus.document.PageLayout;
import annulus.study.settings.AppendixSettings;

/** The page that each style asks for, with the author's changes. */
final class AppendixLayout {
  /** Margins are in millimetres. */
  private record Rules(double topAndLeft, double bottomAndRight, double fontSize, double spacing) {}

  private AppendixLayout() {}

  static PageLayout of(AppendixSettings settings, PageLayout.Paper paper) {
    Rules rules =
        switch (settings.style()) {
          case ABNT -> new Rules(30, 20, 12, 1.5);
          case APA -> new Rules(25.4, 25.4, 12, 2);
          case JOURNAL -> new Rules(25, 25, 11, 1.15);
        };
    AppendixSettings.Margins asked = settings.margins();
    return new PageLayout(
        paper,
        new PageLayout.Margins(
            PageLayout.MILLIMETRE * asked.top().orElse(rules.topAndLeft),
            PageLayout.MILLIMETRE * asked.right().orElse(rules.bottomAndRight),
            PageLayout.MILLIMETRE * asked.bottom().orElse(rules.bottomAndRight),
            PageLayout.MILLIMETRE * asked.left().orElse(rules.topAndLeft)),
        PageLayout.Font.valueOf(settings.font().name()),
        settings.fontSize().orElse(rules.fontSize),
        settings.lineSpacing().orElse(rules.spacing),
        settings.firstPage());
  }
}
