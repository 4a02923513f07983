package org.quenda.simulator.management;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.message.Message;

/**
 * One fitted equation. A figure that the runs cannot determine, or that the paper does not print,
 * is null.
 *
 * @param standardError the residual standard error
 * @param terms one for each of the equation's terms, in its order
 * @param ranges the range of each input among the runs that it was fitted on
 */
public record ManagementModel(
    Equation equation,
    long observations,
    @Nullable Double r2,
    @Nullable Double standardError,
    List<Estimate> terms,
    Map<Input, Range> ranges) {

  /**
   * What is known of one term.
   *
   * @param p the two-sided p-value of t
   * @param undetermined why there is no coefficient, in English; null if there is one
   * @param text the same reason, to be worded in any language
   */
  public record Estimate(
      @Nullable Double coefficient,
      @Nullable Double standardError,
      @Nullable Double t,
      @Nullable Double p,
      @Nullable String undetermined,
      @Nullable Message text) {
    /** Takes a reason that is already worded, and so is shown untranslated in every language. */
    public Estimate(
        @Nullable Double coefficient,
        @Nullable Double standardError,
        @Nullable Double t,
        @Nullable Double p,
        @Nullable String undetermined) {
      this(
          coefficient,
          standardError,
          t,
          p,
          undetermined,
          undetermined == null ? null : Message.verbatim(undetermined));
    }

    /** A term that the runs cannot determine, for this reason. */
    public static Estimate unknown(Message why) {
      return new Estimate(null, null, null, null, why.english(), why);
    }

    /** A term that the runs cannot determine, for a reason that is already worded. */
    public static Estimate unknown(String why) {
      return unknown(Message.verbatim(why));
    }
  }

  /** Whether the study had enough runs to fit this equation. */
  public boolean isFitted() {
    return terms.get(0).coefficient() != null;
  }

  /** The left-hand side of the equation. An undetermined term was fitted as 0, and counts as 0. */
  public double predict(Situation situation) {
    List<Term> form = equation.terms();
    double sum = 0;
    for (int i = 0; i < form.size(); i++) {
      Double coefficient = terms.get(i).coefficient();
      sum += coefficient == null ? 0 : coefficient * form.get(i).in(situation);
    }
    return sum;
  }
}
