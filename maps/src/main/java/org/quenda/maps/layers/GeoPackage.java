package org.quenda.maps.layers;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.quenda.simulator.message.Message;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;

/**
 * Opens a GeoPackage and lists its tables. A database can hold programs, in its views, triggers,
 * virtual tables and generated columns. Only the stored columns of plain tables are read, so none
 * of those runs.
 */
final class GeoPackage {
  static final String FORMAT = "GeoPackage";
  static final int LARGEST_VALUE = 64 << 20;
  private static final int LONGEST_DEFINITION = 20_000;

  /** SQLite's steps, in millions: several times what the largest table within the limits takes. */
  private static final int MOST_STEPS = 500;

  private GeoPackage() {}

  /** Opens a file so that nothing is written to it or beside it. */
  static Connection connect(Path file) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    Connection database = config.createConnection("jdbc:sqlite:" + file.toUri() + "?immutable=1");
    try (Statement settings = database.createStatement()) {
      SQLiteConnection sqlite = database.unwrap(SQLiteConnection.class);
      sqlite.setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, LARGEST_VALUE);
      sqlite.setLimit(SQLiteLimits.SQLITE_LIMIT_SQL_LENGTH, 1_000_000);
      // A damaged file's pages can point to each other, so that a table seems to have no end.
      ProgressHandler.setHandler(
          database,
          1_000_000,
          new ProgressHandler() {
            private int steps;

            @Override
            protected int progress() {
              return ++steps > MOST_STEPS ? 1 : 0;
            }
          });
      settings.execute("PRAGMA trusted_schema = OFF");
      settings.execute("PRAGMA cell_size_check = ON");
      return database;
    } catch (SQLException e) {
      database.close();
      throw e;
    }
  }

  static List<Source> tables(Path file) {
    return Refusals.guarded(
        FORMAT,
        () -> {
          try (Connection database = connect(file)) {
            return tables(file, database);
          }
        });
  }

  private static List<Source> tables(Path file, Connection database) throws SQLException {
    if (definition(database, "gpkg_contents").isEmpty()) {
      throw Refusals.of(Message.of("layer-not-a-geopackage"));
    }
    List<Source> tables = new ArrayList<>();
    if (definition(database, "gpkg_geometry_columns").isEmpty()) {
      return tables;
    }
    requireStored(database, "gpkg_geometry_columns");
    requireStored(database, "gpkg_spatial_ref_sys");
    try (Statement query = database.createStatement();
        ResultSet rows =
            query.executeQuery(
                "SELECT substr(table_name, 1, 1000), substr(column_name, 1, 1000), upper(substr(geometry_type_name, 1, 30)), srs_id FROM gpkg_geometry_columns")) {
      for (int listed = 1; rows.next(); listed++) {
        Limits.checkLayers(listed);
        String table = rows.getString(1);
        String definition = definition(database, table);
        if (definition.isEmpty()) {
          continue; // Some programs list tables that they did not write.
        }
        Optional<Outline.Other> other =
            isPlain(definition)
                ? otherThanPolygons(rows.getString(3))
                : Optional.of(Outline.Other.VIEW);
        tables.add(
            other.isPresent()
                ? new UnreadTable(FORMAT, table, other.get())
                : new GeoPackageTable(
                    file, table, rows.getString(2), reference(database, rows.getInt(4))));
      }
    }
    return tables;
  }

  private static Optional<Outline.Other> otherThanPolygons(String type) {
    if (type.endsWith("POINT")) {
      return Optional.of(Outline.Other.POINTS);
    }
    return type.endsWith("STRING") || type.endsWith("CURVE")
        ? Optional.of(Outline.Other.LINES)
        : Optional.empty();
  }

  /** Returns the start of the SQL that made a table or a view, which is empty if there is none. */
  private static String definition(Connection database, String table) throws SQLException {
    try (PreparedStatement query =
        database.prepareStatement(
            "SELECT upper(substr(sql, 1, 20)) FROM sqlite_schema WHERE lower(type) IN ('table', 'view') AND name = ? COLLATE NOCASE")) {
      query.setString(1, table);
      try (ResultSet rows = query.executeQuery()) {
        return rows.next() ? rows.getString(1) : "";
      }
    }
  }

  private static boolean isPlain(String definition) {
    return definition.startsWith("CREATE TABLE");
  }

  private static void requireStored(Connection database, String table) throws SQLException {
    if (!isPlain(definition(database, table))) {
      throw Refusals.damaged(FORMAT);
    }
    try (PreparedStatement query =
        database.prepareStatement("SELECT 1 FROM pragma_table_xinfo(?) WHERE hidden")) {
      query.setString(1, table);
      try (ResultSet generated = query.executeQuery()) {
        if (generated.next()) {
          throw Refusals.damaged(FORMAT);
        }
      }
    }
  }

  /** Returns a way to read a reference system. Those numbered 0 and −1 are "undefined". */
  private static Supplier<Optional<Projection>> reference(Connection database, int id)
      throws SQLException {
    try (PreparedStatement query =
        database.prepareStatement(
            "SELECT upper(organization) = 'EPSG', organization_coordsys_id, substr(definition, 1, ?) FROM gpkg_spatial_ref_sys WHERE srs_id = ?")) {
      query.setInt(1, LONGEST_DEFINITION);
      query.setInt(2, id);
      try (ResultSet rows = query.executeQuery()) {
        if (id == 0 || id == -1 || !rows.next()) {
          return Optional::empty;
        }
        int code = rows.getBoolean(1) ? rows.getInt(2) : 0;
        String wkt = Objects.toString(rows.getString(3), "").strip();
        boolean defined = !wkt.isEmpty() && !wkt.equalsIgnoreCase("undefined");
        if (code > 0 && (!defined || Epsg.parameters(code).isPresent())) {
          return () -> Optional.of(Projection.ofEpsg(code));
        }
        return defined ? () -> WktProjections.read(wkt) : Optional::empty;
      }
    }
  }
}
