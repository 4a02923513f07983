package org.quenda.planning.programme.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.LimitOutcome;
import org.quenda.planning.programme.Openings;

/**
 * The greatest opening, as a rule that every selection of a search keeps. Where some openings must
 * exceed it, only their own stands may be in one that does, and it may be no larger than it was
 * found to have to be. For all other stands the limit holds as it was asked.
 */
final class OpeningRule {
  final Clearings clearings;
  private final Ground ground;
  private final double limit;
  private final LeastExcess least;

  /** For each stand, the places of the options that some selection within the rule might have. */
  private final List<List<Integer>> allowed = new ArrayList<>();

  OpeningRule(
      List<Candidate> candidates,
      Ground ground,
      double limit,
      double leastCut,
      Runnable checkpoint) {
    this.ground = ground;
    this.limit = limit;
    candidates.forEach(candidate -> allowed.add(LeastCut.allowedByValue(candidate, leastCut)));
    clearings = new Clearings(ground, candidates.size(), ground.lastYear(), limit);
    least = new LeastExcess(clearings, allowed, limit, checkpoint);
    Set<Integer> frozen = new HashSet<>();
    for (Clearings.Found opening : clearings.all()) {
      if (isTooLarge(opening)) {
        opening.sites().forEach(site -> clearings.raiseCap(site, opening.hectares()));
        if (opening.sites().size() > Clearings.HUGE) {
          // Each move within such an opening would have to walk all of it.
          frozen.addAll(opening.sites());
        }
      }
    }
    for (int stand = 0; stand < allowed.size(); stand++) {
      int at = stand;
      Predicate<Integer> isAsFound = option -> clearings.fellAlike(at, option, least.places[at]);
      if (frozen.contains(stand)) {
        allowed.set(stand, allowed.get(stand).stream().filter(isAsFound).toList());
      }
      if (!allowed.get(stand).stream().allMatch(isAsFound)) {
        clearings.set(stand, Clearings.UNDECIDED);
      }
    }
    for (int stand = 0; stand < allowed.size(); stand++) {
      checkpoint.run();
      dropWhatNeverFits(stand);
    }
  }

  /** Tries a stand's options beside only the fellings that no choice can change. */
  private void dropWhatNeverFits(int stand) {
    List<Integer> kept = new ArrayList<>();
    for (int option : allowed.get(stand)) {
      if (clearings.fellAlike(stand, option, least.places[stand])) {
        kept.add(option);
      } else {
        clearings.set(stand, option);
        if (clearings.fits(stand)) {
          kept.add(option);
        }
        clearings.set(stand, Clearings.UNDECIDED);
      }
    }
    allowed.set(stand, kept);
  }

  /** Returns the places of the options that a stand may follow, the most valuable first. */
  List<Integer> allowed(int stand) {
    return allowed.get(stand);
  }

  /** Returns an option for each stand, by its place in the pool, that together keep the rule. */
  List<Integer> someChoice() {
    return Arrays.stream(least.places).boxed().toList();
  }

  LimitOutcome outcome(Openings openings, double cost) {
    Openings.Opening largest = openings.largest();
    double reached = largest == null ? 0 : largest.hectares();
    boolean isMet = openings.tooLarge().isEmpty();
    LimitOutcome.Status unmet =
        least.isImpossible ? LimitOutcome.Status.IMPOSSIBLE : LimitOutcome.Status.NOT_FOUND;
    return new LimitOutcome(
        EstateLimit.MAX_OPENING,
        limit,
        isMet ? LimitOutcome.Status.MET : unmet,
        isMet ? Math.min(reached, limit) : reached,
        cost,
        List.of(),
        openings);
  }

  /** Whether options, given by their places in the pools, keep the rule. */
  boolean isKeptBy(List<Integer> chosen) {
    return follow(clearings, chosen).allFit();
  }

  Openings report(List<Integer> chosen) {
    List<Clearings.Found> all = follow(clearings, chosen).all();
    List<Clearings.Found> tooLarge = all.stream().filter(this::isTooLarge).toList();
    List<String> heldBack = new ArrayList<>();
    List<String> withoutShape = new ArrayList<>();
    for (int at = 0; at < ground.sites().size(); at++) {
      Ground.Site site = ground.sites().get(at);
      boolean isFelled = clearings.fells(at, at < chosen.size() ? chosen.get(at) : 0);
      if (!isFelled && clearings.fells(at, 0) && site.hectares() > limit + FlowLayout.NOISE) {
        heldBack.add(site.id());
      }
      if (!site.hasShape() && (isFelled || clearings.hasRecord(at))) {
        withoutShape.add(site.id());
      }
    }
    Clearings longer =
        new Clearings(ground, chosen.size(), ground.lastYear() + 1 + ground.openingYears(), limit);
    return new Openings(
        ground.openingYears(),
        all.isEmpty() ? null : named(all.get(0)),
        tooLarge.size(),
        tooLarge.stream().limit(Openings.MOST_NAMED).map(this::named).toList(),
        Openings.Stands.of(heldBack),
        Openings.Stands.of(withoutShape),
        follow(longer, chosen).all().stream()
            .filter(opening -> opening.lastYear() > ground.lastYear() && isTooLarge(opening))
            .findFirst()
            .map(this::named)
            .orElse(null));
  }

  private static Clearings follow(Clearings some, List<Integer> chosen) {
    IntStream.range(0, chosen.size()).forEach(stand -> some.set(stand, chosen.get(stand)));
    return some;
  }

  private boolean isTooLarge(Clearings.Found opening) {
    return !FlowLayout.isMet(EstateLimit.MAX_OPENING, limit, opening.hectares());
  }

  private Openings.Opening named(Clearings.Found opening) {
    return new Openings.Opening(
        opening.hectares(),
        opening.firstYear(),
        opening.lastYear(),
        Openings.Stands.of(
            opening.sites().stream().map(site -> ground.sites().get(site).id()).toList()));
  }
}
