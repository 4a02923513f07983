package org.quenda.events;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.quenda.simulator.Limits;

/** The {@code limits} of a request. */
public final class LimitsJson {
  private LimitsJson() {}

  public static Limits read(Fields limits) {
    limits.only(
        "minYearsBetweenCuts",
        "minThinningDiameter",
        "maxBasalAreaRemovedPercent",
        "maxTreesRemovedPercent",
        "minTreesLeft",
        "maxThinnings",
        "maxFellingAge",
        "maxFellingDiameter");
    Limits defaults = Limits.DEFAULT;
    return new Limits(
        limits.whole("minYearsBetweenCuts", defaults.minYearsBetweenCuts()),
        limits.number("minThinningDiameter", defaults.minThinningDiameter()),
        limits.number("maxBasalAreaRemovedPercent", defaults.maxBasalAreaRemovedPercent()),
        limits.number("maxTreesRemovedPercent", defaults.maxTreesRemovedPercent()),
        limits.number("minTreesLeft", defaults.minTreesLeft()),
        limits.whole("maxThinnings", defaults.maxThinnings()),
        limits.whole("maxFellingAge", defaults.maxFellingAge()),
        limits.number("maxFellingDiameter", defaults.maxFellingDiameter()));
  }

  public static ObjectNode write(Limits limits) {
    Limits defaults = Limits.DEFAULT;
    ObjectWriter json = new ObjectWriter();
    json.number(
        "minYearsBetweenCuts", limits.minYearsBetweenCuts(), defaults.minYearsBetweenCuts());
    json.number(
        "minThinningDiameter", limits.minThinningDiameter(), defaults.minThinningDiameter());
    json.number(
        "maxBasalAreaRemovedPercent",
        limits.maxBasalAreaRemovedPercent(),
        defaults.maxBasalAreaRemovedPercent());
    json.number(
        "maxTreesRemovedPercent",
        limits.maxTreesRemovedPercent(),
        defaults.maxTreesRemovedPercent());
    json.number("minTreesLeft", limits.minTreesLeft(), defaults.minTreesLeft());
    json.number("maxThinnings", limits.maxThinnings(), defaults.maxThinnings());
    json.number("maxFellingAge", limits.maxFellingAge(), defaults.maxFellingAge());
    json.number("maxFellingDiameter", limits.maxFellingDiameter(), defaults.maxFellingDiameter());
    return json.node();
  }
}
