package org.quenda.planning.lots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quenda.planning.lots.Verdict.Advice;
import org.quenda.planning.plan.Scenario;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Volumes;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.Uncertainty;

class VerdictTest {
  /** Five years after the measurement. */
  private static final double FACTOR =
      Math.exp(1.2816 * Math.sqrt(0.15 * 0.15 + (0.27 * 0.27 - 0.15 * 0.15) * 5 / 11));

  private static final AppraisedCut OLD = cut("old", 100_000, 5, 0);
  private static final AppraisedCut RECENT = cut("recent", 100_000, 1, 0);

  @Test
  void aLumpSumIsAcceptedAboveTheRangeAndRefusedBelowIt() {
    assertThat(
            Stream.of(
                    100_000 / FACTOR - 1,
                    100_000 / FACTOR + 1,
                    100_000 * FACTOR - 1,
                    100_000 * FACTOR + 1)
                .map(sum -> judge(sum, OLD)))
        .allMatch(verdict -> !verdict.close())
        .extracting(Verdict::advice)
        .containsExactly(Advice.REFUSE, Advice.MEASURE_FIRST, Advice.MEASURE_FIRST, Advice.ACCEPT);
  }

  @Test
  void aRecentMeasurementOrAPriceByWeightGivesACloseVerdict() {
    // 2,000 m³ weigh 1,800 t, so 100,000 € is 55.6 €/t.
    assertThat(
            List.of(judge(99_999, RECENT), judge(100_001, RECENT), byTheTonne(55), byTheTonne(56)))
        .allMatch(Verdict::close)
        .extracting(Verdict::advice)
        .containsExactly(Advice.REFUSE, Advice.ACCEPT, Advice.REFUSE, Advice.ACCEPT);
    assertThat(byTheTonne(90).close()).isFalse();
  }

  @Test
  void onlyTheStandsThatCouldSettleItAreToBeMeasured() {
    assertThat(judge(210_000, OLD, RECENT).toMeasure()).containsExactly("old");
    Verdict beyondTheOldStand = judge(100_001 + 100_000 * FACTOR, OLD, RECENT);
    assertThat(beyondTheOldStand.advice()).isEqualTo(Advice.ACCEPT);
    assertThat(beyondTheOldStand.close()).isTrue();
  }

  @Test
  void aLaterPaymentIsDiscountedAtEachScenariosRate() {
    Verdict verdict =
        Verdict.of(lot(RECENT), new Offer(103_000.0, null, null, new Offer.Later(50, 24)));

    assertThat(verdict.offerWorth()).isCloseTo(51_500 + 51_500 / 1.03 / 1.03, within(1e-6));
    assertThat(verdict.advice()).isEqualTo(Advice.ACCEPT);
    assertThat(verdict.changedBy())
        .containsExactly(
            new Verdict.Change(new Scenario(Scenario.Factor.RATE, 1), Advice.REFUSE, 100_000));
  }

  @Test
  void anOfferMustAlsoCoverTheCarbonPayback() {
    assertThat(judge(104_000, cut("a", 100_000, 0, 5000)).advice()).isEqualTo(Advice.REFUSE);
    assertThat(judge(106_000, cut("a", 100_000, 0, 5000)).advice()).isEqualTo(Advice.ACCEPT);
  }

  @Test
  void theSharesOfASaleAddUpToTheCentAndNoneIsNegative() {
    Random random = new Random(18);
    for (int i = 0; i < 500; i++) {
      Appraisal lot =
          lot(
              random
                  .doubles(random.nextInt(1, 12), -3000, 9000)
                  .mapToObj(least -> cut("s", least, 0, 0))
                  .toArray(AppraisedCut[]::new));
      long cents = random.nextInt(100_000_000);
      List<Double> shares = lot.sharesOf(Offer.ofLumpSum(cents / 100.0));
      assertThat(shares).allMatch(share -> share >= 0);
      assertThat(shares.stream().mapToLong(share -> Math.round(100 * share)).sum())
          .isEqualTo(cents);
    }
  }

  private static Verdict judge(double lumpSum, AppraisedCut... cuts) {
    return Verdict.of(lot(cuts), Offer.ofLumpSum(lumpSum));
  }

  private static Verdict byTheTonne(double price) {
    return Verdict.of(lot(OLD), new Offer(null, new Prices(price, price, price), null, null));
  }

  private static Appraisal lot(AppraisedCut... cuts) {
    return new Appraisal(2026, 3, List.of(cuts));
  }

  private static AppraisedCut cut(String id, double least, int yearsAgo, double payback) {
    LotTimber timber =
        new LotTimber(
            id,
            Message.verbatim("pine"),
            LotCut.Kind.FELLING,
            4,
            true,
            50,
            new Volumes(500, 1200, 300),
            0.9,
            30.0,
            null,
            2026 - yearsAgo,
            false);
    return new AppraisedCut(
        LotCut.felling(id, null),
        timber,
        least,
        least,
        payback,
        0,
        new Uncertainty(0.15, 0.27, 22, yearsAgo),
        true,
        yearsAgo <= 1,
        Collections.nCopies(Scenario.USUAL.size(), least),
        List.of());
  }
}
