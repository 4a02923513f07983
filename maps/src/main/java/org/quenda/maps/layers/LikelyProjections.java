package org.quenda.maps.layers;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Suggests projections for coordinates that come with none. The user makes the choice. */
final class LikelyProjections {
  private static final Envelope DEGREES = new Envelope(-180, 180, -90, 90);

  /** Galicia in UTM zone 30, in which maps of all Spain are drawn. */
  private static final Envelope GALICIA_IN_ZONE_30 = new Envelope(-30e3, 200e3, 4.6e6, 4.9e6);

  private static final Envelope UTM = new Envelope(100e3, 900e3, 0, 10e6);
  private static final Envelope PORTUGAL_TM06 = new Envelope(-130e3, 170e3, -310e3, 290e3);
  private static final Envelope IBERIA_IN_WEB_MERCATOR = new Envelope(-1.1e6, 0.5e6, 4.2e6, 5.5e6);

  private LikelyProjections() {}

  static List<Integer> of(List<Coordinate> samples) {
    if (areDegrees(samples)) {
      return List.of(4326, 4258, 4230);
    }
    Set<Integer> codes = new LinkedHashSet<>();
    if (mostlyIn(PORTUGAL_TM06, samples)) {
      codes.add(3763);
    }
    if (mostlyIn(UTM, samples)) {
      codes.addAll(List.of(25829, 23029, 25830, 23030, 25831, 23031, 32629));
    }
    if (mostlyIn(GALICIA_IN_ZONE_30, samples)) {
      codes.addAll(List.of(25830, 23030));
    }
    if (mostlyIn(IBERIA_IN_WEB_MERCATOR, samples)) {
      codes.add(3857);
    }
    return List.copyOf(codes);
  }

  static boolean areDegrees(List<Coordinate> samples) {
    return mostlyIn(DEGREES, samples);
  }

  private static boolean mostlyIn(Envelope range, List<Coordinate> samples) {
    return 2 * samples.stream().filter(range::contains).count() > samples.size();
  }
}
