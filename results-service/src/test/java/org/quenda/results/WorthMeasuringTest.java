package org.quenda.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quenda.http.Precondition;
import org.quenda.planning.sensitivity.CutsToMeasure;
import org.quenda.planning.sensitivity.CutsToMeasure.Entry;
import org.quenda.planning.stand.DatedCut;
import org.quenda.results.estates.SettingsJson;
import org.quenda.results.programmes.ProgrammeJson;
import org.quenda.results.sensitivity.WorthMeasuring;
import org.quenda.simulator.flows.Operation;

class WorthMeasuringTest extends OnEachDatabase {
  private static final String RIPE =
      "'species': 'radiata-pine', 'age': 38, 'dominantHeight': 29, 'treesPerHa': 500, 'basalArea': 44";

  @BeforeEach
  void fill() {
    offer("2026-01-01", 90);
    service.estates.set(
        "e",
        SettingsJson.read(
            Replica.json(
                "{'market': 'm', 'discountRatePercent': 4, 'landValue': 6000, 'limits': {'maxThinnings': 0, 'maxFellingAge': 48}}")));
    put("small", "'areaHa': 1, 'year': 2020", RIPE);
    put("large", "'areaHa': 3, 'year': 2020", RIPE);
    put("fresh", "'areaHa': 1, 'year': 2025", RIPE.replace("38", "50"));
    put("undated", "'areaHa': 1", RIPE.replace("38", "50"));
    put(
        "young",
        "'areaHa': 9, 'year': 2022",
        "'age': 25, 'dominantHeight': 12, 'treesPerHa': 1400, 'basalArea': 32");
    service.drain();
  }

  @Test
  void standsWithANearCutAndOldFiguresAreRankedByTheEurosThatMeasuringNarrows() {
    CutsToMeasure cuts = listing(100).cuts();

    assertThat(cuts.first()).extracting(Entry::id).containsExactly("large", "small");
    assertThat(cuts.undated()).isOne();
    Entry large = cuts.first().get(0);
    double revenue = 3 * service.plans.get("e", "large").plan().cuts().get(0).revenue();
    assertThat(large.narrowing())
        .isCloseTo(
            revenue * (width(large.year() - 2020) - width(large.year() - 2026)), within(0.01));
    assertThat(large.reason().english()).isEqualTo("Measured in 2020, 6 years ago.");
  }

  @Test
  void aStandLeavesTheListAsSoonAsItIsSoldOrMeasured() {
    service.stands.lock("e", "small", new DatedCut.DatedFelling(2027));
    put("large", "'areaHa': 3, 'year': 2026", RIPE.replace("38", "44"));

    assertThat(listing(100)).extracting("outdated", "cuts.stands").containsExactly(true, 0);
    service.drain();
    assertThat(listing(100)).extracting("outdated", "cuts.stands").containsExactly(false, 0);
  }

  @Test
  void anApprovedProgrammeGivesTheCutsUntilTheyAreSoldOrMade() {
    int ownYear = listing(100).cuts().first().get(0).year();
    service.programmes.ask(
        "e",
        ProgrammeJson.readOptions(
            Replica.json("{'years': 5, 'period': 1, 'limits': {'maxFelledAreaHa': 3}}")),
        Precondition.NONE);
    service.drain();
    service.choosing.run();
    assertThat(listing(100).programme()).isNull();

    service.approvals.approve("e", 1, null, "");

    List<Entry> entries = listing(100).cuts().first();
    assertThat(entries)
        .anyMatch(entry -> entry.year() != ownYear)
        .allSatisfy(
            entry -> {
              Operation cut =
                  service.drafts.stand("e", 1, entry.id()).orElseThrow().operations().get(0);
              assertThat(entry.year()).isEqualTo(2026 + cut.year());
              assertThat(entry.inProgramme()).isTrue();
            });
    service.stands.lock("e", "small", new DatedCut.DatedFelling(2027));
    service.stands.recordCut("e", "large", new DatedCut.DatedFelling(2026), null);
    service.drain();
    assertThat(listing(100).cuts().first()).isEmpty();
  }

  @Test
  void aLargeEstateGetsTheSameListFromTheStartOfItsAnalysis() {
    assertThat(listing(2).cuts()).isNull();

    SensitivityTest.sensitivities(service).start("e", null);
    assertThat(service.dispatch()).isNotEmpty();

    assertThat(listing(2).cuts()).isEqualTo(listing(100).cuts());
    service.stands.remove("e", "small");
    assertThat(listing(2).outdated()).isTrue();
  }

  /** The width of a revenue's range, as a share of it, so many years after a measurement. */
  private static double width(int years) {
    return 2
        * Math.sinh(1.2816 * Math.sqrt(0.15 * 0.15 + (0.27 * 0.27 - 0.15 * 0.15) * years / 11));
  }

  private WorthMeasuring.Listing listing(int mostReadAtOnce) {
    return new WorthMeasuring(
            service.database.jdbi(), service.approvals, service.drafts, mostReadAtOnce)
        .in("e");
  }

  private void put(String id, String details, String figures) {
    service.edits.put(
        "e", Replica.stand(id, "{" + details + ", 'stand': {" + figures + "}}"), null);
  }
}
