package org.quenda.planning.programme.choice;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.simulator.flows.Flows;
import org.quenda.simulator.flows.Pool;

/**
 * The options of all the stands, for their whole areas, packed so that a pass over them is quick.
 * Only the flows that some limit is on are kept, and of those only the ones that are not 0.
 *
 * <p>Options are numbered through the whole table, and each stand's are in order of <em>loss</em>:
 * the euros by which an option falls short of the stand's best. <em>Picks</em> are an array of one
 * option's number for each stand.
 */
final class OptionTable {
  /** Added to the loss of every option but a stand's best, so that a tie leaves it unmoved. */
  static final double MOVING_COST = 1e-6;

  final FlowLayout layout;

  /** Null unless openings are limited. */
  final @Nullable OpeningRule openings;

  private final int[] firstOption;
  private final int[] placeInPool;
  private final double[] loss;
  private final int[] firstEntry;
  private final double[] typicalSize;
  private byte[] entryPlace = new byte[1024];
  private double[] entryAmount = new double[1024];
  private int options;
  private double typicalLoss;

  /**
   * Packs the options that have no cut below the least volume, or that come nearest to that. A rule
   * on openings must have been made for the same least volume.
   */
  OptionTable(
      List<Candidate> candidates,
      int periods,
      Set<EstateLimit> limits,
      double leastCut,
      @Nullable OpeningRule openings,
      Runnable checkpoint) {
    this.openings = openings;
    double openingStock = 0;
    int most = 0;
    for (Candidate candidate : candidates) {
      openingStock += candidate.hectares() * candidate.options().get(0).flows().openingStock();
      most += candidate.options().size();
    }
    layout = new FlowLayout(periods, openingStock);
    firstOption = new int[candidates.size() + 1];
    placeInPool = new int[most];
    loss = new double[most];
    firstEntry = new int[most + 1];
    typicalSize = new double[layout.size()];
    List<Flows.Kind> kinds =
        Arrays.stream(Flows.Kind.values())
            .filter(kind -> limits.stream().anyMatch(limit -> FlowLayout.kindOf(limit) == kind))
            .toList();
    for (int stand = 0; stand < candidates.size(); stand++) {
      checkpoint.run();
      Candidate candidate = candidates.get(stand);
      List<Integer> allowed =
          openings == null ? LeastCut.allowedByValue(candidate, leastCut) : openings.allowed(stand);
      double best = candidate.options().get(allowed.get(0)).value();
      for (int place : allowed) {
        Pool.Option option = candidate.options().get(place);
        pack(option.flows(), candidate.hectares(), kinds, limits);
        placeInPool[options] = place;
        if (!repeatsABetterOption(stand)) {
          loss[options] =
              candidate.hectares() * (best - option.value())
                  + (options == first(stand) ? 0 : MOVING_COST);
          options++;
        }
      }
      firstOption[stand + 1] = options;
      measure(stand);
    }
  }

  @SuppressWarnings("EnumOrdinal") // The layout has the kinds in their order.
  private void pack(Flows flows, double hectares, List<Flows.Kind> kinds, Set<EstateLimit> limits) {
    firstEntry[options + 1] = firstEntry[options];
    for (Flows.Kind kind : kinds) {
      for (int period = 0; period < layout.periods(); period++) {
        append(kind.ordinal() * layout.periods() + period, hectares * flows.of(kind, period));
      }
    }
    if (limits.contains(EstateLimit.MIN_ENDING_STOCK)) {
      append(layout.endingStock(), hectares * flows.endingStock());
    }
  }

  private void append(int place, double amount) {
    if (amount != 0) {
      int entry = firstEntry[options + 1]++;
      if (entry == entryPlace.length) {
        entryPlace = Arrays.copyOf(entryPlace, entry + entry / 2);
        entryAmount = Arrays.copyOf(entryAmount, entryPlace.length);
      }
      // The longest horizon has 121 places.
      entryPlace[entry] = (byte) place;
      entryAmount[entry] = amount;
    }
  }

  private boolean repeatsABetterOption(int stand) {
    int from = firstEntry[options];
    int to = firstEntry[options + 1];
    for (int other = first(stand); other < options; other++) {
      int otherFrom = firstEntry[other];
      int otherTo = firstEntry[other + 1];
      if (Arrays.equals(entryPlace, from, to, entryPlace, otherFrom, otherTo)
          && Arrays.equals(entryAmount, from, to, entryAmount, otherFrom, otherTo)
          && fellAlike(stand, options, other)) {
        return true;
      }
    }
    return false;
  }

