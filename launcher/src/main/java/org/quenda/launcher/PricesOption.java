package org.quenda.launcher;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quenda.simulator.Prices;
import picocli.CommandLine;

/** Reads {@code --prices 90/50/18}, with a decimal point or comma. */
public final class PricesOption implements CommandLine.ITypeConverter<Prices> {
  private static final String NUMBER = "\\s*(\\d+(?:[.,]\\d+)?)\\s*";
  private static final Pattern THREE = Pattern.compile(NUMBER + "/" + NUMBER + "/" + NUMBER);

  @Override
  public Prices convert(String text) {
    Matcher prices = THREE.matcher(text);
    if (!prices.matches()) {
      throw new CommandLine.TypeConversionException(
          "give the prices of grades I, II and III, like 90/50/18, not " + text);
    }
    return new Prices(price(prices, 1), price(prices, 2), price(prices, 3));
  }

  private static double price(Matcher prices, int grade) {
    return Double.parseDouble(prices.group(grade).replace(',', '.'));
  }
}
