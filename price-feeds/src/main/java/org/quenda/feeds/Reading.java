package org.quenda.feeds;

import java.util.List;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.simulator.message.Message;

/**
 * What one fetch of a feed gave.
 *
 * @param prices in order of date; there is at least one
 * @param notes how the reply was read, and what was left out
 */
public record Reading(List<DatedPrices> prices, List<Message> notes) {
  public DatedPrices latest() {
    return prices.get(prices.size() - 1);
  }
}
