package org.quenda.maps.layers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import mil.nga.crs.CRS;
import mil.nga.crs.CRSType;
import mil.nga.crs.CompoundCoordinateReferenceSystem;
import mil.nga.crs.common.Identifier;
import mil.nga.crs.common.Unit;
import mil.nga.crs.geo.GeoCoordinateReferenceSystem;
import mil.nga.crs.geo.GeoDatum;
import mil.nga.crs.operation.OperationMethod;
import mil.nga.crs.operation.OperationParameter;
import mil.nga.crs.projected.ProjectedCoordinateReferenceSystem;
import mil.nga.crs.wkt.CRSReader;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.InvalidInputException;

/**
 * Reads a projection from well-known text, as OGC or ESRI write it. The library that parses it can
 * also give PROJ parameters, but takes any method that it does not know for Mercator. So methods
 * and parameters are looked up here, and any that is not listed refuses the file.
 */
final class WktProjections {
  private static final String WEB_MERCATOR =
      "(?is).*(auxiliary_sphere|pseudo.mercator|web.mercator).*";
  private static final int MOST_BRACKETS = 500;

  /**
   * PROJ's names, each with a pattern for the others, in lower case with only letters and digits.
   */
  private static final Map<String, String> METHODS =
      Map.of(
          "tmerc", "transversemercator|gausskruger",
          "lcc", "lambert(conformalconic|conicconformal)([12]sp)?",
          "aea", "albers(conic)?(equalarea)?",
          "laea", "lambertazimuthalequalarea",
          "sterea", "(oblique|double)stereographic",
          "cass", "cassini(soldner)?",
          "nzmg", "newzealandmapgrid");

  private static final Map<String, String> PARAMETERS =
      Map.of(
          "x_0", "falseeasting|eastingatfalseorigin",
          "y_0", "falsenorthing|northingatfalseorigin",
          "k_0", "scalefactor(atnaturalorigin)?",
          "lon_0", "centralmeridian|longitudeof(center|(natural|false)?origin)",
          "lat_0", "latitudeof(center|(natural|false)?origin)",
          "lat_1", "standardparallel1|latitudeof1ststandardparallel",
          "lat_2", "standardparallel2|latitudeof2ndstandardparallel");

  private WktProjections() {}

  /**
   * Returns empty if the text is empty, or is of a local system that has no place on the Earth.
   *
   * @throws InvalidInputException if it is of a projection that cannot be used
   */
  static Optional<Projection> read(String wkt) {
    if (wkt.isEmpty() || wkt.startsWith("LOCAL_CS") || wkt.startsWith("ENGCRS")) {
      return Optional.empty();
    }
    CRS crs = parse(wkt);
    if (crs instanceof CompoundCoordinateReferenceSystem compound) {
      crs = compound.getCoordinateReferenceSystem(0);
    }
    Optional<Integer> code = epsgCode(crs);
    if (code.isPresent()) {
      return Optional.of(Projection.ofEpsg(code.get()));
    } else if (crs instanceof ProjectedCoordinateReferenceSystem projected) {
      return Optional.of(
          wkt.matches(WEB_MERCATOR) ? Projection.ofEpsg(3857) : projected(projected));
    } else if (crs instanceof GeoCoordinateReferenceSystem geographic
        && Math.abs(degreesIn(geographic.getCoordinateSystem().getAxisUnit()) - 1) < 1e-9) {
      List<String> parameters = datum(geographic, null);
      parameters.add("+proj=longlat");
      return Optional.of(new Projection(crs.getName(), parameters));
    }
    throw Projection.unknown(crs.getName());
  }

  private static CRS parse(String wkt) {
    try {
      if (wkt.chars().filter(c -> c == '[' || c == '(').count() <= MOST_BRACKETS) {
        // ESRI puts a system of heights after the other, with nothing around the two.
        CRS crs = CRSReader.read(wkt.replaceFirst("(?s),\\s*VERTCS\\[.*", ""));
        if (crs != null && crs.getType() != CRSType.BOUND) {
          return crs;
        }
      }
      throw Projection.unknown(wkt);
    } catch (IOException | RuntimeException unreadable) {
      throw Projection.unknown(wkt);
    }
  }

  private static Optional<Integer> epsgCode(CRS crs) {
    return (crs.hasIdentifiers() ? crs.getIdentifiers() : List.<Identifier>of())
        .stream()
            .filter(
                id ->
                    id.getName().equalsIgnoreCase("EPSG")
                        && id.getUniqueIdentifier().matches("\\d{1,9}"))
            .map(id -> Integer.valueOf(id.getUniqueIdentifier()))
            .filter(code -> Epsg.parameters(code).filter(Projection::hasKnownShift).isPresent())
            .findFirst();
  }

