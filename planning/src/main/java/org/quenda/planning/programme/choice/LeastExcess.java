package org.quenda.planning.programme.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.quenda.planning.programme.EstateLimit;

/**
 * Finds options whose openings keep to a limit or, failing that, exceed it least. It heeds no value
 * and no limit on totals. A stand that can wait past the horizon does, so only those that must be
 * felled are searched: first by annealing, and then by trying every combination of the stands round
 * each opening that is still too large.
 */
final class LeastExcess {
  private static final int MOST_IN_A_PATCH = 16;
  private static final long MOST_PATCH_WORK = 10_000_000;
  private static final long ALL_PATCHES_WORK = 20_000_000;
  private static final int ALL_SWEEPS_STANDS = 1_000_000;
  private static final int COLD_SWEEPS = 3;
  private static final long WORK_A_STAND = 30_000;
  private static final long MOST_ANNEALING_WORK = 50_000_000;

  private final Clearings clearings;
  private final double limit;
  private final Runnable checkpoint;

  /** For each stand, its most valuable option for each set of felling years that is searched. */
  private final int[][] choices;

  /** For each stand, the place in its pool of the option found. */
  final int[] places;

  /** Whether it is certain that no choice keeps every opening within the limit. */
  boolean isImpossible;

  private int[] patch = {};
  private int[] trial = {};
  private double excessToBeat;
  private long workToEndAt;

  /**
   * Searches, and leaves the clearings with the options found.
   *
   * @param allowed for each stand, the places of the options that it may follow, the best first
   */
  LeastExcess(Clearings clearings, List<List<Integer>> allowed, double limit, Runnable checkpoint) {
    this.clearings = clearings;
    this.limit = limit;
    this.checkpoint = checkpoint;
    choices = new int[allowed.size()][];
    Arrays.setAll(choices, stand -> choicesOf(stand, allowed.get(stand)));
    places = new int[choices.length];
    Arrays.setAll(places, stand -> choices[stand][0]);
    setAll();
    anneal();
    List<int[]> patches = patches();
    for (int[] some : patches) {
      improve(some, patches.size());
    }
    patches = patches();
    IntStream.range(0, places.length)
        .forEach(
            stand ->
                clearings.set(
                    stand, choices[stand].length > 1 ? Clearings.UNDECIDED : places[stand]));
    isImpossible = !clearings.allFit();
    for (int at = 0; at < patches.size() && !isImpossible; at++) {
      isImpossible = exceedsByItself(patches.get(at), patches.size());
    }
    setAll();
  }

  private int[] choicesOf(int stand, List<Integer> allowed) {
    List<Integer> distinct = new ArrayList<>();
    for (int option : allowed) {
      if (!clearings.fells(stand, option)) {
        return new int[] {option};
      }
      if (distinct.stream().noneMatch(better -> clearings.fellAlike(stand, option, better))) {
        distinct.add(option);
      }
    }
    return distinct.stream().mapToInt(option -> option).toArray();
  }

  private void setAll() {
    IntStream.range(0, places.length).forEach(stand -> clearings.set(stand, places[stand]));
  }

  /** Sweeps over the stands that add to the excess, and draws each one's option anew. */
  private void anneal() {
    int[] free =
        IntStream.range(0, places.length).filter(stand -> choices[stand].length > 1).toArray();
    long mostWork = Math.min(MOST_ANNEALING_WORK, WORK_A_STAND * free.length) + 1;
    int sweeps = Math.max(60, Math.min(2000, ALL_SWEEPS_STANDS / Math.max(1, free.length)));
    SplittableRandom random = new SplittableRandom(0);
    boolean isOver = true;
    for (int sweep = 0, cold = 0; cold < COLD_SWEEPS && isOver; sweep++) {
      double progress = Math.max((double) sweep / sweeps, (double) clearings.work() / mostWork);
      cold += progress < 1 ? 0 : 1;
      double temperature = cold > 0 ? 0 : clearings.usualHectares() * Math.pow(0.01, progress);
      isOver = false;
      for (int stand : free) {
        checkpoint.run();
        boolean fits = clearings.fits(stand);
        isOver |= !fits;
        // A stand that fits moves now and then too, since it may be in another's way.
        if (!fits || (cold == 0 && random.nextInt(4) == 0)) {
          draw(stand, temperature, random);
        }
      }
    }
  }

