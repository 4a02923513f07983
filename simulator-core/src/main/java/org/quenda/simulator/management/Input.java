package org.quenda.simulator.management;

/** The inputs over which a fitted model has a range, outside which it extrapolates. */
public enum Input {
  SITE_INDEX("siteIndex", "site index"),
  PLANTING_DENSITY("plantingDensity", "planting density"),
  RATE("discountRatePercent", "discount rate"),
  PRICE_I("priceI", "grade I price"),
  PRICE_II("priceII", "grade II price"),
  PRICE_III("priceIII", "grade III price"),
  THINNING_NUMBER("thinningNumber", "number of the thinning");

  private final String id;
  private final String words;

  Input(String id, String words) {
    this.id = id;
    this.words = words;
  }

  /** Its name in JSON. */
  public String id() {
    return id;
  }

  String words() {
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
