package org.quenda.documents.pdf;

import com.lowagie.text.pdf.PdfContentByte;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.quenda.documents.content.StandMap;

/**
 * Paints stands in a frame. It changes the canvas's colours and lines, which the caller restores.
 *
 * @param left of the frame on the page, as is top
 */
record MapBrush(PdfContentByte canvas, float left, float top) {
  private static final float HATCH_SPACING = 4;

  /** A stand smaller than this, in points, would be hidden by a full outline. */
  private static final double SMALL = 10;

  /**
   * Even a thin black outline would hide a stand smaller than this. It gets a shade of its colour.
   */
  private static final double TINY = 5;

  /** Dark lines do not show on a colour that is darker than this, from 0 to 255. */
  private static final int DARK = 105;

  void paint(MapOutline outline, StandMap.Key key) {
    int rgb = Integer.parseInt(key.color().substring(1), 16);
    int red = rgb >> 16;
    int green = (rgb >> 8) & 0xFF;
    int blue = rgb & 0xFF;
    Envelope bounds = outline.bounds();
    boolean small = bounds.maxExtent() < SMALL;
    canvas.setRGBColorFill(red, green, blue);
    if (key.hatching() != StandMap.Hatching.NONE) {
      canvas.saveState();
      trace(outline);
      canvas.eoClip();
      canvas.eoFill();
      canvas.setGrayStroke(0.3 * red + 0.59 * green + 0.11 * blue < DARK ? 1 : 0.15f);
      canvas.setLineWidth(0.3f);
      hatch(bounds, key.hatching());
      canvas.restoreState();
    }
    // An outline must outweigh the hatching, except around the grey or white of the background.
    boolean background = red == green && green == blue;
    if (bounds.maxExtent() < TINY) {
      canvas.setRGBColorStroke(red * 4 / 5, green * 4 / 5, blue * 4 / 5);
    } else {
      canvas.setGrayStroke(background ? 0.4f : 0);
    }
    canvas.setLineWidth((background ? 0.45f : 0.9f) * (small ? 0.25f : 1));
    canvas.setLineJoin(PdfContentByte.LINE_JOIN_ROUND);
    trace(outline);
    if (key.hatching() == StandMap.Hatching.NONE) {
      canvas.eoFillStroke();
    } else {
      canvas.stroke();
    }
  }

  /** Adds a line to the path, which the caller then strokes. */
  void line(double fromX, double fromY, double toX, double toY) {
    canvas.moveTo(x(fromX), y(fromY));
    canvas.lineTo(x(toX), y(toY));
  }

  float x(double inFrame) {
    return (float) (left + inFrame);
  }

  float y(double inFrame) {
    return (float) (top - inFrame);
  }

  private void trace(MapOutline outline) {
    for (Coordinate[] ring : outline.rings()) {
      canvas.moveTo(x(ring[0].x), y(ring[0].y));
      for (int i = 1; i < ring.length - 1; i++) {
        canvas.lineTo(x(ring[i].x), y(ring[i].y));
      }
      canvas.closePath();
    }
  }

  private void hatch(Envelope box, StandMap.Hatching hatching) {
    switch (hatching) {
      case RISING -> steepLines(box, -1);
      case FALLING -> steepLines(box, 1);
      case UPRIGHT -> steepLines(box, 0);
      case LEVEL -> levelLines(box);
      case CROSSED -> {
        steepLines(box, -1);
        steepLines(box, 1);
      }
      case GRID -> {
        steepLines(box, 0);
        levelLines(box);
      }
      case NONE -> {}
    }
    canvas.stroke();
  }

  /** The lines x = c + lean × y. All stands take c from one series, so that their lines join. */
  private void steepLines(Envelope box, int lean) {
    double spacing = HATCH_SPACING * Math.hypot(1, lean);
    double atTop = lean * box.getMinY();
    double atFoot = lean * box.getMaxY();
    long first = (long) Math.floor((box.getMinX() - Math.max(atTop, atFoot)) / spacing);
    for (long i = first; i * spacing <= box.getMaxX() - Math.min(atTop, atFoot); i++) {
      line(i * spacing + atTop, box.getMinY(), i * spacing + atFoot, box.getMaxY());
    }
  }

  private void levelLines(Envelope box) {
    long first = (long) Math.floor(box.getMinY() / HATCH_SPACING);
    for (long i = first; i * (double) HATCH_SPACING <= box.getMaxY(); i++) {
      double y = i * (double) HATCH_SPACING;
      line(box.getMinX(), y, box.getMaxX(), y);
    }
  }
}
