package org.quenda.results.sensitivity;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.events.MessageJson;
import org.quenda.http.Refusal;
import org.quenda.planning.plan.Scenario;
import org.quenda.planning.sensitivity.Sensitivity;
import org.quenda.planning.sensitivity.Survey;
import org.quenda.simulator.message.Message;

/** The replies of the routes for what a plan rests on. */
final class SensitivityJson {
  private SensitivityJson() {}

  static ObjectNode write(Optional<SensitivityState> state) {
    return write(
        state.orElseThrow(() -> Refusal.notFound("name", Message.of("sensitivity-missing"))));
  }

  static ObjectNode write(SensitivityState state) {
    ObjectNode json =
        Json.object()
            .put("status", Fields.nameOf(state.status()))
            .put("steps", state.steps())
            .put("done", state.done());
    Sensitivity found = state.found();
    if (found == null) {
      return json;
    }
    Survey survey = found.survey();
    Scenario.Factor deciding = found.decidingFactor();
    ArrayNode effects =
        json.putObject("result")
            .put("year", found.year())
            .put("value", survey.value())
            .putPOJO("valueRange", survey.range())
            .put("stands", survey.counted())
            .put("leftOut", survey.leftOut())
            .put("sample", survey.isSample() ? Integer.valueOf(survey.picks().size()) : null)
            .put("decidingFactor", deciding == null ? null : Fields.nameOf(deciding))
            .putPOJO("aboutValue", worded(found.aboutValue()))
            .putPOJO("aboutAction", worded(found.aboutAction()))
            .putArray("effects");
    found.effects().forEach(effects::addPOJO);
    return json;
  }

  private static ObjectNode worded(Message message) {
    return MessageJson.write(message).put("message", message.english());
  }
}
