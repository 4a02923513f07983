package org.quenda.launcher.study;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.events.Result;
import org.quenda.events.ResultJson;
import org.quenda.launcher.Faults;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.message.Message;
import org.quenda.studies.Factor;

/** One line of {@code runs.jsonl}: a request, and its result or else its error. */
record StudyRun(JsonNode requestJson, @Nullable Result result, @Nullable Message error) {
  static StudyRun read(String line) {
    JsonNode run = Json.parse(line);
    JsonNode result = run.path("result");
    return ResultJson.isFailure(result)
        ? new StudyRun(run.path("request"), null, Faults.of(ResultJson.readFailure(result)))
        : new StudyRun(run.path("request"), ResultJson.read(result), null);
  }

  String id() {
    return requestJson.path("id").asText();
  }

  /** Returns a factor's level as the request states it; empty where the request leaves it out. */
  String level(Factor factor) {
    return requestJson.at("/" + factor.requestField().replace('.', '/')).asText();
  }

  /** Returns what the search maximised. Only the paper's rules take the penalty off the value. */
  double objective(Simulation simulation) {
    boolean paper = requestJson.path("rules").asText().equals(Fields.nameOf(Rules.PAPER));
    return simulation.value() - (paper ? simulation.penalty() : 0);
  }
}
