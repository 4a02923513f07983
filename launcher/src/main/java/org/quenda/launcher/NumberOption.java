package org.quenda.launcher;

import java.util.Optional;
import java.util.regex.Pattern;
import picocli.CommandLine;

/**
 * Reads the number of any command's option, with a decimal point or comma. A "1,200" or "1.200"
 * could mean two numbers, and is refused.
 */
public final class NumberOption implements CommandLine.ITypeConverter<Double> {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,15}([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d{1,2})?");
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  public static Optional<Double> parse(String text) {
    String bare = text.strip();
    return NUMBER.matcher(bare).matches() && !AMBIGUOUS.matcher(bare).matches()
        ? Optional.of(Double.parseDouble(bare.replace(',', '.')))
        : Optional.empty();
  }

  @Override
  public Double convert(String text) {
    return parse(text)
        .orElseThrow(() -> new CommandLine.TypeConversionException(refusal(text.strip())));
  }

  private static String refusal(String text) {
    return AMBIGUOUS.matcher(text).matches()
        ? "%s could have a thousands mark or a decimal mark. Give %s, or %s0 for the decimal"
            .formatted(text, text.replaceAll("[.,]", ""), text)
        : "give a number like 2.5 or 1200, with no thousands mark or unit, not " + text;
  }
}
