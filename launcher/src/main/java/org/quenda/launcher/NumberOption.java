package org.quenda.launcher;

import java.util.Optional;
import java.util.regex.Pattern;
import picocli.CommandLine;

/**
 * Reads an option's number, with a decimal point or comma. A "1,200" could be either, and is
 * refused.
 */
public final class NumberOption implements CommandLine.ITypeConverter<Double> {
  private static final Pattern NUMBER =
      Pattern.compile("-?(?![1-9]\\d{0,2}[.,]\\d{3}$)\\d{1,15}([.,]\\d+)?");

  public static Optional<Double> parse(String text) {
    String bare = text.strip();
    return NUMBER.matcher(bare).matches()
        ? Optional.of(Double.parseDouble(bare.replace(',', '.')))
        : Optional.empty();
  }

  @Override
  public Double convert(String text) {
    return parse(text)
        .orElseThrow(
            () ->
                new CommandLine.TypeConversionException(
                    "give a number like 2.5 or 1200, with no thousands mark or unit, not " + text));
  }
}
