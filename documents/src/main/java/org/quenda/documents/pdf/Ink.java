package org.quenda.documents.pdf;

import com.lowagie.text.pdf.PdfContentByte;

/** The colours of a page. Those that must be told apart differ in lightness, and so in grey too. */
enum Ink {
  TEXT(0x1F2624),
  MUTED(0x59635F),
  ACCENT(0x2F5D50),
  AMBER(0xE9B458),
  RULE(0xCDD5D1),
  TINT(0xEAF0ED),
  PALE_AMBER(0xFCF4E3),
  WHITE(0xFFFFFF);

  private final int rgb;

  Ink(int rgb) {
    this.rgb = rgb;
  }

  void use(PdfContentByte canvas) {
    canvas.setRGBColorFill(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
  }

  void fill(PdfContentByte canvas, float left, float top, float width, float height) {
    use(canvas);
    canvas.rectangle(left, top - height, width, height);
    canvas.fill();
  }
}
