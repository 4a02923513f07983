package org.quenda.results.studies;

import java.util.Arrays;
import java.util.List;
import org.quenda.simulator.management.Input;

/** What a study can vary. The first varies slowest over its runs. */
public enum Factor {
  SITE_INDEX("siteIndex", "/stand/siteIndex", 6, 12, 18, 24),
  PLANTING_DENSITY("plantingDensity", "/stand/plantingDensity", 1000, 1500, 2000, 2500),
  RATE("discountRatePercent", "/economics/discountRatePercent", 0.5, 1, 2, 3, 5),
  PRICE_I("priceI", "/economics/prices/I", 65, 90, 120),
  PRICE_II("priceII", "/economics/prices/II", 35, 50, 65),
  PRICE_III("priceIII", "/economics/prices/III", 12, 18, 24),
  /** Left to the rules unless it is given. */
  THINNINGS("thinnings", "/thinnings"),
  FIRE("fireProbabilityPercent", "/economics/fire/annualProbabilityPercent"),
  SALVAGE("salvagePercent", "/economics/fire/salvagePercent"),
  CARBON_PRICE("carbonPrice", "/economics/carbon/pricePerTonneCo2"),
  RELEASE("carbonReleasePercent", "/economics/carbon/releasePercent");

  private final String id;
  private final String pointer;

  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  private final List<Double> paperLevels;

  Factor(String id, String pointer, double... paperLevels) {
    this.id = id;
    this.pointer = pointer;
    this.paperLevels = Arrays.stream(paperLevels).boxed().toList();
  }

  /** The factor that sets an input of the management models. */
  public static Factor of(Input input) {
    return Arrays.stream(values())
        .filter(factor -> factor.id.equals(input.id()))
        .findFirst()
        .orElseThrow();
  }

  /** Its name in a study's definition. */
  public String id() {
    return id;
  }

  /** Where a request holds it, as a JSON pointer. */
  public String pointer() {
    return pointer;
  }

  public List<Double> paperLevels() {
    return paperLevels;
  }
}
