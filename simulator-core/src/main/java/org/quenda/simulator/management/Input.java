package org.quenda.simulator.management;

import org.quenda.simulator.message.Message;

/** The inputs over which a fitted model has a range, outside which it extrapolates. */
public enum Input {
  SITE_INDEX("siteIndex", Message.of("model-input-site-index")),
  PLANTING_DENSITY("plantingDensity", Message.of("model-input-planting-density")),
  RATE("discountRatePercent", Message.of("model-input-rate")),
  PRICE_I("priceI", Message.of("model-input-price-i")),
  PRICE_II("priceII", Message.of("model-input-price-ii")),
  PRICE_III("priceIII", Message.of("model-input-price-iii")),
  THINNING_NUMBER("thinningNumber", Message.of("model-input-thinning-number"));

  private final String id;
  private final Message words;

  Input(String id, Message words) {
    this.id = id;
    this.words = words;
  }

  /** Its name in JSON. */
  public String id() {
    return id;
  }

  /** Its name in a sentence. */
  Message words() {
    return words;
  }

  public double in(Situation situation) {
    return switch (this) {
      case SITE_INDEX -> situation.siteIndex();
      case PLANTING_DENSITY -> situation.plantingDensity();
      case RATE -> situation.discountRatePercent();
      case PRICE_I -> situation.prices().gradeI();
      case PRICE_II -> situation.prices().gradeII();
      case PRICE_III -> situation.prices().gradeIII();
      case THINNING_NUMBER -> situation.thinningNumber();
    };
  }
}
