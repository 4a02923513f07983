package org.quenda.planning.programme.choice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quenda.planning.programme.EstateLimit;

/** What trying every combination of a small estate's options finds. */
final class EveryCombination {
  private final List<Candidate> estate;
  private final Map<EstateLimit, Double> limits;

  /** The greatest value of the combinations that meet exactly these limits. */
  private final Map<Set<EstateLimit>, Double> best = new HashMap<>();

  EveryCombination(List<Candidate> estate, Map<EstateLimit, Double> limits) {
    this.estate = estate;
    this.limits = limits;
    visit(new ArrayList<>());
  }

  /** Returns the greatest value within some limits, or minus infinity if nothing meets them. */
  double bestWithin(Set<EstateLimit> some) {
    return best.entrySet().stream()
        .filter(entry -> entry.getKey().containsAll(some))
        .mapToDouble(Map.Entry::getValue)
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  /** Returns how many limits can be met together, with these among them. */
  int mostMetWith(Set<EstateLimit> some) {
    return best.keySet().stream()
        .filter(met -> met.containsAll(some))
        .mapToInt(Set::size)
        .max()
        .orElseThrow();
  }

  private void visit(List<Integer> chosen) {
    if (chosen.size() == estate.size()) {
      PlainSums sums = new PlainSums(estate, chosen);
      best.merge(sums.kept(limits), sums.value(), Math::max);
      return;
    }
    for (int option = 0; option < estate.get(chosen.size()).options().size(); option++) {
      chosen.add(option);
      visit(chosen);
      chosen.remove(chosen.size() - 1);
    }
  }
}
