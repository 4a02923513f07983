package org.quenda.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import org.flywaydb.core.api.configuration.Configuration;
import org.flywaydb.core.api.migration.Context;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.stand.DatedCut;
import org.quenda.planning.stand.MeasurementOrder;
import org.quenda.planning.stand.StandRecord;
import org.quenda.results.estates.SettingsJson;
import org.quenda.results.estates.StandLogMigration;

/** A stand's log, through the services and a database. */
class StandLogTest extends OnEachDatabase {
  private static final String MATURE =
      "{'year': 2020, 'stand': {'age': 84, 'dominantHeight': 29, 'treesPerHa': 300, 'basalArea': 52}}";
  private static final String YOUNG =
      "{'year': 2026, 'stand': {'age': 35, 'dominantHeight': 16, 'treesPerHa': 1200}}";
  private static final DatedCut THINNING = new DatedCut.DatedThinning(2026, 0, 20);

  private record On(Connection getConnection, Configuration getConfiguration) implements Context {}

  @BeforeEach
  void createEstate() {
    offer("2026-01-01", 90);
    service.estates.set(
        "e",
        SettingsJson.read(
            Replica.json("{'market': 'm', 'discountRatePercent': 3, 'landValue': 4000}")));
  }

  @Test
  void aSoldThinningIsStillSoldAfterItIsRecordedAndUndone() {
    put(MATURE);
    assertThat(plan().nextCut().isFelling()).isTrue();
    service.stands.lock("e", "s", THINNING);
    service.stands.recordCut("e", "s", THINNING, null);
    service.stands.undoCut("e", "s", 2026);

    assertThat(plan().nextCut()).isEqualTo(THINNING);
    assertThatThrownBy(() -> service.stands.undo("e", "s", 3))
        .hasMessageContaining("may have been undone already");
  }

  @Test
  void theLogIsStoredInItsReleasedForm() {
    put(YOUNG);
    service.stands.lock("e", "s", new DatedCut.DatedFelling(2030));
    service.stands.unlock("e", "s");
    StandRecord record = service.stands.recordCut("e", "s", THINNING, MeasurementOrder.AFTER_CUT);

    assertThat(service.stands.get("e", "s")).isEqualTo(record);
    assertThat(storedRecord().replace(service.clock.instant().toString(), "NOW"))
        .isEqualTo(
            ("{'details':{'id':'s','row':0,'areaHa':null,'fireAndCarbon':{}},'log':["
                    + "{'number':1,'enteredAt':'NOW','event':{'kind':'measured','measurement':{'stand':{'age':35,'dominantHeight':16,'treesPerHa':1200},'year':2026,'speciesGiven':false,'assumedYear':2026},'afterCutOfItsYear':false}},"
                    + "{'number':2,'enteredAt':'NOW','event':{'kind':'cut_locked','cut':{'year':2030,'felling':true}}},"
                    + "{'number':3,'enteredAt':'NOW','event':{'kind':'cut_unlocked','year':2026}},"
                    + "{'number':4,'enteredAt':'NOW','event':{'kind':'cut_made','cut':{'year':2026,'systematicPercent':0,'lowPercent':20},'shownByMeasurement':true}}],'lastNumber':4}")
                .replace('\'', '"'));
  }

  @Test
  void theMigrationRestoresAFellingThatAnOldSheetHadHiddenAndCanRunTwice() {
    put(MATURE);
    assertThat(plan().isForBareLand()).isFalse();
    String beforeLogs =
        "{'id':'s','row':0,'year':2020,'areaHa':null,'stand':{'age':84,'dominantHeight':29,'treesPerHa':300,'basalArea':52},"
            + "'addedIn':2026,'cutsBeforeMeasurement':1,'cuts':[{'year':2026,'felling':true}],'lockedCut':null}";
    service
        .database
        .jdbi()
        .useHandle(
            handle -> handle.execute("UPDATE stand SET record = ?", beforeLogs.replace('\'', '"')));

    for (int run = 0; run < 2; run++) {
      service
          .database
          .jdbi()
          .useTransaction(
              handle -> new StandLogMigration().migrate(new On(handle.getConnection(), null)));
      assertThat(service.estates.summary("e").pending()).isOne();
    }

    assertThat(plan().isForBareLand()).isTrue();
    assertThat(service.plans.changes("e", "s").all())
        .singleElement()
        .matches(change -> change.text().english().endsWith("was counted again"));
  }

  private void put(String json) {
    service.edits.put("e", Replica.stand("s", json), null);
  }

  private Plan plan() {
    service.drain();
    return service.plans.get("e", "s").plan();
  }

  private String storedRecord() {
    return service
        .database
        .jdbi()
        .withHandle(handle -> handle.select("SELECT record FROM stand").mapTo(String.class).one());
  }
}
