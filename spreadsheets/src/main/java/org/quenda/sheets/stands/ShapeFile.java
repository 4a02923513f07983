package org.quenda.sheets.stands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.maps.Shape;
import org.quenda.planning.stand.GivenStand;
import org.quenda.sheets.shapes.ShapeAreas;
import org.quenda.sheets.shapes.ShapeJoin;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.Questions;
import org.quenda.simulator.InvalidInputException;

/**
 * A GIS file whose shapes join the rows of a stands file.
 *
 * @param idColumn null for the one that matches the most stands
 */
public record ShapeFile(Path path, @Nullable String idColumn) {
  /** The field of a refusal that is about this file. */
  private static final String FIELD = "shapes";

  /** Returns a sheet with these shapes, and with their areas in the rows that give none. */
  StandSheet joinTo(StandSheet sheet, Hints ofStands) throws IOException {
    ShapeJoin join = read(sheet, ofStands);
    Optional<StandShapes> own = Optional.ofNullable(sheet.shapes());
    Map<String, Shape> shapes = new LinkedHashMap<>(own.map(StandShapes::byId).orElse(Map.of()));
    shapes.putAll(join.shapes());
    Set<String> measured = new HashSet<>(own.map(StandShapes::measured).orElse(Set.of()));
    List<GivenStand> rows = new ArrayList<>();
    for (GivenStand row : sheet.rows()) {
      Shape shape = join.shapes().get(row.id());
      if (shape != null
          && (row.details().areaHa() == null || measured.contains(row.id()))
          && ShapeAreas.isPossible(ShapeAreas.of(shape))) {
        measured.add(row.id());
        rows.add(row.withArea(ShapeAreas.of(shape)));
      } else {
        rows.add(row);
      }
    }
    return new StandSheet(
        sheet.headerText(),
        sheet.columnsUsed(),
        sheet.columnsIgnored(),
        Stream.of(sheet.notes(), join.notes(), join.notesOnUnmatched())
            .flatMap(List::stream)
            .toList(),
        sheet.questions(),
        sheet.hasIds(),
        rows,
        sheet.badRows(),
        new StandShapes(shapes, measured));
  }

  private ShapeJoin read(StandSheet sheet, Hints ofStands) throws IOException {
    Set<String> ids = new LinkedHashSet<>();
    sheet.rows().forEach(row -> ids.add(row.id()));
    Hints hints = Hints.NONE.answering(ofStands.answers()).via(ofStands.channel());
    try {
      ShapeJoin join = ShapeJoin.read(path, hints, idColumn, ids, StandColumns.LAYOUT);
      join.requireAnyShape();
      return join;
    } catch (InvalidInputException e) {
      throw switch (e.field()) {
        case Questions.FIELD -> e;
        case "id" -> e.at("shapes-id");
        default -> e.at(FIELD);
      };
    }
  }
}
