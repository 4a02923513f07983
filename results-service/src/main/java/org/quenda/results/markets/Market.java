package org.quenda.results.markets;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.http.Params;
import org.quenda.http.Refusal;
import org.quenda.planning.market.MarketSettings;
import org.quenda.planning.market.Quote;

/** A market as stored. It has no quote until it has prices. */
public record Market(String name, MarketSettings settings, @Nullable Quote quote) {
  static final String SELECT = "SELECT name, settings, quote FROM market ";

  static Market of(ResultSet row) throws SQLException {
    String quote = row.getString("quote");
    return new Market(
        row.getString("name"),
        MarketJson.readSettings(Json.parse(row.getString("settings"))),
        quote == null ? null : MarketJson.readQuote(Json.parse(quote)));
  }

  /**
   * Locks a market, which it creates if need be, so that no price changes until the transaction
   * ends.
   */
  public static Market lock(Handle transaction, String name) {
    transaction.execute(
        "INSERT INTO market (name, settings) VALUES (?, '{}') ON CONFLICT DO NOTHING",
        Params.name("market", name));
    return transaction
        .select(SELECT + "WHERE name = ? FOR UPDATE", name)
        .map((row, context) -> of(row))
        .one();
  }

  public static Optional<Market> find(Handle handle, String name) {
    return handle
        .select(SELECT + "WHERE name = ?", Params.name("market", name))
        .map((row, context) -> of(row))
        .findOne();
  }

  public static Market get(Handle handle, String name) {
    return find(handle, name)
        .orElseThrow(() -> Refusal.notFound("market", "no market is called " + name));
  }

  public ObjectNode toJson() {
    ObjectNode json = Json.object().put("name", name).set("settings", MarketJson.write(settings));
    return json.set("prices", quote == null ? null : MarketJson.write(quote));
  }
}
