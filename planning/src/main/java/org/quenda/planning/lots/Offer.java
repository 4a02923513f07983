package org.quenda.planning.lots;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Grade;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Prices;
import org.quenda.simulator.internal.Require;
import org.quenda.simulator.message.Message;

/**
 * What a buyer offers for a lot's standing timber, which the buyer harvests. It has exactly one of
 * the three kinds of price.
 *
 * @param lumpSum in euros for the whole lot
 * @param later null if all is paid now
 */
public record Offer(
    @Nullable Double lumpSum,
    @Nullable Prices perTonne,
    @Nullable Prices perCubicMetre,
    @Nullable Later later) {
  private static final double MOST_EUROS = 1e9;
  private static final double HIGHEST_PRICE = 10_000;

  /** The percentage of the price that is paid some months from now. */
  public record Later(double percent, double months) {
    public Later {
      Require.between("later.percent", percent, 0, 100);
      Require.between("later.months", months, 0, 120);
    }
  }

  public Offer {
    if (Stream.of(lumpSum, perTonne, perCubicMetre).filter(Objects::nonNull).count() != 1) {
      throw new InvalidInputException("offer", Message.of("offer-needs-one-price"));
    }
    if (lumpSum != null) {
      Require.between("lumpSum", lumpSum, 0, MOST_EUROS);
    }
    for (Grade grade : Grade.values()) {
      if (perTonne != null) {
        Require.between("perTonne", perTonne.of(grade), 0, HIGHEST_PRICE);
      }
      if (perCubicMetre != null) {
        Require.between("perCubicMetre", perCubicMetre.of(grade), 0, HIGHEST_PRICE);
      }
    }
  }

  public static Offer ofLumpSum(double euros) {
    return new Offer(euros, null, null, null);
  }

  /** Whether the buyer pays for what is weighed or measured at the harvest. */
  public boolean isByWeight() {
    return lumpSum == null;
  }

  /** Returns the sum that the buyer is expected to pay for some cuts, not discounted. */
  double sumFor(List<AppraisedCut> cuts) {
    return lumpSum != null
        ? lumpSum
        : cuts.stream().mapToDouble(cut -> weighed(cut.timber())).sum();
  }

  /** Returns what a price by weight is expected to bring for some timber. */
  double weighed(LotTimber timber) {
    return perTonne != null
        ? timber.tonnes().worthAt(perTonne)
        : timber.volume().worthAt(Objects.requireNonNull(perCubicMetre));
  }

  /** Returns what each euro of the price is worth today. */
  double discountAt(double ratePercent) {
    if (later == null) {
      return 1;
    }
    double share = later.percent() / 100;
    return 1 - share + share * Math.pow(1 + ratePercent / 100, -later.months() / 12);
  }
}
