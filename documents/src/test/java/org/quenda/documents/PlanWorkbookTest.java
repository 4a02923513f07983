package org.quenda.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quenda.messages.Language;
import org.quenda.planning.programme.ManagementPlan;
import org.quenda.planning.programme.PeriodTotals;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.simulator.flows.Horizon;

class PlanWorkbookTest {
  private static final Horizon TEN_YEARS = new Horizon(10, 2);
  private static final ManagementPlan PLAN = MadeUpPlans.of(20, TEN_YEARS);

  @ParameterizedTest
  @EnumSource(Language.class)
  void theFirstSheetNamesEachOfTheOthers(Language language) throws IOException {
    Map<String, List<Row>> sheets = Written.sheets(PLAN, language);
    String text =
        sheets.remove("Plan").stream()
            .map(row -> row.getCellText(1))
            .collect(Collectors.joining("\n"));
    assertThat(sheets.keySet())
        .hasSize(19)
        .allSatisfy(name -> assertThat(text).containsAnyOf("“" + name + "”", "«" + name + "»"));
  }

  @Test
  void figuresAreNumbersWithFormats() throws IOException {
    List<Row> species = Written.sheets(PLAN, Language.GL).get("Por especie");
    Cell area = species.get(species.size() - 1).getCell(2);
    assertThat(area.asNumber().doubleValue()).isCloseTo(100.4, within(1e-9));
    assertThat(area.getDataFormatString()).isEqualTo("#,##0.00");
  }

  @Test
  void theWorksAddUpToTheProgrammesOwnTotals() throws IOException {
    List<Row> works = Written.sheets(PLAN, Language.EN).get("Cuts and works");
    PeriodTotals all = PLAN.programme().planned().over(TEN_YEARS);
    assertThat(column(works, "Logs, m³").sum()).isCloseTo(all.volume(), within(1e-6));
    assertThat(column(works, "Net for the stand, €").sum()).isCloseTo(all.netCash(), within(1e-6));
    assertThat(column(works, "Year").toArray()).isSorted();
  }

  @Test
  void theOwnersTextIsNeverAFormula() throws IOException {
    ProgrammeStand stand = MadeUpPlans.unplanned("=1+1", 2, Map.of("@SUM(A1)", "-2+3 <b>林🌲"));
    Map<String, List<Row>> sheets =
        Written.sheets(MadeUpPlans.of("=A1", TEN_YEARS, () -> Stream.of(stand)), Language.EN);
    List<Row> stands = sheets.get("Stands");
    assertThat(
            List.of(
                sheets.get("Plan").get(0).getCell(1),
                stands.get(0).getCell(1),
                stands.get(1).getCell(0),
                stands.get(1).getCell(1)))
        .allMatch(cell -> cell.getType() == CellType.STRING)
        .extracting(Cell::getText)
        .containsExactly("=A1", "@SUM(A1)", "=1+1", "-2+3 <b>林🌲");
  }

  private static DoubleStream column(List<Row> rows, String title) {
    int column = rows.get(0).stream().map(Cell::getText).toList().indexOf(title);
    return rows.stream()
        .skip(1)
        .flatMap(row -> row.getCellAsNumber(column).stream())
        .mapToDouble(Number::doubleValue);
  }
}
