package org.quenda.documents.pdf;

import java.util.ArrayList;
import java.util.List;

/** A text that is wrapped to a part of the page's width. */
record TextBox(Pen pen, List<String> lines, float left, float width, boolean toRight) {
  static TextBox of(Pen pen, String text, float left, float width) {
    return new TextBox(pen, pen.wrap(text, width), left, width, false);
  }

  /**
   * Sets texts side by side, with a strip for each line, so that even a row that is taller than a
   * page can be printed.
   *
   * @param padding the space above and below
   */
  static List<Strip> row(List<TextBox> boxes, float padding) {
    int lines = 1;
    float leading = 0;
    for (TextBox box : boxes) {
      lines = Math.max(lines, box.lines.size());
      leading = Math.max(leading, box.pen.leading());
    }
    List<Strip> strips = new ArrayList<>();
    for (int i = 0; i < lines; i++) {
      int line = i;
      float above = i == 0 ? padding : 0;
      boolean isLast = i == lines - 1;
      strips.add(
          new Strip(
              above + leading + (isLast ? padding : 0),
              !isLast,
              (canvas, top) -> {
                for (TextBox box : boxes) {
                  if (line < box.lines.size()) {
                    String text = box.lines.get(line);
                    float indent = box.toRight ? box.width - box.pen.width(text) : 0;
                    box.pen.draw(canvas, text, box.left + indent, top - above);
                  }
                }
              }));
    }
    return strips;
  }

  /** Returns a row on a background as wide as the page's text. */
  static List<Strip> filled(List<Strip> row, Ink ink) {
    // The fills overlap, or a viewer would show a hairline between them.
    Strip first = row.get(0);
    return row.stream()
        .map(
            strip ->
                strip.over(
                    (canvas, top) -> {
                      float overlap = strip.equals(first) ? 0 : 0.6f;
                      ink.fill(
                          canvas, Pages.LEFT, top + overlap, Pages.WIDTH, strip.height() + overlap);
                    }))
        .toList();
  }

  /** Returns a row with a thin line below it. */
  static List<Strip> ruled(List<Strip> row) {
    List<Strip> strips = new ArrayList<>(row);
    Strip last = strips.remove(strips.size() - 1);
    strips.add(
        last.over(
            (canvas, top) ->
                Ink.RULE.fill(canvas, Pages.LEFT, top - last.height() + 0.4f, Pages.WIDTH, 0.4f)));
    return strips;
  }
}
