package annulus.study.settings;

import annulus.input.yaml.Fields;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.numeric.sampling.Sampler;
import annulus.study.Located;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the method of one model of {@code bayes}, and the sizes of its run. */
final class SamplerReader {
  private static final int MOST_ITERATIONS = 20_000_000;

  /** Enough to compute the diagnostics, which then say that so short a run is poor. */
  private static final int FEWEST_KEPT = 12;

  private static final Setting<Method> METHOD =
      Setting.of(
          "method",
          Type.choice("method", Method.class),
          "mcmc",
          "A setting of the other method is an error.");
  private static final Setting<Integer> CHAINS =
      Setting.of("chains", Type.whole(1, 16), "" + Sampler.Mcmc.USUAL_CHAINS, "For `mcmc`.");
  private static final Setting<Integer> ITERATIONS =
      Setting.optional(
          "iterations",
          Type.whole(FEWEST_KEPT, MOST_ITERATIONS),
          "Until converged",
          "Of each chain, the burn-in included.");
  private static final Setting<Integer> BURN_IN =
      Setting.optional(
          "burn_in",
          Type.whole(0, MOST_ITERATIONS),
          "1,000, or half of `iterations` if that is less",
          "The iterations to discard.");
  private static final Setting<Integer> THIN =
      Setting.optional(
          "thin",
          Type.whole(1, 10_000),
          "To keep about 8,000 draws",
          "Each chain must keep "
              + FEWEST_KEPT
              + " draws, and all at most "
              + Sampler.MOST_KEPT
              + ".");
  static final Setting<Sampler.Proposal> PROPOSAL =
      Setting.of(
          "proposal",
          Type.choice("proposal", Sampler.Proposal.class),
          "adaptive",
          "For `sir`. `published` is one Student distribution at the least-squares fit.");
  private static final Setting<Integer> DRAWS =
      Setting.optional(
          "draws",
          Type.whole(FEWEST_KEPT, 1_000_000),
          "From 25,000 until the weights are sound; 50,000 if `published`",
          "Draws from the proposal.");
  private static final Setting<Integer> KEEP =
      Setting.optional(
          "keep",
          Type.whole(FEWEST_KEPT, Sampler.MOST_KEPT),
          "8,000; 4,000 if `published`",
          "The draws that are resampled.");
  private static final Setting<Integer> FREEDOM =
      Setting.of(
          "df",
          Type.whole(1, 100),
          "" + Sampler.Sir.USUAL_FREEDOM,
          "The proposal's degrees of freedom.");

  private static final List<Setting<?>> OF_MCMC = List.of(CHAINS, ITERATIONS, BURN_IN, THIN);
  private static final List<Setting<?>> OF_SIR = List.of(PROPOSAL, DRAWS, KEEP, FREEDOM);
  static final List<Setting<?>> SETTINGS =
      Stream.of(List.<Setting<?>>of(METHOD), OF_MCMC, OF_SIR).flatMap(List::stream).toList();

  private enum Method {
    MCMC,
    SIR
  }

  private SamplerReader() {}

  /**
   * Settings of the other method are refused, since they would silently do nothing. The sampler is
   * placed at the setting that most decides its work.
   */
  static Located<Sampler> read(Fields fields) {
    Optional<Method> named = fields.optional(METHOD);
    boolean sir = named.equals(Optional.of(Method.SIR));
    for (Setting<?> setting : sir ? OF_MCMC : OF_SIR) {
      if (fields.has(setting) && (named.isPresent() || !fields.has(METHOD))) {
        String other = sir ? "mcmc" : "sir";
        fields.report(
            setting,
            setting.key() + " is a setting of the method " + other,
            "Write \"method: "
                + other
                + "\", or remove it; a scenario removes it with \""
                + setting.key()
                + ": null\".");
      }
    }
    return sir
        ? new Located<>(sir(fields), fields.place(DRAWS))
        : new Located<>(mcmc(fields), fields.place(ITERATIONS));
  }

  private static Sampler mcmc(Fields fields) {
    Sampler.Mcmc mcmc =
        new Sampler.Mcmc(
            fields.get(CHAINS),
            fields.whole(ITERATIONS),
            fields.whole(BURN_IN),
            fields.whole(THIN));
    if (fields.sound()) {
      int each = Math.max(0, mcmc.firstKept());
      if (each < FEWEST_KEPT) {
        fields.report(
            ITERATIONS,
            "after the burn-in and thinning each chain would keep "
                + each
                + " draws, and needs "
                + FEWEST_KEPT,
            "The iterations include the burn-in: raise iterations, or lower burn_in or thin.");
      } else if ((long) each * mcmc.chains() > Sampler.MOST_KEPT) {
        fields.report(
            THIN,
            "the chains would keep "
                + (long) each * mcmc.chains()
                + " draws; the limit is "
                + Sampler.MOST_KEPT,
            "Raise thin, or remove it.");
      }
    }
    return mcmc;
  }

  private static Sampler sir(Fields fields) {
    Sampler.Sir sir =
        new Sampler.Sir(
            fields.get(PROPOSAL), fields.whole(DRAWS), fields.whole(KEEP), fields.get(FREEDOM));
    if (fields.sound() && sir.keepUsed() > sir.firstDraws()) {
      fields.report(
          KEEP,
          "keep cannot exceed draws",
          "The kept draws are picked from the others: keep a tenth or so.");
    }
    return sir;
  }
}
