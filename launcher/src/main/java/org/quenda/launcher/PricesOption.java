package org.quenda.launcher;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quenda.simulator.Grade;
import org.quenda.simulator.Prices;
import org.quenda.simulator.SaneMoney;
import picocli.CommandLine;

/** Reads {@code --prices 90/50/18}. */
public final class PricesOption implements CommandLine.ITypeConverter<Prices> {
  @Override
  public Prices convert(String text) {
    List<Optional<Double>> prices =
        Arrays.stream(text.split("/", -1)).map(NumberOption::parse).toList();
    if (prices.size() != Grade.values().length || prices.contains(Optional.<Double>empty())) {
      throw new CommandLine.TypeConversionException(
          "give the prices of grades I, II and III, like 90/50/18, not " + text);
    }
    prices.forEach(price -> SaneMoney.checkPrice("price", price.orElseThrow()));
    return new Prices(
        prices.get(0).orElseThrow(), prices.get(1).orElseThrow(), prices.get(2).orElseThrow());
  }
}
