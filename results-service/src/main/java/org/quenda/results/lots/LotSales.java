package org.quenda.results.lots;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Refusal;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.lots.LotCut;
import org.quenda.planning.lots.Offer;
import org.quenda.planning.stand.Split;
import org.quenda.planning.stand.StandEvent;
import org.quenda.planning.stand.StandParts;
import org.quenda.planning.stand.StandRecord;
import org.quenda.results.estates.EstateReader;
import org.quenda.results.estates.Stands;
import org.quenda.results.pipeline.Outbox;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** Enters a lot's sale in its stands' logs, and takes it out again. Each is one transaction. */
@Singleton
public class LotSales {
  private final Jdbi jdbi;
  private final Clock clock;
  private final Stands stands;
  private final Outbox outbox;

  public LotSales(Jdbi jdbi, Clock clock, Stands stands, Outbox outbox) {
    this.jdbi = jdbi;
    this.clock = clock;
    this.stands = stands;
    this.outbox = outbox;
  }

  /**
   * Accepts a lot's offer, whatever its verdict. If that is done already, nothing changes.
   *
   * @param revision of the lot as the caller saw it; null for whichever it has
   */
  public LotState accept(String estateName, int number, @Nullable Integer revision) {
    return change(
        estateName,
        number,
        (lot, reader, estate) -> {
          // The sale itself raised the revision by one.
          if (lot.sale() != null && (revision == null || revision >= lot.revision() - 1)) {
            return lot;
          }
          if (revision != null && revision != lot.revision()) {
            throw Refusal.conflict("lot", Message.of("lot-changed-meanwhile"));
          }
          Offer offer = lot.offer();
          if (offer == null) {
            throw Refusal.conflict("offer", Message.of("lot-has-no-offer"));
          }
          Message outdated = LotState.of(lot, reader, estate).outdated();
          if (outdated != null) {
            throw Refusal.conflict("lot", outdated);
          }
          List<Double> shares = lot.appraisal().sharesOf(offer);
          List<StoredLot.Entry> entries = new ArrayList<>();
          for (int i = 0; i < shares.size(); i++) {
            entries.add(enter(estate, lot.appraisal().cuts().get(i).cut(), shares.get(i)));
          }
          return lot.with(new StoredLot.Sale(clock.instant(), entries));
        });
  }

  /**
   * Undoes a lot's sale in each stand that still has it, and joins the parts that were split off.
   *
   * @param revision of the lot as the caller saw it; null for whichever it has
   */
  public LotState undo(String estateName, int number, @Nullable Integer revision) {
    return change(
        estateName,
        number,
        (lot, reader, estate) -> {
          StoredLot.Sale sale = lot.sale();
          if (sale == null) {
            return lot;
          }
          if (revision != null && revision != lot.revision()) {
            throw Refusal.conflict("lot", Message.of("lot-changed-meanwhile"));
          }
          for (StoredLot.Entry entry : sale.entries()) {
            LotState.recordWith(entry, lot, reader, estate)
                .ifPresent(
                    record -> {
                      requireNothingRestsOn(record, entry);
                      stands.undo(estateName, entry.stand(), entry.event());
                    });
          }
          return lot.with(null);
        });
  }

  private StoredLot.Entry enter(Estate estate, LotCut cut, double netSum) {
    Double area = cut.areaHa();
    try {
      StandRecord sold =
          stands.recordOn(
              estate.name(),
              cut.stand(),
              area == null ? null : new StandParts.Part(area, null),
              new StandEvent.CutLocked(cut.in(estate.year()), netSum));
      return new StoredLot.Entry(sold.details().id(), sold.lastNumber(), netSum);
    } catch (InvalidInputException e) {
      throw LotCut.refusal(cut.stand(), e.text());
    }
  }

  /** A later cut, corrected sum or split would keep the sale, or a copy of it, in force. */
  private static void requireNothingRestsOn(StandRecord record, StoredLot.Entry sale) {
    for (StandRecord.Entry later : record.log()) {
      if (later.number() > sale.event()
          && (later.event() instanceof StandEvent.CutMade
              || later.event() instanceof StandEvent.CutLocked
              || later.event() instanceof Split)) {
        throw Refusal.conflict(
            "lot",
            LotCut.about(
                sale.stand(),
                Message.of("lot-undo-after-later-event", "event", later.event().describe())));
      }
    }
  }

  @FunctionalInterface
  private interface Change {
    StoredLot apply(StoredLot lot, EstateReader reader, Estate estate);
  }

  private LotState change(String estateName, int number, Change change) {
    LotState state =
        jdbi.inTransaction(
            transaction -> {
              EstateReader reader = new EstateReader(transaction);
              Estate estate = reader.lock(estateName);
              LotStore lots = new LotStore(transaction, estate);
              StoredLot changed = change.apply(lots.get(number), reader, estate);
              lots.save(changed);
              return LotState.of(changed, reader, estate);
            });
    outbox.wake();
    return state;
  }
}
