package org.quenda.sheets.stands;

import static org.quenda.sheets.stands.StandColumns.AREA;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quenda.maps.Shape;
import org.quenda.maps.layers.Layer;
import org.quenda.planning.stand.StandId;
import org.quenda.sheets.shapes.FeatureShapes;
import org.quenda.sheets.shapes.ShapeAreas;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.Questions;
import org.quenda.simulator.message.Message;

/**
 * Settles what a layer's polygons say of its rows: which are parts of one stand, and their areas.
 */
final class LayerRows {
  private static final double SQUARE_METRES_PER_HECTARE = 10_000;

  /** By this share, the middle row's area may differ from its polygon's and still show its unit. */
  private static final double UNIT_TOLERANCE = 0.25;

  private final FeatureShapes polygons;
  private final Hints hints;
  private final Map<String, Shape> shapes = new LinkedHashMap<>();
  private final Set<String> measured = new HashSet<>();
  private final List<Message> notes = new ArrayList<>();

  LayerRows(Layer layer, Questions questions, Hints hints) {
    this.hints = hints;
    polygons = new FeatureShapes(layer, questions, hints);
  }

  /** Takes areas that name no unit as square metres or hectares, where the polygons show which. */
  void settleAreaUnit(List<RowFigures> rows) {
    List<RowFigures> unstated =
        rows.stream().filter(row -> row.has(AREA) && !row.statesUnit(AREA)).toList();
    double[] ratios =
        unstated.stream()
            .flatMap(
                row ->
                    polygons.covered(List.of(row.row())).stream()
                        .map(shape -> row.figure(AREA) / shape.hectares()))
            .mapToDouble(ratio -> ratio)
            .sorted()
            .toArray();
    double middle = ratios.length == 0 ? Double.NaN : ratios[ratios.length / 2];
    if (Math.abs(middle / SQUARE_METRES_PER_HECTARE - 1) <= UNIT_TOLERANCE) {
      unstated.forEach(row -> row.set(AREA, row.figure(AREA) / SQUARE_METRES_PER_HECTARE));
      notes.add(Message.of("shapes-show-square-metres"));
    } else if (!(Math.abs(middle - 1) <= UNIT_TOLERANCE)) {
      return;
    }
    unstated.forEach(row -> row.setUnitStated(AREA));
  }

  /**
   * Returns the rows with one for all the parts of a stand, and an area in each that can have one.
   */
  List<RowFigures> settle(List<RowFigures> rows) {
    Map<String, List<RowFigures>> byId = new LinkedHashMap<>();
    Map<Integer, String> ids = new HashMap<>();
    for (RowFigures row : rows) {
      if (!row.id().isEmpty()) {
        byId.computeIfAbsent(row.id(), id -> new ArrayList<>(1)).add(row);
        ids.put(row.row(), row.id());
      }
    }
    Set<RowFigures> otherParts = new HashSet<>();
    List<String> inParts = new ArrayList<>();
    byId.forEach(
        (id, stand) -> {
          Shape shape = polygons.covered(stand.stream().map(RowFigures::row).toList()).orElse(null);
          if (shape != null) {
            shapes.put(id, shape);
          }
          if (stand.size() > 1 && stand.stream().allMatch(stand.get(0)::differsOnlyInArea)) {
            joinAreas(stand, shape);
            otherParts.addAll(stand.subList(1, stand.size()));
            inParts.add(id);
            takeArea(stand.subList(0, 1), shape);
          } else {
            takeArea(stand, shape);
          }
        });
    if (!inParts.isEmpty()) {
      notes.add(
          Message.of(
              "shapes-in-parts", "count", inParts.size(), "stands", StandId.firstFew(inParts)));
    }
    noteFeaturesWithoutRows(rows);
    notes.addAll(polygons.notes(ids));
    polygons
        .whyUnplaced()
        .filter(reason -> !hints.channel().isPage())
        .ifPresent(reason -> notes.add(Message.of("shapes-not-read", "reason", reason)));
    return rows.stream().filter(row -> !otherParts.contains(row)).toList();
  }

  StandShapes shapes() {
    return new StandShapes(shapes, measured);
  }

  List<Message> notes() {
    return notes;
  }

  /**
   * Gives the first part the whole stand's area. Parts with different areas each have their own.
   * One area that they repeat, or that only some give, is the whole's unless the shape says that it
   * is each part's.
   */
  private void joinAreas(List<RowFigures> parts, @Nullable Shape shape) {
    RowFigures first = parts.get(0);
    Optional<RowFigures> unreadable =
        parts.stream().filter(part -> part.isFilled(AREA) && !part.has(AREA)).findFirst();
    double[] areas =
        parts.stream()
            .filter(part -> part.has(AREA))
            .mapToDouble(part -> part.figure(AREA))
            .toArray();
    if (unreadable.isPresent()) {
      first.copy(AREA, unreadable.get());
    } else if (areas.length > 0) {
      double sum =
          Arrays.stream(areas)
              .mapToObj(BigDecimal::valueOf)
              .reduce(BigDecimal.ZERO, BigDecimal::add)
              .doubleValue();
      boolean ofEach =
          Arrays.stream(areas).distinct().count() > 1
              || (shape != null
                  && Math.abs(sum - shape.hectares()) < Math.abs(areas[0] - shape.hectares()));
      first.set(AREA, ofEach ? sum : areas[0]);
    }
  }

  private void takeArea(List<RowFigures> stand, @Nullable Shape shape) {
    if (stand.stream().anyMatch(row -> row.isFilled(AREA))) {
      return;
    }
    if (shape == null) {
      // With the projection unknown, the stand would count as 1 ha although the file holds its
      // area.
      if (polygons.whyUnplaced().isPresent()) {
        stand.forEach(row -> row.setFault(AREA, Message.of("shape-area-awaits-projection")));
      }
      return;
    }
    double drawn = ShapeAreas.of(shape);
    for (RowFigures row : stand) {
      if (ShapeAreas.isPossible(drawn)) {
        row.set(AREA, drawn);
        measured.add(row.id());
      } else {
        row.setFault(AREA, Message.of("shape-area-impossible", "area", drawn));
      }
    }
  }

  /** A feature with no attributes is an empty row, which a table passes over in silence. */
  private void noteFeaturesWithoutRows(List<RowFigures> rows) {
    Set<Integer> read = rows.stream().map(RowFigures::row).collect(Collectors.toSet());
    List<Integer> blank =
        IntStream.rangeClosed(1, polygons.count()).filter(n -> !read.contains(n)).boxed().toList();
    if (!blank.isEmpty()) {
      notes.add(
          Message.of(
              "shapes-without-id", "count", blank.size(), "features", StandId.firstFew(blank)));
    }
  }
}
