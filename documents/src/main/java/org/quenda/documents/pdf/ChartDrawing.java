package org.quenda.documents.pdf;

import com.lowagie.text.pdf.PdfContentByte;
import java.util.List;
import java.util.stream.Stream;
import org.quenda.documents.content.BarChart;

/** Draws a bar chart across the page. */
final class ChartDrawing {
  private static final float HEIGHT = 140;
  private static final float ABOVE_PLOT = 23;
  private static final float PLOT_HEIGHT = 94;
  private static final int MOST_STEPS = 5;

  private final BarChart chart;
  private final Notation notation;
  private final Pen titlePen;
  private final Pen pen;
  private final double step;
  private final long lowestStep;
  private final long highestStep;

  ChartDrawing(BarChart chart, Fonts fonts, Notation notation) {
    this.chart = chart;
    this.notation = notation;
    titlePen = fonts.bold(9, Ink.TEXT);
    pen = fonts.regular(7.5f, Ink.MUTED);
    double least = 0;
    double most = 1;
    for (BarChart.Series series : chart.series()) {
      for (double value : series.values()) {
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
    }
    step = roundStep((most - least) / MOST_STEPS);
    lowestStep = (long) Math.floor(least / step);
    highestStep = (long) Math.ceil(most / step);
  }

  Strip strip() {
    return new Strip(
        HEIGHT,
        false,
        (canvas, top) -> {
          titlePen.draw(canvas, notation.of(chart.title()), Pages.LEFT, top);
          drawLegend(canvas, top - 1);
          float bottom = top - ABOVE_PLOT - PLOT_HEIGHT;
          float left =
              Pages.LEFT + 6 + Math.max(pen.width(tick(lowestStep)), pen.width(tick(highestStep)));
          drawGrid(canvas, left, bottom);
          drawBars(canvas, left, bottom);
          drawLabels(canvas, left, bottom);
        });
  }

  /** Returns the least of 1, 2, 5, 10, 20 and so on that is no less than the given step. */
  private static double roundStep(double least) {
    for (double power = 1; ; power *= 10) {
      for (int digit : new int[] {1, 2, 5}) {
        if (digit * power >= least || Double.isNaN(least)) {
          return digit * power;
        }
      }
    }
  }

  private void drawLegend(PdfContentByte canvas, float top) {
    if (chart.series().size() == 1) {
      return;
    }
    float right = Pages.RIGHT;
    for (int i = chart.series().size() - 1; i >= 0; i--) {
      String name = notation.of(chart.series().get(i).name());
      pen.drawToRight(canvas, name, right, top);
      right -= pen.width(name) + 11;
      ink(i).fill(canvas, right, top - 1.5f, 7, 7);
      right -= 12;
    }
  }

  private void drawGrid(PdfContentByte canvas, float left, float bottom) {
    for (long i = lowestStep; i <= highestStep; i++) {
      float y = bottom + heightOf(i * step);
      (i == 0 ? Ink.MUTED : Ink.RULE).fill(canvas, left, y + 0.2f, Pages.RIGHT - left, 0.4f);
      pen.drawToRight(canvas, tick(i), left - 5, y + 5);
    }
  }

  private void drawBars(PdfContentByte canvas, float left, float bottom) {
    float slot = (Pages.RIGHT - left) / chart.labels().size();
    int count = chart.series().size();
    float width = Math.min(28, slot * 0.76f / count);
    for (int series = 0; series < count; series++) {
      List<Double> values = chart.series().get(series).values();
      for (int i = 0; i < values.size(); i++) {
        float x = left + slot * (i + 0.5f) + width * (series - count / 2f);
        float end = heightOf(values.get(i));
        ink(series).fill(canvas, x, bottom + end, width, end - heightOf(0));
      }
    }
  }

  /** Where the labels would touch, only every second or third is drawn. */
  private void drawLabels(PdfContentByte canvas, float left, float bottom) {
    List<String> labels = chart.labels().stream().map(notation::of).toList();
    float slot = (Pages.RIGHT - left) / labels.size();
    double widestWord =
        labels.stream()
            .flatMap(label -> Stream.of(label.split(" ", -1)))
            .mapToDouble(pen::width)
            .max()
            .orElse(0);
    int every = (int) Math.ceil((widestWord + 3) / slot);
    for (int i = 0; i < labels.size(); i += every) {
      float top = bottom - 3;
      for (String line : pen.wrap(labels.get(i), slot * every - 2, 2)) {
        pen.draw(canvas, line, left + slot * (i + 0.5f) - pen.width(line) / 2, top);
        top -= pen.leading();
      }
    }
  }

  private float heightOf(double value) {
    return (float) (PLOT_HEIGHT * (value / step - lowestStep) / (highestStep - lowestStep));
  }

  private String tick(long steps) {
    return notation.number(steps * step, "#,##0");
  }

  private Ink ink(int series) {
    return series == chart.series().size() - 1 ? Ink.ACCENT : Ink.AMBER;
  }
}
