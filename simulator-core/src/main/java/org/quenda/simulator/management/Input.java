package org.quenda.simulator.management;

import org.quenda.simulator.message.Message;

/** The inputs over which a fitted model has a range, outside which it extrapolates. */
public enum Input {
  SITE_INDEX("siteIndex"),
  PLANTING_DENSITY("plantingDensity"),
  RATE("discountRatePercent"),
  PRICE_I("priceI"),
  PRICE_II("priceII"),
  PRICE_III("priceIII"),
  THINNING_NUMBER("thinningNumber");

  private final String id;

  Input(String id) {
    this.id = id;
  }

  /** The input's name in JSON. */
  public String id() {
    return id;
  }

  /** The input's name in a sentence. */
  Message words() {
    return switch (this) {
      case SITE_INDEX -> Message.of("model-input-site-index");
      case PLANTING_DENSITY -> Message.of("model-input-planting-density");
      case RATE -> Message.of("model-input-rate");
      case PRICE_I -> Message.of("model-input-price-i");
      case PRICE_II -> Message.of("model-input-price-ii");
      case PRICE_III -> Message.of("model-input-price-iii");
      case THINNING_NUMBER -> Message.of("model-input-thinning-number");
    };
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
