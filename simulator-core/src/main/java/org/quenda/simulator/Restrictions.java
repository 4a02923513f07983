package org.quenda.simulator;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.message.Message;

/**
 * What the owner has decided for one stand, whatever would be worth the most.
 *
 * @param prescribedCuts in order of age. They are kept while the other cuts are optimised, and need
 *     not keep to the limits
 * @param usualLimits those that the stand would have with no regime or limits of its own, to count
 *     what its own cost; null if it has none
 */
public record Restrictions(Use use, List<FixedCut> prescribedCuts, @Nullable Limits usualLimits) {
  public static final Restrictions NONE = new Restrictions(Use.PRODUCTIVE, List.of(), null);

  public Restrictions {
    prescribedCuts = List.copyOf(prescribedCuts);
    if (prescribedCuts.stream().filter(cut -> cut.thinning() != null).count()
        > Rules.MAX_THINNINGS) {
      throw new InvalidInputException(
          "prescribedCuts", Message.of("prescribed-too-many", "most", Rules.MAX_THINNINGS));
    }
    for (int i = 0; i < prescribedCuts.size(); i++) {
      FixedCut cut = prescribedCuts.get(i);
      String field = "prescribedCuts[" + i + "]";
      if (i > 0
          && (cut.age() <= prescribedCuts.get(i - 1).age()
              || prescribedCuts.get(i - 1).thinning() == null)) {
        throw new InvalidInputException(field, Message.of("prescribed-out-of-order"));
      }
      requireAllowed(use, cut, field);
    }
  }

  /** Returns the cut that is sold, if any, and the prescribed cuts that come after it. */
  public List<FixedCut> fixedCuts(@Nullable FixedCut sold) {
    return sold == null
        ? prescribedCuts
        : Stream.concat(
                Stream.of(sold),
                prescribedCuts.stream()
                    .filter(cut -> sold.thinning() != null && cut.age() > sold.age()))
            .toList();
  }

  /**
   * Throws {@link InvalidInputException} for the field if a stand of this use cannot have a cut.
   */
  public static void requireAllowed(Use use, FixedCut cut, String field) {
    if (use == Use.RETAIN) {
      throw new InvalidInputException(field, Message.of("use-forbids-cuts"));
    }
    if (use == Use.THIN_ONLY && cut.thinning() == null) {
      throw new InvalidInputException(field, Message.of("use-forbids-felling"));
    }
  }
}
