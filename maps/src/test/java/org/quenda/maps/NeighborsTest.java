package org.quenda.maps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class NeighborsTest {
  // The metres in a degree at 43° north.
  private static final double EAST = 81_541;
  private static final double NORTH = 111_093;

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a shared side, 100, 0, true",
    "an overlap, 90, 10, true",
    "a corner, 100, 100, true",
    "a sliver to the east, 104.8, 0, true",
    "a sliver to the north, 0, 104.8, true",
    "a road to the east, 105.2, 0, false",
    "a road to the north, 0, 105.2, false",
    "a gap across a corner, 104, 104, false"
  })
  void squaresTouchWithinFiveMetres(String what, double x, double y, boolean touch) {
    assertThat(among(square(0, 0, 100), square(x, y, 100)))
        .isEqualTo(
            Map.of("a", touch ? List.of("b") : List.of(), "b", touch ? List.of("a") : List.of()));
  }

  @Test
  void aStandInsideAnotherTouchesItUnlessAHolePartsThem() {
    Geometry outer = square(0, 0, 300);
    Geometry inner = square(100, 100, 100);
    Geometry detailed = inner.buffer(1e-5);

    assertThat(among(outer, inner).get("b")).containsExactly("a");
    assertThat(among(outer, detailed).get("b")).containsExactly("a");
    assertThat(among(outer.difference(inner), inner).get("b")).containsExactly("a");
    assertThat(among(outer.difference(square(50, 50, 200)), inner).get("b")).isEmpty();
  }

  @Test
  void anyPartOfAStandCanTouchButNotTheGroundBetweenItsParts() {
    Geometry parts = square(0, 0, 100).union(square(1000, 0, 100));

    assertThat(among(parts, square(1100, 0, 100)).get("a")).containsExactly("b");
    assertThat(among(parts, square(500, 0, 100)).get("a")).isEmpty();
  }

  private static Map<String, List<String>> among(Geometry a, Geometry b) {
    return Neighbors.among(Map.of("a", Shape.of(a), "b", Shape.of(b)), () -> {});
  }

  private static Geometry square(double x, double y, double side) {
    return new GeometryFactory()
        .toGeometry(
            new Envelope(
                -8 + x / EAST, -8 + (x + side) / EAST, 43 + y / NORTH, 43 + (y + side) / NORTH));
  }
}
