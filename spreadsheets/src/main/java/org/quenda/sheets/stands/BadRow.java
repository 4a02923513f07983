package org.quenda.sheets.stands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import org.quenda.events.ResultJson;
import org.quenda.simulator.InvalidInputException;

/** A row that could not be read or planned. The column is by our name for it. */
public record BadRow(@Nullable String id, int row, String column, String message) {
  public static BadRow of(@Nullable String id, int row, InvalidInputException cause) {
    return new BadRow(id, row, StandColumns.of(cause.field()), cause.reason());
  }

  public ObjectNode toJson() {
    ObjectNode json = ResultJson.failure(id, new InvalidInputException(column, message));
    json.withObjectProperty("error").put("row", row);
    return json;
  }

  @Override
  public String toString() {
    return "row " + row + (id == null ? "" : " (" + id + ")") + ", " + column + ": " + message;
  }
}
