package org.quenda.documents.lots;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.quenda.documents.content.Block;
import org.quenda.documents.content.MapViews;
import org.quenda.documents.content.StandMap;
import org.quenda.documents.content.StandMap.Patch;
import org.quenda.documents.content.Table;
import org.quenda.maps.MapColors;
import org.quenda.maps.Shape;
import org.quenda.planning.lots.LotCut;
import org.quenda.planning.lots.LotTimber;
import org.quenda.sheets.internal.CellFormat;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.flows.Operation;
import org.quenda.simulator.message.Message;

/** Shows a buyer where a lot lies: its stands among their neighbours, and a point in each. */
final class LotMap {
  private static final int MOST_VIEWS = 12;

  /** How much ground is shown on each side of a block of stands, as a share of its length. */
  private static final double SURROUNDINGS = 0.2;

  private static final StandMap.Key NEIGHBOR =
      StandMap.Key.plain(Message.of("map-key-not-in-lot"), MapColors.NOTHING);

  private LotMap() {}

  /** Returns nothing if no stand of the lot has a shape. */
  static List<Block> blocks(List<LotTimber> cuts, Map<String, Shape> shapes) {
    List<LotTimber> mapped = cuts.stream().filter(cut -> shapes.containsKey(cut.stand())).toList();
    if (mapped.isEmpty()) {
      return List.of();
    }
    Function<LotTimber, Shape> shapeOf = cut -> Objects.requireNonNull(shapes.get(cut.stand()));
    List<Envelope> views = MapViews.of(mapped.stream().map(shapeOf).toList(), MOST_VIEWS);
    for (Envelope view : views) {
      view.expandBy(SURROUNDINGS * view.getWidth(), SURROUNDINGS * view.getHeight());
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new StandMap(
            Message.of("map-title-lot"),
            List.of(
                StandMap.Key.of(Operation.Kind.FELLING),
                StandMap.Key.of(Operation.Kind.THINNING),
                NEIGHBOR),
            () -> patches(mapped, shapes),
            views));
    blocks.add(
        Table.of(
            null,
            List.<ReportColumn<LotTimber>>of(
                ReportColumn.inWorkbook(
                    Message.of("lot-sheet-stand"), CellFormat.TEXT, LotTimber::stand),
                ReportColumn.inWorkbook(
                    Message.of("map-column-point"),
                    CellFormat.SENTENCE,
                    cut -> MapViews.coordinates(pointIn(shapeOf.apply(cut))))),
            mapped));
    List<String> parts =
        mapped.stream().filter(cut -> !cut.wholeStand()).map(LotTimber::stand).toList();
    if (!parts.isEmpty()) {
      blocks.add(new Block.Caution(Message.of("map-note-parts-sold", "stands", parts)));
    }
    List<String> missing =
        cuts.stream().map(LotTimber::stand).filter(id -> !shapes.containsKey(id)).toList();
    if (!missing.isEmpty()) {
      blocks.add(new Block.Caution(Message.of("map-note-lot-missing", "stands", missing)));
    }
    blocks.add(new Block.Note(Message.of("map-note-no-survey")));
    return blocks;
  }

  private static List<Patch> patches(List<LotTimber> cuts, Map<String, Shape> shapes) {
    Map<String, StandMap.Key> keys = new HashMap<>();
    for (LotTimber cut : cuts) {
      keys.put(
          cut.stand(),
          StandMap.Key.of(
              cut.kind() == LotCut.Kind.FELLING
                  ? Operation.Kind.FELLING
                  : Operation.Kind.THINNING));
    }
    return new TreeMap<>(shapes)
        .entrySet().stream()
            .map(
                stand ->
                    new Patch(
                        stand.getKey(),
                        "",
                        stand.getValue(),
                        keys.getOrDefault(stand.getKey(), NEIGHBOR)))
            .toList();
  }

  /** The centroid of a bent stand, or of one in several parts, can lie on another's land. */
  private static Coordinate pointIn(Shape shape) {
    return shape.geometry().getInteriorPoint().getCoordinate();
  }
}
