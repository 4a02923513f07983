package org.quenda.planning.programme.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The fellings of a {@link Ground} while a search changes them, and the openings that they make.
 * Each site has a <em>cap</em>, and an opening may be as large as the least cap of its stands.
 */
final class Clearings {
  /** Stands for a site's option while it has none, and so only its fellings on record. */
  static final int UNDECIDED = -1;

  /** An opening of more fellings than this is not measured to its end while a search runs. */
  static final int HUGE = 100;

  private final int openingYears;
  private final int[][] neighbors;
  private final double[] hectares;
  private final double[] caps;
  private final double usualHectares;

  /** By site and option, the years on record and then the others. Equal arrays are the same one. */
  private final int[][][] yearsByOption;

  private final int[][] recorded;
  private final int[][] years;

  // A felling's number is its site's first number plus its place among the site's years.
  private final int[] firstFelling;
  private final int[] siteOf;
  private final int[] queue;
  private final long[] fellingSeen;
  private final long[] siteSeen;
  private long pass;
  private long walk;
  private long work;

  // Of the opening that was walked last, whose fellings are the first of the queue.
  private int size;
  private double area;
  private double felledArea;
  private double cap;
  private boolean isToCome;

  /** An opening, with the places of its sites in order. */
  record Found(double hectares, int firstYear, int lastYear, List<Integer> sites) {}

  /** Starts with the planned stands undecided, and counts the fellings up to a year. */
  Clearings(Ground ground, int candidates, int lastYear, double limit) {
    int sites = ground.sites().size();
    openingYears = ground.openingYears();
    neighbors = new int[sites][];
    hectares = new double[sites];
    caps = new double[sites];
    Arrays.fill(caps, limit);
    yearsByOption = new int[sites][][];
    recorded = new int[sites][];
    years = new int[sites][];
    firstFelling = new int[sites + 1];
    Map<List<Integer>, int[]> shared = new HashMap<>();
    for (int at = 0; at < sites; at++) {
      Ground.Site site = ground.sites().get(at);
      neighbors[at] =
          IntStream.concat(IntStream.of(at), Arrays.stream(toArray(site.neighbors()))).toArray();
      hectares[at] = site.hectares();
      recorded[at] = shared.computeIfAbsent(site.recorded(), Clearings::toArray);
      yearsByOption[at] = new int[site.fellings().size()][];
      int most = 0;
      for (int option = 0; option < yearsByOption[at].length; option++) {
        List<Integer> all = new ArrayList<>(site.recorded());
        site.fellings().get(option).stream().filter(year -> year <= lastYear).forEach(all::add);
        yearsByOption[at][option] = shared.computeIfAbsent(all, Clearings::toArray);
        most = Math.max(most, all.size());
      }
      firstFelling[at + 1] = firstFelling[at] + most;
      set(at, at < candidates ? UNDECIDED : 0);
    }
    siteOf = new int[firstFelling[sites]];
    for (int at = 0; at < sites; at++) {
      Arrays.fill(siteOf, firstFelling[at], firstFelling[at + 1], at);
    }
    queue = new int[siteOf.length];
    fellingSeen = new long[siteOf.length];
    siteSeen = new long[sites];
    usualHectares = Arrays.stream(hectares).average().orElse(1);
  }

  private static int[] toArray(List<Integer> numbers) {
    return numbers.stream().mapToInt(number -> number).toArray();
  }

  /** Gives a site the fellings of the option at this place in its pool. */
  void set(int site, int option) {
    years[site] = option == UNDECIDED ? recorded[site] : yearsByOption[site][option];
  }

  void raiseCap(int site, double to) {
    caps[site] = Math.max(caps[site], to);
  }

  double usualHectares() {
    return usualHectares;
  }

  /** How many fellings all the walks have reached. */
  long work() {
    return work;
  }

  /** Returns the site itself, and then those that it touches. */
  int[] around(int site) {
    return neighbors[site];
  }

  boolean fells(int site, int option) {
    return yearsByOption[site][option].length > recorded[site].length;
  }

  boolean hasRecord(int site) {
    return recorded[site].length > 0;
  }

  boolean fellAlike(int site, int option, int other) {
    return yearsByOption[site][option] == yearsByOption[site][other];
  }

  /** Whether each opening of a site's coming fellings is within its cap. */
  boolean fits(int site) {
    pass++;
    for (int at = recorded[site].length; at < years[site].length; at++) {
      if (walkFrom(site, at, Integer.MAX_VALUE, true) && isOver()) {
        return false;
      }
    }
    return true;
  }

