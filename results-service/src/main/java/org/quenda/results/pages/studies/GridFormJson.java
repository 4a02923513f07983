package org.quenda.results.pages.studies;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.FormJson;
import org.quenda.results.pages.regimes.RegimeFormJson;
import org.quenda.results.regimes.RegimeNamesJson;
import org.quenda.results.studies.GridJson;
import org.quenda.simulator.Grade;
import org.quenda.simulator.Regime;
import org.quenda.studies.Grid;

/** Reads the form that starts a study, through the reader of the API's JSON. */
final class GridFormJson {
  private GridFormJson() {}

  static Grid read(Form form, Function<String, Regime> regimeNamed) {
    ObjectNode json = FormJson.numbers(form, "factors", "thinningPricePercent");
    FormJson.withTexts(form, json, "rules", "regime", "species");
    ObjectNode limits = RegimeFormJson.edits(form);
    if (!limits.isEmpty()) {
      json.put("rules", "practice").set("limits", limits);
    }
    for (Grade grade : Grade.values()) {
      ObjectNode logs = json.withObjectProperty("grades").putObject(grade.name());
      for (String size : List.of("topDiameter", "minLength")) {
        String field = "grades." + grade + "." + size;
        logs.put(size, form.get(field) == null ? null : form.number(field));
      }
    }
    return GridJson.readGiven(RegimeNamesJson.inline(json, regimeNamed));
  }
}
