package annulus.input.guess;

import annulus.study.Remark;
import annulus.text.Language;
import annulus.text.Text;
import annulus.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A guess written down: as a first study file with comments, and as lines for a terminal. */
public final class StudyDraft {
  private final StudyGuess guess;
  private final Front front;
  private final Wording english = new Wording(Language.EN);

  /**
   * What the data cannot tell.
   *
   * @param species empty if it is not given
   * @param language of the report
   */
  public record Front(String title, String species, Language language, boolean simulated) {}

  public StudyDraft(StudyGuess guess, Front front) {
    this.guess = guess;
    this.front = front;
  }

  public String yaml() {
    List<String> lines = new ArrayList<>();
    front(lines);
    lines.add("");
    guess.notes().forEach(note -> lines.addAll(YamlText.comment(said(note))));
    if (guess.unit().isPresent()) {
      lines.add("length:");
      lines.add("  unit: " + guess.unit().get().symbol() + "  # mm, cm or m");
      lines.add(
          guess.measure().isEmpty()
              ? "  # measure: TL  # TL, FL, PCL, DW or any text"
              : "  measure: " + YamlText.quoted(guess.measure()));
    }
    for (TableDraft table : guess.tables()) {
      lines.add("");
      lines.addAll(YamlText.comment(plain(table.tally()) + "."));
      remarks(table).forEach(remark -> lines.addAll(YamlText.comment(remark)));
      lines.addAll(table.lines());
    }
    analyses(lines);
    lines.addAll(guess.populations().lines());
    return String.join("\n", lines) + "\n";
  }

  /** What was understood and what was left for the user, a line each. */
  public List<String> account() {
    List<String> lines = new ArrayList<>();
    for (TableDraft table : guess.tables()) {
      lines.add(table.guess().sources() + ": " + plain(table.tally()));
      if (table.guess().isReadable()) {
        lines.add("  " + table.name() + ": " + plain(table.guess().layout()));
        table.roles().forEach((role, headers) -> lines.add("  " + role + ": " + headers));
      }
      remarks(table).forEach(remark -> lines.add("  " + remark));
    }
    guess.notes().forEach(note -> lines.add(said(note)));
    String on =
        guess.analyses().stream()
            .filter(Proposal::on)
            .map(Proposal::name)
            .collect(Collectors.joining(", "));
    lines.add("Analyses: " + (on.isEmpty() ? "none yet; the study file says what each needs" : on));
    return lines;
  }

  private List<String> remarks(TableDraft table) {
    List<String> remarks = new ArrayList<>();
    table.guess().notes().forEach(note -> remarks.add(said(note)));
    table.unused().map(this::plain).ifPresent(remarks::add);
    return remarks;
  }

  private void front(List<String> lines) {
    String species =
        front.species.isEmpty() ? guess.populations().only().orElse("") : front.species;
    lines.add(
        "# A study for annulus. Lines that start with # are comments: remove the # to use one.");
    lines.add("# Every setting is in docs/settings.md; if you know R, see docs/guides/from-r.md.");
    lines.add("title: " + YamlText.quoted(front.title));
    lines.add("# authors: [First Author, Second Author]");
    lines.add(
        species.isEmpty() ? "# species: Genus species" : "species: " + YamlText.quoted(species));
    lines.add("language: " + front.language.code() + "  # of the report: en, pt or es");
    if (front.simulated) {
      lines.add(
          "simulated: true  # the report says so; remove this line when the data are your own");
    }
  }

  private void analyses(List<String> lines) {
    lines.addAll(List.of("", "# A section that is present runs; {} takes every default."));
    guess.analyses().stream().filter(Proposal::on).forEach(one -> section(one, "", lines));
    lines.add("");
    for (Proposal off : guess.analyses().stream().filter(one -> !one.on()).toList()) {
      if (off.possible()) {
        section(off, "# ", lines);
      } else {
        lines.add("# " + off.name() + ": {}  # needs " + plain(off.needs()));
      }
    }
    lines.add("# The manual has more: curves, mortality, demography, scenarios and published.");
  }

  private void section(Proposal analysis, String before, List<String> lines) {
    lines.add(before + analysis.lines().get(0) + "  # " + plain(analysis.title()));
    analysis.lines().stream().skip(1).forEach(line -> lines.add(before + line));
  }

  private String said(Remark note) {
    return (note.warning() ? "CHECK: " : "") + plain(note.text());
  }

  private String plain(Text text) {
    return english.plain(text).replace('\u00a0', ' ').replace('\u202f', ' ');
  }
}