  private void measure(int stand) {
    double share = 1.0 / (end(stand) - first(stand));
    for (int option = first(stand); option < end(stand); option++) {
      typicalLoss += share * loss[option];
      for (int entry = firstEntry[option]; entry < firstEntry[option + 1]; entry++) {
        typicalSize[entryPlace[entry]] += share * Math.abs(entryAmount[entry]);
      }
    }
  }

  int stands() {
    return firstOption.length - 1;
  }

  int options() {
    return options;
  }

  /** How many flows are stored, which is the work of a pass. */
  int entries() {
    return firstEntry[options];
  }

  int first(int stand) {
    return firstOption[stand];
  }

  int end(int stand) {
    return firstOption[stand + 1];
  }

  int placeInPool(int option) {
    return placeInPool[option];
  }

  /** Whether two options of a stand make the same openings, as all do if those are not limited. */
  boolean fellAlike(int stand, int option, int other) {
    return openings == null
        || openings.clearings.fellAlike(stand, placeInPool[option], placeInPool[other]);
  }

  /** Gives the stands the fellings of these picks. All searches of a table share the clearings. */
  Clearings clear(int[] picks) {
    Clearings clearings = Objects.requireNonNull(openings).clearings;
    for (int stand = 0; stand < picks.length; stand++) {
      clearings.set(stand, placeInPool[picks[stand]]);
    }
    return clearings;
  }

  /**
   * Whether the openings fit if one stand of the picks that were last cleared takes this option.
   */
  boolean fitsInstead(int stand, int held, int option) {
    if (openings == null || fellAlike(stand, held, option)) {
      return true;
    }
    openings.clearings.set(stand, placeInPool[option]);
    boolean fits = openings.clearings.fits(stand);
    openings.clearings.set(stand, placeInPool[held]);
    return fits;
  }

  /** Notes a stand's new option in the clearings, if openings are limited. */
  void clear(int stand, int option) {
    if (openings != null) {
      openings.clearings.set(stand, option == Clearings.UNDECIDED ? option : placeInPool[option]);
    }
  }

  double loss(int option) {
    return loss[option];
  }

  /** The estate's loss if options were drawn at random, and at least 1. */
  double typicalLoss() {
    return Math.max(1, typicalLoss);
  }

  /** The size of a total that a limit is on, if options were drawn at random; never 0. */
  double typicalSize(EstateLimit limit) {
    int start = layout.start(limit);
    int length = layout.length(limit);
    double mean = Arrays.stream(typicalSize, start, start + length).sum() / length;
    return mean > 0 ? mean : 1;
  }

  int[] bestPicks() {
    return Arrays.copyOf(firstOption, stands());
  }

  /** Returns what an option's flows come to at a price for each place. */
  double charge(int option, double[] prices) {
    double sum = 0;
    for (int entry = firstEntry[option], end = firstEntry[option + 1]; entry < end; entry++) {
      sum += prices[entryPlace[entry]] * entryAmount[entry];
    }
    return sum;
  }

  /** Picks for each stand the option with the least sum of its charge and its weighted loss. */
  int[] cheapest(double[] prices, double lossWeight) {
    int[] picks = new int[stands()];
    for (int stand = 0; stand < picks.length; stand++) {
      double least = Double.POSITIVE_INFINITY;
      picks[stand] = first(stand);
      for (int option = first(stand); option < end(stand); option++) {
        double cost = lossWeight * loss[option] + charge(option, prices);
        if (cost < least) {
          least = cost;
          picks[stand] = option;
        }
      }
    }
    return picks;
  }

  void add(int option, double times, double[] totals) {
    for (int entry = firstEntry[option], end = firstEntry[option + 1]; entry < end; entry++) {
      totals[entryPlace[entry]] += times * entryAmount[entry];
    }
  }

  /** Sums the picks afresh. */
  Selection select(int[] picks) {
    double[] totals = new double[layout.size()];
    double sum = 0;
    for (int option : picks) {
      add(option, 1, totals);
      sum += loss[option];
    }
    return new Selection(picks, sum, totals);
  }
}
