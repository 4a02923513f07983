package org.quenda.planning.lots;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.internal.Require;
import org.quenda.simulator.message.Message;

/**
 * Cuts that are sold together this year, one in each of some stands.
 *
 * @param tonnesPerCubicMetre what the fresh logs weigh; null for each species' own figure
 */
public record Lot(List<LotCut> cuts, @Nullable Double tonnesPerCubicMetre) {
  public static final int MOST_STANDS = 50;

  public Lot {
    cuts = List.copyOf(cuts);
    if (cuts.isEmpty()) {
      throw new InvalidInputException("cuts", Message.of("lot-has-no-cuts"));
    }
    if (cuts.size() > MOST_STANDS) {
      throw new InvalidInputException(
          "cuts", Message.of("lot-too-many-stands", "count", cuts.size(), "most", MOST_STANDS));
    }
    Set<String> seen = new HashSet<>();
    for (LotCut cut : cuts) {
      if (!seen.add(cut.stand())) {
        throw LotCut.refusal(cut.stand(), Message.of("lot-stand-twice"));
      }
    }
    if (tonnesPerCubicMetre != null) {
      Require.between("tonnesPerCubicMetre", tonnesPerCubicMetre, 0.3, 1.5);
    }
  }
}
