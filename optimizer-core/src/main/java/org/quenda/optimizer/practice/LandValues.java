package org.quenda.optimizer.practice;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quenda.optimizer.internal.Leader;
import org.quenda.optimizer.regime.Easing;
import org.quenda.optimizer.regime.FixedCuts;
import org.quenda.optimizer.regime.RegimeSearch;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Limit;
import org.quenda.simulator.Limits;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Stand;
import org.quenda.simulator.message.Message;

/**
 * What a stand's land is worth once felled: its expectation value when replanted with 1,500 trees.
 *
 * <p>The full search runs only on a {@linkplain Site coarse grid}, and is remembered. A stand
 * adapts the schedules of the grid's nearest sites to its own. That work is remembered too, on a
 * fine grid whose schedules a stand has only to fit. So its land value is that of a real schedule,
 * and does not depend on which stands came before it.
 */
public final class LandValues {

  private static final int QUICK_SPACING = 3;

  /** How many times the usual margins a stand allows the schedules of the grid. */
  private static final double PATIENCE_TO_ADAPT = 2;

  private static final int MAX_POINTS_CACHED = 4096;

  private final Searches<List<Draft>> finalists =
      new Searches<>(
          point ->
              new PracticeSearch(point.land(), point.economics(), point.limits(), null)
                  .finalists());
  private final Searches<Draft> adaptedDrafts =
      new Searches<>(point -> adapter(point).adapted(finalistsAround(point, 1), true));
  private final Searches<List<Schedule>> schedules =
      new Searches<>(
          point -> RegimeSearch.finalistsOf(point.land(), point.economics(), point.limits()));
  private final Searches<Schedule> adaptedSchedules =
      new Searches<>(point -> adaptedUnderRegime(point).schedule());

  /**
   * Returns the value of a stand's land, in €/ha. With {@code thorough} false it is quicker and
   * rougher: it uses every third site index of the grid, and changes only the ages of their
   * schedules.
   */
  public double of(Stand stand, Economics economics, Limits limits, boolean thorough) {
    return replant(landOf(stand), economics, limits, thorough, null).rotation().value();
  }

  /** Returns a stand's land, as it is replanted unless the owner says otherwise. */
  public static BareLand landOf(Stand stand) {
    return BareLand.under(stand);
  }

  /**
   * Returns the rotation that gives land its value, as {@link #of} finds it.
   *
   * @param last the rotation that was best at other prices, which a search that is not thorough
   *     then only retimes; or null
   */
  public Replanting replant(
      BareLand land,
      Economics economics,
      Limits limits,
      boolean thorough,
      @Nullable Schedule last) {
    Economics own =
        Economics.of(economics.discountRatePercent(), economics.prices())
            .withPriceBasis(economics.priceBasis())
            .withLogs(economics.grades(), economics.thinningPricePercent())
            .withFire(economics.fire())
            .withCarbon(economics.carbon())
            .withCosts(economics.costs());
    Site site = new Site(land, own, limits);
    return new Replanting(
        land,
        own,
        limits.areBasic()
            ? withinBasicLimits(site, thorough, last)
            : underRegime(site, thorough, last));
  }

  private Simulation withinBasicLimits(Site site, boolean thorough, @Nullable Schedule last) {
    if (!thorough && last != null) {
      Draft lastDraft = new Appraiser(site.land(), site.economics(), site.limits()).draftOf(last);
      if (Appraiser.isFeasible(lastDraft)) {
        return new PracticeSearch(site.land(), site.economics(), site.limits(), null)
            .adapt(List.of(lastDraft), false);
      }
    }
    if (thorough && site.hasCommonEntryCost()) {
      return adapter(site).adapt(site.onFineGrid().map(adaptedDrafts::at).toList(), false);
    }
    return adapter(site).adapt(finalistsAround(site, thorough ? 1 : QUICK_SPACING), thorough);
  }

  private List<Draft> finalistsAround(Site site, int spacing) {
    return site.onCoarseGrid(spacing).flatMap(node -> finalists.at(node).stream()).toList();
  }

  private static PracticeSearch adapter(Site site) {
    return new PracticeSearch(
        site.land(), site.economics(), site.limits(), null, new Leader(PATIENCE_TO_ADAPT));
  }

  private Simulation underRegime(Site given, boolean thorough, @Nullable Schedule last) {
    // No cut is overdue on bare land, so stands that have waited for different times share a site.
    Site site =
        given.limits().overdueYears() > given.land().species().startingAge()
            ? given
            : new Site(
                given.land(), given.economics(), given.limits().with(Limit.OVERDUE_YEARS, 0));
    if (!thorough) {
      List<Schedule> similar =
          last == null ? schedules.at(site.nearestOnCoarseGrid()) : List.of(last);
      return searchEasing(site, search -> search.near(similar));
    }
    if (!site.hasCommonEntryCost()) {
      return adaptedUnderRegime(site);
    }
    List<Schedule> nearlyRight = site.onFineGrid().map(adaptedSchedules::at).toList();
    return searchEasing(site, search -> search.fit(nearlyRight));
  }

  private Simulation adaptedUnderRegime(Site site) {
    List<Schedule> similar =
        site.onCoarseGrid(1).flatMap(node -> schedules.at(node).stream()).toList();
    return searchEasing(site, search -> search.adapt(similar));
  }

  /** Runs a search within the site's limits, and eases them if it finds no schedule. */
  private static Simulation searchEasing(
      Site site, Function<RegimeSearch, Optional<Simulation>> search) {
    PracticeSearch.requireSearchable(site.land(), site.limits(), null);
    return Easing.firstWithASchedule(
            site.limits(),
            limits ->
                search.apply(
                    new RegimeSearch(site.land(), site.economics(), limits, FixedCuts.NONE, null)))
        .orElseThrow(
            () ->
                new InvalidInputException("limits", Message.of("search-finds-nothing-when-eased")))
        .simulation();
  }

  /**
   * What a search found at each point of the grid. The first thread that needs a point runs its
   * search, while any others wait.
   */
  private static final class Searches<T> {
    private final Map<Site, Found> byPoint = new LinkedHashMap<>(16, 0.75f, true);
    private final Function<Site, T> search;

    Searches(Function<Site, T> search) {
      this.search = search;
    }

    T at(Site point) {
      return remembered(point).get(point);
    }

    private synchronized Found remembered(Site point) {
      Found found = byPoint.computeIfAbsent(point, unused -> new Found());
      if (byPoint.size() > MAX_POINTS_CACHED) {
        byPoint.remove(byPoint.keySet().iterator().next());
      }
      return found;
    }

    private final class Found {
      private @Nullable T result;

      synchronized T get(Site point) {
        if (result == null) {
          result = search.apply(point);
        }
        return result;
      }
    }
  }
}