  /** After a site did not {@linkplain #fits fit}, passes on the stands that sufficed for that. */
  void forEachInTheWay(IntConsumer action) {
    for (int at = 0; at < size; at++) {
      action.accept(siteOf[queue[at]]);
    }
  }

  /** Whether every opening is within its cap. */
  boolean allFit() {
    pass++;
    for (int site = 0; site < years.length; site++) {
      for (int at = recorded[site].length; at < years[site].length; at++) {
        if (walkFrom(site, at, Integer.MAX_VALUE, true) && isOver()) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Gives a site an option, and returns what this adds to the <em>excess</em>, against leaving the
   * site undecided. The excess sums what the openings have above their caps, in hectares, with more
   * weight on one that is far above. In it a stand counts at each of its fellings, so that joining
   * two openings never lessens it.
   */
  double excessAddedBy(int site, int option) {
    set(site, option);
    int[] coming = years[site];
    double added = 0;
    pass++;
    for (int at = recorded[site].length; at < coming.length; at++) {
      if (walkFrom(site, at, HUGE, false)) {
        if (size > HUGE && isOver()) {
          return excess();
        }
        added += excess();
      }
    }
    if (added > 0) {
      set(site, UNDECIDED);
      pass++;
      for (int at = recorded[site].length; at < coming.length; at++) {
        for (int other : neighbors[site]) {
          for (int theirs = 0; theirs < years[other].length; theirs++) {
            if (Math.abs(years[other][theirs] - coming[at]) <= openingYears
                && walkFrom(other, theirs, HUGE, false)) {
              added -= excess();
            }
          }
        }
      }
      set(site, option);
    }
    return Math.max(0, added);
  }

  /** Returns every opening, the largest first. */
  List<Found> all() {
    List<Found> all = new ArrayList<>();
    pass++;
    for (int site = 0; site < years.length; site++) {
      for (int at = recorded[site].length; at < years[site].length; at++) {
        if (walkFrom(site, at, Integer.MAX_VALUE, false)) {
          int[] felledIn = Arrays.stream(queue, 0, size).map(this::yearOf).sorted().toArray();
          List<Integer> sites =
              Arrays.stream(queue, 0, size)
                  .map(one -> siteOf[one])
                  .distinct()
                  .sorted()
                  .boxed()
                  .toList();
          all.add(new Found(area, felledIn[0], felledIn[size - 1], sites));
        }
      }
    }
    all.sort(Comparator.comparingDouble(Found::hectares).reversed());
    return all;
  }

  private boolean isOver() {
    return isToCome && area > cap + FlowLayout.NOISE;
  }

  private double excess() {
    double over = isOver() ? felledArea - cap : 0;
    double inStands = over / usualHectares;
    return over * (1 + inStands * inStands);
  }

  private int yearOf(int felling) {
    return years[siteOf[felling]][felling - firstFelling[siteOf[felling]]];
  }

  /**
   * Walks the opening of a felling, unless this pass has already reached it. Once the opening is
   * over its cap, the walk ends at once or at so many fellings.
   */
  private boolean walkFrom(int site, int at, int most, boolean endsOnceOver) {
    if (fellingSeen[firstFelling[site] + at] == pass) {
      return false;
    }
    walk++;
    size = 0;
    area = 0;
    felledArea = 0;
    cap = Double.POSITIVE_INFINITY;
    isToCome = false;
    reach(site, at);
    for (int next = 0; next < size && !((endsOnceOver || size > most) && isOver()); next++) {
      int year = yearOf(queue[next]);
      for (int other : neighbors[siteOf[queue[next]]]) {
        int[] theirs = years[other];
        for (int one = 0; one < theirs.length; one++) {
          if (Math.abs(theirs[one] - year) <= openingYears
              && fellingSeen[firstFelling[other] + one] != pass) {
            reach(other, one);
          }
        }
      }
    }
    return true;
  }

  private void reach(int site, int at) {
    fellingSeen[firstFelling[site] + at] = pass;
    work++;
    queue[size++] = firstFelling[site] + at;
    felledArea += hectares[site];
    isToCome |= at >= recorded[site].length;
    if (siteSeen[site] != walk) {
      siteSeen[site] = walk;
      area += hectares[site];
      cap = Math.min(cap, caps[site]);
    }
  }
}
