package org.quenda.maps.layers;

import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.Proj4jException;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** A coordinate system that can be turned into degrees of WGS 84. */
final class Projection {
  /** Those in which proj4j agrees with PROJ. Its polyconic and oblique Mercator do not. */
  private static final Set<String> METHODS =
      Set.of(
          "longlat", "utm", "tmerc", "lcc", "aea", "laea", "merc", "sterea", "somerc", "krovak",
          "cass", "nzmg", "stere");

  /** EPSG's shift for ED50 in all of western Europe, which is good to 10 m. */
  private static final String ED50_MEAN = "+towgs84=-87,-98,-121,0,0,0,0";

  private record Shift(Envelope area, String parameter) {}

  /** EPSG's shifts 1635, 1631 and 1633 for ED50, each good to 1.5 m in its own area. */
  private static final List<Shift> ED50_IN_IBERIA =
      List.of(
          new Shift(
              new Envelope(-9.37, -4.5, 41.5, 43.82),
              "+towgs84=-178.4,-83.2,-221.3,0.54,-0.532,-0.126,21.2"),
          new Shift(
              new Envelope(1.12, 4.39, 38.59, 40.15),
              "+towgs84=-181.5,-90.3,-187.2,0.144,0.492,-0.394,17.57"),
          new Shift(
              new Envelope(-7.54, 3.39, 35.26, 43.56),
              "+towgs84=-131,-100.3,-163.4,-1.244,-0.02,-1.144,9.39"));

  private final String name;
  private final List<String> parameters;
  private final CoordinateReferenceSystem system;

  /**
   * Makes a projection from its PROJ parameters.
   *
   * @throws InvalidInputException if its method, or its datum's shift to WGS 84, is not known
   */
  Projection(String name, List<String> parameters) {
    this.name = Refusals.quote(name);
    this.parameters = parameters;
    if (METHODS.stream().noneMatch(method -> parameters.contains("+proj=" + method))
        || hasParallelOfMercator(parameters)) {
      throw unknown(name);
    }
    if (!hasKnownShift(parameters)) {
      throw Refusals.of(Message.of("layer-unknown-datum", "projection", this.name));
    }
    // The usual series for a transverse Mercator goes wrong a few degrees from its meridian.
    String[] exact =
        parameters.stream()
            .map(p -> p.equals("+proj=tmerc") ? "+proj=etmerc" : p)
            .toArray(String[]::new);
    try {
      system = new CRSFactory().createFromParameters(name, exact);
    } catch (Proj4jException | IllegalArgumentException | IllegalStateException e) {
      throw unknown(name);
    }
  }

  /** Mercator's parallel of true scale is ignored by proj4j. */
  private static boolean hasParallelOfMercator(List<String> parameters) {
    return parameters.contains("+proj=merc")
        && parameters.stream().anyMatch(p -> p.matches("\\+lat_ts=.*[1-9].*"));
  }

  static Projection ofEpsg(int code) {
    String name = "EPSG:" + code;
    if (code >= 6978
        && code <= 6991) { // Israel's grids of 2005, which are 78 m off and list no shift.
      throw Refusals.of(Message.of("layer-unknown-datum", "projection", name));
    }
    return new Projection(name, Epsg.parameters(code).orElseThrow(() -> unknown(name)));
  }

  static InvalidInputException unknown(String name) {
    return Refusals.of(Message.of("layer-unknown-projection", "projection", Refusals.quote(name)));
  }

  /**
   * A datum on a satellite-age ellipsoid, for which no shift is listed, is centred on the Earth's
   * mass as WGS 84 is. NAD27's shift needs grids that proj4j does not bring.
   */
  static boolean hasKnownShift(List<String> parameters) {
    return !parameters.contains("+datum=NAD27")
        && parameters.stream()
            .anyMatch(
                p -> p.matches("\\+(towgs84=.*|datum=.*|nadgrids=@null|ellps=(GRS80|WGS84))"));
  }

  /**
   * Returns a way to place a layer's vertices on the Earth.
   *
   * @throws InvalidInputException if most of the layer's samples cannot be in this projection
   */
  Placing placing(List<Coordinate> samples) {
    Placing placing = new Placing(system);
    boolean inDegrees = system.isGeographic();
    Coordinate sample = samples.get(samples.size() / 2);
    if (!inDegrees && LikelyProjections.areDegrees(samples)) {
      throw Refusals.of(
          Message.of("layer-degrees-not-metres", "projection", name, "x", sample.x, "y", sample.y));
    }
    List<Coordinate> fitting = samples.stream().filter(placing::fits).toList();
    if (2 * fitting.size() < samples.size()) {
      Coordinate misfit =
          samples.stream().filter(point -> !placing.fits(point)).findFirst().orElseThrow();
      throw Refusals.of(
          inDegrees
              ? Message.of("layer-not-degrees", "projection", name, "x", misfit.x, "y", misfit.y)
              : Message.of(
                  "layer-outside-projection", "projection", name, "x", misfit.x, "y", misfit.y));
    }
    Coordinate place = placing.toDegrees(fitting.get(fitting.size() / 2));
    return ED50_IN_IBERIA.stream()
        .filter(shift -> parameters.contains(ED50_MEAN) && shift.area().contains(place))
        .findFirst()
        .map(
            shift ->
                parameters.stream().map(p -> p.equals(ED50_MEAN) ? shift.parameter() : p).toList())
        .map(local -> new Placing(new Projection(name, local).system))
        .orElse(placing);
  }
}
