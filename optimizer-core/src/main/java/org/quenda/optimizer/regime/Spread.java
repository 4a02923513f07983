package org.quenda.optimizer.regime;

import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.quenda.optimizer.internal.YearSpans;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Schedule;

/**
 * Searches for a pool's schedules all at once. It keeps the best sketch of each {@link CutPattern}
 * that it meets, and under each set of {@link Premiums}. It picks those that a pool needs most, and
 * tries their neighbours, which may improve any of the others, until the pick no longer changes.
 */
final class Spread {
  /** Bounds the time: for each schedule that is wanted, so many have their neighbours tried. */
  private static final int TRIES_EACH = 5;

  /** The premiums fill a pool up to this share, which leaves room for schedules of other kinds. */
  private static final double SHARE_FOR_PREMIUMS = 0.9;

  private final Neighbors neighbors;
  private final Contenders contenders;
  private final Premiums premiums;
  private final Map<CutPattern, Contender> byPattern = new LinkedHashMap<>();
  private final Set<Sketch> offered = new HashSet<>();

  Spread(Neighbors neighbors, Contenders contenders, Prices prices, int periods) {
    this.neighbors = neighbors;
    this.contenders = contenders;
    premiums = new Premiums(periods, prices);
  }

  /** See {@link RegimeSearch#spreadAround}. */
  List<Schedule> around(Sketch best, int most) {
    neighbors.farFrom(best).forEach(this::offer);
    Set<Sketch> tried = new HashSet<>();
    for (int before = -1; tried.size() > before && tried.size() < TRIES_EACH * most; ) {
      before = tried.size();
      for (Contender picked : pick(ranked(), most)) {
        if (tried.add(picked.sketch())) {
          neighbors.nextTo(picked.sketch()).forEach(this::offer);
        }
      }
    }
    List<Contender> ranked = ranked();
    List<Contender> reaching = ranked.stream().filter(each -> each.shortfall() == 0).toList();
    return (reaching.isEmpty() ? ranked.stream().limit(1) : pick(reaching, most).stream())
        .map(each -> each.sketch().schedule())
        .toList();
  }

  private void offer(Sketch sketch) {
    if (neighbors.isAllowed(sketch) && offered.add(sketch)) {
      Contender contender = contenders.of(sketch);
      byPattern.merge(
          contender.pattern(), contender, (held, other) -> other.beats(held) ? other : held);
      if (contender.shortfall() == 0) {
        premiums.offer(contender);
      }
    }
  }

  private List<Contender> ranked() {
    return byPattern.values().stream().sorted(Contender.BEST_FIRST).toList();
  }

  /**
   * Picks the best for each span of felling, and the best with no thinning or no cut in the
   * horizon. Then come those that the premiums call for. The rest take turns among the ways in
   * which schedules differ, each time with the best that is new in that way.
   */
  private List<Contender> pick(List<Contender> ranked, int most) {
    Set<Contender> picked = new LinkedHashSet<>();
    firstOfEach(ranked, CutPattern::fellingSpan).forEachRemaining(picked::add);
    firstOfEach(
            ranked,
            pattern ->
                List.of(pattern.thinnings().isEmpty(), pattern.fellingSpan() == YearSpans.AFTER))
        .forEachRemaining(picked::add);
    int room = Math.max(0, (int) (SHARE_FOR_PREMIUMS * most) - picked.size());
    premiums.beside(picked).stream().limit(room).forEach(picked::add);
    List<Iterator<Contender>> ways =
        List.of(
            firstOfEach(ranked, pattern -> periodOf(pattern, 0)),
            firstOfEach(ranked, pattern -> periodOf(pattern, 1)),
            firstOfEach(
                ranked, pattern -> List.of(pattern.thinningPeriods(), pattern.fellingPeriod())),
            firstOfEach(ranked, pattern -> pattern.thinnings().stream().findFirst()),
            ranked.iterator());
    while (picked.size() < most && ways.stream().anyMatch(Iterator::hasNext)) {
      for (Iterator<Contender> way : ways) {
        boolean added = false;
        while (!added && way.hasNext()) {
          added = picked.add(way.next());
        }
      }
    }
    return picked.stream().limit(most).toList();
  }

  private static Iterator<Contender> firstOfEach(
      List<Contender> ranked, Function<CutPattern, Object> kind) {
    Set<Object> seen = new HashSet<>();
    return ranked.stream().filter(each -> seen.add(kind.apply(each.pattern()))).iterator();
  }

  /**
   * Returns the period of a thinning, counted from 0, or −1 if the horizon has no such thinning.
   */
  private static int periodOf(CutPattern pattern, int thinning) {
    return thinning < pattern.thinnings().size() ? pattern.thinnings().get(thinning).period() : -1;
  }
}
