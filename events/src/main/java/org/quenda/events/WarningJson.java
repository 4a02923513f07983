package org.quenda.events;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.quenda.simulator.Warning;

/** A warning as JSON: {@code {"code", "message", "args"}}, with no "args" for verbatim text. */
final class WarningJson {
  private WarningJson() {}

  static ArrayNode write(List<Warning> warnings) {
    return Json.array().addAll(warnings.stream().map(WarningJson::write).toList());
  }

  static ObjectNode write(Warning warning) {
    ObjectNode json = Json.object().put("code", warning.code()).put("message", warning.message());
    // Arguments mean something only beside their own message's code.
    return warning.text().code().equals(warning.code())
        ? MessageJson.addTo(json, warning.text())
        : json;
  }

  static Warning read(Fields warning) {
    return new Warning(warning.text("code"), warning.text("message"), warning.message("message"));
  }
}
