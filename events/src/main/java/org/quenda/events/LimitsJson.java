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
    Limits standard = Limits.DEFAULT;
    return new Limits(
        limits.whole("minYearsBetweenCuts", standard.minYearsBetweenCuts()),
        limits.number("minThinningDiameter", standard.minThinningDiameter()),
        limits.number("maxBasalAreaRemovedPercent", standard.maxBasalAreaRemovedPercent()),
        limits.number("maxTreesRemovedPercent", standard.maxTreesRemovedPercent()),
        limits.number("minTreesLeft", standard.minTreesLeft()),
        limits.whole("maxThinnings", standard.maxThinnings()),
        limits.whole("maxFellingAge", standard.maxFellingAge()),
        limits.number("maxFellingDiameter", standard.maxFellingDiameter()));
  }

  public static ObjectNode write(Limits limits) {
    Limits standard = Limits.DEFAULT;
    ObjectWriter json = new ObjectWriter();
    json.number(
        "minYearsBetweenCuts", limits.minYearsBetweenCuts(), standard.minYearsBetweenCuts());
    json.number(
        "minThinningDiameter", limits.minThinningDiameter(), standard.minThinningDiameter());
    json.number(
        "maxBasalAreaRemovedPercent",
        limits.maxBasalAreaRemovedPercent(),
        standard.maxBasalAreaRemovedPercent());
    json.number(
        "maxTreesRemovedPercent",
        limits.maxTreesRemovedPercent(),
        standard.maxTreesRemovedPercent());
    json.number("minTreesLeft", limits.minTreesLeft(), standard.minTreesLeft());
    json.number("maxThinnings", limits.maxThinnings(), standard.maxThinnings());
    json.number("maxFellingAge", limits.maxFellingAge(), standard.maxFellingAge());
    json.number("maxFellingDiameter", limits.maxFellingDiameter(), standard.maxFellingDiameter());
    return json.node();
  }
}
