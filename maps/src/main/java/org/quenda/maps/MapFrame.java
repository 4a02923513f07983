package org.quenda.maps;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * A north-up picture of some ground. It is measured in the drawer's own units, such as points, from
 * its top left corner. Its scale is true at its centre.
 */
public final class MapFrame {
  /** The share of the picture that is left free around the ground. */
  private static final double MARGIN = 0.06;

  /** Detail finer than this, in the picture's units, is not drawn. */
  private static final double FINEST = 0.15;

  /**
   * A bar of a round length on the ground.
   *
   * @param length in the picture's units
   */
  public record ScaleBar(int metres, double length) {}

  /** The centre and radius of the largest circle inside a shape, in the picture's units. */
  public record LabelRoom(double x, double y, double radius) {}

  private final double width;
  private final double height;
  private final double unitsPerMetre;
  private final Envelope ground;
  private final AffineTransformation toPicture;

  /**
   * Fits some ground into a picture.
   *
   * @param bounds in degrees
   * @param leastMetres the least that the picture's shorter side spans, so that a small stand is
   *     seen with its surroundings
   */
  public MapFrame(Envelope bounds, double width, double height, double leastMetres) {
    this.width = width;
    this.height = height;
    Coordinate centre = bounds.centre();
    double east = Ellipsoid.metresPerDegreeEast(centre.y);
    double north = Ellipsoid.metresPerDegreeNorth(centre.y);
    double toFit =
        Math.min(width / (bounds.getWidth() * east), height / (bounds.getHeight() * north));
    unitsPerMetre = Math.min((1 - 2 * MARGIN) * toFit, Math.min(width, height) / leastMetres);
    toPicture =
        AffineTransformation.translationInstance(-centre.x, -centre.y)
            .scale(east * unitsPerMetre, -north * unitsPerMetre)
            .translate(width / 2, height / 2);
    ground = new Envelope(centre);
    ground.expandBy(width / 2 / unitsPerMetre / east, height / 2 / unitsPerMetre / north);
  }

  /** Returns the bounds of all these shapes together. */
  public static Envelope boundsOf(Collection<Shape> shapes) {
    Envelope bounds = new Envelope();
    shapes.forEach(shape -> bounds.expandToInclude(shape.bounds()));
    return bounds;
  }

  public double width() {
    return width;
  }

  public double height() {
    return height;
  }

  /** Returns all the ground that the picture shows, in degrees. */
  public Envelope ground() {
    return ground.copy();
  }

  /** Returns a shape's outer rings and holes, which are to be filled by the even-odd rule. */
  public List<Coordinate[]> rings(Shape shape) {
    Geometry boundary = toPicture.transform(shape.geometry()).getBoundary();
    List<Coordinate[]> rings = new ArrayList<>();
    for (int i = 0; i < boundary.getNumGeometries(); i++) {
      Geometry ring = boundary.getGeometryN(i);
      Coordinate[] simple = DouglasPeuckerSimplifier.simplify(ring, FINEST).getCoordinates();
      rings.add(simple.length < 4 ? ring.getCoordinates() : simple);
    }
    return rings;
  }

  /** Returns where a shape has the most room for its name. */
  public LabelRoom labelRoom(Shape shape) {
    MaximumInscribedCircle circle =
        new MaximumInscribedCircle(toPicture.transform(shape.geometry()), 1);
    Point centre = circle.getCenter();
    return new LabelRoom(centre.getX(), centre.getY(), circle.getRadiusLine().getLength());
  }

  /**
   * Returns the longest bar of 1, 2 or 5 times a power of ten that fits in a quarter of the width.
   */
  public ScaleBar scaleBar() {
    double most = Math.max(1, width / 4 / unitsPerMetre);
    int power = (int) Math.pow(10, Math.floor(Math.log10(most)));
    int metres = power * (most >= 5.0 * power ? 5 : most >= 2.0 * power ? 2 : 1);
    return new ScaleBar(metres, metres * unitsPerMetre);
  }
}
