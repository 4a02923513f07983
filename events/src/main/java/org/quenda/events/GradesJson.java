package org.quenda.events;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.quenda.simulator.Grade;
import org.quenda.simulator.Grades;

/** The {@code grades} of a request's economics. Only what differs from the defaults is written. */
public final class GradesJson {
  private GradesJson() {}

  public static Grades read(Fields grades) {
    grades.only("I", "II", "III");
    List<Grades.Logs> all = new ArrayList<>();
    for (Grade grade : Grade.values()) {
      Fields logs = grades.objectOrEmpty(grade.name()).only("topDiameter", "minLength", "name");
      all.add(
          new Grades.Logs(
              logs.number("topDiameter", grade.topDiameter()),
              logs.number("minLength", grade.minLength()),
              logs.has("name") ? logs.text("name") : null));
    }
    return new Grades(all);
  }

  static ObjectNode write(Grades grades) {
    ObjectWriter json = new ObjectWriter();
    for (Grade grade : Grade.values()) {
      Grades.Logs logs = grades.of(grade);
      ObjectWriter edits = new ObjectWriter();
      edits.number("topDiameter", logs.topDiameter(), grade.topDiameter());
      edits.number("minLength", logs.minLength(), grade.minLength());
      if (logs.name() != null) {
        edits.node().put("name", logs.name());
      }
      json.object(grade.name(), edits.node());
    }
    return json.node();
  }
}
