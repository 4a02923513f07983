package org.quenda.studies;

import java.util.Arrays;
import java.util.List;
import org.quenda.simulator.management.Input;

/** What a study can vary. From one run to the next, the first factor changes least often. */
public enum Factor {
  SITE_INDEX("siteIndex", "stand.siteIndex", 6, 12, 18, 24),
  PLANTING_DENSITY("plantingDensity", "stand.plantingDensity", 1000, 1500, 2000, 2500),
  RATE("discountRatePercent", "economics.discountRatePercent", 0.5, 1, 2, 3, 5),
  PRICE_I("priceI", "economics.prices.I", 65, 90, 120),
  PRICE_II("priceII", "economics.prices.II", 35, 50, 65),
  PRICE_III("priceIII", "economics.prices.III", 12, 18, 24),
  /** The number of thinnings. Without levels, the rules decide it. */
  THINNINGS("thinnings", "thinnings"),
  FIRE("fireProbabilityPercent", "economics.fire.annualProbabilityPercent"),
  SALVAGE("salvagePercent", "economics.fire.salvagePercent"),
  CARBON_PRICE("carbonPrice", "economics.carbon.pricePerTonneCo2"),
  RELEASE("carbonReleasePercent", "economics.carbon.releasePercent");

  private final String id;
  private final String requestField;

  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  private final List<Double> paperLevels;

  Factor(String id, String requestField, double... paperLevels) {
    this.id = id;
    this.requestField = requestField;
    this.paperLevels = Arrays.stream(paperLevels).boxed().toList();
  }

  /** Returns the factor that sets an input of the management models. */
  public static Factor of(Input input) {
    return Arrays.stream(values())
        .filter(factor -> factor.id.equals(input.id()))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the factor's name in a study's definition. */
  public String id() {
    return id;
  }

  /** Returns the path of the field that the factor sets in a request. */
  public String requestField() {
    return requestField;
  }

  /** Returns the levels that the paper used, or none if the paper did not vary this factor. */
  public List<Double> paperLevels() {
    return paperLevels;
  }

  /** Whether a market supplies this factor's value, in a study that follows one. */
  public boolean isTimberPrice() {
    return this == PRICE_I || this == PRICE_II || this == PRICE_III;
  }

  /** Returns the path by which an error names this factor's levels. */
  String definitionField() {
    return "factors." + id;
  }
}
