package org.quenda.results.lots;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import org.quenda.events.EconomicsJson;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.planning.lots.Lot;
import org.quenda.planning.lots.LotCut;
import org.quenda.planning.lots.Offer;
import org.quenda.sheets.internal.AppraisalJson;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Prices;
import org.quenda.simulator.message.Message;

/** Reads lots and offers as the API takes them, and writes its replies. */
final class LotJson {
  private LotJson() {}

  static Lot readLot(Fields body) {
    return new Lot(
        body.objects("cuts").stream().map(LotJson::readCut).toList(),
        body.numberOrNull("tonnesPerCubicMetre"));
  }

  static Offer readOffer(Fields offer) {
    offer.only("lumpSum", "perTonne", "perCubicMetre", "later");
    Fields later = offer.objectOrEmpty("later").only("percent", "months");
    return new Offer(
        offer.numberOrNull("lumpSum"),
        readPrices(offer, "perTonne"),
        readPrices(offer, "perCubicMetre"),
        offer.has("later")
            ? new Offer.Later(later.number("percent", 100), later.number("months"))
            : null);
  }

  static ObjectNode write(LotState state) {
    ObjectNode json = write(state.stored());
    json.putPOJO("outdated", state.outdated()).put("pricesMoved", state.pricesMoved());
    return state.stored().sale() == null ? json : json.putPOJO("undoneIn", state.undone());
  }

  static ObjectNode write(StoredLot lot) {
    return Json.object()
        .put("number", lot.number())
        .put("revision", lot.revision())
        .put("appraisedAt", lot.basis().at().toString())
        .<ObjectNode>setAll(AppraisalJson.write(lot.appraisal(), lot.offer()))
        .putPOJO("sale", lot.sale());
  }

  private static LotCut readCut(Fields cut) {
    cut.only("stand", "kind", "areaHa", "systematicPercent", "lowPercent");
    if (!cut.has("kind")) {
      throw new InvalidInputException(cut.path("kind"), Message.of("is-missing"));
    }
    return new LotCut(
        cut.text("stand"),
        cut.choice("kind", LotCut.Kind.FELLING),
        cut.numberOrNull("areaHa"),
        cut.numberOrNull("systematicPercent"),
        cut.numberOrNull("lowPercent"));
  }

  /** Reads one price for every grade, or a price for each. */
  private static @Nullable Prices readPrices(Fields offer, String name) {
    if (!offer.has(name)) {
      return null;
    }
    try {
      double price = offer.number(name);
      return new Prices(price, price, price);
    } catch (InvalidInputException notOneNumber) {
      return EconomicsJson.readPrices(offer.object(name));
    }
  }
}
