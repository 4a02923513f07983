package org.quenda.planning.programme.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.programme.ChoiceReport;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.LimitOutcome;
import org.quenda.planning.programme.Openings;
import org.quenda.planning.programme.ProgrammeWords;
import org.quenda.simulator.flows.Horizon;

/**
 * Chooses one schedule for each stand, for the greatest value within an estate's limits. The same
 * input always gives the same choice, since every budget counts steps and none counts time.
 *
 * <p>The <em>cost</em> of a limit is found by searching again without it, starting from the
 * programme and its linear program. It is thus the difference between two programmes that both
 * exist, and exact wherever the search is exhaustive. If the second also meets the limit, it
 * becomes the programme, and the limit costs nothing. Nor does one that has no price in the linear
 * program and whose removal gains under 0.005% of the value in a search that is not exhaustive.
 */
public final class Chooser {
  private static final double SEARCH_NOISE = 5e-5;

  private final List<Candidate> candidates;
  private final Horizon horizon;
  private final Map<EstateLimit, Double> asked;
  private final @Nullable Ground ground;
  private final Runnable checkpoint;
  private final Search search;

  /** The limits on totals that the programme meets: those asked, or the nearest to them. */
  private final Map<EstateLimit, Double> limits;

  private final Set<EstateLimit> impossible = EnumSet.noneOf(EstateLimit.class);

  private Chooser(
      List<Candidate> candidates,
      Horizon horizon,
      Map<EstateLimit, Double> asked,
      @Nullable Ground ground,
      Runnable checkpoint) {
    this.ground = ground;
    this.candidates = candidates;
    this.horizon = horizon;
    this.asked = asked;
    this.checkpoint = checkpoint;
    limits = without(without(asked, EstateLimit.MIN_CUT_VOLUME), EstateLimit.MAX_OPENING);
    search = searchWith(asked.keySet(), leastCut(), asked.get(EstateLimit.MAX_OPENING));
  }

  /**
   * Returns the best programme found. If the limits cannot all be met, it meets as many as it can,
   * and comes as near as it can to the others.
   *
   * @param checkpoint is called often, and throws to cancel the work
   */
  public static Choice choose(
      List<Candidate> candidates,
      Horizon horizon,
      Map<EstateLimit, Double> limits,
      Runnable checkpoint) {
    return choose(candidates, horizon, limits, null, checkpoint);
  }

  /**
   * Chooses within limits that may include the greatest opening, which never gives way to a limit
   * on totals.
   *
   * @param ground null if the limits do not include it
   */
  public static Choice choose(
      List<Candidate> candidates,
      Horizon horizon,
      Map<EstateLimit, Double> limits,
      @Nullable Ground ground,
      Runnable checkpoint) {
    limits.forEach(EstateLimit::check);
    if (ground == null && limits.containsKey(EstateLimit.MAX_OPENING)) {
      throw new IllegalArgumentException("A limit on openings needs the stands' neighbors");
    }
    for (Candidate candidate : candidates) {
      if (candidate.options().isEmpty()
          || candidate.options().stream()
              .anyMatch(option -> option.flows().periods() != horizon.periods())) {
        throw new IllegalArgumentException(
            "Stand " + candidate.id() + " has no pool for " + horizon.periods() + " periods");
      }
    }
    return new Chooser(List.copyOf(candidates), horizon, new TreeMap<>(limits), ground, checkpoint)
        .choose();
  }

  private double leastCut() {
    return asked.getOrDefault(EstateLimit.MIN_CUT_VOLUME, 0.0);
  }

  private Search searchWith(Set<EstateLimit> some, double leastCut, @Nullable Double opening) {
    OpeningRule rule =
        opening == null
            ? null
            : new OpeningRule(
                candidates, Objects.requireNonNull(ground), opening, leastCut, checkpoint);
    return new Search(
        new OptionTable(candidates, horizon.periods(), some, leastCut, rule, checkpoint),
        checkpoint);
  }

