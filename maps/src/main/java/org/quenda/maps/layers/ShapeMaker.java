package org.quenda.maps.layers;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.quenda.maps.Shape;
import org.quenda.simulator.message.Message;

/** Turns a layer's outlines, in order, into valid shapes in degrees, or says why it cannot. */
final class ShapeMaker {
  private final Placing placing;
  private final Effort effort = new Effort();

  private record Result(@Nullable Shape shape, @Nullable Message remark) {
    static Result none(Message why) {
      return new Result(null, why);
    }
  }

  ShapeMaker(Placing placing) {
    this.placing = placing;
  }

  Feature feature(int number, RawFeature raw) {
    Result result = make(raw.outline());
    return new Feature(number, raw.attributes(), result.shape(), result.remark());
  }

  private Result make(Outline outline) {
    if (outline.isTooLarge()) {
      return Result.none(Message.of("feature-too-large", "most", Limits.VERTICES_OF_FEATURE));
    } else if (outline.others().contains(Outline.Other.DAMAGE)) {
      return Result.none(Message.of("feature-damaged"));
    } else if (outline.rings().isEmpty()) {
      return Result.none(whyNoRings(outline.others()));
    }
    Rings rings = new Rings(outline);
    if (rings.isEmpty()) {
      return Result.none(Message.of("feature-no-area"));
    } else if (!rings.extremes().stream().allMatch(placing::fits)) {
      return Result.none(Message.of("feature-out-of-place"));
    } else if (!effort.allowsChecking(rings.all())) {
      return Result.none(Message.of("feature-too-tangled"));
    }
    Geometry stated = rings.polygons();
    Geometry degrees = inDegrees(stated);
    if (!isOnEarth(degrees)) {
      return Result.none(Message.of("feature-out-of-place"));
    }
    TopologyValidationError fault = new IsValidOp(degrees).getValidationError();
    if (fault == null) {
      return new Result(Shape.of(degrees), rings.remark().orElse(null));
    } else if (!effort.allowsRepairing(rings.all())) {
      return Result.none(Message.of("feature-too-tangled"));
    }
    // Rings that only touch can come to cross when they are moved, which is no fault of the file.
    return repair(degrees, stated.isValid() ? rings.remark().orElse(null) : repaired(fault));
  }

  private static Result repair(Geometry invalid, @Nullable Message remark) {
    try {
      Geometry fixed = GeometryFixer.fix(invalid);
      return fixed.getArea() > 0
          ? new Result(Shape.of(fixed), remark)
          : Result.none(Message.of("feature-no-area"));
    } catch (TopologyException e) {
      return Result.none(Message.of("feature-too-tangled"));
    }
  }

  private static Message repaired(TopologyValidationError fault) {
    return switch (fault.getErrorType()) {
      case TopologyValidationError.HOLE_OUTSIDE_SHELL -> Message.of("feature-repaired-hole");
      case TopologyValidationError.NESTED_SHELLS, TopologyValidationError.NESTED_HOLES ->
          Message.of("feature-repaired-nested");
      default -> Message.of("feature-repaired-crossing");
    };
  }

  private static Message whyNoRings(Set<Outline.Other> others) {
    if (others.contains(Outline.Other.LINES)) {
      return Message.of("feature-is-line");
    }
    return others.contains(Outline.Other.POINTS)
        ? Message.of("feature-is-point")
        : Message.of("feature-no-geometry");
  }

  private Geometry inDegrees(Geometry stated) {
    Geometry moved = stated.copy();
    moved.apply((CoordinateFilter) point -> point.setCoordinate(placing.toDegrees(point)));
    moved.geometryChanged();
    return moved;
  }

  /** An edge that spans half the Earth is one that has crossed the 180th meridian. */
  private static boolean isOnEarth(Geometry degrees) {
    return Arrays.stream(degrees.getCoordinates()).allMatch(Placing::isOnEarth)
        && IntStream.range(0, degrees.getNumGeometries())
            .allMatch(i -> degrees.getGeometryN(i).getEnvelopeInternal().getWidth() < 180);
  }
}
