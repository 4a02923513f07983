package org.quenda.events;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Carbon;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Fire;
import org.quenda.simulator.InvalidInputException;

/**
 * The fire and carbon settings of an estate or a stand. A null one is not set here, and is
 * inherited.
 */
public record FireAndCarbon(
    @Nullable Double annualProbabilityPercent,
    @Nullable Double salvagePercent,
    @Nullable Double pricePerTonneCo2,
    @Nullable Double releasePercent) {
  public static final FireAndCarbon UNSET = new FireAndCarbon(null, null, null, null);

  public FireAndCarbon {
    try {
      var unusedFire =
          new Fire(
              Objects.requireNonNullElse(annualProbabilityPercent, 0.0),
              Objects.requireNonNullElse(salvagePercent, 0.0));
      var unusedCarbon =
          new Carbon(
              Objects.requireNonNullElse(pricePerTonneCo2, 0.0),
              Objects.requireNonNullElse(releasePercent, 0.0));
    } catch (InvalidInputException e) {
      throw e.at(e.field().replace("economics.", ""));
    }
  }

  /** Reads the settings from an object's "fire" and "carbon" fields. */
  public static FireAndCarbon read(Fields parent) {
    Fields fire = parent.objectOrEmpty("fire").only("annualProbabilityPercent", "salvagePercent");
    Fields carbon = parent.objectOrEmpty("carbon").only("pricePerTonneCo2", "releasePercent");
    return new FireAndCarbon(
        fire.numberOrNull("annualProbabilityPercent"),
        fire.numberOrNull("salvagePercent"),
        carbon.numberOrNull("pricePerTonneCo2"),
        carbon.numberOrNull("releasePercent"));
  }

  public ObjectNode toJson() {
    ObjectWriter fire = new ObjectWriter();
    fire.number("annualProbabilityPercent", annualProbabilityPercent);
    fire.number("salvagePercent", salvagePercent);
    ObjectWriter carbon = new ObjectWriter();
    carbon.number("pricePerTonneCo2", pricePerTonneCo2);
    carbon.number("releasePercent", releasePercent);
    ObjectWriter json = new ObjectWriter();
    json.object("fire", fire.node());
    json.object("carbon", carbon.node());
    return json.node();
  }

  /** Returns the given terms, with each setting that is not null here in place of theirs. */
  public Economics over(Economics terms) {
    return terms
        .withFire(
            new Fire(
                Objects.requireNonNullElse(
                    annualProbabilityPercent, terms.fire().annualProbabilityPercent()),
                Objects.requireNonNullElse(salvagePercent, terms.fire().salvagePercent())))
        .withCarbon(
            new Carbon(
                Objects.requireNonNullElse(pricePerTonneCo2, terms.carbon().pricePerTonneCo2()),
                Objects.requireNonNullElse(releasePercent, terms.carbon().releasePercent())));
  }
}
