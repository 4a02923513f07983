package org.quenda.sheets.imports;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quenda.maps.Shape;
import org.quenda.planning.imports.FigureChange;
import org.quenda.planning.imports.RowOutcome;
import org.quenda.planning.stand.GivenStand;
import org.quenda.planning.stand.StandRecord;
import org.quenda.sheets.shapes.ShapeAreas;
import org.quenda.sheets.stands.StandShapes;
import org.quenda.simulator.message.Message;

/** What the polygons of an imported layer do to the shapes and the areas of its stands. */
final class ImportedShapes {
  /** The name under which a change of shape is listed, as the hectares before and after. */
  private static final String COLUMN = "shape_ha";

  private final StandShapes given;
  private final Map<String, Shape> stored;
  private final Map<String, Shape> changed = new LinkedHashMap<>();
  private final ShapeAreas areas = new ShapeAreas();

  ImportedShapes(@Nullable StandShapes given, Map<String, Shape> stored) {
    this.given = given == null ? new StandShapes(Map.of(), Set.of()) : given;
    this.stored = stored;
  }

  /** Whether a row's area is only that of its polygon. */
  boolean givesAreaOf(GivenStand row) {
    return given.measured().contains(row.id());
  }

  /** Returns a row without its polygon's area, if its stand has an area that the owner gave. */
  GivenStand keepingOwnArea(StandRecord stand, GivenStand row) {
    return givesAreaOf(row) && !follows(stand) ? row.withArea(null) : row;
  }

  /** Takes a row's shape, and returns its outcome with the area that the shape may give. */
  RowOutcome add(GivenStand row, RowOutcome outcome) {
    Shape shape = given.byId().get(row.id());
    Shape present = stored.get(outcome.id());
    // An old file undoes no later drawing, as it undoes no later measurement.
    if (shape == null
        || (present != null && outcome.passedOver() == RowOutcome.PassedOver.OUTDATED)) {
      return outcome;
    }
    if (!shape.equals(present)) {
      changed.put(outcome.id(), shape);
    }
    StandRecord before = outcome.before();
    StandRecord after = outcome.after();
    if (after.details().areaHa() != null
        && !(givesAreaOf(row) && (before == null || follows(before)))) {
      areas.compare(after, shape);
      return outcome;
    }
    double drawn = ShapeAreas.of(shape);
    if (!ShapeAreas.isPossible(drawn)) {
      areas.compare(after, shape);
      return outcome;
    }
    if (before == null || !Objects.equals(before.details().areaHa(), drawn)) {
      areas.addTaken(outcome.id());
    }
    return new RowOutcome(
        before,
        after.withDetails(after.details().withArea(drawn)),
        outcome.passedOver(),
        outcome.sameYearCut());
  }

  Map<String, Shape> changed() {
    return Collections.unmodifiableMap(changed);
  }

  Optional<FigureChange> changeOf(String id) {
    Shape before = stored.get(id);
    return Optional.ofNullable(changed.get(id))
        .map(
            after ->
                new FigureChange(
                    COLUMN,
                    before == null ? null : ShapeAreas.of(before),
                    ShapeAreas.of(after),
                    false));
  }

  List<Message> notes() {
    return areas.notes();
  }

  private boolean follows(StandRecord stand) {
    return ShapeAreas.followsItsShape(stand.details(), stored.get(stand.details().id()));
  }
}
