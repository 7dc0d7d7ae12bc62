package annulus.analysis;

import annulus.numeric.RandomStream;
import annulus.study.Dataset;
import annulus.study.LengthScale;
import annulus.study.Settings;
import annulus.study.Specimen;
import annulus.study.TableName;
import annulus.study.Variant;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * All that a step may depend on. What it asks for is remembered, so that a scenario which would
 * give the same answers takes the result as it is.
 */
public final class Context {
  /** A population under a scenario, and the results of its earlier steps. */
  record State(Variant variant, List<Result> results) {}

  private record Question(Function<State, Object> ask, Object answer) {}

  private final String step;
  private final State state;
  private final List<Question> questions = Collections.synchronizedList(new ArrayList<>());
  private final List<Finding> warnings = new ArrayList<>();

  Context(String step, State state) {
    this.step = step;
    this.state = state;
  }

  public <S extends Settings> Optional<S> settings(Class<S> kind) {
    return ask(in -> in.variant().sections().find(kind));
  }

  /** The result of an earlier step, if it ran. */
  public <R extends Result> Optional<R> result(Class<R> kind) {
    return ask(in -> in.results().stream().filter(kind::isInstance).map(kind::cast).findFirst());
  }

  public LengthScale length() {
    return ask(in -> in.variant().length());
  }

  public OptionalDouble birthLength() {
    return ask(in -> in.variant().birthLength());
  }

  public Optional<Dataset> table(TableName name) {
    return ask(in -> in.variant().table(name));
  }

  /** A table's animals, less those excluded from this step; none when the study lacks it. */
  public List<Specimen> animals(TableName name) {
    return table(name).map(data -> data.animals(step)).orElse(List.of());
  }

  /** The animals of {@code specimens}, which most steps work on. */
  public List<Specimen> specimens() {
    return animals(TableName.SPECIMENS);
  }

  public List<Specimen> lengths() {
    return animals(TableName.LENGTHS);
  }

  public Optional<Dataset> specimenData() {
    return table(TableName.SPECIMENS);
  }

  public Optional<Dataset> lengthData() {
    return table(TableName.LENGTHS);
  }

  /** This step's own stream, from its start. Branch it for each piece of work. */
  public RandomStream random() {
    return new RandomStream(ask(in -> in.variant().seed())).branch(step);
  }

  /**
   * Adds a warning to the summary, the chapter and {@code results.json}. Call it from the step's
   * own thread, so that the order is fixed.
   */
  public void warn(Finding finding) {
    warnings.add(finding);
  }

  /** Warns with the rank of a caution. */
  public void warn(Text warning) {
    warn(Finding.caution(warning));
  }

  List<Finding> warnings() {
    return warnings.stream().distinct().toList();
  }

  /** Whether the step would learn there just what it learnt here. */
  boolean holdsIn(State other) {
    return List.copyOf(questions).stream().allMatch(q -> q.ask().apply(other).equals(q.answer()));
  }

  private <T> T ask(Function<State, T> question) {
    T answer = question.apply(state);
    questions.add(new Question(question::apply, answer));
    return answer;
  }
}
