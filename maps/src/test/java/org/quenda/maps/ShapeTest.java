package org.quenda.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class ShapeTest {
  static Shape shape(String wkt) throws ParseException {
    return Shape.of(new WKTReader().read(wkt));
  }

  /** The hectares are GDAL's, on the ellipsoid. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      POLYGON((-7.56 43.01,-7.55 43.01,-7.55 43.02,-7.56 43.02,-7.56 43.01)) | 90.56429
      POLYGON((24 63.5,24.02 63.5,24.01 63.51,24 63.5))                      | 55.50686
      POLYGON((-73.46 -37.61,-73.44 -37.61,-73.44 -37.59,-73.46 -37.61),(-73.445 -37.608,-73.442 -37.608,-73.442 -37.6,-73.445 -37.608)) | 184.26208
      """)
  void theAreaIsThatOnTheEllipsoidAtAnyLatitude(String wkt, double hectares) throws ParseException {
    assertThat(shape(wkt).hectares()).isCloseTo(hectares, withinPercentage(0.001));
  }

  @Test
  void aShapeComesBackFromItsBytesAndIsNotChangedByBeingMeasured() throws ParseException {
    Shape shape = shape("MULTIPOLYGON(((0 0,1 0,1 1,0 0)),((2 2,3 2,3 4,2 2)))");
    Shape copy = Shape.fromWkb(shape.wkb());

    assertThat(shape.hectares()).isEqualTo(copy.hectares());
    assertThat(copy).isEqualTo(shape).hasSameHashCodeAs(shape);
    assertThat(copy.bounds()).isEqualTo(new Envelope(0, 3, 0, 4));
    assertThat(shape.geometry().getEnvelopeInternal()).isEqualTo(copy.bounds());
  }

  @Test
  void aShapeKeepsOnlyPolygonsAndNeedsOne() throws ParseException {
    assertThat(shape("GEOMETRYCOLLECTION(POINT(9 9),POLYGON((0 0,1 0,1 1,0 0)))"))
        .isEqualTo(shape("POLYGON((0 0,1 0,1 1,0 0))"));
    assertThatIllegalArgumentException().isThrownBy(() -> shape("LINESTRING(0 0,1 1)"));
  }
}
