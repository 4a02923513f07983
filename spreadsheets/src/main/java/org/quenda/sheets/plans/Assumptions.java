package org.quenda.sheets.plans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quenda.events.Fields;
import org.quenda.simulator.Carbon;
import org.quenda.simulator.Costs;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Figures;
import org.quenda.simulator.Fire;
import org.quenda.simulator.Grade;
import org.quenda.simulator.Limits;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Species;
import org.quenda.simulator.Spot;

/** What plans rest on, in sentences. */
public final class Assumptions {
  public static final String NOT_CHECKED =
      "Permits and protected areas are not checked. Ask the forest service before any cut.";

  private Assumptions() {}

  /** What the file left out, and what was taken in its place. */
  public static List<String> ofFile(Totals totals) {
    List<String> lines = new ArrayList<>();
    add(lines, totals.withoutArea(), totals, "no area, so each counts as 1 ha.");
    add(
        lines,
        totals.withoutSpecies(),
        totals,
        "no species, so each counts as " + Species.DEFAULT.name() + ".");
    add(
        lines,
        totals.withoutYear(),
        totals,
        "no year of measurement, so each counts as measured in " + totals.assumedYear() + ".");
    return lines;
  }

  /** Says so if any cost in use is still the paper's. */
  public static Optional<String> ofOldCosts(Economics economics) {
    Costs costs = economics.costs();
    Costs old = Costs.DEFAULT;
    boolean harvesting =
        economics.priceBasis() == PriceBasis.ROADSIDE
            && (costs.forwarding() == old.forwarding() || costs.felling() == old.felling());
    boolean tending =
        costs.planting() == old.planting()
            || costs.seedling() == old.seedling()
            || costs.cleaning() == old.cleaning()
            || costs.pruning() == old.pruning();
    return harvesting || tending || costs.entry() == old.entry()
        ? Optional.of(
            (costs.equals(old) ? "The costs" : "The costs that were not set") + " date from 2007.")
        : Optional.empty();
  }

  /** The rate and the prices. */
  public static String ofMoney(Terms terms) {
    Economics economics = terms.economics();
    Spot spot = economics.spot();
    Double density = terms.tonnesPerCubicMetre();
    return "Real discount rate %s%%; %s prices of %s €/m³ for grades I, II and III%s."
            .formatted(
                Figures.exact(economics.discountRatePercent()),
                Fields.nameOf(economics.priceBasis()),
                Text.prices(economics.prices()),
                density == null
                    ? ""
                    : ", converted from prices by the tonne at " + Figures.exact(density) + " t/m³")
        + (spot == null
            ? ""
            : " Today's are %s, and the difference halves every %s years."
                .formatted(Text.prices(spot.prices()), Figures.exact(spot.halfLifeYears())))
        + ofSpeciesPrices(terms)
        + ofFireAndCarbon(economics);
  }

  /** When custom fells each species. */
  public static String customAges(Terms terms) {
    return Species.ALL.stream()
        .map(
            species ->
                Objects.requireNonNullElse(
                        terms.of(species).customFellingAge(), species.customaryFellingAge())
                    + " ("
                    + species.name()
                    + ")")
        .collect(Collectors.joining(" or "));
  }

  private static String ofSpeciesPrices(Terms terms) {
    return Species.ALL.stream()
        .flatMap(
            species ->
                Stream.ofNullable(terms.of(species).economics())
                    .map(
                        own ->
                            " %s has its own %s prices, of %s."
                                .formatted(
                                    species.name(),
                                    Fields.nameOf(own.priceBasis()),
                                    Text.prices(own.prices()))))
        .collect(Collectors.joining());
  }

  private static String ofFireAndCarbon(Economics economics) {
    Fire fire = economics.fire();
    Carbon carbon = economics.carbon();
    return (fire.probability() > 0
            ? " Fire has a chance of %s%% a year, with %s%% salvaged."
                .formatted(
                    Figures.exact(fire.annualProbabilityPercent()),
                    Figures.exact(fire.salvagePercent()))
            : "")
        + (carbon.isPaid()
            ? " Carbon is paid %s € a tonne of CO2, and a cut pays back %s%%."
                .formatted(
                    Figures.exact(carbon.pricePerTonneCo2()),
                    Figures.exact(carbon.releasePercent()))
            : "");
  }

