package org.quenda.optimizer.practice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Drafts from which to climb. The value has several basins, which differ in the kinds of thinning.
 */
final class Starts {
  private final Appraiser appraiser;

  Starts(Appraiser appraiser) {
    this.appraiser = appraiser;
  }

  /** The best felling age with no thinning, found by trying all; the earliest of equals. */
  Draft unthinned() {
    Draft best = unthinned(appraiser.startingAge());
    for (int age = appraiser.startingAge() + 1; age <= appraiser.latestFelling(); age++) {
      Draft draft = unthinned(age);
      best = best.orBetter(draft);
      if (draft.ages()[0] < age) {
        break;
      }
    }
    return best;
  }

  /**
   * Good schedules thin as hard as is allowed, each time either from below or systematically, and
   * those from below come in a run. This gives every such order of so many thinnings, with the run
   * split between as early as can be and just before the felling.
   */
  List<Draft> heavy(int thinnings, int fellingAge) {
    List<Draft> starts = new ArrayList<>(List.of(heavy(thinnings, 0, 0, 0, fellingAge)));
    for (int from = 0; from < thinnings; from++) {
      for (int to = from + 1; to <= thinnings; to++) {
        starts.add(heavy(thinnings, from, to, 0, fellingAge));
        for (int early = 1; from == 0 && early <= to; early++) {
          starts.add(heavy(thinnings, from, to, early, fellingAge));
        }
      }
    }
    return starts;
  }

  /** Thinnings that remove nothing, as early as can be: within the limits if any are. */
  Draft empty(int thinnings) {
    return appraiser.draft(new int[thinnings + 1], new double[thinnings], new double[thinnings]);
  }

  /**
   * A draft with one thinning dropped, of the other kind, brought forward or added; so many
   * thinnings at least and most.
   */
  List<Draft> variations(Draft draft, int least, int most) {
    List<Draft> variations = new ArrayList<>();
    int thinnings = draft.thinnings();
    for (int i = 0; i < thinnings; i++) {
      variations.add(ofTheOtherKind(draft, i));
      if (draft.ages()[i] > appraiser.earliestThinning() + i * appraiser.yearsBetweenCuts()
          && draft.low()[i] > 0) {
        int[] ages = draft.ages().clone();
        Arrays.fill(ages, 0, i + 1, 0);
        variations.add(appraiser.draft(ages, draft.low(), draft.systematic()));
      }
      if (thinnings > least) {
        variations.add(without(draft, i));
      }
    }
    for (int i = 0; i <= thinnings && thinnings < most; i++) {
      int late = draft.ages()[i] - appraiser.yearsBetweenCuts();
      variations.add(with(draft, i, late, 0));
      variations.add(with(draft, i, late, 1));
      variations.add(with(draft, i, 0, 1));
      variations.add(lighter(with(draft, i, late, 0)));
      variations.add(lighter(with(draft, i, late, 1)));
    }
    return variations;
  }

  /**
   * The few variations that a move in prices makes likely: at the first cut, which spot prices
   * reach, and in the number of cuts.
   */
  List<Draft> forNewPrices(Draft draft, int least, int most) {
    List<Draft> variations = new ArrayList<>();
    int thinnings = draft.thinnings();
    if (thinnings > 0) {
      int[] ages = draft.ages().clone();
      ages[0] = 0;
      variations.add(appraiser.draft(ages, draft.low(), draft.systematic()));
      variations.add(ofTheOtherKind(draft, 0));
    }
    if (thinnings > least) {
      variations.add(without(draft, 0));
      variations.add(without(draft, thinnings - 1));
    }
    if (thinnings < most) {
      variations.add(with(draft, 0, 0, 0));
      variations.add(with(draft, 0, 0, 1));
      variations.add(
          with(draft, thinnings, draft.ages()[thinnings] - appraiser.yearsBetweenCuts(), 0));
    }
    return variations;
  }

  private Draft ofTheOtherKind(Draft draft, int thinning) {
    double[] low = draft.low().clone();
    low[thinning] = low[thinning] < 0.5 ? 1 : 0;
    return appraiser.draft(draft.ages().clone(), low, ones(low.length));
  }

  private Draft unthinned(int fellingAge) {
    return appraiser.draft(new int[] {fellingAge}, new double[0], new double[0]);
  }

  /** The thinnings from one index to under another are from below; the first so many come early. */
  private Draft heavy(int thinnings, int from, int to, int early, int fellingAge) {
    int[] ages = new int[thinnings + 1];
    double[] low = new double[thinnings];
    Arrays.setAll(
        ages, i -> i < early ? 0 : fellingAge - (thinnings - i) * appraiser.yearsBetweenCuts());
    ages[thinnings] = fellingAge + 2 * appraiser.yearsBetweenCuts();
    Arrays.fill(low, from, to, 1);
    return eased(appraiser.draft(ages, low, ones(thinnings)));
  }

  /**
   * Lightens the thinnings a little where the last would find too few trees, as it may be worth
   * making room for it.
   */
  private Draft eased(Draft heavy) {
    Draft draft = heavy;
    for (double share = 0.9; share > 0.65 && !Appraiser.isFeasible(draft); share -= 0.1) {
      draft = scaled(heavy, share);
    }
    return draft;
  }

  /** Each thinning takes three quarters of what it did, of its main kind alone. */
  private Draft lighter(Draft draft) {
    return scaled(draft, 0.75);
  }

  private Draft scaled(Draft draft, double share) {
    return appraiser.draft(
        draft.ages().clone(),
        Arrays.stream(draft.low()).map(low -> low * share).toArray(),
        IntStream.range(0, draft.thinnings())
            .mapToDouble(i -> draft.low()[i] > 0 ? 0 : share)
            .toArray());
  }

  private Draft without(Draft draft, int dropped) {
    int[] kept = IntStream.rangeClosed(0, draft.thinnings()).filter(i -> i != dropped).toArray();
    double[] low = new double[draft.thinnings() - 1];
    double[] systematic = new double[low.length];
    Arrays.setAll(low, i -> draft.low()[kept[i]]);
    Arrays.setAll(systematic, i -> i == low.length - 1 ? 1 : draft.systematic()[kept[i]]);
    return appraiser.draft(
        Arrays.stream(kept).map(i -> draft.ages()[i]).toArray(), low, systematic);
  }

  private Draft with(Draft draft, int added, int age, double lowShare) {
    int[] ages = new int[draft.thinnings() + 2];
    double[] low = new double[draft.thinnings() + 1];
    Arrays.setAll(ages, i -> i == added ? age : draft.ages()[i < added ? i : i - 1]);
    Arrays.setAll(low, i -> i == added ? lowShare : Math.round(draft.low()[i < added ? i : i - 1]));
    return eased(appraiser.draft(ages, low, ones(low.length)));
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }
}
