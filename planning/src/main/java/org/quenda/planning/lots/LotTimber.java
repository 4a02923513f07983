package org.quenda.planning.lots;

import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Volumes;
import org.quenda.simulator.message.Message;

/**
 * What one cut of a lot takes. A buyer may see all of it, so it holds no money.
 *
 * @param cover the species
 * @param volume of logs on the whole area, in m³
 * @param meanDiameter the quadratic mean of the trees taken, in cm; null for a yield table
 * @param marking which trees a thinning takes, per hectare; null for a felling
 * @param measuredIn null if the year is not known
 * @param fromTreeList whether the volumes come from measured trees, and not from the model
 */
public record LotTimber(
    String stand,
    Message cover,
    LotCut.Kind kind,
    double hectares,
    boolean wholeStand,
    int age,
    Volumes volume,
    double tonnesPerCubicMetre,
    @Nullable Double meanDiameter,
    @Nullable Message marking,
    @Nullable Integer measuredIn,
    boolean fromTreeList) {
  public Volumes tonnes() {
    return new Volumes(0, 0, 0).plus(tonnesPerCubicMetre, volume);
  }

  /** "thinning" or "felling". */
  public Message kindName() {
    return kind == LotCut.Kind.FELLING
        ? Message.of("cut-kind-felling")
        : Message.of("cut-kind-thinning");
  }

  /** Says where its volumes come from. */
  public Message source() {
    if (fromTreeList) {
      return Message.of("lot-source-trees");
    }
    return meanDiameter == null ? Message.of("lot-source-table") : Message.of("lot-source-model");
  }
}
