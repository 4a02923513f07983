package org.quenda.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.quenda.optimizer.Problem;
import org.quenda.planning.programme.ProgrammeOptions;
import org.quenda.planning.programme.choice.Candidate;
import org.quenda.planning.programme.choice.Ground;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.flows.Pool;

/**
 * A made-up estate whose stands lie like the cells of a honeycomb, each with up to six neighbors.
 * It finds openings with none of the chooser's code.
 */
record Honeycomb(List<Candidate> estate, Ground ground) {
  static final Horizon HORIZON = new Horizon(10, 2);

  /** Lays out so many stands, which take the pools of the problems at random. */
  static Honeycomb of(List<Problem> problems, List<Pool> pools, int stands, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int width = (int) Math.ceil(Math.sqrt(stands));
    List<Candidate> estate = new ArrayList<>();
    List<Ground.Site> sites = new ArrayList<>();
    for (int stand = 0; stand < stands; stand++) {
      int drawn = random.nextInt(pools.size());
      int age = problems.get(drawn).stand().age();
      Candidate candidate =
          new Candidate("s" + stand, random.nextInt(100, 500) / 100.0, pools.get(drawn).options());
      List<Integer> neighbors = new ArrayList<>();
      for (int[] step : new int[][] {{0, 1}, {0, -1}, {1, 0}, {-1, 0}, {1, -1}, {-1, 1}}) {
        int column = stand % width + step[1];
        int other = (stand / width + step[0]) * width + column;
        if (column >= 0 && column < width && other >= 0 && other < stands) {
          neighbors.add(other);
        }
      }
      estate.add(candidate);
      sites.add(
          new Ground.Site(
              candidate.id(),
              candidate.hectares(),
              true,
              neighbors,
              List.of(),
              candidate.options().stream()
                  .map(option -> List.of(option.schedule().fellingAge() - age))
                  .toList()));
    }
    return new Honeycomb(
        estate, new Ground(sites, HORIZON.years() - 1, ProgrammeOptions.USUAL_OPENING_YEARS));
  }

  int yearOf(int stand, int option) {
    return ground.sites().get(stand).fellings().get(option).get(0);
  }

  /** Returns each stand's opening, as far as it takes to pass a limit, for those that pass it. */
  Set<Set<Integer>> tooLarge(List<Integer> chosen, double limit) {
    Set<Set<Integer>> found = new LinkedHashSet<>();
    for (int first = 0; first < estate.size(); first++) {
      List<Integer> opening = new ArrayList<>(List.of(first));
      double area =
          yearOf(first, chosen.get(first)) > ground.lastYear()
              ? Double.NaN
              : estate.get(first).hectares();
      for (int next = 0; next < opening.size() && area <= limit + 1e-6; next++) {
        int year = yearOf(opening.get(next), chosen.get(opening.get(next)));
        for (int other : ground.sites().get(opening.get(next)).neighbors()) {
          int theirs = yearOf(other, chosen.get(other));
          if (area <= limit + 1e-6
              && theirs <= ground.lastYear()
              && Math.abs(theirs - year) <= ground.openingYears()
              && !opening.contains(other)) {
            opening.add(other);
            area += estate.get(other).hectares();
          }
        }
      }
      if (area > limit + 1e-6) {
        found.add(new TreeSet<>(opening));
      }
    }
    return found;
  }
}
