package org.quenda.launcher;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quenda.simulator.message.Message;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Notes on percentages that look like fractions, as in {@code --rate 0.03} for 3%. */
final class FractionNotes {
  /** For each option or limit in percent, the largest value that is likelier to be a fraction. */
  private static final Map<String, Double> LARGEST_FRACTION =
      Map.of(
          "--rate", 0.2,
          "--fire", 0.05,
          "--salvage", 1.0,
          "--thinning-price", 1.0,
          "--carbon-release", 1.0,
          "--limit maxBasalAreaRemovedPercent", 1.0,
          "--limit maxTreesRemovedPercent", 1.0);

  private FractionNotes() {}

  static List<Message> about(CommandLine.ParseResult call) {
    return call.hasSubcommand()
        ? call.subcommand().matchedOptions().stream()
            .distinct()
            .flatMap(FractionNotes::about)
            .toList()
        : List.of();
  }

  private static Stream<Message> about(OptionSpec option) {
    String name = option.longestName();
    Object value = option.getValue();
    if (value instanceof Map<?, ?> settings) {
      return settings.entrySet().stream()
          .flatMap(
              setting ->
                  NumberOption.parse(String.valueOf(setting.getValue())).stream()
                      .flatMap(number -> about(name + " " + setting.getKey(), number)));
    }
    Stream<?> values =
        value instanceof Collection<?> levels ? levels.stream() : Stream.ofNullable(value);
    return values.filter(Double.class::isInstance).flatMap(number -> about(name, (Double) number));
  }

  private static Stream<Message> about(String option, double percent) {
    return percent > 0 && percent <= LARGEST_FRACTION.getOrDefault(option, 0.0)
        ? Stream.of(
            Message.of(
                "command-looks-like-fraction",
                "option",
                option,
                "percent",
                percent,
                "meant",
                BigDecimal.valueOf(percent).movePointRight(2)))
        : Stream.empty();
  }
}
