package org.quenda.results.estates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quenda.events.Fields;
import org.quenda.http.Precondition;
import org.quenda.http.Refusal;
import org.quenda.planning.stand.DatedCut;
import org.quenda.planning.stand.Replanted;
import org.quenda.results.OnEachDatabase;
import org.quenda.results.Replica;
import org.quenda.results.markets.MarketJson;
import org.quenda.results.programmes.ProgrammeJson;
import org.quenda.sheets.imports.ImportFile;
import org.quenda.sheets.imports.StandImport;
import org.quenda.sheets.stands.StandRulesJson;
import org.quenda.sheets.table.Hints;

/** The server keeps UTC, and no upkeep runs unless a test says so. */
class NewYearTest extends OnEachDatabase {
  private static final Instant FIRST_SECOND_ANYWHERE = Instant.parse("2026-12-31T10:00:00Z");
  private static final Instant FIRST_SECOND_IN_GALICIA = Instant.parse("2026-12-31T23:00:00Z");
  private static final Instant FIRST_SECOND_OF_THE_SERVER = Instant.parse("2027-01-01T00:00:00Z");
  private static final String STAND =
      "{'year': %s, 'areaHa': 2, 'stand': {'age': 59, 'dominantHeight': 23.7, 'treesPerHa': 600}}";

  @TempDir Path folder;

  @BeforeEach
  void planTwoStands() {
    service.markets.set(
        "m",
        MarketJson.readSettings(Replica.json("{'longRunPrices': {'I': 90, 'II': 50, 'III': 18}}")));
    addEstate("e");
  }

  @Test
  void everyKindOfEntryIsTakenFromTheFirstSecondOfItsYearAndNoSooner() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("stands.csv"),
            "id,species,year,age,height,trees\nnew,Scots pine,2027,30,15,1100\n");
    Map<String, Consumer<String>> entries =
        Map.of(
            "cut", estate -> service.stands.recordCut(estate, "s", thinningIn(2027), null),
            "measurement",
                estate ->
                    service.edits.put(estate, Replica.stand("s", STAND.formatted(2027)), null),
            "stand",
                estate -> service.edits.add(estate, Replica.stand("new", STAND.formatted(2027))),
            "planting",
                estate ->
                    service.stands.recordOn(
                        estate,
                        "bare",
                        null,
                        new Replanted(
                            2027,
                            StandRulesJson.readNext(
                                Fields.of(Replica.json("{'species': 'scots-pine'}"))),
                            false)),
            "import", estate -> importInto(estate, file));
    entries.keySet().forEach(this::addEstate);

    setClock(FIRST_SECOND_ANYWHERE.minusSeconds(1));
    entries.forEach(
        (estate, entry) -> {
          if (!estate.equals("import")) {
            assertThatThrownBy(() -> entry.accept(estate))
                .as(estate)
                .hasMessageStartingWith("year:");
          }
          assertThat(yearOf(estate)).isEqualTo(2026);
        });

    setClock(FIRST_SECOND_ANYWHERE);
    entries.forEach((estate, entry) -> entry.accept(estate));
    service.drain();
    for (String estate : entries.keySet()) {
      assertThat(service.plans.all(estate).<JsonNode>map(PlanJson::write).all())
          .as(estate)
          .hasSize(estate.equals("stand") || estate.equals("import") ? 3 : 2)
          .allMatch(plan -> plan.path("asOf").asInt() == 2027 && plan.has("value"));
    }
    assertThat(yearOf("e")).as("an estate with no such entry").isEqualTo(2026);
  }

  @Test
  void neitherASaleForNextYearNorARefusedCutEndsTheOldYear() {
    setClock(FIRST_SECOND_IN_GALICIA);
    service.stands.lock("e", "s", thinningIn(2027));
    assertThatThrownBy(() -> service.stands.recordCut("e", "bare", thinningIn(2027), null))
        .isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> service.stands.recordCut("e", "s", thinningIn(2028), null))
        .hasMessageStartingWith("year:");
    assertThat(yearOf("e")).isEqualTo(2026);
  }

  @Test
  void theFirstCallOfTheServersNewYearMovesEveryEstateOn() {
    setClock(FIRST_SECOND_OF_THE_SERVER.minusSeconds(1));
    service.estateUpkeep.keepUpIfTheYearHasTurned();
    assertThat(yearOf("e")).isEqualTo(2026);

    setClock(FIRST_SECOND_OF_THE_SERVER);
    service.estateUpkeep.keepUpIfTheYearHasTurned();
    assertThat(yearOf("e")).isEqualTo(2027);
  }

  @Test
  void aProgrammeIsApprovedOnANewYearsDayThatTheServerHasNotReached() {
    service.programmes.ask("e", ProgrammeJson.readOptions(Replica.json("{}")), Precondition.NONE);
    service.drain();
    service.choosing.run();
    setClock(FIRST_SECOND_IN_GALICIA);
    LocalDate day = LocalDate.of(2027, 1, 1);
    assertThat(service.approvals.approve("e", 1, day, "").approval().date()).isEqualTo(day);
  }

  private void addEstate(String name) {
    service.estates.set(
        name,
        SettingsJson.read(
            Replica.json("{'market': 'm', 'discountRatePercent': 3, 'landValue': 3000}")));
    service.edits.add(name, Replica.stand("s", STAND.formatted(2026)));
    service.edits.add(
        name, Replica.stand("bare", "{'stand': {'siteIndex': 18, 'plantingDensity': 1500}}"));
  }

  private void importInto(String estate, Path file) {
    try {
      service.imports.put(
          estate,
          ImportFile.read(file, Hints.NONE, null, service.imports.today()),
          StandImport.Choices.NONE,
          null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static DatedCut thinningIn(int year) {
    return new DatedCut.DatedThinning(year, 10, 20);
  }

  private int yearOf(String estate) {
    return service.estates.summary(estate).asOf();
  }

  private void setClock(Instant time) {
    service.clock.pass(Duration.between(service.clock.instant(), time));
  }
}
