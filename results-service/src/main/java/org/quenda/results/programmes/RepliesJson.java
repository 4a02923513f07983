package org.quenda.results.programmes;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.events.RangeJson;
import org.quenda.planning.programme.BudgetLine;
import org.quenda.planning.programme.ChoiceReport;
import org.quenda.planning.programme.Forecast;
import org.quenda.planning.programme.PeriodTotals;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.planning.programme.ProgrammeWords;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.message.Message;

/**
 * The replies about a programme. Each adds to the stored figures the sums that a reader would make.
 */
final class RepliesJson {
  private RepliesJson() {}

  /**
   * Writes an estate's state.
   *
   * @param newest the programme of its newest draft; null if it has none
   */
  static ObjectNode state(ProgrammeState state, @Nullable Programme newest) {
    ObjectNode json = Json.object();
    ProgrammeState.Work work = state.work();
    if (work != null) {
      json.set("options", ProgrammeJson.write(work.options()));
      json.put("status", Fields.nameOf(work.status()))
          .put("stands", work.stands())
          .put("pooled", work.pooled());
    }
    ProgrammeState.Draft first = state.newest();
    if (first != null && newest != null) {
      json.set("programme", programme(first.number(), newest).put("outdated", first.outdated()));
    }
    json.set("drafts", ProgrammeJson.tree(Map.of("all", state.drafts())).get("all"));
    ArrayNode versions = json.putArray("versions");
    for (ProgrammeState.Approved approved : state.versions()) {
      versions.add(
          approval(approved).put("withdrawnOn", Objects.toString(approved.withdrawnOn(), null)));
    }
    return json;
  }

  /** Writes a version with nothing that can change, not even whether it is withdrawn. */
  static ObjectNode version(ProgrammeState.Approved approved, Programme programme) {
    return approval(approved).set("programme", programme(approved.draft(), programme));
  }

  static ObjectNode programme(int number, Programme programme) {
    ChoiceReport choice = programme.choice();
    ObjectNode json =
        Json.object()
            .put("draft", number)
            .put("title", programme.title())
            .put("year", programme.year());
    json.set("options", ProgrammeJson.write(programme.options()));
    json.setAll(ProgrammeJson.tree(choice));
    json.put("cost", choice.cost()).put("meetsAllLimits", choice.meetsAllLimits());
    for (int i = 0; i < choice.limits().size(); i++) {
      json.withObject("/limits/" + i)
          .put("message", ProgrammeWords.outcome(choice.limits().get(i)).english());
    }
    json.set("valueRange", RangeJson.write(programme.valueRange()));
    json.set("timberIncomeRange", RangeJson.write(programme.timberIncomeRange()));
    json.set("extent", ProgrammeJson.tree(programme.extent()));
    json.set("planned", forecast(programme.planned(), programme.horizon()));
    json.set("alone", forecast(programme.alone(), programme.horizon()));
    ArrayNode budget = json.putArray("budget");
    for (BudgetLine year : programme.budgetByYear()) {
      budget.add(
          ProgrammeJson.tree(year)
              .put("balance", year.balance())
              .put("plannedOutlay", year.plannedOutlay()));
    }
    ArrayNode cautions = json.putArray("cautions");
    programme.cautions().forEach(caution -> cautions.add(caution.english()));
    ArrayNode assumptions = json.putArray("assumptions");
    programme
        .assumptions()
        .forEach(
            one ->
                assumptions
                    .addObject()
                    .put("topic", one.topic().english())
                    .put("text", one.text().english()));
    return json.put("engineVersion", programme.engineVersion());
  }

  static ObjectNode stand(ProgrammeStand stand) {
    ObjectNode json = ProgrammeJson.tree(stand).put("cover", stand.cover().english());
    ArrayNode notes = json.putArray("notes");
    stand.notes().forEach(note -> notes.add(note.english()));
    Message noPlan = stand.noPlan();
    return json.put("noPlan", noPlan == null ? null : noPlan.english())
        .put("worth", stand.worth())
        .put("loss", stand.loss());
  }

  private static ObjectNode approval(ProgrammeState.Approved approved) {
    return ProgrammeJson.tree(approved.approval()).put("draft", approved.draft());
  }

  private static ObjectNode forecast(Forecast forecast, Horizon horizon) {
    ObjectNode json = Json.object();
    addTotals(json.putArray("periods"), forecast.byPeriod(horizon));
    addTotals(json.putArray("years"), forecast.byYear(horizon));
    addTotals(json.putArray("decades"), forecast.byDecade());
    return json;
  }

  private static void addTotals(ArrayNode list, List<PeriodTotals> spans) {
    spans.forEach(
        span ->
            list.add(
                ProgrammeJson.tree(span)
                    .put("volume", span.volume())
                    .put("netCash", span.netCash())));
  }
}