  private Choice choose() {
    Search.Result result = search.afresh(limits, false);
    if (result.best() == null) {
      Compromise compromise = new Compromise(search, new TreeMap<>(limits), result);
      limits.clear();
      limits.putAll(compromise.limits);
      impossible.addAll(compromise.impossible);
      result = search.onward(limits, compromise.selection, false);
    }
    Selection best = Objects.requireNonNull(result.best());
    Relaxation relaxation = result.relaxation();
    if (relaxation == null) {
      relaxation = search.relax(limits, false);
    }

    OpeningRule rule = search.table.openings;
    List<Integer> withAnyOpenings = rule == null ? null : chooseWithAnyOpenings();
    if (rule != null && withAnyOpenings != null && rule.isKeptBy(withAnyOpenings)) {
      Selection found = search.selectionLike(withAnyOpenings);
      best = found.loss < best.loss && search.meets(limits, found) ? found : best;
    }

    Map<EstateLimit, Search.Result> dropped = new EnumMap<>(EstateLimit.class);
    for (EstateLimit limit : limits.keySet()) {
      if (relaxation.binds(limit)
          || !isNoise(best.loss - relaxation.leastLoss, best)
          || search.isSmall()) {
        search.resumeFrom(relaxation);
        Search.Result freer = search.onward(without(limits, limit), best, false);
        Selection found = Objects.requireNonNull(freer.best());
        best = search.meets(limits, found) ? found : best;
        dropped.put(limit, freer);
      }
    }

    List<Integer> chosen = placesOf(search, best);
    double value = valueOf(chosen);
    double valueAlone = valueOf(Collections.nCopies(candidates.size(), 0));
    Openings openings = rule == null ? null : rule.report(chosen);
    Map<EstateLimit, Double> nearest = nearestValues(best, chosen, openings);
    List<LimitOutcome> outcomes = new ArrayList<>();
    for (EstateLimit limit : without(asked, EstateLimit.MAX_OPENING).keySet()) {
      double gain = 0;
      Search.Result freer = dropped.get(limit);
      if (limit == EstateLimit.MIN_CUT_VOLUME) {
        gain = gainWithoutLeastCut(value);
      } else if (freer != null) {
        gain = valueOf(placesOf(search, Objects.requireNonNull(freer.best()))) - value;
        gain = freer.isProved() || relaxation.binds(limit) || !isNoise(gain, best) ? gain : 0;
      }
      double reached =
          limit == EstateLimit.MIN_CUT_VOLUME
              ? LeastCut.reached(candidates, chosen)
              : nearest.getOrDefault(limit, search.table.layout.reached(limit, best.totals));
      outcomes.add(outcome(limit, reached, Math.max(0, Math.min(gain, valueAlone - value))));
    }
    if (rule != null && openings != null) {
      double gain =
          withAnyOpenings == null || rule.isKeptBy(withAnyOpenings)
              ? 0
              : valueOf(withAnyOpenings) - value;
      outcomes.add(rule.outcome(openings, Math.max(0, gain)));
    }
    double leastLoss = relaxation.leastLoss - OptionTable.MOVING_COST * candidates.size();
    double unmoved = valueOf(placesOf(search, search.table.select(search.table.bestPicks())));
    double bound = Math.max(value, unmoved - Math.max(0, leastLoss));
    if (rule != null && result.isProved()) {
      // The linear program knows nothing of neighbors, so its bound can be far above a proved best.
      bound = value;
    }
    return new Choice(chosen, new ChoiceReport(value, valueAlone, bound, List.copyOf(outcomes)));
  }

  private @Nullable List<Integer> chooseWithAnyOpenings() {
    Search freer = searchWith(asked.keySet(), leastCut(), null);
    Selection found = freer.afresh(limits, false).best();
    return found == null ? null : placesOf(freer, found);
  }

