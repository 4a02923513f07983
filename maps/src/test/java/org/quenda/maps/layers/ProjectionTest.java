package org.quenda.maps.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quenda.maps.layers.TrialFiles.refusalOf;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

class ProjectionTest {
  private static final String ETRS89 =
      "\"D_ETRS_1989\",SPHEROID[\"GRS_1980\",6378137.0,298.257222101]";
  private static final String HAYFORD = ",SPHEROID[\"International_1924\",6378388.0,297.0]";
  private static final String ED50 = "\"D_European_1950\"" + HAYFORD;

  /** The degrees are GDAL's. */
  @ParameterizedTest
  @CsvSource({
    "25829, 617000, 4763000, -7.5643265, 43.0106727",
    "25830, 50000, 4750000, -8.4998018, 42.7703248",
    "23029, 617000, 4763000, -7.5659009, 43.0087654",
    "23030, 440000, 4475000, -3.7085596, 40.4215927",
    "23031, 430000, 4600000, 2.1595705, 41.5467506",
    "23031, 490000, 4385000, 2.8823837, 39.6128467",
    "4230, -8, 43, -8.0015065, 42.9988578",
    "3067, 340000, 7030000, 23.8004791, 63.3627367",
    "3005, 1112000, 1120000, -124.2420487, 55.0661107",
    "3763, 20000, 200000, -7.8936903, 41.4690711",
    "20790, 220000, 500000, -7.8937042, 41.4690472",
    "2154, 650000, 6500000, 2.3586281, 45.5976895",
    "3857, -840000, 5310000, -7.5458484, 42.9870439"
  })
  void aPointInAnEpsgCodeLandsWithinThreeMetresOfWhereGdalPutsIt(
      int code, double x, double y, double longitude, double latitude) {
    assertLands(Projection.ofEpsg(code), x, y, longitude, latitude);
  }

  @Test
  void anEsriTextOfEd50GetsTheShiftThatItDoesNotHold() {
    assertLands(read(utm(ED50, -9)), 617000, 4763000, -7.5659009, 43.0087654);
    assertLands(read(utm(ED50, -3)), 440000, 4475000, -3.7085596, 40.4215927);
    assertLands(read(utm(ED50, 3)), 430000, 4600000, 2.1595705, 41.5467506);
    assertLands(read(geographic(ED50)), -8, 43, -8.0015065, 42.9988578);
  }

  @Test
  void anEsriTextIsReadWithItsMethodAndItsUnit() {
    String nad83 = ETRS89.replace("ETRS_1989", "North_American_1983");
    String albers =
        projected(
            nad83,
            "Albers",
            1,
            "False_Easting",
            1e6,
            "Central_Meridian",
            -126,
            "Standard_Parallel_1",
            50,
            "Standard_Parallel_2",
            58.5,
            "Latitude_Of_Origin",
            45);
    String inFeet =
        projected(
            nad83,
            "Lambert_Conformal_Conic",
            0.3048006096012192,
            "False_Easting",
            2e6,
            "Central_Meridian",
            -79,
            "Standard_Parallel_1",
            34.3333333333,
            "Standard_Parallel_2",
            36.1666666667,
            "Latitude_Of_Origin",
            33.75);

    assertLands(read(albers), 1112000, 1120000, -124.2420487, 55.0661107);
    assertLands(read(inFeet), 2000000, 700000, -79, 35.6733572);
    assertLands(read(utm(ETRS89, 27)), 340000, 7030000, 23.8004791, 63.3627367);
    assertLands(
        read(utm(ETRS89, -9) + ",VERTCS[\"Alicante\",VDATUM[\"Alicante\"],UNIT[\"Meter\",1.0]]"),
        617000,
        4763000,
        -7.5643265,
        43.0106727);
  }

  @Test
  void aDatumThatIsNotKnownIsRefusedUnlessTheTextGivesItsShift() {
    String own = "\"Monte_Datum\"" + HAYFORD;
    String shifted = own + ",TOWGS84[-178.4,-83.2,-221.3,0.54,-0.532,-0.126,21.2]";

    assertThat(refusalOf(() -> read(utm(own, -9)))).contains("cannot shift");
    assertThat(refusalOf(() -> Projection.ofEpsg(26710))).contains("cannot shift");
    assertLands(read(utm(shifted, -9)), 617000, 4763000, -7.5659009, 43.0087654);
    assertLands(read(geographic(shifted)), -8, 43, -8.0015065, 42.9988578);
  }

  @Test
  void aMethodOrATextThatIsNotKnownIsRefusedAndNotTakenForAnother() {
    assertThat(refusalOf(() -> read(projected(ETRS89, "Bonne", 1, "Central_Meridian", 0))))
        .contains("does not know");
    assertThat(
            refusalOf(
                () -> read(projected(ETRS89, "Transverse_Mercator", 1, "XY_Plane_Rotation", 9))))
        .contains("does not know");
    assertThat(refusalOf(() -> read("PROJCS[".repeat(2000)))).contains("does not know");
  }

  @ParameterizedTest
  @CsvSource({
    "25829, -7.5, 43, look like degrees",
    "25829, 4763000, 617000, not swapped",
    "25829, 617000, 47630000, lie outside",
    "4326, 617000, 4763000, are not degrees"
  })
  void coordinatesThatCannotBeInTheProjectionAreRefusedByCause(
      int code, double x, double y, String cause) {
    assertThat(refusalOf(() -> Projection.ofEpsg(code).placing(List.of(new Coordinate(x, y)))))
        .contains(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "-7.5, 43, 4326",
    "617000, 4763000, 25829",
    "50000, 4750000, 25830",
    "-840000, 5310000, 3857"
  })
  void theLikeliestProjectionSuitsTheCoordinates(double x, double y, int code) {
    assertThat(LikelyProjections.of(List.of(new Coordinate(x, y)))).startsWith(code);
  }

  private static void assertLands(
      Projection projection, double x, double y, double longitude, double latitude) {
    Coordinate point = new Coordinate(x, y);
    Coordinate degrees = projection.placing(List.of(point)).toDegrees(point);
    double east = (degrees.x - longitude) * Math.cos(Math.toRadians(latitude));
    assertThat(111_200 * Math.hypot(east, degrees.y - latitude)).isLessThan(3);
  }

  private static Projection read(String wkt) {
    return WktProjections.read(wkt).orElseThrow();
  }

  static String utm29() {
    return utm(ETRS89, -9);
  }

  private static String utm(String datum, int meridian) {
    return projected(
        datum,
        "Transverse_Mercator",
        1,
        "False_Easting",
        5e5,
        "False_Northing",
        0,
        "Central_Meridian",
        meridian,
        "Scale_Factor",
        0.9996);
  }

  private static String geographic(String datum) {
    return "GEOGCS[\"G\",DATUM["
        + datum
        + "],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";
  }

  private static String projected(
      String datum, String method, double metres, Object... namesAndValues) {
    StringBuilder wkt =
        new StringBuilder("PROJCS[\"P\"," + geographic(datum) + ",PROJECTION[\"" + method + "\"]");
    for (int i = 0; i < namesAndValues.length; i += 2) {
      wkt.append(",PARAMETER[\"" + namesAndValues[i] + "\"," + namesAndValues[i + 1] + "]");
    }
    return wkt + ",UNIT[\"U\"," + metres + "]]";
  }
}
