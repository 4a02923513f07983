package org.quenda.results.figures;

import static java.lang.Math.min;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.quenda.events.Json;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.management.Equation;
import org.quenda.simulator.management.ManagementModel;
import org.quenda.simulator.management.ManagementModels;
import org.quenda.simulator.management.Situation;

/**
 * What one set of management models predicts under some conditions. A model that is not fitted
 * gives no points.
 */
public record Curves(ManagementModels models, Conditions conditions) {
  public static final int THINNINGS = 4;
  private static final int FIRST_AGE = 11;

  /** Eq. 14, in years. */
  public Optional<Double> rotation() {
    return predict(Equation.ROTATION, conditions.at(1, 1, 0))
        .map(Math::exp)
        .filter(Double::isFinite);
  }

  /** Eq. 15: the basal area above which to thin, by age. */
  public List<Point> before(int thinning) {
    return byAge(age -> before(thinning, age));
  }

  /** Eq. 16: the basal area to leave of that. */
  public List<Point> after(int thinning) {
    return byAge(age -> after(thinning, age));
  }

  /**
   * The percentage of the basal area that lies between the two. Under age 20 both are near 0, and
   * their ratio means nothing.
   */
  List<Point> intensity(int thinning) {
    return byAge(
            age ->
                after(thinning, age)
                    .flatMap(left -> before(thinning, age).map(found -> 100 * (1 - left / found))))
        .stream()
        .filter(point -> point.x() >= 20)
        .toList();
  }

  /** Eq. 17. */
  List<Point> diameterRatio() {
    return byAge(age -> predict(Equation.DIAMETER_RATIO, conditions.at(1, age, 0)).map(Math::exp));
  }

  /** The management diagram. */
  ObjectNode toJson() {
    ObjectNode json = Json.object().put("rotation", rotation().orElse(null));
    ArrayNode thinnings = json.putArray("thinnings");
    for (int thinning = 1; thinning <= THINNINGS; thinning++) {
      thinnings
          .addObject()
          .<ObjectNode>set("before", Point.toJson(before(thinning)))
          .set("after", Point.toJson(after(thinning)));
    }
    return json;
  }

  private Optional<Double> before(int thinning, int age) {
    return predict(Equation.BASAL_AREA_BEFORE, conditions.at(thinning, age, 0))
        .filter(root -> root > 0)
        .map(root -> root * root);
  }

  /** Empty where the field rule would not thin. */
  private Optional<Double> after(int thinning, int age) {
    return before(thinning, age)
        .flatMap(
            found ->
                predict(Equation.BASAL_AREA_AFTER, conditions.at(thinning, age, found))
                    .filter(left -> left > 0 && left < found));
  }

  private List<Point> byAge(IntFunction<Optional<Double>> value) {
    return IntStream.rangeClosed(FIRST_AGE, (int) min(Schedule.MAX_AGE, rotation().orElse(0.0)))
        .boxed()
        .flatMap(age -> value.apply(age).map(y -> new Point(age, y)).stream())
        .toList();
  }

  private Optional<Double> predict(Equation equation, Situation situation) {
    return Optional.of(models.get(equation))
        .filter(ManagementModel::isFitted)
        .map(model -> model.predict(situation))
        .filter(Double::isFinite);
  }
}
