package org.quenda.documents.pdf;

import com.lowagie.text.pdf.PdfContentByte;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.quenda.documents.content.MapViews;
import org.quenda.documents.content.StandMap;
import org.quenda.maps.MapFrame;
import org.quenda.simulator.message.Message;

/** Draws one frame of a map, and under it a scale, a north arrow and where its centre lies. */
final class MapDrawing {
  private static final float FOOT = 16;
  private static final double LEAST_METRES = 400;

  private final MapFrame frame;
  private final List<StandMap.Patch> stands;
  private final Fonts fonts;
  private final Notation notation;

  MapDrawing(
      Envelope view,
      float width,
      float height,
      List<StandMap.Patch> all,
      Fonts fonts,
      Notation notation) {
    this.fonts = fonts;
    this.notation = notation;
    frame = new MapFrame(view, width, height, LEAST_METRES);
    Envelope ground = frame.ground();
    // Heavy outlines come last, so that no neighbour covers them.
    stands =
        all.stream()
            .filter(stand -> ground.intersects(stand.shape().bounds()))
            .sorted(Comparator.comparing(stand -> stand.key().standsOut()))
            .toList();
  }

  float height() {
    return (float) frame.height() + FOOT;
  }

  Set<StandMap.Key> keys() {
    return stands.stream().map(StandMap.Patch::key).collect(Collectors.toSet());
  }

  void draw(PdfContentByte canvas, float left, float top) {
    MapBrush brush = new MapBrush(canvas, left, top);
    float width = (float) frame.width();
    float height = (float) frame.height();
    MapLabels labels = new MapLabels(frame, fonts);
    canvas.saveState();
    canvas.rectangle(left, top - height, width, height);
    canvas.clip();
    canvas.newPath();
    for (StandMap.Patch stand : stands) {
      MapOutline outline = new MapOutline(frame.rings(stand.shape()));
      brush.paint(outline, stand.key());
      labels.add(stand, outline);
    }
    labels.draw(brush);
    canvas.restoreState();

    canvas.saveState();
    canvas.setGrayStroke(0.4f);
    canvas.setLineWidth(0.5f);
    canvas.rectangle(left, top - height, width, height);
    canvas.stroke();
    drawFoot(canvas, left, top - height - 4);
    canvas.restoreState();
  }

  private void drawFoot(PdfContentByte canvas, float left, float top) {
    Pen pen = fonts.regular(7, Ink.TEXT);
    MapFrame.ScaleBar bar = frame.scaleBar();
    float length = (float) bar.length();
    Ink.TEXT.fill(canvas, left, top - 3.5f, length, 2.5f);
    pen.draw(
        canvas,
        bar.metres() < 1000 ? bar.metres() + " m" : bar.metres() / 1000 + " km",
        left + length + 4,
        top);

    float right = left + (float) frame.width();
    pen.drawToRight(canvas, notation.of(Message.of("map-frame-north")), right, top);
    Ink.TEXT.use(canvas);
    canvas.moveTo(right - 10.5f, top + 1);
    canvas.lineTo(right - 7, top - 10);
    canvas.lineTo(right - 10.5f, top - 7.5f);
    canvas.lineTo(right - 14, top - 10);
    canvas.fill();

    Message centre =
        Message.of("map-frame-centre", "point", MapViews.coordinates(frame.ground().centre()));
    fonts.regular(7, Ink.MUTED).drawToRight(canvas, notation.of(centre), right - 24, top);
  }
}
