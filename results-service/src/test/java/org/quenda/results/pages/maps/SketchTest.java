package org.quenda.results.pages.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.quenda.maps.Shape;

class SketchTest {
  @Test
  void theCoordinatesOfARingShapedStandAreNotInItsHole() {
    Geometry ring = square(0, 3).difference(square(0.5, 2));

    String[] point = sketch(Map.of("ring", Shape.of(ring)), Map.of()).coordinates().split(", ", -1);

    Coordinate inside = new Coordinate(Double.parseDouble(point[1]), Double.parseDouble(point[0]));
    assertThat(ring.contains(ring.getFactory().createPoint(inside))).isTrue();
  }

  @Test
  void aNeighborThatTheFrameCutsIsNamedInThePartThatIsSeen() {
    Shape stand = Shape.of(square(0, 3));

    Sketch sketch =
        sketch(
            Map.of("here", stand),
            Map.of(
                "here",
                stand,
                "vast",
                Shape.of(square(3, 100)),
                "speck",
                Shape.of(square(-0.2, 0.1))));

    assertThat(sketch.plots())
        .extracting(
            Sketch.Plot::id,
            Sketch.Plot::marked,
            plot ->
                plot.label() != null && plot.label().y() > 0 && plot.label().x() < sketch.width())
        .containsExactlyInAnyOrder(
            tuple("here", true, true), tuple("vast", false, true), tuple("speck", false, false));
  }

  @Test
  void aLotHasNoSinglePointAndNamesItsSmallestStand() {
    Sketch sketch =
        sketch(Map.of("a", Shape.of(square(0, 10)), "speck", Shape.of(square(15, 0.1))), Map.of());

    assertThat(sketch.coordinates()).isNull();
    assertThat(sketch.plots())
        .extracting(plot -> plot.label().lines().get(0))
        .containsExactlyInAnyOrder("a", "speck");
  }

  private static Sketch sketch(Map<String, Shape> marked, Map<String, Shape> inFrame) {
    return Sketch.of(Sketch.frameAround(marked.values()), marked, inFrame, List.of());
  }

  /** Returns a square near Lugo. Both arguments are in thousandths of a degree. */
  private static Geometry square(double toNorthEast, double side) {
    double from = toNorthEast / 1000;
    double to = from + side / 1000;
    return new GeometryFactory()
        .toGeometry(new Envelope(-7.5 + from, -7.5 + to, 43 + from, 43 + to));
  }
}
