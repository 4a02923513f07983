package org.quenda.launcher.plan;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.quenda.launcher.CommandFailure;
import org.quenda.launcher.Console;
import org.quenda.sheets.plans.Text;
import org.quenda.sheets.stands.Remeasurement;
import org.quenda.simulator.Species;
import org.quenda.simulator.StandState;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code quenda validate}. */
@Command(
    name = "validate",
    description =
        "Checks the growth model against plots that were measured twice, and reports its bias and error.",
    footer = {"%nExample:", "  ./quenda validate examples/remeasured.csv"})
public final class ValidateCommand implements Callable<Integer> {

  private record Measure(String name, ToDoubleFunction<StandState> of) {}

  private static final List<Measure> MEASURES =
      List.of(
          new Measure("dominant height, m", StandState::dominantHeight),
          new Measure("trees per ha", StandState::trees),
          new Measure("basal area, m²/ha", StandState::basalArea));

  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      description =
          "A stands file with basal areas, in which each plot has a row, under one id, for each measurement.")
  private Path file = Path.of("");

  @Mixin private ReadingOptions reading = new ReadingOptions();

  public ValidateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Remeasurement.Found found = reading.read(file, Remeasurement::read);
    int status = ReadingOptions.report(console, found.badRows(), "");
    PrintWriter out = console.out();
    out.println(
        Text.count(found.rows(), "measurement")
            + ", which make "
            + Text.count(found.pairs().size(), "pair")
            + ".");
    found.pairs().stream()
        .flatMap(pair -> pair.flaw().stream())
        .collect(Collectors.groupingBy(flaw -> flaw, TreeMap::new, Collectors.counting()))
        .forEach((flaw, count) -> out.println("Left out, " + count + ": " + flaw + "."));

    List<Remeasurement> usable =
        found.pairs().stream().filter(pair -> pair.flaw().isEmpty()).toList();
    if (usable.isEmpty()) {
      throw new CommandFailure(
          "No plot can be used. Each needs two rows with the same id, at different ages, with no cut between.");
    }
    for (Species species : Species.ALL) {
      List<Remeasurement> own =
          usable.stream().filter(pair -> pair.before().species().equals(species)).toList();
      List<Remeasurement> steady =
          own.stream()
              .filter(pair -> pair.after().treesPerHa() <= pair.before().treesPerHa())
              .toList();
      print(out, species.name(), own);
      if (steady.size() < own.size()) {
        print(out, "Of those, with no new trees (the model grows none)", steady);
      }
    }
    out.println();
    out.println(
        "Bias is predicted less measured: above 0, the model gives too much. Error is the root mean square.");
    return status;
  }

  private static void print(PrintWriter out, String title, List<Remeasurement> pairs) {
    if (pairs.isEmpty()) {
      return;
    }
    out.printf(
        Locale.ROOT,
        "%n%s: %s, on average %.1f years apart%n",
        title,
        Text.count(pairs.size(), "pair"),
        mean(pairs, Remeasurement::years));
    out.printf("%34s %9s %17s%n", "measured", "bias", "error");
    for (Measure measure : MEASURES) {
      ToDoubleFunction<Remeasurement> measured =
          pair -> measure.of().applyAsDouble(pair.after().start());
      ToDoubleFunction<Remeasurement> miss =
          pair -> measure.of().applyAsDouble(pair.predicted()) - measured.applyAsDouble(pair);
      double level = mean(pairs, measured);
      double bias = mean(pairs, miss);
      double error = sqrt(mean(pairs, pair -> pow(miss.applyAsDouble(pair), 2)));
      out.printf(
          Locale.ROOT,
          "  %-22s %9.1f %+9.1f %+6.0f%% %9.1f %6.0f%%%n",
          measure.name(),
          level,
          bias,
          100 * bias / level,
          error,
          100 * error / level);
    }
  }

  private static double mean(List<Remeasurement> pairs, ToDoubleFunction<Remeasurement> figure) {
    return pairs.stream().mapToDouble(figure).average().orElseThrow();
  }
}
