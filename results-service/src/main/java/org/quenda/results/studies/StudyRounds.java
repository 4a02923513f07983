package org.quenda.results.studies;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jdbi.v3.core.Handle;
import org.quenda.events.EconomicsJson;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.events.Request;
import org.quenda.planning.market.Market;
import org.quenda.planning.market.Quote;
import org.quenda.results.markets.Follower;
import org.quenda.simulator.Carbon;
import org.quenda.simulator.PriceBasis;

/**
 * Has a study that follows a market run its grid once more for each long-run price that it has not
 * seen.
 */
@Singleton
public class StudyRounds implements Follower {
  private record Following(String id, Grid grid, int total) {}

  @Override
  public String kind() {
    return "study";
  }

  @Override
  public void quoteChanged(Handle transaction, Market market) {
    Quote quote = market.quote();
    if (quote == null) {
      return;
    }
    ObjectNode json =
        Json.object()
            .put("priceBasis", Fields.nameOf(quote.priceBasis()))
            .set("prices", EconomicsJson.write(quote.longRun()));
    String prices =
        Json.text(
            quote.carbonPrice() == null ? json : json.put("carbonPrice", quote.carbonPrice()));
    List<Following> studies =
        transaction
            .select(
                "SELECT id, definition, total FROM study s WHERE market = ? AND NOT EXISTS (SELECT 1 FROM study_round WHERE study_id = s.id AND prices = ?) ORDER BY id FOR UPDATE",
                market.name(),
                prices)
            .map(
                (row, context) ->
                    new Following(
                        row.getString(1), new Grid(Json.parse(row.getString(2))), row.getInt(3)))
            .list();
    for (Following study : studies) {
      if (study.total() + study.grid().size() <= Grid.MAX_RUNS) {
        transaction.execute(
            "INSERT INTO study_round (study_id, round, prices) VALUES (?, ?, ?)",
            study.id(),
            study.total() / study.grid().size(),
            prices);
        transaction.execute(
            "UPDATE study SET total = total + ? WHERE id = ?", study.grid().size(), study.id());
      }
    }
  }

  @Override
  public List<String> following(Handle handle, String market) {
    return handle
        .select("SELECT name FROM study WHERE market = ? ORDER BY name", market)
        .mapTo(String.class)
        .list();
  }

  /** A run's request, at the prices of its round if the study has rounds. */
  static IntFunction<Request> requests(Handle handle, String study, Grid grid) {
    if (grid.market() == null) {
      return grid::request;
    }
    String sql = "SELECT prices FROM study_round WHERE study_id = ? AND round = ?";
    Function<Integer, Fields> load =
        round -> Fields.of(Json.parse(handle.select(sql, study, round).mapTo(String.class).one()));
    Map<Integer, Fields> rounds = new HashMap<>();
    return run -> {
      Fields round = rounds.computeIfAbsent((run - 1) / grid.size(), load);
      Request request = grid.request(run);
      Carbon carbon = request.economics().carbon();
      return request.with(
          request
              .economics()
              .withCarbon(
                  grid.levels(Factor.CARBON_PRICE).isEmpty()
                      ? carbon.at(round.number("carbonPrice", 0))
                      : carbon)
              .withPrices(EconomicsJson.readPrices(round.object("prices")))
              .withPriceBasis(round.choice("priceBasis", PriceBasis.ROADSIDE)));
    };
  }
}
