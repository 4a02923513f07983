package org.quenda.documents.pdf;

import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfContentByte;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Measures, wraps and draws text in one font, size and colour. */
record Pen(BaseFont font, float size, Ink ink) {
  /** The height of a line. */
  float leading() {
    return size * 1.36f;
  }

  float width(String text) {
    return font.getWidthPoint(printable(text), size);
  }

  /** Draws one line, given its upper left corner. */
  void draw(PdfContentByte canvas, String line, float left, float top) {
    if (line.isEmpty()) {
      return;
    }
    ink.use(canvas);
    canvas.beginText();
    canvas.setFontAndSize(font, size);
    canvas.setTextMatrix(left, top - size * 1.02f);
    canvas.showText(printable(line));
    canvas.endText();
  }

  void drawToRight(PdfContentByte canvas, String line, float right, float top) {
    draw(canvas, line, right - width(line), top);
  }

  /** Breaks a text into at least one line: at spaces, and within a word that is too long. */
  List<String> wrap(String text, float width) {
    String all = printable(text).strip();
    List<String> lines = new ArrayList<>();
    int start = 0;
    do {
      int end = endOfLine(all, start, width);
      lines.add(all.substring(start, end).stripTrailing());
      start = end;
      while (start < all.length() && all.charAt(start) == ' ') {
        start++;
      }
    } while (start < all.length());
    return lines;
  }

  /** Wraps a text that is given in full elsewhere, and ends it with dots if it needs more lines. */
  List<String> wrap(String text, float width, int mostLines) {
    if (wrap(text, width).size() <= mostLines) {
      return wrap(text, width);
    }
    List<String> lines = new ArrayList<>(wrap(text, width - width("…")).subList(0, mostLines));
    lines.set(mostLines - 1, lines.get(mostLines - 1) + "…");
    return lines;
  }

  private int endOfLine(String text, int start, float width) {
    int lastSpace = -1;
    float used = 0;
    for (int i = start; i < text.length(); i++) {
      if (text.charAt(i) == ' ' && !startsUnit(text, i + 1)) {
        lastSpace = i;
      }
      used += font.getWidthPoint(text.charAt(i), size);
      if (used > width + 0.01f && i > start) {
        return lastSpace > start ? lastSpace : i;
      }
    }
    return text.length();
  }

  /** A unit stays on the line of its number. */
  private static boolean startsUnit(String text, int at) {
    return at >= 2
        && Character.isDigit(text.charAt(at - 2))
        && (text.startsWith("€", at)
            || text.startsWith("%", at)
            || text.startsWith("m³", at)
            || text.startsWith("ha", at));
  }

  /** Shows a character that the font lacks by its number, as in [U+6797], so that none is lost. */
  private String printable(String text) {
    if (text.chars().allMatch(this::prints)) {
      return text;
    }
    StringBuilder shown = new StringBuilder();
    Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .forEach(
            c -> {
              if (prints(c)) {
                shown.append((char) c);
              } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                shown.append(' ');
              } else {
                shown.append(String.format(Locale.ROOT, "[U+%04X]", c));
              }
            });
    return shown.toString();
  }

  private boolean prints(int c) {
    return (c >= ' ' && c <= '~')
        || (c >= 0xA0
            && Character.isBmpCodePoint(c)
            && Character.getType(c) != Character.NON_SPACING_MARK
            && font.charExists(c));
  }
}
