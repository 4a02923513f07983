package org.quenda.planning.programme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quenda.simulator.Volumes;
import org.quenda.simulator.flows.Horizon;

class BudgetTest {
  private static final Budget BUDGET =
      new Budget(
          List.of(
              new Budget.Item("Firebreaks", -3000, null), new Budget.Item("Wind farm", 5000, 2030)),
          25,
          30,
          40);

  @Test
  void aYearSharesItsTimberIncomeAndSetsTheSumToReinvestBesideItsWorks() {
    BudgetLine line = BUDGET.in(year(2030, 120_000, 20_000, 8000));

    assertThat(line)
        .isEqualTo(new BudgetLine(2030, 2030, 100_000, 30_000, 5000, 2000, 8000, 3000, 30_000));
    assertThat(line.balance()).isEqualTo(66_000);
    assertThat(line.plannedOutlay()).isEqualTo(9000);
    assertThat(line.leftToReinvest()).isEqualTo(21_000);
  }

  @Test
  void theOwnersAloneBearCutsThatLoseMoney() {
    BudgetLine line = BUDGET.in(year(2031, 1000, 1500, 0));

    assertThat(line).isEqualTo(new BudgetLine(2031, 2031, -500, 0, 0, 0, 0, 3000, 0));
    assertThat(line.leftToReinvest()).isZero();
  }

  @Test
  void anItemWithNoNameIsRefusedByItsPlace() {
    assertThatThrownBy(
            () ->
                new Budget(
                    List.of(new Budget.Item("Road", -1, null), new Budget.Item(" ", 1, null)),
                    0,
                    0,
                    0))
        .hasMessageStartingWith("budget.items[1].name");
  }

  @Test
  void aHorizonThatIsGivenInPartGetsEqualPeriods() {
    assertThat(ProgrammeOptions.horizon(null, null)).isEqualTo(new Horizon(10, 2));
    assertThat(ProgrammeOptions.horizon(15, null)).isEqualTo(new Horizon(15, 3));
    assertThat(ProgrammeOptions.horizon(7, null)).isEqualTo(new Horizon(7, 1));
    assertThat(ProgrammeOptions.horizon(null, 3)).isEqualTo(new Horizon(12, 3));
    assertThatThrownBy(() -> ProgrammeOptions.horizon(10, 3))
        .hasMessageContaining("10 years cannot be divided");
    assertThatThrownBy(() -> ProgrammeOptions.horizon(31, 1))
        .hasMessageContaining("the most is 30");
  }

  private static PeriodTotals year(int year, double revenue, double harvestCost, double spending) {
    return new PeriodTotals(
        year, year, 0, 0, 0, new Volumes(0, 0, 0), 0, revenue, harvestCost, spending, 0, 0, 0);
  }

  @Test
  void aProgrammeThatWouldFillTheMemoryIsRefusedBeforehand() {
    assertThat(Programme.requireFewEnough(20_000, new Horizon(10, 2), 500L << 20))
        .isEqualTo(20_000);
    assertThatThrownBy(() -> Programme.requireFewEnough(20_000, new Horizon(30, 1), 500L << 20))
        .hasMessageContaining("-Xmx2g");
    assertThatThrownBy(() -> Programme.requireFewEnough(50_001, new Horizon(10, 2), Long.MAX_VALUE))
        .hasMessageContaining("50,000 stands at most");
  }
}
