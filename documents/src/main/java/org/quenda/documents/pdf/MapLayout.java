package org.quenda.documents.pdf;

import com.lowagie.text.pdf.PdfContentByte;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.quenda.documents.content.MapViews;
import org.quenda.documents.content.StandMap;

/** Sets a map on pages: its title and legend, and then a frame for each of its views. */
final class MapLayout {
  private static final float GAP = 8;
  private static final float LEAST_HEIGHT = 190;

  /** Two maps of this height fit on a page. */
  private static final float HALF_PAGE = 275;

  private static final float WHOLE_PAGE = 560;

  /** With more stands than this, a map takes the page's whole width, and the height it needs. */
  private static final int FEW_STANDS = 40;

  private static final float SWATCH_WIDTH = 20;
  private static final float SWATCH_HEIGHT = 10;
  private static final float LEGEND_LINE = 14;

  private final StandMap map;
  private final Fonts fonts;
  private final Notation notation;
  private final List<StandMap.Patch> stands;

  MapLayout(StandMap map, Fonts fonts, Notation notation) {
    this.map = map;
    this.fonts = fonts;
    this.notation = notation;
    stands = map.stands().get();
  }

  List<Strip> strips() {
    List<List<MapDrawing>> rows = rows();
    List<Strip> strips = new ArrayList<>();
    strips.addAll(
        TextBox.row(
            List.of(
                TextBox.of(
                    fonts.bold(9, Ink.TEXT), notation.of(map.title()), Pages.LEFT, Pages.WIDTH)),
            2));
    strips.addAll(legend(rows));
    strips.add(Strip.gap(2));
    strips.replaceAll(Strip::keepingNext);
    for (List<MapDrawing> row : rows) {
      strips.add(
          new Strip(
              row.get(0).height() + GAP,
              false,
              (canvas, top) -> {
                for (int i = 0; i < row.size(); i++) {
                  row.get(i).draw(canvas, Pages.LEFT + i * (Pages.WIDTH + GAP) / 2, top);
                }
              }));
    }
    return strips;
  }

  /** Small blocks stand two abreast, unless one is left over. */
  private List<List<MapDrawing>> rows() {
    List<List<MapDrawing>> rows = new ArrayList<>();
    List<Envelope> small = new ArrayList<>();
    for (Envelope view : map.views()) {
      if (stands.stream().filter(stand -> view.contains(stand.shape().bounds())).count()
          > FEW_STANDS) {
        rows.add(abreast(List.of(view), WHOLE_PAGE));
      } else {
        small.add(view);
      }
    }
    for (int from = 0; from < small.size(); from += 2) {
      rows.add(abreast(small.subList(from, Math.min(small.size(), from + 2)), HALF_PAGE));
    }
    return rows;
  }

  private List<MapDrawing> abreast(List<Envelope> views, float mostHeight) {
    float width = (Pages.WIDTH + GAP) / views.size() - GAP;
    double needed =
        views.stream()
            .mapToDouble(
                view -> width * view.getHeight() / (view.getWidth() * MapViews.narrowing(view)))
            .max()
            .orElseThrow();
    float height = (float) Math.min(mostHeight, Math.max(LEAST_HEIGHT, needed));
    return views.stream()
        .map(view -> new MapDrawing(view, width, height, stands, fonts, notation))
        .toList();
  }

  private List<Strip> legend(List<List<MapDrawing>> rows) {
    Set<StandMap.Key> shown = new HashSet<>();
    rows.forEach(row -> row.forEach(drawing -> shown.addAll(drawing.keys())));
    Pen pen = fonts.regular(8, Ink.TEXT);
    List<Strip> lines = new ArrayList<>();
    float used = Pages.WIDTH;
    for (StandMap.Key key : map.legend().stream().distinct().filter(shown::contains).toList()) {
      String name = pen.wrap(notation.of(key.name()), Pages.WIDTH / 2, 1).get(0);
      float width = SWATCH_WIDTH + 4 + pen.width(name);
      if (used + width > Pages.WIDTH) {
        lines.add(Strip.gap(LEGEND_LINE));
        used = 0;
      }
      float left = Pages.LEFT + used;
      int last = lines.size() - 1;
      lines.set(
          last,
          lines
              .get(last)
              .over(
                  (canvas, top) -> {
                    drawSwatch(canvas, key, left, top - 1);
                    pen.draw(canvas, name, left + SWATCH_WIDTH + 4, top - 0.5f);
                  }));
      used += width + 12;
    }
    return lines;
  }

  private static void drawSwatch(PdfContentByte canvas, StandMap.Key key, float left, float top) {
    Coordinate[] box = {
      new Coordinate(0, 0),
      new Coordinate(SWATCH_WIDTH, 0),
      new Coordinate(SWATCH_WIDTH, SWATCH_HEIGHT),
      new Coordinate(0, SWATCH_HEIGHT),
      new Coordinate(0, 0)
    };
    canvas.saveState();
    new MapBrush(canvas, left, top).paint(new MapOutline(List.<Coordinate[]>of(box)), key);
    canvas.restoreState();
  }
}
