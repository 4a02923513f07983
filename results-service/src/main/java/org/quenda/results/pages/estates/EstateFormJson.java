package org.quenda.results.pages.estates;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.events.RangeJson;
import org.quenda.http.Params;
import org.quenda.planning.estate.EstateNames;
import org.quenda.planning.estate.EstateSettings;
import org.quenda.planning.stand.DatedCut;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.Measurement;
import org.quenda.planning.stand.MeasurementOrder;
import org.quenda.planning.stand.StandId;
import org.quenda.results.estates.EstateJson;
import org.quenda.results.estates.EstateSetup;
import org.quenda.results.estates.SettingsJson;
import org.quenda.results.markets.MarketJson;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.FormJson;
import org.quenda.results.pages.regimes.RegimeChoice;
import org.quenda.results.pages.regimes.RegimeFormJson;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.sheets.stands.StandRowJson;
import org.quenda.simulator.Grade;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.GrowthErrors;

/**
 * Reads the estates' forms. Each goes through the reader of the API's JSON, and so has the same
 * checks.
 */
final class EstateFormJson {
  private EstateFormJson() {}

  static EstateStand stand(String id, Form form) {
    ObjectNode json = FormJson.numbers(form, "stand", "year", "areaHa", "fire", "carbon");
    ObjectNode stand = json.withObjectProperty("stand");
    if (form.get("noModel") == null) {
      stand.put("species", form.text("species"));
    } else {
      stand
          .put("noModel", form.text("noModel"))
          .put("cover", StandId.tidy(form.under("").getOrDefault("cover", "")));
    }
    return StandRowJson.readGiven(id, json).toEstateStand();
  }

  static DatedCut cut(Form form) {
    ObjectNode cut =
        "felling".equals(form.get("kind"))
            ? Json.object().put("felling", true)
            : FormJson.numbers(form, "systematicPercent", "lowPercent");
    if (cut.isEmpty()) {
      throw new InvalidInputException("lowPercent", Message.of("is-missing"));
    }
    return EstateJson.readCut(cut.put("year", form.whole("year")));
  }

  /**
   * Reads the form of a stored stand. The form shows an assumed year and species as if they had
   * been given, so a measurement that is left alone is kept as it is.
   */
  static EstateStand edited(EstateStand stored, Form form) {
    EstateStand given = stand(stored.id(), form);
    Measurement was = stored.measurement();
    Measurement typed = given.measurement();
    boolean isLeftAlone =
        typed.stand().equals(was.stand()) && typed.yearOr(was.loggedYear()) == was.loggedYear();
    return isLeftAlone ? EstateStand.of(given.details(), was.withAssumedYear(null)) : given;
  }

  /**
   * Returns whether the measurement came before or after the cut, or null if the person has not
   * said.
   */
  static @Nullable MeasurementOrder order(Form form) {
    return Params.choice("measured", form.get("measured"), MeasurementOrder.class);
  }

  /** Returns the estate that a form adds stands to, or the terms of the new one that it starts. */
  static EstateSetup.Target target(Form form, LocalDate today) {
    String existing = form.get("estate");
    if (existing != null) {
      return new EstateSetup.Existing(existing);
    }
    String name = EstateNames.fromTitle("name", form.text("name"));
    double rate = form.number("discountRatePercent");
    String regime = RegimeChoice.forNewEstate(form);
    String market = form.get("market");
    if (market != null) {
      return new EstateSetup.OnMarket(name, rate, regime, market);
    }
    DatedPrices prices =
        DatedPrices.read(Fields.of(FormJson.numbers(form, "prices").put("date", today.toString())));
    return new EstateSetup.WithOwnMarket(
        name,
        rate,
        regime,
        MarketJson.readSettings(FormJson.withTexts(form, Json.object(), "priceBasis")),
        List.of(prices));
  }

  /** Returns null if neither figure is given. One that is left empty is the usual one. */
  static @Nullable GrowthErrors growthErrors(Form form) {
    Fields given = Fields.of(FormJson.numbers(form, "growthErrors"));
    return given.has("growthErrors") ? RangeJson.readErrors(given.object("growthErrors")) : null;
  }

  static EstateSettings settings(Form form) {
    ObjectNode json =
        FormJson.numbers(
                form,
                "discountRatePercent",
                "costs",
                "landValue",
                "entryCostPerStand",
                "fire",
                "carbon",
                "thinningPricePercent")
            .put("market", form.text("market"))
            .put("regime", form.get("regime"))
            .put("mustReplant", form.get("mustReplant") != null);
    json.set("limits", RegimeFormJson.edits(form));
    for (Species species : Species.ALL) {
      String age = species.id() + ".customFellingAge";
      json.withObjectProperty("species")
          .putObject(species.id())
          .put("market", form.get(species.id() + ".market"))
          .put("customFellingAge", form.get(age) == null ? null : form.whole(age));
    }
    for (Grade grade : Grade.values()) {
      String prefix = "grades." + grade + ".";
      ObjectNode logs = json.withObjectProperty("grades").putObject(grade.name());
      logs.put("name", form.get(prefix + "name"));
      for (String size : List.of("topDiameter", "minLength")) {
        logs.put(size, form.get(prefix + size) == null ? null : form.number(prefix + size));
      }
    }
    return SettingsJson.readGiven(json);
  }
}
