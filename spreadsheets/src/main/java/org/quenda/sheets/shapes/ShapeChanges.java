package org.quenda.sheets.shapes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.maps.Shape;
import org.quenda.planning.imports.RowOutcome;
import org.quenda.planning.imports.StoredStands;
import org.quenda.planning.stand.StandDetails;
import org.quenda.planning.stand.StandRecord;
import org.quenda.simulator.message.Message;

/** What some shapes do to an estate's stands. A preview shows it, and an import stores it. */
public final class ShapeChanges {
  private final Map<String, Shape> changed = new LinkedHashMap<>();
  private final List<RowOutcome> resized = new ArrayList<>();
  private final ShapeAreas areas = new ShapeAreas();
  private int replaced;
  private int unchanged;

  /**
   * Works the changes out. A shape whose stand the estate does not have is passed over.
   *
   * @param present the shapes that the stands have now
   */
  public ShapeChanges(Map<String, Shape> given, StoredStands stored, Map<String, Shape> present) {
    given.forEach(
        (id, shape) -> stored.find(id).ifPresent(stand -> add(stand, shape, present.get(id))));
  }

  private void add(StandRecord stand, Shape shape, @Nullable Shape present) {
    StandDetails details = stand.details();
    if (shape.equals(present)) {
      unchanged++;
    } else {
      changed.put(details.id(), shape);
      replaced += present == null ? 0 : 1;
    }
    double drawn = ShapeAreas.of(shape);
    if (ShapeAreas.followsItsShape(details, present)
        && ShapeAreas.isPossible(drawn)
        && !Objects.equals(details.areaHa(), drawn)) {
      resized.add(new RowOutcome(stand, stand.withDetails(details.withArea(drawn)), null, null));
      areas.addTaken(details.id());
    } else {
      areas.compare(stand, shape);
    }
  }

  /** Returns the shapes that are new or different, by the ids of their stands. */
  public Map<String, Shape> changed() {
    return Collections.unmodifiableMap(changed);
  }

  /** Returns the stands that take their shapes' areas. */
  public List<RowOutcome> resized() {
    return Collections.unmodifiableList(resized);
  }

  public boolean changesAnything() {
    return !changed.isEmpty() || !resized.isEmpty();
  }

  /** Returns how many stands get their first shape. */
  public int added() {
    return changed.size() - replaced;
  }

  public int replaced() {
    return replaced;
  }

  public int unchanged() {
    return unchanged;
  }

  public List<Message> notes() {
    return areas.notes();
  }
}
