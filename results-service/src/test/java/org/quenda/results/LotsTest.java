package org.quenda.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quenda.http.Precondition;
import org.quenda.messages.Language;
import org.quenda.planning.lots.Lot;
import org.quenda.planning.lots.LotCut;
import org.quenda.planning.lots.Offer;
import org.quenda.planning.stand.DatedCut;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.StandRecord;
import org.quenda.results.backup.Backup;
import org.quenda.results.backup.Restore;
import org.quenda.results.estates.SettingsJson;
import org.quenda.results.lots.LotAppraisals;
import org.quenda.results.lots.LotSales;
import org.quenda.results.lots.Lots;
import org.quenda.results.lots.StoredLot;
import org.quenda.results.programmes.ProgrammeJson;
import org.quenda.simulator.Prices;
import org.quenda.simulator.message.Message;

class LotsTest extends OnEachDatabase {
  private static final String TREES =
      "'age': 60, 'dominantHeight': 22, 'treesPerHa': 600, 'basalArea': 45";
  private static final Lot LOT =
      new Lot(
          List.of(
              LotCut.felling("a", null),
              LotCut.felling("b", 1.5),
              new LotCut("c", LotCut.Kind.THINNING, null, null, 30.0)),
          null);

  private Lots lots;
  private LotSales sales;

  @BeforeEach
  void fill() {
    offer("2026-01-01", 90);
    setMarket("{'volatilityPercent': 10}");
    setRate(3);
    List.of("a", "b", "c").forEach(id -> put(id, 4));
    service.drain();
    lots = lotsOf(service);
    sales = new LotSales(service.database.jdbi(), service.clock, service.stands, service.outbox);
  }

  @Test
  void acceptingTwiceRecordsOneSaleAndUndoingItRestoresTheStands() {
    List<EstateStand> before = stands();
    StoredLot lot = create(Offer.ofLumpSum(100_000.01));
    assertThat(lot.appraisal().cuts().get(0).volatilityPercent()).isEqualTo(10);

    StoredLot sold = sales.accept("e", 1, lot.revision()).stored();
    List<StandRecord> records = service.stands.all("e").all();
    assertThat(sales.accept("e", 1, lot.revision()).stored()).isEqualTo(sold);
    assertThat(service.stands.all("e").all()).isEqualTo(records);
    assertThat(stands())
        .filteredOn(stand -> stand.lockedCut() != null)
        .extracting(EstateStand::id)
        .containsExactly("a", "c", "b-2");
    assertThat(
            stands().stream()
                .filter(stand -> stand.lockedCut() != null)
                .mapToDouble(stand -> stand.happenings().netSum())
                .sum())
        .isCloseTo(100_000.01, within(1e-6));
    assertThatThrownBy(() -> create(null))
        .hasMessageContaining("a: the stand already has a cut that is sold");
    assertThatThrownBy(() -> lots.remove("e", 1)).hasMessageContaining("is sold");
    service.drain();

    sales.undo("e", 1, null);
    assertThat(stands()).isEqualTo(before);
    service.drain();
  }

  @Test
  void aSaleIsRefusedIfAnythingThatItsVerdictRestsOnHasChanged() {
    int seen = create(Offer.ofLumpSum(1000)).revision();
    answering(() -> lots.appraise("e", 1, Offer.ofLumpSum(2000)));
    assertThatThrownBy(() -> sales.accept("e", 1, seen))
        .hasMessageContaining("changed since you read it");

    put("c", 5);
    assertThatThrownBy(() -> sales.accept("e", 1, null)).hasMessageContaining("changed in c");
    answering(() -> lots.appraise("e", 1, null));
    setRate(4);
    assertThatThrownBy(() -> sales.accept("e", 1, null)).hasMessageContaining("terms");
    assertThat(stands()).allMatch(stand -> stand.lockedCut() == null);

    answering(() -> lots.appraise("e", 1, null));
    assertThat(lots.get("e", 1).pricesMoved()).isFalse();
    offer("2026-02-01", 95);
    assertThat(lots.get("e", 1).pricesMoved()).isTrue();
    assertThat(sales.accept("e", 1, null).stored().sale().netSum()).isEqualTo(2000);
  }

  @Test
  void aSaleIsUndoneInEveryStandOrInNone() {
    int year = create(Offer.ofLumpSum(90_000)).appraisal().year();
    List<StoredLot.Entry> entries = sales.accept("e", 1, null).stored().sale().entries();
    service.stands.undo("e", "b-2", entries.get(1).event());
    assertThat(lots.get("e", 1).undone()).containsExactly("b-2");
    service.stands.recordCut("e", "c", new DatedCut.DatedThinning(year, 0, 30), null);

    assertThatThrownBy(() -> sales.undo("e", 1, null)).hasMessageContaining("c: first undo");
    assertThat(service.stands.get("e", "a").current().lockedCut()).isNotNull();

    service.stands.undoCut("e", "c", year);
    sales.undo("e", 1, null);
    assertThat(stands()).hasSize(3).allMatch(stand -> stand.lockedCut() == null);
  }

