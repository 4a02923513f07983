package org.quenda.sheets.stands;

import static org.quenda.sheets.stands.StandColumns.AREA;
import static org.quenda.sheets.stands.StandColumns.BASAL_AREA;
import static org.quenda.sheets.stands.StandColumns.HEIGHT;
import static org.quenda.sheets.stands.StandColumns.PLANTING_DENSITY;
import static org.quenda.sheets.stands.StandColumns.SITE_INDEX;
import static org.quenda.sheets.stands.StandColumns.TREES;

import java.util.List;
import java.util.Optional;
import org.quenda.sheets.table.Column;
import org.quenda.sheets.table.ColumnMap;
import org.quenda.sheets.table.Question;
import org.quenda.sheets.table.Words;
import org.quenda.simulator.message.Message;

/**
 * Asks about the columns that name no unit, in a file whose other columns are in feet or acres. The
 * Forest Vegetation Simulator, for one, writes TopHt, BA and Tpa, of which only the last shows it.
 */
final class ImperialUnits {
  private record Imperial(Column column, String unit) {}

  private static final List<Imperial> UNITS =
      List.of(
          new Imperial(HEIGHT, "ft"),
          new Imperial(TREES, "acre"),
          new Imperial(BASAL_AREA, "ft²/acre"),
          new Imperial(AREA, "acre"),
          new Imperial(SITE_INDEX, "ft"),
          new Imperial(PLANTING_DENSITY, "acre"));

  private ImperialUnits() {}

  static void settle(ColumnMap map) {
    List<Imperial> present =
        UNITS.stream().filter(each -> !map.indexes(each.column()).isEmpty()).toList();
    List<Imperial> unstated =
        present.stream().filter(each -> map.unit(each.column()).isEmpty()).toList();
    List<Column> imperial =
        present.stream()
            .filter(each -> map.isIn(each.column(), each.unit()))
            .map(Imperial::column)
            .toList();
    boolean anyMetric = unstated.size() + imperial.size() < present.size();
    boolean likeFvs = !anyMetric && Words.key(map.header(HEIGHT)).equals("topht");
    if (unstated.isEmpty() || (imperial.isEmpty() && !likeFvs)) {
      return;
    }
    boolean countsPerAcre = imperial.contains(TREES) || imperial.contains(BASAL_AREA);
    Question question =
        Question.of(
                "units",
                Message.of(
                    "question-imperial-units",
                    "evidence",
                    map.header(imperial.isEmpty() ? HEIGHT : imperial.get(0)),
                    "headers",
                    unstated.stream().map(each -> map.header(each.column())).toList()),
                new Question.Choice("imperial", Message.of("choice-imperial-units")),
                new Question.Choice("metric", Message.of("choice-metric-units")))
            .assuming(countsPerAcre && !anyMetric ? "imperial" : "metric");
    if (map.questions().ask(question).equals(Optional.of("imperial"))) {
      unstated.forEach(each -> map.setUnit(each.column(), each.unit()));
    }
  }
}
