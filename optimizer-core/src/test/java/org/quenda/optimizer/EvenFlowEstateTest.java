package org.quenda.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.quenda.simulator.Economics;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Regime;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Species;
import org.quenda.simulator.Stand;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.Use;
import org.quenda.simulator.flows.Flows;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.flows.Projections;

/** A made-up estate of 60 stands, with an even-flow programme that another implementation found. */
class EvenFlowEstateTest {
  private static final Economics ECONOMICS =
      Economics.of(3, new Prices(70, 48, 24)).withLandValue(3000.0);
  private static final Horizon HORIZON = new Horizon(10, 2);

  @Test
  void theKnownSchedulesGiveTheKnownValueAndVolumes() throws IOException {
    List<String[]> stands = rows("even-flow.csv");
    List<String[]> schedules = rows("even-flow-schedules.csv");
    double value = 0;
    double[] volumes = new double[HORIZON.periods()];
    for (int i = 0; i < stands.size(); i++) {
      Stand stand = stand(stands.get(i));
      double hectares = Double.parseDouble(stands.get(i)[6]);
      Problem problem =
          Problem.practice(stand, ECONOMICS).with(Regime.CONVENTIONAL.limitsFor(stand.species()));
      Simulation rotation = Simulator.simulate(stand, ECONOMICS, schedule(schedules.get(i)));
      Flows flows =
          new Projections(
                  stand, ECONOMICS, null, Optimizer.replanting(problem).rotation().schedule())
              .flows(rotation, Use.PRODUCTIVE, HORIZON, Set.of());
      value += hectares * rotation.value();
      for (int period = 0; period < volumes.length; period++) {
        volumes[period] += hectares * flows.of(Flows.Kind.VOLUME, period);
      }
    }

    assertThat(value).isCloseTo(3_457_224, within(1.0));
    assertThat(volumes)
        .containsExactly(new double[] {9480, 10_668, 11_316, 10_847, 9312}, within(0.5));
  }

  private static Stand stand(String[] row) {
    return new MeasuredStand(
        Species.ALL.stream()
            .filter(species -> species.id().equals(row[1]))
            .findFirst()
            .orElseThrow(),
        Integer.parseInt(row[2]),
        Double.parseDouble(row[3]),
        Double.parseDouble(row[4]),
        Double.parseDouble(row[5]),
        Stand.DEFAULT_SLOPE_PERCENT,
        MeasuredStand.History.UNKNOWN);
  }

  private static Schedule schedule(String[] row) {
    return new Schedule(
        Arrays.stream(row[2].split(" ", -1))
            .filter(text -> !text.isEmpty())
            .map(text -> text.split("/", -1))
            .map(
                parts ->
                    new Thinning(
                        Integer.parseInt(parts[0]),
                        Double.parseDouble(parts[1]),
                        Double.parseDouble(parts[2])))
            .toList(),
        Integer.parseInt(row[1]));
  }

  private static List<String[]> rows(String file) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/reference", file)).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }
}
