package org.quenda.planning.plan;

import static java.lang.Math.max;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.NextPlanting;
import org.quenda.planning.tables.CoverTable;
import org.quenda.planning.tables.CoverTables;
import org.quenda.simulator.Economics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Limit;
import org.quenda.simulator.Limits;
import org.quenda.simulator.NextStand;
import org.quenda.simulator.Restrictions;
import org.quenda.simulator.Species;
import org.quenda.simulator.Stand;
import org.quenda.simulator.UnmodeledStand;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.GrowthErrors;

/**
 * What all the stands of an estate are planned on.
 *
 * @param year the calendar year that counts as today
 * @param entryPerStand what each cut costs for the whole stand, in place of the entry cost by the
 *     hectare; or null
 * @param tonnesPerCubicMetre by which prices were converted, if they were given by the tonne
 * @param tables by which the stands with no growth model grow
 * @param byTable the economics of each table that has prices of its own
 * @param growthErrors on which the ranges rest, if the estate has its own; null for the usual ones
 */
public record Terms(
    int year,
    Economics economics,
    Regimes regimes,
    @Nullable Double entryPerStand,
    @Nullable Double tonnesPerCubicMetre,
    Map<Species, SpeciesTerms> bySpecies,
    CoverTables tables,
    Map<CoverTable, Economics> byTable,
    @Nullable GrowthErrors growthErrors) {
  public Terms {
    if (entryPerStand != null && !(entryPerStand >= 0 && entryPerStand <= 1e6)) {
      throw new InvalidInputException("entryCostPerStand", Message.of("entry-cost-out-of-range"));
    }
  }

  /** Makes terms with no yield tables. */
  public Terms(
      int year,
      Economics economics,
      Regimes regimes,
      @Nullable Double entryPerStand,
      @Nullable Double tonnesPerCubicMetre,
      Map<Species, SpeciesTerms> bySpecies) {
    this(
        year,
        economics,
        regimes,
        entryPerStand,
        tonnesPerCubicMetre,
        bySpecies,
        CoverTables.NONE,
        Map.of(),
        null);
  }

  /** Makes terms with the same limits for every species. */
  public Terms(
      int year,
      Economics economics,
      Limits limits,
      @Nullable Double entryPerStand,
      @Nullable Double tonnesPerCubicMetre,
      Map<Species, SpeciesTerms> bySpecies) {
    this(year, economics, Regimes.of(limits), entryPerStand, tonnesPerCubicMetre, bySpecies);
  }

  /** Returns these terms with yield tables, and the economics of those with their own prices. */
  public Terms withTables(CoverTables others, Map<CoverTable, Economics> ownPrices) {
    return new Terms(
        year,
        economics,
        regimes,
        entryPerStand,
        tonnesPerCubicMetre,
        bySpecies,
        others,
        ownPrices,
        growthErrors);
  }

  /** Returns these terms with the errors on which the ranges rest; null for the usual ones. */
  public Terms withGrowthErrors(@Nullable GrowthErrors errors) {
    return new Terms(
        year,
        economics,
        regimes,
        entryPerStand,
        tonnesPerCubicMetre,
        bySpecies,
        tables,
        byTable,
        errors);
  }

  /** The table by which a stand is planned; empty if it has a growth model, or has no plan. */
  public Optional<CoverTable> tableFor(EstateStand known) {
    return tables.isEmpty()
        ? Optional.empty()
        : GrownStand.find(known, year, tables).map(GrownStand::table);
  }

  /** The table by which the stand that follows a felling grows, if the owner has named one. */
  public Optional<CoverTable> nextTableFor(EstateStand known) {
    NextPlanting next = known.rules().next();
    return next != null
            && next.cover() != null
            && next.after(known.measurement().stand()) instanceof UnmodeledStand land
        ? tables.find(land)
        : Optional.empty();
  }

  public SpeciesTerms of(Species species) {
    return bySpecies.getOrDefault(species, SpeciesTerms.NONE);
  }

  /** The age at which custom fells a species, unthinned. A plan's gain is counted against that. */
  public int customFellingAge(Species species) {
    return Objects.requireNonNullElse(
        of(species).customFellingAge(), species.customaryFellingAge());
  }

  /**
   * The request that plans a stand on these terms.
   *
   * @throws InvalidInputException if the stand cannot be grown to the year, or has neither a growth
   *     model nor a yield table
   */
  public Request requestFor(EstateStand known) {
    GrownStand grown = GrownStand.of(known, year, tables);
    Stand stand = grown.stand();
    Economics own = economicsFor(known, grown);
    // Spot prices mean nothing to bare land, whose request then stays the same when they move.
    Request request =
        Request.toPlan(
                known.id(),
                stand,
                stand.isBare() ? own.withSpot(null) : own,
                limitsFor(known, stand))
            .withCustomFellingAge(
                stand.hasGrowthModel() ? of(stand.species()).customFellingAge() : null)
            .withGrowthErrors(growthErrors);
    Limits usual = usualLimitsFor(known, stand);
    // The log cannot know that a table's last coppice is felled, and may still hold cuts for it.
    if (stand.isBare() && known.hasTrees()) {
      return request.withRestrictions(new Restrictions(known.use(), List.of(), usual));
    }
    return request
        .withLockedCut(known.lockedCutFor(year, stand.age()))
        .withRestrictions(
            new Restrictions(known.use(), known.prescribedCutsFor(year, stand.age()), usual))
        .withNext(nextAfter(known, grown));
  }

  private Limits limitsFor(EstateStand known, Stand stand) {
    return stand.hasGrowthModel()
        ? lessYearsWaited(
            limitsFor(known, stand.species()), known, stand, known.rules().regime() == null)
        : TableLimits.of(known.ownLimitsFor(null));
  }

  private Limits limitsFor(EstateStand known, Species species) {
    return known.ownLimitsFor(species).over(regimes.limitsFor(species, known.rules()));
  }

  /** The limits that a stand would have with none of its own; null if it has none. */
  private @Nullable Limits usualLimitsFor(EstateStand known, Stand stand) {
    if (!stand.hasGrowthModel()) {
      return limitsFor(known, stand).equals(TableLimits.NONE) ? null : TableLimits.NONE;
    }
    return known.rules().hasOwnLimits()
        ? lessYearsWaited(regimes.limitsFor(stand.species()), known, stand, true)
        : null;
  }

  private Economics economicsFor(EstateStand known, GrownStand grown) {
    Economics own =
        grown.table() != null
            ? byTable.get(grown.table())
            : of(grown.stand().species()).economics();
    Economics priced =
        known.details().fireAndCarbon().over(Objects.requireNonNullElse(own, economics));
    return entryPerStand == null
        ? priced
        : priced.withCosts(economics.costs().withEntry(entryPerStand / known.hectares()));
  }

  private @Nullable NextStand nextAfter(EstateStand known, GrownStand grown) {
    NextPlanting next = known.rules().next();
    if (next == null || grown.stand().isBare()) {
      return null;
    }
    GrownStand planted =
        GrownStand.planted(next, grown.table() == null ? grown.stand() : known.in(year), tables);
    Stand land = planted.stand();
    return new NextStand(
        land,
        land.hasGrowthModel() ? limitsFor(known, land.species()) : TableLimits.NONE,
        planted.growsLike(grown) ? null : economicsFor(known, planted).withSpot(null));
  }

  /**
   * Shortens the time for which a cut that is due may wait, so that its deadline does not slide
   * from year to year. The wait began when the stand came, got its limits, or was last cut.
   */
  private Limits lessYearsWaited(
      Limits limits, EstateStand known, Stand stand, boolean ofTheEstate) {
    if (limits.overdueYears() == 0 || stand.isBare()) {
      return limits;
    }
    int since =
        Stream.of(
                known.limitsSetIn(),
                ofTheEstate ? Objects.requireNonNullElse(regimes.setIn(), year) : null,
                known.cuts().isEmpty() ? null : known.cuts().get(known.cuts().size() - 1).year())
            .filter(Objects::nonNull)
            .max(Comparator.naturalOrder())
            .orElse(year);
    return limits.with(Limit.OVERDUE_YEARS, max(0, limits.overdueYears() - max(0, year - since)));
  }
}
