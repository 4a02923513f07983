package org.quenda.results.backup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/** A column's value to and from JSON, alike for both databases. */
final class Cells {
  private Cells() {}

  static void write(ResultSet row, String column, int type, ObjectNode json) throws SQLException {
    if (row.getObject(column) == null) {
      json.putNull(column);
      return;
    }
    switch (type) {
      case Types.INTEGER, Types.BIGINT -> json.put(column, row.getLong(column));
      case Types.DOUBLE -> json.put(column, row.getDouble(column));
      case Types.BOOLEAN, Types.BIT -> json.put(column, row.getBoolean(column));
      case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE ->
          json.put(column, row.getObject(column, OffsetDateTime.class).toInstant().toString());
      case Types.DATE -> json.put(column, row.getObject(column, LocalDate.class).toString());
      default -> json.put(column, row.getString(column));
    }
  }

  static @Nullable Object read(JsonNode json, int type) {
    if (json.isNull()) {
      return null;
    }
    return switch (type) {
      case Types.INTEGER, Types.BIGINT -> json.asLong();
      case Types.DOUBLE -> json.asDouble();
      case Types.BOOLEAN, Types.BIT -> json.asBoolean();
      case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> OffsetDateTime.parse(json.asText());
      case Types.DATE -> LocalDate.parse(json.asText());
      default -> json.asText();
    };
  }
}
