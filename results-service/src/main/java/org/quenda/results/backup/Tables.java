package org.quenda.results.backup;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;

/** What the database says of its own tables, so that a backup can miss none. */
final class Tables {
  /** The migrations fill these tables, which hold no user's data. */
  private static final Set<String> NOT_BACKED_UP = Set.of("flyway_schema_history", "release_lock");

  private Tables() {}

  /** Returns the names of the tables, each after the tables that its foreign keys refer to. */
  static List<String> inOrder(Handle handle) throws SQLException {
    Connection connection = handle.getConnection();
    Set<String> ordered = new LinkedHashSet<>();
    for (String table :
        texts(
            connection
                .getMetaData()
                .getTables(null, connection.getSchema(), "%", new String[] {"TABLE"}),
            "TABLE_NAME")) {
      add(connection, table, ordered);
    }
    ordered.removeAll(NOT_BACKED_UP);
    return List.copyOf(ordered);
  }

  /** The column that numbers a table's rows by itself, if it has one. */
  static Optional<String> identity(Handle handle, String table) {
    return handle
        .select(
            "SELECT column_name FROM information_schema.columns WHERE table_schema = CURRENT_SCHEMA AND table_name = ? AND is_identity = 'YES'",
            table)
        .mapTo(String.class)
        .findOne();
  }

  /** Returns each column's {@link java.sql.Types type} by its name, in the table's order. */
  static Map<String, Integer> columns(Handle handle, String table) throws SQLException {
    try (Statement statement = handle.getConnection().createStatement();
        ResultSet none = statement.executeQuery("SELECT * FROM " + table + " WHERE FALSE")) {
      ResultSetMetaData described = none.getMetaData();
      Map<String, Integer> columns = new LinkedHashMap<>();
      for (int i = 1; i <= described.getColumnCount(); i++) {
        columns.put(described.getColumnName(i), described.getColumnType(i));
      }
      return columns;
    }
  }

  private static void add(Connection connection, String table, Set<String> ordered)
      throws SQLException {
    for (String parent :
        texts(
            connection.getMetaData().getImportedKeys(null, connection.getSchema(), table),
            "PKTABLE_NAME")) {
      add(connection, parent, ordered);
    }
    ordered.add(table);
  }

  private static List<String> texts(ResultSet rows, String column) throws SQLException {
    try (rows) {
      List<String> texts = new ArrayList<>();
      while (rows.next()) {
        texts.add(rows.getString(column));
      }
      return texts;
    }
  }
}
