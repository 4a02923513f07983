package org.quenda.simulator;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.internal.Require;
import org.quenda.simulator.message.Message;

/**
 * The least size of the logs of each {@link Grade}, as a buyer sets it (ours).
 *
 * @param fromTheButt one for each grade, from I to III
 */
public record Grades(List<Logs> fromTheButt) {
  private static final List<Grade> ORDER = List.of(Grade.values());

  public static final Grades DEFAULT =
      new Grades(
          Arrays.stream(Grade.values())
              .map(grade -> new Logs(grade.topDiameter(), grade.minLength(), null))
              .toList());

  private static final int LONGEST_NAME = 40;

  /**
   * The logs of one grade.
   *
   * @param topDiameter a log ends where the stem narrows to this, in cm
   * @param minLength a piece shorter than this, in m, goes to the next grade
   * @param name what the buyer calls them, such as "sawlogs"; or null
   */
  public record Logs(double topDiameter, double minLength, @Nullable String name) {}

  public Grades {
    fromTheButt = List.copyOf(fromTheButt);
    if (fromTheButt.size() != Grade.values().length) {
      throw new IllegalArgumentException("There must be logs for each grade: " + fromTheButt);
    }
    double thicker = Double.POSITIVE_INFINITY;
    for (Grade grade : Grade.values()) {
      Logs logs = fromTheButt.get(ORDER.indexOf(grade));
      String field = "economics.grades." + grade + ".";
      Require.between(field + "topDiameter", logs.topDiameter(), 1, 150);
      Require.between(field + "minLength", logs.minLength(), 0, 30);
      if (logs.topDiameter() >= thicker) {
        throw new InvalidInputException(
            field + "topDiameter", Message.of("grade-diameters-must-fall", "diameter", thicker));
      }
      if (logs.name() != null && logs.name().length() > LONGEST_NAME) {
        throw new InvalidInputException(
            field + "name", Message.of("grade-name-too-long", "most", LONGEST_NAME));
      }
      thicker = logs.topDiameter();
    }
  }

  public Logs of(Grade grade) {
    return fromTheButt.get(ORDER.indexOf(grade));
  }

  /** Whether the logs have the paper's sizes, whatever their names. */
  public boolean haveDefaultSizes() {
    return Arrays.stream(Grade.values())
        .allMatch(
            grade ->
                of(grade).topDiameter() == grade.topDiameter()
                    && of(grade).minLength() == grade.minLength());
  }
}
