package org.quenda.launcher.backtest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.simulator.Grade;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.reserve.Reserve;

/**
 * The kinds of file that list a backtest's decisions, one in each row. Both are the same in every
 * language.
 */
public enum DecisionFormat {
  CSV,
  JSONL;

  private static final String FORMULA_STARTS = "=+-@\t\r";

  /** Writes the decisions of some cases, and leaves the stream open. */
  public void write(List<Case> cases, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    CsvWriter csv = CsvWriter.builder().build(text);
    boolean isFirst = true;
    for (Case each : cases) {
      for (Way way : Way.values()) {
        for (Decision decision : each.of(way).decisions()) {
          ObjectNode row = row(each, way, decision);
          if (this == JSONL) {
            text.write(Json.text(row) + "\n");
            continue;
          }
          if (isFirst) {
            // Without the byte order mark, Excel garbles the accents.
            text.write('\uFEFF');
            csv.writeRecord(row.propertyStream().map(field -> snakeCase(field.getKey())).toList());
            isFirst = false;
          }
          csv.writeRecord(row.valueStream().map(DecisionFormat::cell).toList());
        }
      }
    }
    csv.flush();
    text.flush();
  }

  private static ObjectNode row(Case each, Way way, Decision decision) {
    PriceDay day = decision.day();
    Reserve reserve = decision.reserve();
    Case.Course course = each.of(way);
    Thinning thinning =
        decision.plan().thinnings().stream()
            .filter(cut -> cut.age() == decision.age())
            .findFirst()
            .orElse(null);
    ObjectNode row =
        Json.object()
            .put("stand", each.stand())
            .put("start", each.start().toString())
            .put("way", way.id())
            .put("date", day.date().toString())
            .put("age", decision.age())
            .put("action", decision.action())
            .put("plannedFellingAge", decision.plan().fellingAge())
            .put(
                "systematicPercent",
                thinning == null ? null : rounded(thinning.systematicPercent()))
            .put("lowPercent", thinning == null ? null : rounded(thinning.lowPercent()));
    for (Grade grade : Grade.values()) {
      row.put("price" + grade, rounded(day.paid().of(grade)));
    }
    for (Grade grade : Grade.values()) {
      row.put("longRun" + grade, rounded(day.longRun().of(grade)));
    }
    return row.put("volatilityPercent", day.volatility().percent())
        .put("halfLifeYears", day.spot().halfLifeYears())
        .put("leastOffer", reserve == null ? null : rounded(reserve.leastOffer()))
        .put("atMarketPrices", reserve == null ? null : rounded(reserve.atMarketPrices()))
        .put(
            "netRevenue",
            decision.cuts() ? rounded(course.outturn().netByAge().get(decision.age())) : null)
        .put("landValue", rounded(each.landValue()))
        .put("caseFelled", course.isFelled())
        .put("caseValue", rounded(course.value()))
        .put("caseGainPercent", rounded(each.gainPercent(way)));
  }

  private static @Nullable Double rounded(@Nullable Double figure) {
    return figure == null ? null : Math.round(100 * figure) / 100.0;
  }

  private static String snakeCase(String name) {
    return name.replaceAll("(?<=[a-z])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
  }

  /** A spreadsheet would run text that starts like a formula, unless an apostrophe comes first. */
  private static String cell(JsonNode value) {
    String text = value.isNull() ? "" : value.asText();
    return value.isTextual() && !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0
        ? "'" + text
        : text;
  }
}
