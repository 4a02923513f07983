package org.quenda.planning.stand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quenda.planning.stand.MeasurementOrder.AFTER_CUT;
import static org.quenda.planning.stand.StandRecordTest.given;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quenda.simulator.MeasuredStand;

/** Which cuts can be recorded, and which can be locked as sold. */
class CutsTest {
  private static final int TODAY = 2026;
  private static final Instant NOW = Instant.EPOCH;
  private static final DatedCut THINNING = new DatedCut.DatedThinning(TODAY, 0, 20);
  private static final DatedCut FELLING = new DatedCut.DatedFelling(TODAY);
  private static final StandRecord MATURE = StandRecord.begin(trees(500), TODAY, NOW);

  @Test
  void whatAThinningLeftCanBeSoldAndFelledInTheSameYear() {
    StandRecord thinned = made(MATURE, THINNING);
    StandRecord felled = made(thinned.with(new StandEvent.CutLocked(FELLING), TODAY, NOW), FELLING);

    assertThat(felled.current().cuts()).containsExactly(THINNING, FELLING);
    assertThat(felled.current().hasTrees()).isFalse();
  }

  @Test
  void aSecondThinningInAYearIsRefusedWithItsCause() {
    assertThatThrownBy(() -> made(made(MATURE, THINNING), THINNING))
        .hasMessageStartingWith("year: the stand already has a recorded cut in 2026");
  }

  @Test
  void treesCountedBetweenAThinningAndTheFellingStayFelledButTheirSuccessorsCount() {
    StandRecord recounted = made(MATURE, THINNING).updatedBy(trees(390), AFTER_CUT, TODAY, NOW);
    StandRecord felled = made(recounted, FELLING);
    EstateStand planted = given(MeasuredStand.of(6, 2.5, 1500, null), TODAY);

    for (EstateStand old : List.of(trees(390), trees(380))) {
      assertThat(felled.updatedBy(old, AFTER_CUT, TODAY, NOW).current().hasTrees()).isFalse();
    }
    assertThat(felled.updatedBy(planted, null, TODAY, NOW).current().in(TODAY).age()).isEqualTo(6);
  }

  @Test
  void aThinningThatTakesNothingIsNeitherRecordedNorLocked() {
    DatedCut nothing = new DatedCut.DatedThinning(TODAY, 0, 0);

    assertThatThrownBy(() -> made(MATURE, nothing)).hasMessageContaining("more than 0%");
    assertThat(canLock(MATURE, nothing)).isFalse();
  }

  @Test
  void aCutCanBeLockedUpToTwentyYearsAheadAndOnlyOnTrees() {
    assertThat(canLock(MATURE, new DatedCut.DatedFelling(TODAY + 20))).isTrue();
    assertThat(canLock(MATURE, new DatedCut.DatedFelling(TODAY + 21))).isFalse();
    assertThat(canLock(made(MATURE, THINNING), THINNING)).isFalse();
    assertThat(canLock(made(MATURE, FELLING), new DatedCut.DatedFelling(TODAY + 15))).isFalse();
  }

  private static boolean canLock(StandRecord record, DatedCut cut) {
    return new StandEvent.CutLocked(cut).isPossible(record.current(), TODAY);
  }

  private static EstateStand trees(double perHectare) {
    return given(MeasuredStand.of(70, 25, perHectare, null), TODAY);
  }

  private static StandRecord made(StandRecord record, DatedCut cut) {
    return record.with(StandEvent.CutMade.of(cut, null, record.current()), TODAY, NOW);
  }
}
