package org.quenda.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.io.ParseException;

class MapFrameTest {
  /** The sides of the square on the ground, by GDAL. */
  private static final double METRES_EAST = 815.2113;

  private static final double METRES_NORTH = 1110.9303;

  private final Shape square;

  MapFrameTest() throws ParseException {
    square =
        ShapeTest.shape("POLYGON((-7.56 43.01,-7.55 43.01,-7.55 43.02,-7.56 43.02,-7.56 43.01))");
  }

  @Test
  void theScaleBarMeasuresTheGroundBothWays() {
    MapFrame frame = new MapFrame(square.bounds(), 400, 300, 100);
    double metresPerUnit = frame.scaleBar().metres() / frame.scaleBar().length();

    assertThat(drawn(frame).getWidth() * metresPerUnit).isCloseTo(METRES_EAST, within(0.01));
    assertThat(drawn(frame).getHeight() * metresPerUnit).isCloseTo(METRES_NORTH, within(0.01));
    assertThat(frame.scaleBar().metres()).isEqualTo(200);
  }

  @Test
  void theGroundFitsInThePictureWithNorthUp() {
    MapFrame frame = new MapFrame(square.bounds(), 400, 300, 100);
    Coordinate southWest = frame.rings(square).get(0)[0];

    assertThat(new Envelope(0, 400, 0, 300).contains(drawn(frame))).isTrue();
    assertThat(drawn(frame).getHeight()).isGreaterThan(250);
    assertThat(southWest.x).isLessThan(200);
    assertThat(southWest.y).isGreaterThan(150);
  }

  @Test
  void aSmallStandIsShownWithItsSurroundings() {
    MapFrame frame = new MapFrame(square.bounds(), 400, 300, 5000);

    assertThat(frame.ground().getHeight() / 0.01 * METRES_NORTH).isCloseTo(5000, within(0.1));
  }

  @Test
  void aNameHasTheRoomOfTheLargestCircleInside() {
    MapFrame frame = new MapFrame(square.bounds(), 400, 300, 100);

    assertThat(frame.labelRoom(square).radius())
        .isCloseTo(drawn(frame).getWidth() / 2, within(1.5));
    assertThat(frame.labelRoom(square).x()).isCloseTo(200, within(1.5));
  }

  private Envelope drawn(MapFrame frame) {
    Envelope drawn = new Envelope();
    Arrays.stream(frame.rings(square).get(0)).forEach(drawn::expandToInclude);
    return drawn;
  }
}
