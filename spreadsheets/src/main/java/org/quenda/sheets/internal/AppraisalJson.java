package org.quenda.sheets.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.events.JsonBinding;
import org.quenda.events.MessageJson;
import org.quenda.planning.lots.Appraisal;
import org.quenda.planning.lots.AppraisedCut;
import org.quenda.planning.lots.LotCut;
import org.quenda.planning.lots.LotTimber;
import org.quenda.planning.lots.Offer;
import org.quenda.planning.lots.Verdict;
import org.quenda.simulator.Grade;

/** Writes a lot's figures and its verdict, for the API and for the command alike. */
public final class AppraisalJson {
  private AppraisalJson() {}

  /** Returns a tree with objects in it, which {@link JsonBinding} writes. */
  public static ObjectNode write(Appraisal lot, @Nullable Offer offer) {
    ObjectNode json =
        Json.object()
            .put("year", lot.year())
            .put("leastOffer", lot.leastOffer())
            .putPOJO("leastOfferRange", lot.range())
            .put("atMarketPrices", lot.atMarketPrices())
            .put("carbonPayback", lot.carbonPayback())
            .put("areaHa", lot.hectares())
            .put("cubicMetres", lot.cubicMetres())
            .put("tonnes", lot.tonnes())
            .putPOJO("offer", offer)
            .putPOJO("verdict", offer == null ? null : Verdict.of(lot, offer));
    ArrayNode cuts = json.putArray("cuts");
    lot.cuts().forEach(cut -> cuts.add(write(cut)));
    return json;
  }

  /** Returns one cut's figures, in the same way. */
  public static ObjectNode write(AppraisedCut cut) {
    LotTimber timber = cut.timber();
    ObjectNode json =
        Json.object()
            .put("stand", cut.stand())
            .put("kind", Fields.nameOf(timber.kind()))
            .put("areaHa", timber.hectares());
    if (timber.kind() == LotCut.Kind.THINNING) {
      json.put("systematicPercent", Objects.requireNonNullElse(cut.cut().systematicPercent(), 0.0))
          .put("lowPercent", Objects.requireNonNullElse(cut.cut().lowPercent(), 0.0));
    }
    json.put("leastOffer", cut.leastOffer())
        .putPOJO("leastOfferRange", cut.range())
        .put("atMarketPrices", cut.atMarketPrices())
        .put("carbonPayback", cut.carbonPayback())
        .put("priceVolatilityPercent", cut.volatilityPercent())
        .put("recentlyMeasured", cut.recentlyMeasured())
        .put("fromTreeList", timber.fromTreeList())
        .put("meanDiameter", timber.meanDiameter());
    for (Grade grade : Grade.values()) {
      json.withObjectProperty("volumeByGrade").put(grade.name(), timber.volume().of(grade));
      json.withObjectProperty("tonnesByGrade").put(grade.name(), timber.tonnes().of(grade));
    }
    ArrayNode warnings = json.putArray("warnings");
    cut.warnings()
        .forEach(
            warning ->
                warnings.add(
                    MessageJson.addTo(Json.object().put("message", warning.english()), warning)));
    return json;
  }
}
