package org.quenda.events;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.flows.Flows;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.flows.Pool;
import org.quenda.simulator.flows.PoolTerms;
import org.quenda.simulator.message.Message;

/** The {@code pool} of a request, which holds its terms, and that of a result. */
public final class PoolJson {
  private static final List<Flows.Kind> KINDS = List.of(Flows.Kind.values());

  private PoolJson() {}

  /** The opening stock and the number of periods are written once, since all options share them. */
  public static ObjectNode write(Pool pool) {
    Flows first = pool.options().get(0).flows();
    ObjectNode json = Json.object().put("periods", first.periods());
    json.set("openingStock", Json.number(first.openingStock()));
    if (pool.replanting() != null) {
      json.set("replanting", ScheduleJson.write(pool.replanting()));
    }
    json.putArray("options").addAll(pool.options().stream().map(PoolJson::write).toList());
    return json;
  }

  /** Reads a pool, and ignores fields that a later release adds. */
  public static Pool read(JsonNode json) {
    return read(Fields.of(json));
  }

  static Pool read(Fields pool) {
    int periods = (int) pool.within("periods", pool.whole("periods"), 1, Horizon.MOST_PERIODS);
    double openingStock = pool.number("openingStock");
    List<Pool.Option> options =
        pool.objects("options").stream()
            .map(option -> readOption(option, periods, openingStock))
            .toList();
    if (options.isEmpty()) {
      throw new InvalidInputException(pool.path("options"), Message.of("is-missing"));
    }
    return new Pool(
        options, pool.has("replanting") ? ScheduleJson.read(pool.object("replanting")) : null);
  }

  static ObjectNode write(PoolTerms terms) {
    ObjectWriter json = new ObjectWriter();
    json.number("years", terms.horizon().years());
    json.number("period", terms.horizon().periodYears());
    json.number("leastCut", terms.leastCut(), 0);
    return json.node();
  }

  static PoolTerms readTerms(Fields terms) {
    terms.only("years", "period", "leastCut");
    int years = terms.whole("years");
    int period = terms.whole("period");
    double leastCut = terms.number("leastCut", 0);
    try {
      return new PoolTerms(new Horizon(years, period), leastCut);
    } catch (InvalidInputException e) {
      throw e.at(terms.path(e.field()));
    }
  }

  private static ObjectNode write(Pool.Option option) {
    Flows flows = option.flows();
    ObjectWriter json = new ObjectWriter();
    json.object("schedule", ScheduleJson.write(option.schedule()));
    json.number("value", option.value());
    for (Flows.Kind kind : KINDS) {
      int written = flows.periods();
      while (written > 0 && flows.of(kind, written - 1) == 0) {
        written--;
      }
      for (int period = 0; period < written; period++) {
        json.node().withArrayProperty(nameOf(kind)).add(Json.number(flows.of(kind, period)));
      }
    }
    json.number("endingStock", flows.endingStock());
    json.number("smallestCut", flows.smallestCut(), Double.POSITIVE_INFINITY);
    return json.node();
  }

  private static Pool.Option readOption(Fields option, int periods, double openingStock) {
    double[] byPeriod = new double[periods * KINDS.size()];
    for (int kind = 0; kind < KINDS.size(); kind++) {
      String name = nameOf(KINDS.get(kind));
      List<Double> figures = option.has(name) ? option.numbers(name) : List.of();
      option.within(name + ".length", figures.size(), 0, periods);
      for (int period = 0; period < figures.size(); period++) {
        byPeriod[period * KINDS.size() + kind] = figures.get(period);
      }
    }
    return new Pool.Option(
        ScheduleJson.read(option.object("schedule")),
        option.number("value"),
        new Flows(
            byPeriod,
            openingStock,
            option.number("endingStock"),
            option.number("smallestCut", Double.POSITIVE_INFINITY)));
  }

  private static String nameOf(Flows.Kind kind) {
    return switch (kind) {
      case VOLUME -> "volume";
      case NET_CASH -> "netCash";
      case SPENDING -> "spending";
      case FELLINGS -> "fellings";
    };
  }
}
