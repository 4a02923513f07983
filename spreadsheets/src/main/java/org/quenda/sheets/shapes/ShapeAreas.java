package org.quenda.sheets.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quenda.maps.Shape;
import org.quenda.planning.stand.Split;
import org.quenda.planning.stand.StandDetails;
import org.quenda.planning.stand.StandId;
import org.quenda.planning.stand.StandRecord;
import org.quenda.simulator.message.Message;

/** Compares stands' areas with those of their shapes, and words what it finds. */
public final class ShapeAreas {
  /** The share of a shape's area by which a stand's may differ without a note. */
  private static final double MOST_DIFFERENCE = 0.1;

  private static final double STEPS_PER_HECTARE = 1e6;
  private static final int STEPS_PER_SQUARE_METRE = 100;

  private final List<String> taken = new ArrayList<>();
  private final List<Message> different = new ArrayList<>();
  private final List<String> split = new ArrayList<>();

  /**
   * Returns a shape's hectares as a stand takes them: to six decimals, and never a whole number of
   * square metres. So an area that an owner wrote is not mistaken for one that came from a shape.
   */
  public static double of(Shape shape) {
    long steps = Math.round(shape.hectares() * STEPS_PER_HECTARE);
    return (steps % STEPS_PER_SQUARE_METRE == 0 ? steps + 1 : steps) / STEPS_PER_HECTARE;
  }

  public static boolean isPossible(double hectares) {
    return hectares >= StandDetails.LEAST_AREA_HA && hectares <= StandDetails.MOST_AREA_HA;
  }

  /**
   * Whether a stand takes the area of a new shape: if it has none, or has exactly that of its
   * present shape. Any other area is the owner's, and stays.
   */
  public static boolean followsItsShape(StandDetails stand, @Nullable Shape present) {
    Double area = stand.areaHa();
    return area == null || (present != null && area == of(present));
  }

  /** Returns what a stand's page should say of its shape, if their areas disagree. */
  public static Optional<Message> noteOn(StandRecord stand, Shape shape) {
    Double area = stand.details().areaHa();
    double drawn = of(shape);
    if (area == null) {
      return Optional.of(Message.of("shape-but-no-area", "shape", drawn));
    }
    if (isOlderThanASplit(stand, drawn)) {
      return Optional.of(Message.of("shape-before-split", "area", area, "shape", drawn));
    }
    return differs(area, drawn)
        ? Optional.of(Message.of("shape-area-differs", "area", area, "shape", drawn))
        : Optional.empty();
  }

  /** Notes that a stand took its shape's area. */
  public void addTaken(String id) {
    taken.add(id);
  }

  /** Notes a stored stand if its area and its shape's disagree. */
  public void compare(StandRecord stand, Shape shape) {
    if (isOlderThanASplit(stand, of(shape))) {
      split.add(stand.details().id());
    } else {
      compare(stand.details(), shape);
    }
  }

  /** Notes a stand if its area and its shape's disagree. */
  public void compare(StandDetails stand, Shape shape) {
    Double area = stand.areaHa();
    double drawn = of(shape);
    if (area == null) {
      different.add(Message.of("shapes-no-area-beside", "id", stand.id(), "shape", drawn));
    } else if (differs(area, drawn)) {
      different.add(
          Message.of("shapes-area-beside", "id", stand.id(), "area", area, "shape", drawn));
    }
  }

  public int taken() {
    return taken.size();
  }

  public List<Message> notes() {
    List<Message> notes = new ArrayList<>();
    if (!taken.isEmpty()) {
      notes.add(
          Message.of(
              "shapes-areas-taken", "count", taken.size(), "stands", StandId.firstFew(taken)));
    }
    if (!different.isEmpty()) {
      notes.add(
          Message.of(
              "shapes-areas-differ",
              "count",
              different.size(),
              "stands",
              StandId.firstFew(different)));
    }
    if (!split.isEmpty()) {
      notes.add(
          Message.of(
              "shapes-before-split", "count", split.size(), "stands", StandId.firstFew(split)));
    }
    return notes;
  }

  private static boolean differs(double area, double drawn) {
    return Math.abs(area - drawn) > MOST_DIFFERENCE * drawn;
  }

  /** Whether a shape fits the stand as it was before a part was split off, and better than now. */
  private static boolean isOlderThanASplit(StandRecord stand, double drawn) {
    Double area = stand.details().areaHa();
    return area != null
        && stand.log().stream()
            .anyMatch(
                entry ->
                    entry.event() instanceof Split split
                        && split.oldId().equals(stand.details().id())
                        && !differs(split.areaBefore(), drawn)
                        && Math.abs(split.areaBefore() - drawn) < Math.abs(area - drawn));
  }
}