  /** Takes each option with a chance that falls exponentially with its excess (by Gumbel noise). */
  private void draw(int stand, double temperature, SplittableRandom random) {
    double least = Double.POSITIVE_INFINITY;
    for (int option : choices[stand]) {
      double noise = Math.log(-Math.log(random.nextDouble(1e-12, 1)));
      double score = clearings.excessAddedBy(stand, option) + temperature * noise;
      if (score < least) {
        least = score;
        places[stand] = option;
      }
    }
    clearings.set(stand, places[stand]);
  }

  /** Returns, for each opening that is too large, the nearest stands that have a choice. */
  private List<int[]> patches() {
    Set<List<Integer>> patches = new LinkedHashSet<>();
    for (Clearings.Found opening : clearings.all()) {
      if (!FlowLayout.isMet(EstateLimit.MAX_OPENING, limit, opening.hectares())) {
        List<Integer> near =
            new ArrayList<>(opening.sites().stream().limit(Clearings.HUGE).toList());
        for (int next = 0; next < near.size() && near.size() < Clearings.HUGE; next++) {
          for (int other : clearings.around(near.get(next))) {
            if ((other >= places.length
                    || clearings.fells(other, places[other])
                    || clearings.hasRecord(other))
                && !near.contains(other)) {
              near.add(other);
            }
          }
        }
        patches.add(
            near.stream()
                .filter(site -> site < places.length && choices[site].length > 1)
                .limit(MOST_IN_A_PATCH)
                .toList());
      }
    }
    return patches.stream().map(some -> some.stream().mapToInt(site -> site).toArray()).toList();
  }

  private void improve(int[] some, int patches) {
    Arrays.stream(some).forEach(stand -> clearings.set(stand, Clearings.UNDECIDED));
    double excess = 0;
    for (int stand : some) {
      excess += clearings.excessAddedBy(stand, places[stand]);
    }
    search(some, excess - FlowLayout.NOISE, patches, true);
    Arrays.stream(some).forEach(stand -> clearings.set(stand, places[stand]));
  }

  /** Whether a patch exceeds the limit in every way, while all other free stands are undecided. */
  private boolean exceedsByItself(int[] some, int patches) {
    double anyExcess = FlowLayout.NOISE / 2;
    search(some, anyExcess, patches, false);
    return clearings.work() < workToEndAt && excessToBeat == anyExcess;
  }

  private void search(int[] some, double toBeat, int patches, boolean keeps) {
    patch = some;
    trial = new int[some.length];
    excessToBeat = toBeat;
    workToEndAt = clearings.work() + Math.min(MOST_PATCH_WORK, ALL_PATCHES_WORK / patches + 1);
    Arrays.stream(some).forEach(stand -> clearings.set(stand, Clearings.UNDECIDED));
    branch(0, 0, keeps);
  }

  private void branch(int depth, double excess, boolean keeps) {
    if (excess >= excessToBeat) {
      return;
    }
    if (depth == patch.length) {
      excessToBeat = excess - FlowLayout.NOISE;
      for (int at = 0; at < depth && keeps; at++) {
        places[patch[at]] = trial[at];
      }
      return;
    }
    checkpoint.run();
    for (int option : choices[patch[depth]]) {
      if (clearings.work() < workToEndAt) {
        trial[depth] = option;
        branch(depth + 1, excess + clearings.excessAddedBy(patch[depth], option), keeps);
      }
    }
    clearings.set(patch[depth], Clearings.UNDECIDED);
  }
}
