package annulus.input.sections;

import annulus.input.StudyFiles;
import annulus.input.data.DataSource;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.problem.InputException;
import annulus.problem.Problems;
import annulus.study.Dataset;
import annulus.study.Grouping;
import annulus.study.LengthScale;
import annulus.study.Role;
import annulus.study.Sections;
import annulus.study.Settings;
import annulus.study.TableName;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a section may know of the rest of its population and scenario while it is read.
 *
 * @param study the whole of it, with the population and the scenario merged in
 * @param data the tables, where they could be read
 * @param read the sections so far
 */
public record Reading(
    Node.Mapping study,
    StudyFiles files,
    LengthScale length,
    OptionalDouble birthLength,
    Map<TableName, DataSource> data,
    Problems problems,
    List<Settings> read) {

  /** Reads these sections in order, those that the study has. */
  public Sections readAll(List<Section.Listed> sections) {
    for (Section.Listed listed : sections) {
      Optional<Node> node = study.given(listed.name());
      if (node.isPresent()) {
        problems.check(() -> read.add(listed.section().get().reader().apply(node.get(), this)));
      }
    }
    return new Sections(List.copyOf(read));
  }

  /** Whether the study has this top-level key, sound or not. */
  public boolean has(String key) {
    return study.given(key).isPresent();
  }

  /** The settings of a section read before this one; absent too when it had a problem. */
  public <S extends Settings> Optional<S> earlier(Class<S> kind) {
    return new Sections(read).find(kind);
  }

  /** The {@code specimens}; {@code needing} is blamed when the study has none. */
  public DataSource specimens(Node needing) {
    return table(TableName.SPECIMENS, needing);
  }

  /** The table of the length methods: {@code lengths}, unless the study has only specimens. */
  public TableName measured() {
    return has("specimens") && !has("lengths") ? TableName.SPECIMENS : TableName.LENGTHS;
  }

  /** Reports each of these columns that {@code specimens} lacks, and goes on. */
  public void needSpecimens(Node section, Role... roles) {
    need(TableName.SPECIMENS, section, roles);
  }

  /** The groups of the specimens, from the section's {@code by} and {@code groups}. */
  public Grouping specimenGroups(Fields section) {
    return groups(TableName.SPECIMENS, section);
  }

  /** The groups of a table's animals, from the section's {@code by} and {@code groups}. */
  public Grouping groups(TableName table, Fields section) {
    return section
        .attempt(() -> GroupingReader.read(section, table(table, section.node())))
        .orElse(Grouping.POOLED);
  }

  /** Reports each of these columns that a table lacks, and goes on. */
  public void need(TableName table, Node section, Role... roles) {
    String key = table.id();
    Optional<DataSource> source = problems.attempt(() -> table(table, section));
    for (Role role : roles) {
      if (source.isPresent() && !supplies(source.get().dataset(), role)) {
        String example = "\"columns: {" + role.id() + ": Header}\"";
        problems.add(
            section.place(),
            section.name() + " needs the " + role.id() + " column of " + key,
            "Name it under " + key + ", as in " + example + "." + source.get().hint());
      }
    }
  }

  /** Band counts give ages, and dates give months. */
  private boolean supplies(Dataset data, Role role) {
    return data.has(role)
        || (role == Role.MONTH && data.has(Role.DATE))
        || (role == Role.AGE && (data.has(Role.READS) || hasConsensus()));
  }

  private boolean hasConsensus() {
    return study.get("ageing").orElse(null) instanceof Node.Mapping ageing
        && ageing.get("consensus").isPresent();
  }

  /** A table of the study; {@code needing} is blamed when the study lacks it. */
  public DataSource table(TableName name, Node needing) {
    String key = name.id();
    DataSource source = data.get(name);
    if (source != null) {
      return source;
    }
    throw has(key)
        ? InputException.alreadyReported()
        : needing.problem(
            needing.name() + " needs " + key + ", and the study has none",
            "Add \"" + key + ":\" with its file and columns.");
  }
}
