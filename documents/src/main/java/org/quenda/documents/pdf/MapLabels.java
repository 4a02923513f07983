package org.quenda.documents.pdf;

import com.lowagie.text.pdf.PdfContentByte;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.quenda.documents.content.StandMap;
import org.quenda.maps.MapFrame;

/** Names the stands of one frame where there is room, with no name over another. */
final class MapLabels {
  private static final float[] SIZES = {7.5f, 6.5f, 5.5f};
  private static final float PADDING = 1;

  /** No name fits in a stand that is narrower than this, in points. */
  private static final double NARROWEST = 7;

  /** With more stands than this to be found, names outside them would hide the map. */
  private static final int MOST_CALLOUTS = 30;

  private static final float CALLOUT_WIDTH = 90;
  private static final int DIRECTIONS = 8;
  private static final int[] DISTANCES = {5, 14, 26};

  private record Stand(StandMap.Patch patch, MapOutline outline) {}

  /** Lines of text in a box, with the point that a callout leads to, if they are one. */
  private record Label(Pen pen, List<String> lines, Envelope box, @Nullable Coordinate target) {}

  private final MapFrame frame;
  private final Envelope picture;
  private final Fonts fonts;
  private final List<Stand> toFind = new ArrayList<>();
  private final List<Stand> others = new ArrayList<>();
  private final List<Label> placed = new ArrayList<>();

  MapLabels(MapFrame frame, Fonts fonts) {
    this.frame = frame;
    this.fonts = fonts;
    picture = new Envelope(1, frame.width() - 1, 1, frame.height() - 1);
  }

  void add(StandMap.Patch patch, MapOutline outline) {
    (patch.key().standsOut() ? toFind : others).add(new Stand(patch, outline));
  }

  void draw(MapBrush brush) {
    List<Stand> unnamed = new ArrayList<>();
    for (Stand stand : toFind) {
      inside(stand).ifPresentOrElse(placed::add, () -> unnamed.add(stand));
    }
    if (toFind.size() <= MOST_CALLOUTS) {
      unnamed.forEach(stand -> beside(stand).ifPresent(placed::add));
    }
    others.forEach(stand -> inside(stand).ifPresent(placed::add));
    placed.forEach(label -> drawLeader(label, brush));
    placed.forEach(label -> drawText(label, brush));
  }

  private Optional<Label> inside(Stand stand) {
    if (stand.outline().bounds().minExtent() < NARROWEST) {
      return Optional.empty();
    }
    Coordinate centre = centreOf(stand);
    for (float size : SIZES) {
      Pen pen = pen(stand, size);
      for (List<String> lines : waysToBreak(stand.patch())) {
        Envelope box = boxAround(centre, pen, lines);
        if (stand.outline().holds(box) && isFree(box)) {
          return Optional.of(new Label(pen, lines, box, null));
        }
      }
    }
    return Optional.empty();
  }

  /** Finds the nearest place that hides none of the stands to be found. */
  private Optional<Label> beside(Stand stand) {
    Coordinate target = centreOf(stand);
    if (!picture.contains(target)) {
      return Optional.empty();
    }
    Pen pen = pen(stand, SIZES[1]);
    List<String> lines =
        withDetail(pen.wrap(stand.patch().name(), CALLOUT_WIDTH, 2), stand.patch());
    Envelope centred = boxAround(target, pen, lines);
    List<Envelope> places = new ArrayList<>();
    for (int distance : DISTANCES) {
      for (int direction = 0; direction < DIRECTIONS; direction++) {
        double angle = 2 * Math.PI * direction / DIRECTIONS;
        Envelope box = centred.copy();
        box.translate(
            Math.round(Math.cos(angle)) * (distance + box.getWidth() / 2),
            Math.round(Math.sin(angle)) * (distance + box.getHeight() / 2));
        places.add(box);
      }
    }
    return places.stream()
        .filter(this::isFree)
        .min(Comparator.comparingDouble(this::hidden))
        .map(box -> new Label(pen, lines, box, target));
  }

  /** Returns how much of the stands to be found a box hides, each counted by its share. */
  private double hidden(Envelope box) {
    return toFind.stream()
        .map(stand -> stand.outline().bounds())
        .mapToDouble(bounds -> bounds.intersection(box).getArea() / Math.max(1, bounds.getArea()))
        .sum();
  }

  private Coordinate centreOf(Stand stand) {
    MapFrame.LabelRoom room = frame.labelRoom(stand.patch().shape());
    return new Coordinate(room.x(), room.y());
  }

  private Pen pen(Stand stand, float size) {
    return stand.patch().key().standsOut()
        ? fonts.bold(size, Ink.TEXT)
        : fonts.regular(size, Ink.TEXT);
  }

  /** A name on one line, and then on two, broken at each of its spaces. */
  private static List<List<String>> waysToBreak(StandMap.Patch patch) {
    String name = patch.name();
    List<List<String>> ways = new ArrayList<>();
    ways.add(withDetail(List.of(name), patch));
    for (int at = name.indexOf(' '); at > 0; at = name.indexOf(' ', at + 1)) {
      ways.add(withDetail(List.of(name.substring(0, at), name.substring(at + 1)), patch));
    }
    return ways;
  }

  private static List<String> withDetail(List<String> name, StandMap.Patch patch) {
    return patch.detail().isEmpty()
        ? name
        : Stream.concat(name.stream(), Stream.of(patch.detail())).toList();
  }

  private static Envelope boxAround(Coordinate centre, Pen pen, List<String> lines) {
    Envelope box = new Envelope(centre);
    box.expandBy(
        lines.stream().mapToDouble(pen::width).max().orElse(0) / 2 + PADDING,
        lines.size() * lineHeight(pen) / 2);
    return box;
  }

  private static float lineHeight(Pen pen) {
    return pen.size() * 1.15f;
  }

  private boolean isFree(Envelope box) {
    return picture.contains(box) && placed.stream().noneMatch(label -> label.box().intersects(box));
  }

  private static void drawLeader(Label label, MapBrush brush) {
    Coordinate target = label.target();
    if (target != null) {
      PdfContentByte canvas = brush.canvas();
      Coordinate from = label.box().centre();
      canvas.setGrayStroke(0);
      canvas.setLineWidth(0.6f);
      brush.line(from.x, from.y, target.x, target.y);
      canvas.stroke();
      Ink.WHITE.use(canvas);
      canvas.circle(brush.x(target.x), brush.y(target.y), 1.2f);
      canvas.fillStroke();
    }
  }

  private static void drawText(Label label, MapBrush brush) {
    PdfContentByte canvas = brush.canvas();
    Envelope box = label.box();
    Ink.WHITE.use(canvas);
    canvas.roundRectangle(
        brush.x(box.getMinX()),
        brush.y(box.getMaxY()),
        (float) box.getWidth(),
        (float) box.getHeight(),
        1.5f);
    if (label.target() == null) {
      canvas.fill();
    } else {
      canvas.setLineWidth(0.3f);
      canvas.fillStroke();
    }
    Pen pen = label.pen();
    float top = brush.y(box.getMinY()) + pen.size() * 0.12f;
    for (String line : label.lines()) {
      pen.draw(canvas, line, brush.x(box.centre().x) - pen.width(line) / 2, top);
      top -= lineHeight(pen);
    }
  }
}