  private Map<EstateLimit, Double> nearestValues(
      Selection best, List<Integer> chosen, @Nullable Openings openings) {
    Map<EstateLimit, Double> met = new TreeMap<>();
    Map<EstateLimit, Double> reached = new TreeMap<>();
    for (EstateLimit limit : limits.keySet()) {
      double wanted = Objects.requireNonNull(asked.get(limit));
      double figure = search.table.layout.reached(limit, best.totals);
      if (FlowLayout.isMet(limit, wanted, figure)) {
        met.put(limit, wanted);
      } else {
        reached.put(limit, figure);
      }
    }
    if (reached.isEmpty()) {
      return reached;
    }
    Map<EstateLimit, Double> loosened = new TreeMap<>(limits);
    loosened.keySet().retainAll(reached.keySet());
    EstateLimit cut = EstateLimit.MIN_CUT_VOLUME;
    double leastCut = leastCut();
    Double opening =
        openings == null || openings.tooLarge().isEmpty()
            ? asked.get(EstateLimit.MAX_OPENING)
            : Double.valueOf(
                ProgrammeWords.rounded(
                    EstateLimit.MAX_OPENING, openings.tooLarge().get(0).hectares()));
    double smallest = LeastCut.reached(candidates, chosen);
    Search entered =
        searchWith(
            limits.keySet(),
            FlowLayout.isMet(cut, leastCut, smallest)
                ? leastCut
                : ProgrammeWords.rounded(cut, smallest),
            opening);
    return NearestValues.confirm(entered, met, reached, loosened);
  }

  private boolean isNoise(double gain, Selection best) {
    return gain <= SEARCH_NOISE * Math.abs(valueOf(placesOf(search, best)));
  }

  private double gainWithoutLeastCut(double value) {
    Search freer = searchWith(asked.keySet(), 0, asked.get(EstateLimit.MAX_OPENING));
    Selection found = freer.afresh(limits, false).best();
    if (found == null) {
      return 0;
    }
    List<Integer> chosen = placesOf(freer, found);
    EstateLimit limit = EstateLimit.MIN_CUT_VOLUME;
    boolean isMetAnyway =
        FlowLayout.isMet(
            limit, asked.getOrDefault(limit, 0.0), LeastCut.reached(candidates, chosen));
    return isMetAnyway ? 0 : valueOf(chosen) - value;
  }

  private LimitOutcome outcome(EstateLimit limit, double reached, double cost) {
    double value = Objects.requireNonNull(asked.get(limit));
    boolean isLeastCut = limit == EstateLimit.MIN_CUT_VOLUME;
    LimitOutcome.Status status = LimitOutcome.Status.NOT_FOUND;
    if (FlowLayout.isMet(limit, value, reached)) {
      status = LimitOutcome.Status.MET;
      reached =
          FlowLayout.looserSign(limit) > 0 ? Math.min(reached, value) : Math.max(reached, value);
    } else if (isLeastCut || impossible.contains(limit)) {
      status = LimitOutcome.Status.IMPOSSIBLE;
    }
    boolean hasValue = Double.isFinite(reached) && (isLeastCut || limits.containsKey(limit));
    return new LimitOutcome(
        limit,
        value,
        status,
        hasValue ? reached : null,
        cost,
        isLeastCut ? LeastCut.standsShort(candidates, value) : List.of());
  }

  private static List<Integer> placesOf(Search search, Selection selection) {
    return Arrays.stream(selection.picks).mapToObj(search.table::placeInPool).toList();
  }

  private double valueOf(List<Integer> chosen) {
    double sum = 0;
    for (int stand = 0; stand < candidates.size(); stand++) {
      Candidate candidate = candidates.get(stand);
      sum += candidate.hectares() * candidate.options().get(chosen.get(stand)).value();
    }
    return sum;
  }

  private static Map<EstateLimit, Double> without(
      Map<EstateLimit, Double> limits, EstateLimit limit) {
    Map<EstateLimit, Double> others = new TreeMap<>(limits);
    others.remove(limit);
    return others;
  }
}
