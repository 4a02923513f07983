package org.quenda.results.lots;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.estate.TrackedStand;
import org.quenda.planning.stand.StandEvent;
import org.quenda.planning.stand.StandRecord;
import org.quenda.results.estates.EstateReader;
import org.quenda.simulator.message.Message;

/**
 * A stored lot, and what has happened to its estate since.
 *
 * @param outdated why its verdict no longer holds; null if it does, or the lot is sold
 * @param pricesMoved whether there are newer prices than those of an unsold lot's verdict
 * @param undone the stands whose logs no longer have the lot's sale
 */
public record LotState(
    StoredLot stored, @Nullable Message outdated, boolean pricesMoved, List<String> undone) {
  static LotState of(StoredLot lot, EstateReader reader, Estate estate) {
    StoredLot.Sale sale = lot.sale();
    if (sale != null) {
      return new LotState(
          lot,
          null,
          false,
          sale.entries().stream()
              .filter(entry -> recordWith(entry, lot, reader, estate).isEmpty())
              .map(StoredLot.Entry::stand)
              .toList());
    }
    return new LotState(
        lot,
        whyOutdated(lot, reader, estate),
        estate.screening().pricedAtRevision() > lot.basis().estateRevision(),
        List.of());
  }

  /** Returns the record of the stand that a sale was entered for, if its log still has the sale. */
  static Optional<StandRecord> recordWith(
      StoredLot.Entry sale, StoredLot lot, EstateReader reader, Estate estate) {
    return reader
        .findStand(estate, sale.stand())
        .map(TrackedStand::record)
        .filter(
            record ->
                record
                    .entry(sale.event())
                    .filter(
                        entry ->
                            entry.event() instanceof StandEvent.CutLocked locked
                                && locked.year() == lot.appraisal().year()
                                && Objects.equals(locked.netSum(), sale.netSum()))
                    .isPresent());
  }

  private static @Nullable Message whyOutdated(StoredLot lot, EstateReader reader, Estate estate) {
    long revision = lot.basis().estateRevision();
    List<String> changed =
        lot.standIds().stream()
            .filter(
                id ->
                    reader
                        .findStand(estate, id)
                        .filter(stand -> stand.changedAtRevision() <= revision)
                        .isEmpty())
            .toList();
    if (!changed.isEmpty()) {
      return Message.of("lot-stands-changed", "stands", Message.allOf(changed));
    }
    return estate.changedAtRevision() > revision ? Message.of("lot-terms-changed") : null;
  }
}