  private static Projection projected(ProjectedCoordinateReferenceSystem crs) {
    OperationMethod method = crs.getMapProjection().getMethod();
    String proj =
        lookUp(METHODS, method.getName()).orElseThrow(() -> Projection.unknown(crs.getName()));
    double metres = factor(crs.getCoordinateSystem().getAxisUnit(), 1);
    double degrees = degreesIn(crs.getUnit());
    Map<String, Double> values = new TreeMap<>(Map.of("to_meter", metres));
    List<Double> shift = new ArrayList<>();
    for (OperationParameter parameter :
        method.hasParameters() ? method.getParameters() : List.<OperationParameter>of()) {
      if (parameter.getName().matches("(?i)[xyz].axis .*|scale difference")) {
        shift.add(parameter.getValue()); // The parser moves TOWGS84 here.
        continue;
      }
      String key =
          lookUp(PARAMETERS, parameter.getName())
              .orElseThrow(() -> Projection.unknown(crs.getName()));
      double unit =
          switch (key) {
            case "k_0" -> 1;
            case "x_0", "y_0" -> factor(parameter.getUnit(), metres);
            default -> parameter.hasUnit() ? degreesIn(parameter.getUnit()) : degrees;
          };
      values.put(key, parameter.getValue() * unit);
    }
    if (proj.equals("lcc")) {
      values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
      values.putIfAbsent("lat_2", values.getOrDefault("lat_1", 0.0));
    }
    List<String> parameters = datum(crs.getBase(), shift.isEmpty() ? null : shift.toArray());
    parameters.add("+proj=" + proj);
    values.forEach((key, value) -> parameters.add("+" + key + "=" + plain(value)));
    return new Projection(crs.getName(), parameters);
  }

  /**
   * Returns the parameters of a datum. ESRI's text only names it, so its shift to WGS 84 is looked
   * up by that name, or else taken from the text.
   */
  private static List<String> datum(GeoCoordinateReferenceSystem crs, Object @Nullable [] shift) {
    GeoDatum datum = crs.getGeoDatum();
    List<String> parameters = new ArrayList<>();
    Optional<List<String>> listed = Epsg.ofDatum(datum.getName()).filter(Projection::hasKnownShift);
    Object[] stated = crs.getExtra("TOWGS84") instanceof Object[] own ? own : shift;
    if (listed.isPresent()) {
      listed.get().stream()
          .filter(p -> p.matches("\\+(datum|ellps|a|b|towgs84)=.*"))
          .forEach(parameters::add);
    } else {
      double radius =
          datum.getEllipsoid().getSemiMajorAxis() * factor(datum.getEllipsoid().getUnit(), 1);
      double inverseFlattening = datum.getEllipsoid().getInverseFlattening();
      // Of the datums on this ellipsoid that have no listed shift, only Israel's are off centre.
      boolean offCentre = datum.getName().matches("(?i).*(israel|ig05).*");
      if (!offCentre && radius == 6_378_137 && Math.abs(inverseFlattening - 298.25722) < 1e-4) {
        parameters.add("+ellps=GRS80");
      } else {
        parameters.add("+a=" + plain(radius));
        parameters.add(
            "+b=" + plain(inverseFlattening == 0 ? radius : radius * (1 - 1 / inverseFlattening)));
      }
      if (stated != null) {
        parameters.add(
            Arrays.stream(stated)
                .map(Object::toString)
                .collect(Collectors.joining(",", "+towgs84=", "")));
      }
    }
    if (datum.hasPrimeMeridian() && datum.getPrimeMeridian().getLongitude() != 0) {
      // Programs differ on the unit of its longitude, so a meridian is known by its name.
      String meridian = datum.getPrimeMeridian().getName().toLowerCase(Locale.ROOT);
      if (!meridian.matches(
          "lisbon|paris|madrid|rome|bern|ferro|brussels|stockholm|athens|oslo|bogota|jakarta")) {
        throw Projection.unknown(crs.getName());
      }
      parameters.add("+pm=" + meridian);
    }
    return parameters;
  }

  private static Optional<String> lookUp(Map<String, String> patterns, String name) {
    String key = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    return patterns.entrySet().stream()
        .filter(entry -> key.matches(entry.getValue()))
        .map(Map.Entry::getKey)
        .findAny();
  }

  private static double factor(@Nullable Unit unit, double ifAbsent) {
    return unit != null && unit.hasConversionFactor() ? unit.getConversionFactor() : ifAbsent;
  }

  private static double degreesIn(@Nullable Unit unit) {
    return Math.toDegrees(factor(unit, Math.toRadians(1)));
  }

  /** An angle with an exponent would be read as degrees east. */
  private static String plain(double value) {
    return String.format(Locale.ROOT, "%.12f", value);
  }
}