  /** All of them, by topic. */
  static Map<String, String> of(Terms terms) {
    Economics economics = terms.economics();
    Costs costs = economics.costs();
    Limits limits = terms.limits();
    Map<String, String> topics = new LinkedHashMap<>();
    topics.put(
        "Not checked",
        NOT_CHECKED + " Nor are wind and pests counted, nor fire unless its risk is given.");
    topics.put(
        "Money",
        ofMoney(terms)
            + " All money is in the euros of "
            + terms.year()
            + ", before taxes and subsidies.");
    topics.put(
        "Grades",
        Arrays.stream(Grade.values())
            .map(
                grade ->
                    "%s: to a top of %s cm, at least %s m long."
                        .formatted(
                            grade,
                            Figures.exact(grade.topDiameter()),
                            Figures.exact(grade.minLength())))
            .collect(Collectors.joining(" ")));
    topics.put(
        "Cost of a cut",
        entry(terms)
            + (economics.priceBasis() == PriceBasis.STUMPAGE
                ? " The buyer harvests."
                : " Forwarding costs %s €/m³. Felling costs more on slopes and for small trees (factor %s)."
                    .formatted(Figures.exact(costs.forwarding()), Figures.exact(costs.felling()))));
    topics.put(
        "Tending",
        "Planting %s €/ha and %s € a tree; cleaning %s €/ha at %s; pruning %s €/ha at %s."
            .formatted(
                Figures.exact(costs.planting()),
                Figures.exact(costs.seedling()),
                Figures.exact(costs.cleaning()),
                ages(costs.cleaningAges()),
                Figures.exact(costs.pruning()),
                costs.pruningAges() == null
                    ? "ages that depend on the site"
                    : ages(costs.pruningAges())));
    ofOldCosts(economics).ifPresent(note -> topics.put("Age of the costs", note));
    topics.put(
        "Value",
        "A stand's value is all that its cuts and tending will earn and cost, and its land after"
            + " the felling, discounted to today. The yearly cash flow is not discounted, and ends"
            + " at each stand's felling. It holds timber and tending only, as they are if no fire comes.");
    topics.put(
        "Land",
        economics.landValue() != null
            ? "After its felling, a stand's land is worth "
                + Text.whole(economics.landValue())
                + " €/ha, as given."
            : "After its felling, a stand's land is worth what replanting it with 1,500 trees/ha"
                + " would earn, managed at its best"
                + (economics.mustReplant()
                    ? ", even where that is a loss."
                    : ", or nothing where that is a loss."));
    topics.put(
        "Limits",
        "At least %s years between cuts, and at most %s thinnings. A thinning needs a mean diameter of %s cm, takes at most %s%% of the basal area and %s%% of the trees, and leaves at least %s trees/ha. The felling comes by age %s and a mean diameter of %s cm."
            .formatted(
                limits.minYearsBetweenCuts(),
                limits.maxThinnings(),
                Figures.exact(limits.minThinningDiameter()),
                Figures.exact(limits.maxBasalAreaRemovedPercent()),
                Figures.exact(limits.maxTreesRemovedPercent()),
                Figures.exact(limits.minTreesLeft()),
                limits.maxFellingAge(),
                Figures.exact(limits.maxFellingDiameter())));
    topics.put(
        "Years for the next cut",
        "In any of them the next cut loses under 1% of the value, if the later cuts are moved to"
            + " suit.");
    topics.put(
        "Gain over felling now",
        "The stand is felled this year, or at the youngest age that the model can value. The land"
            + " is then worth the same as in the plan, here and below.");
    topics.put(
        "Gain over custom",
        "The stand is not thinned, and is felled at "
            + customAges(terms)
            + ", or this year if it is older.");
    topics.put(
        "Gain over the field rule",
        "The published rule of Pasalodos-Tato & Pukkala (2007), for its own species only, is asked every year. It need not"
            + " keep to the limits, so it can come out ahead. Unless the file says, it takes the"
            + " stand as planted with 1,500 trees/ha (or today's, if more) and never thinned (or"
            + " once, if a last thinning is given).");
    topics.put(
        "Check on the ground",
        "A sparse stand, one measured over 10 years ago, or one on a site far outside the model's"
            + " data. Its figures are doubtful, and are totalled apart.");
    topics.put(
        "Growth",
        Species.ALL.stream()
            .map(species -> species.name() + ": " + species.source() + ".")
            .collect(Collectors.joining(" ")));
    return topics;
  }

  private static String ages(List<Integer> ages) {
    return ages.isEmpty()
        ? "no age"
        : ages.stream().map(String::valueOf).collect(Collectors.joining(" and ", "age ", ""));
  }

  private static String entry(Terms terms) {
    return terms.entryPerStand() != null
        ? "Each cut costs " + Figures.exact(terms.entryPerStand()) + " € a stand to enter."
        : "Each cut costs " + Figures.exact(terms.economics().costs().entry()) + " €/ha to enter.";
  }

  private static void add(List<String> lines, int stands, Totals totals, String what) {
    if (stands > 0) {
      lines.add(
          (stands == totals.stands()
                  ? "The stands have "
                  : Text.count(stands, "stand") + (stands == 1 ? " has " : " have "))
              + what);
    }
  }
}
