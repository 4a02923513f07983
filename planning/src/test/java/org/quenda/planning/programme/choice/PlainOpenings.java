package org.quenda.planning.programme.choice;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The openings of a choice, found by merging sets of fellings, with none of the chooser's code. */
final class PlainOpenings {
  private record Felling(int site, int year, boolean isMade) {}

  private PlainOpenings() {}

  /** Returns the area of each opening. */
  static List<Double> areas(Ground ground, List<Integer> chosen) {
    List<Set<Felling>> openings = new ArrayList<>();
    for (int at = 0; at < ground.sites().size(); at++) {
      Ground.Site site = ground.sites().get(at);
      for (int year : site.recorded()) {
        merge(new Felling(at, year, true), openings, ground);
      }
      for (int year : site.fellings().get(at < chosen.size() ? chosen.get(at) : 0)) {
        if (year <= ground.lastYear()) {
          merge(new Felling(at, year, false), openings, ground);
        }
      }
    }
    return openings.stream()
        .filter(opening -> !opening.stream().allMatch(Felling::isMade))
        .map(
            opening ->
                opening.stream()
                    .map(Felling::site)
                    .distinct()
                    .mapToDouble(site -> ground.sites().get(site).hectares())
                    .sum())
        .toList();
  }

  static double largest(Ground ground, List<Integer> chosen) {
    return areas(ground, chosen).stream().reduce(0.0, Math::max);
  }

  private static void merge(Felling felling, List<Set<Felling>> openings, Ground ground) {
    Set<Felling> merged = new HashSet<>(Set.of(felling));
    List<Integer> neighbors = ground.sites().get(felling.site()).neighbors();
    openings.removeIf(
        opening ->
            opening.stream()
                    .anyMatch(
                        other ->
                            Math.abs(other.year() - felling.year()) <= ground.openingYears()
                                && (other.site() == felling.site()
                                    || neighbors.contains(other.site())))
                && merged.addAll(opening));
    openings.add(merged);
  }
}
