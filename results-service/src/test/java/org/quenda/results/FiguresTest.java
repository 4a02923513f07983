package org.quenda.results;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quenda.events.Json;
import org.quenda.events.JsonBinding;
import org.quenda.results.studies.GridJson;
import org.quenda.simulator.Prices;
import org.quenda.simulator.management.Equation;
import org.quenda.simulator.management.Situation;
import org.quenda.studies.figures.Figure;
import org.quenda.studies.figures.PaperFigures;
import org.quenda.studies.figures.Point;
import org.quenda.studies.figures.Residuals;

class FiguresTest extends OnEachDatabase {
  @BeforeEach
  void study() {
    service.studies.start(
        "s",
        GridJson.read(
            Replica.json(
                "{'factors': {'siteIndex': [12, 18], 'plantingDensity': [1500, 2000], 'discountRatePercent': [1, 2, 5], 'priceI': [65, 90], 'priceII': [35, 50], 'priceIII': [18]}}")));
    service.drain();
  }

  @Test
  void allNineAreDrawnFromTheRunsAndBothSetsOfModels() {
    List<Figure> figures = new PaperFigures(service.studies.findings("s"), name -> null).all();
    assertThat(figures.stream().map(Figure::number).distinct())
        .containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9);
    assertThat(figures)
        .allSatisfy(
            figure ->
                assertThat(figure.curves())
                    .isNotEmpty()
                    .allSatisfy(curve -> assertThat(curve.points()).isNotEmpty()));

    // Eq. 14 as printed, at SI 18, N 1500, r 1, and prices 90 and 50.
    assertThat(curve(figures, 2, Figure.Source.PUBLISHED, 18.0).get(0).y())
        .isCloseTo(
            exp(
                4.391
                    - 0.394 * log(18)
                    + 0.195 * log(1500)
                    - 0.009 * 50
                    + 5.38e-5 * 90 * 50
                    - 0.001 * 90),
            within(1e-9));
    assertThat(curve(figures, 2, Figure.Source.REFITTED, 18.0).get(0).y())
        .isCloseTo(
            exp(
                service
                    .studies
                    .models("s")
                    .get(Equation.ROTATION)
                    .predict(new Situation(18, 1500, 1, new Prices(90, 50, 18), 1, 1, 0))),
            within(1e-9));
    JsonNode run =
        service.studies.runs("s").all().stream()
            .map(stored -> Json.parse(JsonBinding.write(stored)))
            .filter(
                line ->
                    line.get("request")
                        .toString()
                        .contains(
                            "{\"siteIndex\":18,\"plantingDensity\":1500},\"economics\":{\"discountRatePercent\":2,\"prices\":{\"I\":90,\"II\":50"))
            .findFirst()
            .orElseThrow();
    assertThat(run.at("/result/cuts"))
        .allSatisfy(
            cut ->
                assertThat(curve(figures, 8, Figure.Source.RUN, null))
                    .anySatisfy(
                        point -> {
                          assertThat(point.x()).isEqualTo(cut.path("age").asDouble());
                          assertThat(point.y())
                              .isCloseTo(cut.path("basalAreaAfter").asDouble(), within(1e-9));
                        }));
  }

  @Test
  void residualsSumToNothingAndTheTraceEndsAtTheModels() {
    assertThat(Residuals.of(service.studies.findings("s")))
        .allSatisfy(
            (equation, points) -> {
              assertThat(points).hasSize(equation == Equation.ROTATION ? 48 : 4 * 48);
              assertThat(points.stream().mapToDouble(Point::y).sum()).isCloseTo(0, within(1e-6));
            });
    assertThat(service.studies.trace("s").modelsByRunsDone())
        .hasSizeGreaterThan(1)
        .containsEntry(48, service.studies.models("s"));
  }

  private static List<Point> curve(
      List<Figure> figures, int number, Figure.Source source, Double level) {
    return figures.stream()
        .filter(figure -> figure.number() == number)
        .flatMap(figure -> figure.curves().stream())
        .filter(curve -> curve.source() == source && Objects.equals(curve.level(), level))
        .findFirst()
        .orElseThrow()
        .points();
  }
}
