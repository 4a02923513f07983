package org.quenda.feeds;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.quenda.messages.DateMessage;
import org.quenda.planning.market.MarketPrice;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Prices;
import org.quenda.simulator.message.Message;

/** The values that a feed publishes, in its own unit. A row with a fault is left out and noted. */
final class Series {
  private static final int MOST_FAULTS_NOTED = 50;

  private final LocalDate today;
  private final SortedMap<LocalDate, Prices> values = new TreeMap<>();
  private final Map<LocalDate, Double> carbonPrices = new TreeMap<>();
  private final List<Message> notes = new ArrayList<>();
  private final List<Message> faults = new ArrayList<>();

  Series(LocalDate today) {
    this.today = today;
  }

  /** Adds a row, or leaves it out if it is dated too far ahead. */
  void add(LocalDate date, Prices published, @Nullable Double carbonPrice) {
    try {
      MarketPrice.requireNotFarAhead(date, today);
    } catch (InvalidInputException e) {
      leaveOut(e.text());
      return;
    }
    values.put(date, published);
    if (carbonPrice != null) {
      carbonPrices.put(date, carbonPrice);
    }
  }

  /** Takes the description of a row and its fault. */
  void leaveOut(Message fault) {
    faults.add(FeedFailure.tidy(fault));
  }

  void note(Message note) {
    notes.add(note);
  }

  boolean hasCarbonPrices() {
    return !carbonPrices.isEmpty();
  }

  /** Returns the values by date, or fails if every row was left out. */
  SortedMap<LocalDate, Prices> values() {
    if (values.isEmpty()) {
      throw noReadableRow();
    }
    return values;
  }

  /** Converts the timber values to €/m³, and fails unless some row then holds possible prices. */
  Reading toReading(UnaryOperator<Prices> toPrices) {
    List<DatedPrices> prices = new ArrayList<>();
    values.forEach(
        (date, published) -> {
          try {
            prices.add(
                new DatedPrices(date, toPrices.apply(published), carbonPrices.get(date))
                    .requireSane());
          } catch (InvalidInputException e) {
            leaveOut(
                Message.of(
                    "feed-price-impossible",
                    "date",
                    DateMessage.of(date),
                    "field",
                    e.field().replace("prices.", ""),
                    "reason",
                    e.text()));
          }
        });
    if (prices.isEmpty()) {
      throw noReadableRow();
    }
    List<Message> all = new ArrayList<>(notes);
    faults.stream()
        .limit(MOST_FAULTS_NOTED)
        .forEach(fault -> all.add(Message.of("feed-row-left-out", "row", fault)));
    if (faults.size() > MOST_FAULTS_NOTED) {
      all.add(Message.of("feed-more-rows-left-out", "count", faults.size() - MOST_FAULTS_NOTED));
    }
    return new Reading(prices, all, faults.size());
  }

  private FeedFailure noReadableRow() {
    return new FeedFailure(
        faults.isEmpty()
            ? Message.of("feed-no-values")
            : Message.of("feed-no-readable-row", "row", faults.get(0)));
  }
}
