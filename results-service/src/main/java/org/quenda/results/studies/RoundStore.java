package org.quenda.results.studies;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.quenda.events.JsonBinding;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;
import org.quenda.studies.Round;

/** The table {@code study_round}: the prices of each round of a study that follows a market. */
record RoundStore(Handle handle) {
  /** Stored rounds are compared as text, so the way in which they are written must not change. */
  private record Stored(
      PriceBasis priceBasis,
      Prices prices,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double carbonPrice) {}

  boolean has(String studyId, Round round) {
    return handle
        .select("SELECT 1 FROM study_round WHERE study_id = ? AND prices = ?", studyId, text(round))
        .mapTo(Integer.class)
        .findFirst()
        .isPresent();
  }

  void add(String studyId, int number, Round round) {
    handle.execute(
        "INSERT INTO study_round (study_id, round, prices) VALUES (?, ?, ?)",
        studyId,
        number,
        text(round));
  }

  Round get(String studyId, int number) {
    String sql = "SELECT prices FROM study_round WHERE study_id = ? AND round = ?";
    return JsonBinding.read(
        handle.select(sql, studyId, number).mapTo(String.class).one(), Round.class);
  }

  static String text(Round round) {
    return JsonBinding.write(new Stored(round.priceBasis(), round.prices(), round.carbonPrice()));
  }
}
