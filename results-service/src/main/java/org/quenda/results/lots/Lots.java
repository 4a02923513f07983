package org.quenda.results.lots;

import jakarta.inject.Singleton;
import java.util.function.Function;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.documents.lots.LotSheet;
import org.quenda.http.Paged;
import org.quenda.http.Params;
import org.quenda.http.Refusal;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.lots.Appraisal;
import org.quenda.planning.lots.AppraisedCut;
import org.quenda.planning.lots.Lot;
import org.quenda.planning.lots.Offer;
import org.quenda.results.estates.EstateReader;
import org.quenda.results.shapes.ShapeStore;
import org.quenda.simulator.message.Message;

/** Keeps an estate's lots and the offers for them. */
@Singleton
public class Lots {
  public static final int HIGHEST_NUMBER = 999_999_999;

  private final Jdbi jdbi;
  private final LotAppraisals appraisals;

  public Lots(Jdbi jdbi, LotAppraisals appraisals) {
    this.jdbi = jdbi;
    this.appraisals = appraisals;
  }

  /**
   * Values a new lot and stores it, with its thinnings settled so that its sheet stays the same.
   */
  public LotState create(String estateName, Lot asked, @Nullable Offer offer) {
    LotAppraisals.Appraised found = appraisals.appraise(estateName, asked);
    Lot lot =
        new Lot(
            found.appraisal().cuts().stream().map(AppraisedCut::cut).toList(),
            asked.tonnesPerCubicMetre());
    return store(
        estateName,
        found,
        lots -> {
          StoredLot stored =
              new StoredLot(
                  lots.nextNumber(), 1, lot, found.appraisal(), found.basis(), offer, null);
          lots.add(stored);
          return stored;
        });
  }

  /**
   * Values an unsold lot again, as its stands and prices are now.
   *
   * @param offer null to keep the one that it has
   */
  public LotState appraise(String estateName, int number, @Nullable Offer offer) {
    LotAppraisals.Appraised found =
        appraisals.appraise(estateName, unsold(get(estateName, number).stored()).lot());
    return store(
        estateName,
        found,
        lots -> {
          StoredLot old = unsold(lots.get(number));
          StoredLot stored =
              new StoredLot(
                  number,
                  old.revision() + 1,
                  old.lot(),
                  found.appraisal(),
                  found.basis(),
                  offer != null ? offer : old.offer(),
                  null);
          lots.save(stored);
          return stored;
        });
  }

  public LotState get(String estateName, int number) {
    return jdbi.withHandle(
        handle -> {
          EstateReader reader = new EstateReader(handle);
          Estate estate = reader.get(estateName);
          return LotState.of(new LotStore(handle, estate).get(number), reader, estate);
        });
  }

  /** Lists the lots, newest first. */
  public Paged<StoredLot> all(String estateName) {
    Estate estate = jdbi.withHandle(handle -> new EstateReader(handle).get(estateName));
    return (after, limit) ->
        jdbi.withHandle(
            handle ->
                new LotStore(handle, estate)
                        .newestBefore(after == null ? Long.MAX_VALUE : Params.after(after), limit)
                        .stream()
                        .map(lot -> new Paged.Entry<>(Integer.toString(lot.number()), lot))
                        .toList());
  }

  /** Returns the sheet for buyers. */
  public LotSheet sheet(String estateName, int number) {
    LotState state = get(estateName, number);
    if (state.outdated() != null) {
      throw Refusal.conflict("lot", state.outdated());
    }
    Appraisal appraisal = state.stored().appraisal();
    Estate estate = jdbi.withHandle(handle -> new EstateReader(handle).get(estateName));
    return new LotSheet(
        estate.title(),
        appraisal.year(),
        appraisal.cuts().stream().map(AppraisedCut::timber).toList(),
        state.stored().basis().grades(),
        jdbi.withHandle(handle -> new ShapeStore(handle, estate).all()));
  }

  /** Removes a lot that is not sold. */
  public void remove(String estateName, int number) {
    jdbi.useTransaction(
        transaction -> {
          LotStore lots = new LotStore(transaction, new EstateReader(transaction).lock(estateName));
          lots.remove(unsold(lots.get(number)).number());
        });
  }

  private LotState store(
      String estateName, LotAppraisals.Appraised found, Function<LotStore, StoredLot> write) {
    return jdbi.inTransaction(
        transaction -> {
          EstateReader reader = new EstateReader(transaction);
          Estate estate = reader.lock(estateName);
          // The name may have gone to a new estate while the workers searched.
          if (!estate.id().equals(found.estateId())) {
            throw Refusal.conflict("lot", Message.of("lot-terms-changed"));
          }
          return LotState.of(write.apply(new LotStore(transaction, estate)), reader, estate);
        });
  }

  private static StoredLot unsold(StoredLot lot) {
    if (lot.sale() != null) {
      throw Refusal.conflict("lot", Message.of("lot-is-sold"));
    }
    return lot;
  }
}
