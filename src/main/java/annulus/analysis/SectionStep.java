package annulus.analysis;

import annulus.study.Settings;
import java.util.Optional;

/** A step that runs just when the study has its section. */
public abstract class SectionStep<S extends Settings> implements Step {
  private final String name;
  private final Class<S> kind;

  protected SectionStep(String name, Class<S> kind) {
    this.name = name;
    this.kind = kind;
  }

  protected abstract Result run(S settings, Context context);

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Optional<Result> run(Context context) {
    return context.settings(kind).map(settings -> run(settings, context));
  }
}
