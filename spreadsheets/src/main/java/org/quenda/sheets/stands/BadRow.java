package org.quenda.sheets.stands;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.events.ResultJson;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/**
 * A row that could not be read or planned.
 *
 * @param id the id of the row's stand; null if it has no usable one
 * @param column our name for the column at fault
 * @param text what is wrong with that column
 */
public record BadRow(@Nullable String id, int row, String column, Message text) {
  /** Takes a reason that is already worded, and so is shown untranslated in every language. */
  public BadRow(@Nullable String id, int row, String column, String message) {
    this(id, row, column, Message.verbatim(message));
  }

  public static BadRow of(@Nullable String id, int row, InvalidInputException cause) {
    return new BadRow(id, row, StandColumns.of(cause.field()), cause.text());
  }

  /** Returns this row with the file's header beside each column that its reason says it lacks. */
  BadRow namingHeaders(Map<String, String> headers) {
    if (!text.code().startsWith("row-lacks-values")
        || !(text.args().get("columns") instanceof List<?> columns)) {
      return this;
    }
    List<Object> named = new ArrayList<>();
    for (Object name : columns) {
      String header = headers.get(name.toString());
      named.add(
          header == null || header.equals(name)
              ? name
              : Message.of("file-column-with-header", "column", name, "header", header));
    }
    return new BadRow(id, row, column, new Message(text.code(), Map.of("columns", named)));
  }

  /** Returns {@link #text} in English. */
  public String message() {
    return text.english();
  }

  /** Returns the row, its id, the column and the reason as one line. */
  public Message description() {
    return id == null
        ? Message.of("bad-row", "row", row, "column", column, "reason", text)
        : Message.of("bad-row-with-id", "row", row, "id", id, "column", column, "reason", text);
  }

  /** Returns the form that a bad row has in replies and in JSON lines. */
  @JsonValue
  public ObjectNode toJson() {
    ObjectNode json = ResultJson.failure(id, new InvalidInputException(column, text));
    json.withObjectProperty("error").put("row", row);
    return json;
  }

  /** Compares the reasons in English, so that it does not matter which constructor was used. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BadRow bad
        && Objects.equals(id, bad.id)
        && row == bad.row
        && column.equals(bad.column)
        && message().equals(bad.message());
  }

  @Override
  public int hashCode() {
    return Objects.hash(id, row, column);
  }

  @Override
  public String toString() {
    return description().english();
  }
}