  @Test
  void aCutThatTheApprovedProgrammeDoesNotHaveIsWarnedOf() {
    service.programmes.ask("e", ProgrammeJson.readOptions(Replica.json("{}")), Precondition.NONE);
    service.drain();
    service.choosing.run();
    service.approvals.approve("e", 1, null, "");

    assertThat(create(null).appraisal().cuts().get(2).warnings())
        .extracting(Message::code)
        .contains("lot-departs-from-programme");
  }

  @Test
  void aLotIsInTheBackupAndGoesWithItsEstate(@TempDir Path folder) throws Exception {
    StoredLot lot = create(new Offer(null, new Prices(60, 40, 20), null, new Offer.Later(50, 6)));
    Backup.write(service.database, folder.resolve("backup.zip"));
    try (Replica copy = new Replica(Engine.H2.create(folder), service.clock)) {
      Restore.from(folder.resolve("backup.zip"), copy.database);
      assertThat(lotsOf(copy).get("e", 1).stored()).isEqualTo(lot);
    }

    lots.remove("e", 1);
    assertThat(create(null).number()).isEqualTo(2);
    service.estates.remove("e");
    int rows =
        service
            .database
            .jdbi()
            .withHandle(
                handle -> handle.select("SELECT COUNT(*) FROM lot").mapTo(Integer.class).one());
    assertThat(rows).isZero();
  }

  @Test
  void theSheetIsTheSameWhateverThePricesTheRateAndTheOffer() throws IOException {
    StoredLot first = create(Offer.ofLumpSum(123_456));
    List<String> sheets = sheets();
    offer("2026-02-01", 99);
    setRate(5);
    StoredLot second = answering(() -> lots.appraise("e", 1, Offer.ofLumpSum(7))).stored();

    assertThat(second.appraisal().leastOffer()).isNotEqualTo(first.appraisal().leastOffer());
    assertThat(sheets())
        .isEqualTo(sheets)
        .doesNotHaveDuplicates()
        .noneMatch(text -> text.contains("€") || text.contains("Xan"));
    assertThat(sheets.get(0))
        .contains(
            "estimates",
            "How to thin",
            String.format(Locale.ENGLISH, "%,.0f", first.appraisal().tonnes()));
  }

  private List<String> sheets() throws IOException {
    List<String> texts = new ArrayList<>();
    for (Language language : Language.values()) {
      ByteArrayOutputStream pdf = new ByteArrayOutputStream();
      lots.sheet("e", 1).write(language, pdf);
      try (PdfReader reader = new PdfReader(pdf.toByteArray())) {
        assertThat(reader.getNumberOfPages()).isOne();
        texts.add(new PdfTextExtractor(reader).getTextFromPage(1).replaceAll("\\s+", " "));
      }
    }
    return texts;
  }

  private StoredLot create(Offer offer) {
    return answering(() -> lots.create("e", LOT, offer)).stored();
  }

  /** Stands in for the workers while a call waits for them. */
  private <T> T answering(Supplier<T> call) {
    CompletableFuture<T> outcome = CompletableFuture.supplyAsync(call);
    while (!outcome.isDone()) {
      service.receive(Replica.answers(service.dispatch()));
      LockSupport.parkNanos(5_000_000);
    }
    try {
      return outcome.join();
    } catch (CompletionException e) {
      throw (RuntimeException) e.getCause();
    }
  }

  private static Lots lotsOf(Replica replica) {
    Jdbi jdbi = replica.database.jdbi();
    return new Lots(
        jdbi,
        new LotAppraisals(
            jdbi,
            replica.clock,
            replica.markets,
            replica.approvals,
            replica.drafts,
            replica.optimizations));
  }

  private List<EstateStand> stands() {
    return service.stands.all("e").all().stream().map(StandRecord::current).toList();
  }

  private void setRate(double percent) {
    service.estates.set(
        "e",
        SettingsJson.read(
            Replica.json(
                "{'market': 'm', 'discountRatePercent': "
                    + percent
                    + ", 'landValue': 3000, 'regime': 'conventional'}")));
  }

  private void put(String id, double hectares) {
    service.edits.put(
        "e",
        Replica.stand(
            id,
            "{'year': 2024, 'areaHa': "
                + hectares
                + ", 'columns': {'Owner': 'Xan'}, 'stand': {"
                + TREES
                + "}}"),
        null);
  }
}
