package org.quenda.optimizer.regime;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quenda.optimizer.internal.FellingSpans;
import org.quenda.simulator.Schedule;

/**
 * Searches for a pool's schedules all at once. It keeps the best sketch of each {@link CutPattern}
 * that it meets, picks those that a pool needs most, and tries their neighbours, which may improve
 * any pattern. It stops when the pick no longer changes. Nothing in it is random.
 */
final class Spread {
  /** Bounds the time: for each schedule that is wanted, so many have their neighbours tried. */
  private static final int TRIES_EACH = 5;

  /** The best sketch of a pattern. One that comes nearer to the least cut beats any other. */
  private record Best(CutPattern pattern, Sketch sketch, double shortfall) {}

  private static final Comparator<Best> BEST_FIRST =
      Comparator.comparingDouble(Best::shortfall).thenComparing(Best::sketch, Sketch.BEST_FIRST);

  private final Neighbors neighbors;
  private final CutPatterns patterns;
  private final Map<CutPattern, Best> byPattern = new LinkedHashMap<>();

  Spread(Neighbors neighbors, CutPatterns patterns) {
    this.neighbors = neighbors;
    this.patterns = patterns;
  }

  /** See {@link RegimeSearch#spreadAround}. */
  List<Schedule> around(Sketch best, int most) {
    neighbors.farFrom(best).forEach(this::offer);
    Set<Sketch> tried = new HashSet<>();
    for (int before = -1; tried.size() > before && tried.size() < TRIES_EACH * most; ) {
      before = tried.size();
      for (Best picked : pick(ranked(), most)) {
        Sketch sketch = byPattern.getOrDefault(picked.pattern(), picked).sketch();
        if (tried.add(sketch)) {
          neighbors.nextTo(sketch).forEach(this::offer);
        }
      }
    }
    List<Best> ranked = ranked();
    List<Best> reaching = ranked.stream().filter(each -> each.shortfall() == 0).toList();
    return (reaching.isEmpty() ? ranked.stream().limit(1) : pick(reaching, most).stream())
        .map(each -> each.sketch().schedule())
        .toList();
  }

  private void offer(Sketch sketch) {
    if (!neighbors.isAllowed(sketch)) {
      return;
    }
    CutPattern pattern = patterns.of(sketch);
    Best held = byPattern.get(pattern);
    boolean gains = held == null || Moves.gains(sketch, held.sketch());
    if (held != null && held.shortfall() == 0 && !gains) {
      return;
    }
    double shortfall = patterns.shortfall(sketch, neighbors.fellingIsFixed());
    if (held == null || shortfall < held.shortfall() || (shortfall == held.shortfall() && gains)) {
      byPattern.put(pattern, new Best(pattern, sketch, shortfall));
    }
  }

  private List<Best> ranked() {
    return byPattern.values().stream().sorted(BEST_FIRST).toList();
  }

  /**
   * Picks the best for each span of felling. It then takes turns among the other ways in which
   * schedules differ, each time with the best that is new in that way.
   */
  private List<Best> pick(List<Best> ranked, int most) {
    Set<Best> picked = new LinkedHashSet<>();
    firstOfEach(ranked, CutPattern::fellingSpan).forEachRemaining(picked::add);
    List<Iterator<Best>> ways =
        List.of(
            firstOfEach(ranked, pattern -> periodOf(pattern, 0)),
            sparingEachPeriod(ranked),
            firstOfEach(ranked, pattern -> periodOf(pattern, 1)),
            firstOfEach(
                ranked, pattern -> List.of(pattern.thinningPeriods(), pattern.fellingPeriod())),
            firstOfEach(ranked, pattern -> pattern.thinnings().stream().findFirst()),
            ranked.iterator());
    while (picked.size() < Math.min(most, ranked.size())) {
      for (Iterator<Best> way : ways) {
        boolean added = false;
        while (!added && way.hasNext()) {
          added = picked.add(way.next());
        }
      }
    }
    return picked.stream().limit(most).toList();
  }

  /**
   * Returns the best that cuts in no period, and for each period the best that does not cut in it.
   */
  private Iterator<Best> sparingEachPeriod(List<Best> ranked) {
    Stream<Predicate<CutPattern>> spares =
        Stream.concat(
            Stream.of(
                pattern ->
                    pattern.thinnings().isEmpty() && pattern.fellingSpan() == FellingSpans.AFTER),
            IntStream.range(0, patterns.periods())
                .mapToObj(period -> pattern -> !pattern.cutsIn(period)));
    return spares
        .flatMap(test -> ranked.stream().filter(each -> test.test(each.pattern())).limit(1))
        .iterator();
  }

  private static Iterator<Best> firstOfEach(List<Best> ranked, Function<CutPattern, Object> kind) {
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
