package org.quenda.sheets.stands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.stand.GivenStand;
import org.quenda.planning.stand.StandId;
import org.quenda.sheets.table.Table;
import org.quenda.sheets.table.TotalRows;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;

/**
 * The rows of a table of stands, sorted into the good, the bad and the totals.
 *
 * @param totals the rows that hold a total or a mean, and so are not stands
 */
record RowsRead(List<GivenStand> stands, List<BadRow> badRows, TotalRows totals) {
  /**
   * Reads every row. The check makes a row bad by throwing {@link InvalidInputException}.
   *
   * @param defaultSpecies the species of the rows that name none; or null
   * @param idCheck is given a row's id and number before the rest of the row is read
   */
  static RowsRead from(
      Table table, @Nullable Species defaultSpecies, ObjIntConsumer<String> idCheck)
      throws IOException {
    RowsRead read = new RowsRead(new ArrayList<>(), new ArrayList<>(), new TotalRows());
    table.forEach(
        values -> {
          String id =
              table.has(StandColumns.ID)
                  ? StandId.tidy(values.cell(StandColumns.ID).shown())
                  : "row " + values.row();
          if (read.totals.passOver(id, values.row())) {
            return;
          }
          String validId = null;
          try {
            values.text(StandColumns.ID);
            validId = StandId.check(id);
            idCheck.accept(id, values.row());
            read.stands.add(new StandReader(values).read(id, defaultSpecies));
          } catch (InvalidInputException e) {
            read.badRows.add(
                BadRow.of(validId, values.row(), e).namingHeaders(table.columnsUsed()));
          }
        });
    return read;
  }
}
