package org.quenda.results.pages.studies;

import java.util.List;
import org.quenda.results.pages.Chart;

/** One of the paper's figures, with a chart for each of its panels. */
public record FigureCharts(int number, List<Chart> panels) {}
