package org.quenda.documents.content;

import java.util.List;
import org.quenda.simulator.message.Message;

/**
 * Upright bars. A workbook leaves them out, so their figures belong in a table too.
 *
 * @param labels one for each group of bars
 * @param series one or two. The last is the one that matters, and is drawn darker
 */
public record BarChart(Message title, List<Message> labels, List<Series> series) implements Block {
  /** One bar in each group. */
  public record Series(Message name, List<Double> values) {}
}
