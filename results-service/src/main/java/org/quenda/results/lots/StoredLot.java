package org.quenda.results.lots;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.lots.Appraisal;
import org.quenda.planning.lots.Lot;
import org.quenda.planning.lots.LotCut;
import org.quenda.planning.lots.Offer;
import org.quenda.planning.lots.Verdict;
import org.quenda.simulator.Grades;
import org.quenda.simulator.message.Message;

/**
 * A lot as it is kept.
 *
 * @param revision counts its changes, so that a sale can name the verdict that it rests on
 * @param offer null until one is entered
 * @param sale null unless the offer was accepted
 */
public record StoredLot(
    int number,
    int revision,
    Lot lot,
    Appraisal appraisal,
    Basis basis,
    @Nullable Offer offer,
    @Nullable Sale sale) {
  /**
   * What an appraisal rests on.
   *
   * @param estateRevision at which the stands were read
   * @param volatilities says for each market where its volatility comes from
   * @param grades the estate's log sizes
   */
  public record Basis(Instant at, long estateRevision, List<Message> volatilities, Grades grades) {}

  /** An accepted offer, as it was entered in the stands' logs. */
  public record Sale(Instant at, List<Entry> entries) {
    public double netSum() {
      return entries.stream().mapToLong(entry -> Math.round(100 * entry.netSum())).sum() / 100.0;
    }
  }

  /**
   * One cut's sale.
   *
   * @param stand that has it, which is a new one if a part was sold
   * @param event its number in that stand's log
   */
  public record Entry(String stand, int event, double netSum) {}

  /** Returns the verdict on its offer, or null if it has none. */
  public @Nullable Verdict verdict() {
    return offer == null ? null : Verdict.of(appraisal, offer);
  }

  public List<String> standIds() {
    return lot.cuts().stream().map(LotCut::stand).toList();
  }

  StoredLot with(@Nullable Sale other) {
    return new StoredLot(number, revision + 1, lot, appraisal, basis, offer, other);
  }
}
