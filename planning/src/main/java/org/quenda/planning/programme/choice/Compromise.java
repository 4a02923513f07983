package org.quenda.planning.programme.choice;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.ProgrammeWords;

/**
 * What to do when the limits cannot all be met: keep as many as can be met together, and loosen
 * each other one, in turn, to the nearest value that can.
 *
 * <p>A limit that cannot be met alone is never kept. Among sets of the same size, the limits that
 * come later in {@link EstateLimit} are kept, so evenness gives way before a floor or a cap.
 */
final class Compromise {
  /** Unless the search is exhaustive, the nearest value is sought to this share of itself. */
  private static final double PRECISION = 0.002;

  private static final int MOST_MISSES = 6;

  /** With so many stands times periods each try is dear, so the first value that is met is kept. */
  private static final int DEAR_SIZE = 200_000;

  private final Search search;
  private final Map<EstateLimit, Double> asked;
  private final Map<Set<EstateLimit>, Search.Result> tried = new HashMap<>();

  /** The limits that are kept and those that are loosened. One that no value suits is left out. */
  final Map<EstateLimit, Double> limits = new TreeMap<>();

  /** The limits that are proved impossible beside those that are kept. */
  final Set<EstateLimit> impossible = EnumSet.noneOf(EstateLimit.class);

  /** Meets {@link #limits}. */
  Selection selection;

  Compromise(Search search, Map<EstateLimit, Double> asked, Search.Result withAll) {
    this.search = search;
    this.asked = asked;
    tried.put(asked.keySet(), withAll);
    selection = search.withNoLimits();
    keepMost();
    Set<EstateLimit> kept = Set.copyOf(limits.keySet());
    for (EstateLimit limit : asked.keySet()) {
      if (!kept.contains(limit)) {
        Set<EstateLimit> with = new TreeSet<>(kept);
        with.add(limit);
        Search.Result result = attempt(with);
        if (result.best() == null && result.isProved()) {
          impossible.add(limit);
        }
        loosen(limit);
      }
    }
  }

  private void keepMost() {
    List<EstateLimit> possible =
        asked.keySet().stream().filter(limit -> attempt(Set.of(limit)).best() != null).toList();
    for (int size = possible.size(); size > 0; size--) {
      for (int members = (1 << possible.size()) - 1; members > 0; members--) {
        if (Integer.bitCount(members) == size) {
          Set<EstateLimit> some = new TreeSet<>();
          for (int at = 0; at < possible.size(); at++) {
            if ((members >> at & 1) == 1) {
              some.add(possible.get(at));
            }
          }
          Selection found = attempt(some).best();
          if (found != null) {
            selection = found;
            limits.putAll(valuesOf(some));
            return;
          }
        }
      }
    }
  }

  private Map<EstateLimit, Double> valuesOf(Set<EstateLimit> some) {
    Map<EstateLimit, Double> values = new TreeMap<>(asked);
    values.keySet().retainAll(some);
    return values;
  }

  private Search.Result attempt(Set<EstateLimit> some) {
    Search.Result result = tried.get(some);
    if (result == null) {
      boolean holdsAnImpossibleSet =
          tried.entrySet().stream()
              .anyMatch(
                  earlier ->
                      some.containsAll(earlier.getKey())
                          && earlier.getValue().best() == null
                          && earlier.getValue().isProved());
      result =
          holdsAnImpossibleSet
              ? new Search.Result(null, true, null)
              : search.onward(valuesOf(some), null, true);
      tried.put(some, result);
    }
    return result;
  }

  /**
   * Bisects over the values that a user would enter, in steps from the one that was asked. Each is
   * tried by the very search that the user would get, so the value named can be met again.
   */
  private void loosen(EstateLimit limit) {
    Scale scale = new Scale(limit);
    long missed = scale.stepsTo(Objects.requireNonNull(asked.get(limit)), false);
    if (!isMetAt(scale, selection, scale.loosest()) && !tryAt(scale, scale.loosest())) {
      return;
    }
    long met = stepsMet(scale);
    long stride = Long.MAX_VALUE;
    if (!search.isSmall()) {
      missed = lastImpossible(scale, missed, met);
      stride = precisionAt(missed);
    }
    // The nearest value lies close to the linear program's, so the first strides are short.
    for (int misses = 0;
        met - missed > precisionAt(met) && (search.isSmall() || misses < MOST_MISSES); ) {
      long steps = missed + Math.min(stride, (met - missed) / 2);
      if (tryAt(scale, steps)) {
        met = Math.min(steps, stepsMet(scale));
        if (search.table.stands() * search.table.layout.periods() >= DEAR_SIZE) {
          break;
        }
      } else {
        missed = steps;
        stride = Math.min(stride, met - missed) * 4;
        misses++;
      }
    }
    limits.put(limit, scale.value(met));
  }

  private long precisionAt(long steps) {
    return search.isSmall() ? 1 : Math.max(1, (long) (PRECISION * Math.abs((double) steps)));
  }

  private long lastImpossible(Scale scale, long missed, long met) {
    while (met - missed > Math.max(1, precisionAt(met) / 2)) {
      long steps = missed + (met - missed) / 2;
      if (search.relax(with(scale, steps), true).isImpossible) {
        missed = steps;
      } else {
        met = steps;
      }
    }
    return missed;
  }

  private boolean tryAt(Scale scale, long steps) {
    Selection found = search.afresh(with(scale, steps), true).best();
    if (found != null) {
      selection = found;
    }
    return found != null;
  }

  private boolean isMetAt(Scale scale, Selection some, long steps) {
    return search.meets(with(scale, steps), some);
  }

  private long stepsMet(Scale scale) {
    return scale.stepsTo(search.table.layout.reached(scale.limit(), selection.totals), true);
  }

  private Map<EstateLimit, Double> with(Scale scale, long steps) {
    Map<EstateLimit, Double> values = new TreeMap<>(limits);
    values.put(scale.limit(), scale.value(steps));
    return values;
  }

  /** The rounded values of a limit, numbered so that a greater number is easier to meet. */
  private record Scale(EstateLimit limit) {
    double value(long steps) {
      return FlowLayout.looserSign(limit) * steps / limit.stepsInAUnit() + 0.0;
    }

    long stepsTo(double value, boolean looser) {
      double within = Math.max(limit.least(), Math.min(limit.most(), value));
      double exact = looser ? ProgrammeWords.rounded(limit, within) : within;
      double steps = FlowLayout.looserSign(limit) * exact * limit.stepsInAUnit();
      return looser ? Math.round(steps) : (long) Math.floor(steps);
    }

    long loosest() {
      return stepsTo(FlowLayout.looserSign(limit) > 0 ? limit.most() : limit.least(), true);
    }
  }
}
