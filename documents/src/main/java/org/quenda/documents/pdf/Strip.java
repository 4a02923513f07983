package org.quenda.documents.pdf;

import com.lowagie.text.pdf.PdfContentByte;

/**
 * A slice across a page that is never split, such as a line of text or a chart. Lengths are in
 * points.
 *
 * @param keepsNext whether the next strip belongs on the same page
 */
record Strip(float height, boolean keepsNext, Drawing drawing) {
  /** Draws a strip, given the height on the page of its upper edge. */
  interface Drawing {
    void draw(PdfContentByte canvas, float top);
  }

  static Strip gap(float height) {
    return new Strip(height, false, (canvas, top) -> {});
  }

  Strip keepingNext() {
    return new Strip(height, true, drawing);
  }

  /** Returns this strip, drawn over something else. */
  Strip over(Drawing background) {
    return new Strip(
        height,
        keepsNext,
        (canvas, top) -> {
          background.draw(canvas, top);
          drawing.draw(canvas, top);
        });
  }
}
