package org.quenda.documents;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quenda.planning.programme.Assumption;
import org.quenda.planning.programme.Budget;
import org.quenda.planning.programme.ChoiceReport;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.Forecast;
import org.quenda.planning.programme.LimitOutcome;
import org.quenda.planning.programme.ManagementPlan;
import org.quenda.planning.programme.PeriodTotals;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeOptions;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.planning.programme.ProgrammeStand.Course;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Species;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.Use;
import org.quenda.simulator.Volumes;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.flows.Operation;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.LikelyRange;
import org.quenda.simulator.ranges.Ranges;

/** Plans of made-up stands, which grow by the same volume every year. */
final class MadeUpPlans {
  static final int YEAR = 2027;
  static final Budget BUDGET =
      new Budget(
          List.of(
              new Budget.Item("Firebreaks", -1500, null), new Budget.Item("Wind farm", 9000, 2029)),
          50,
          30,
          40);

  private static final int FELLING_AGE = 35;
  private static final int THINNING_AGE = 18;

  private MadeUpPlans() {}

  /** Every fifth stand is scrub, every seventh is restricted, and every third is moved. */
  static ProgrammeStand stand(int number, Horizon horizon) {
    String id = "R" + number;
    double hectares = 1.37 + number % 9;
    if (number % 5 == 4) {
      return unplanned(id, hectares, Map.of("Canton", "C" + number % 3));
    }
    int age = 12 + number * 7 % 23;
    double growth = 7.31 + number % 4;
    List<Operation> operations = operations(age, growth, horizon.years());
    List<Double> stock =
        IntStream.rangeClosed(0, horizon.periods())
            .mapToObj(period -> stock(age, growth, period * horizon.periodYears()))
            .toList();
    Course course =
        new Course(
            new Schedule(List.of(new Thinning(THINNING_AGE, 20, 25)), FELLING_AGE),
            9000,
            operations,
            stock,
            growth,
            null,
            number % 7 == 6 ? 250.0 : null,
            number % 3 == 0
                ? new ProgrammeStand.OwnOptimum(
                    9100, List.of(cut(0, Operation.Kind.FELLING, 0, age, 200)))
                : null,
            new Ranges(
                new LikelyRange(7200, 11_900),
                operations.stream()
                    .filter(work -> work.kind().isCut())
                    .map(cut -> new LikelyRange(0.8 * cut.revenue(), 1.25 * cut.revenue()))
                    .toList(),
                number % 2 == 0));
    return new ProgrammeStand(
        id,
        hectares,
        "C" + number % 3,
        Map.of("Canton", "C" + number % 3),
        Message.species(Species.ALL.get(number % 3)),
        Use.PRODUCTIVE,
        true,
        age,
        YEAR - 2,
        new ProgrammeStand.Figures(18, 15.2, 1040, 31.5),
        null,
        course,
        null,
        List.of(Message.verbatim("A note on " + id + ".")),
        0);
  }

  static ProgrammeStand unplanned(String id, double hectares, Map<String, String> columns) {
    return new ProgrammeStand(
        id,
        hectares,
        columns.getOrDefault("Canton", ""),
        columns,
        Message.of("forest-cover-broadleaf"),
        Use.PRODUCTIVE,
        true,
        null,
        null,
        null,
        80.0,
        null,
        Message.verbatim("No model grows it."),
        List.of(),
        0);
  }

  static ManagementPlan of(int stands, Horizon horizon) {
    return of(
        "Monte de Proba",
        horizon,
        () -> IntStream.range(0, stands).mapToObj(number -> stand(number, horizon)));
  }

  static ManagementPlan of(String title, Horizon horizon, Supplier<Stream<ProgrammeStand>> stands) {
    Supplier<Stream<ProgrammeStand>> planned =
        () -> stands.get().filter(stand -> stand.course() != null);
    double value = planned.get().mapToDouble(ProgrammeStand::worth).sum();
    double loss = planned.get().mapToDouble(ProgrammeStand::loss).sum();
    Forecast forecast = forecast(planned, Forecast.yearsFor(horizon));
    List<LimitOutcome> limits =
        List.of(
            new LimitOutcome(
                EstateLimit.EVEN_VOLUME, 10, LimitOutcome.Status.MET, 9.42, loss, List.of()),
            new LimitOutcome(
                EstateLimit.MAX_SPENDING,
                1000,
                LimitOutcome.Status.IMPOSSIBLE,
                5200.0,
                0,
                List.of()));
    Programme programme =
        new Programme(
            title,
            YEAR,
            new ProgrammeOptions(horizon, Map.of(), BUDGET, null),
            new ChoiceReport(value, value + loss, value + 12, limits),
            new LikelyRange(0.8 * value, 1.3 * value),
            new LikelyRange(410_000, 630_000),
            forecast,
            forecast(
                () -> planned.get().filter(stand -> !stand.moved()), Forecast.yearsFor(horizon)),
            new Programme.Extent(
                (int) stands.get().count(),
                stands.get().mapToDouble(ProgrammeStand::hectares).sum(),
                (int) planned.get().count(),
                planned.get().mapToDouble(ProgrammeStand::hectares).sum(),
                (int) planned.get().filter(ProgrammeStand::moved).count()),
            "Canton",
            List.of(Message.of("report-permits-not-checked")),
            List.of(new Assumption(Message.of("topic-money"), Message.verbatim("The rate is 3%."))),
            "1.2.3");
    return new ManagementPlan(programme, null, null, stands);
  }

  /** The stock at the start of a year, before its cuts. A thinning takes 40 m³. */
  private static double stock(int age, double growth, int year) {
    int now = (age + year) % (FELLING_AGE + 1);
    return now * growth - (now > THINNING_AGE ? 40 : 0);
  }

  private static List<Operation> operations(int age, double growth, int years) {
    List<Operation> operations = new ArrayList<>();
    for (int year = 0; year <= Math.max(years + 1, FELLING_AGE + 1 - age); year++) {
      int now = (age + year) % (FELLING_AGE + 1);
      int rotation = (age + year) / (FELLING_AGE + 1);
      if (now == THINNING_AGE) {
        operations.add(cut(year, Operation.Kind.THINNING, rotation, now, 40));
      } else if (now == FELLING_AGE) {
        operations.add(cut(year, Operation.Kind.FELLING, rotation, now, stock(age, growth, year)));
      } else if (now == 0) {
        operations.add(
            new Operation(
                year,
                Operation.Kind.PLANTING,
                rotation,
                0,
                new Volumes(0, 0, 0),
                1100,
                0,
                0,
                2000));
      }
    }
    return operations;
  }

  private static Operation cut(
      int year, Operation.Kind kind, int rotation, int age, double volume) {
    return new Operation(
        year,
        kind,
        rotation,
        age,
        new Volumes(volume / 2, volume / 4, volume / 4),
        416,
        kind == Operation.Kind.THINNING ? 31 : 0,
        50 * volume,
        15 * volume);
  }

  private static Forecast forecast(Supplier<Stream<ProgrammeStand>> stands, int years) {
    double[] stock = new double[years + 1];
    double[] grown = new double[years];
    Map<Operation.Kind, double[]> volume = new EnumMap<>(Operation.Kind.class);
    Map<Operation.Kind, double[]> area = new EnumMap<>(Operation.Kind.class);
    for (Operation.Kind kind : Operation.Kind.values()) {
      volume.put(kind, new double[years]);
      area.put(kind, new double[years]);
    }
    stands
        .get()
        .forEach(
            stand -> {
              double growth = stand.course().increment();
              for (int year = 0; year <= years; year++) {
                stock[year] += stand.hectares() * stock(stand.age(), growth, year);
                if (year < years && (stand.age() + year) % (FELLING_AGE + 1) != FELLING_AGE) {
                  grown[year] += stand.hectares() * growth;
                }
              }
              for (Operation operation : operations(stand.age(), growth, years)) {
                if (operation.year() < years) {
                  volume.get(operation.kind())[operation.year()] +=
                      stand.hectares() * operation.logs().total();
                  area.get(operation.kind())[operation.year()] += stand.hectares();
                }
              }
            });
    return new Forecast(
        IntStream.range(0, years)
            .mapToObj(
                year -> {
                  double cut =
                      volume.get(Operation.Kind.THINNING)[year]
                          + volume.get(Operation.Kind.FELLING)[year];
                  return new PeriodTotals(
                      YEAR + year,
                      YEAR + year,
                      stock[year],
                      grown[year],
                      stock[year + 1],
                      new Volumes(cut / 2, cut / 4, cut / 4),
                      volume.get(Operation.Kind.THINNING)[year],
                      50 * cut,
                      15 * cut,
                      2000 * area.get(Operation.Kind.PLANTING)[year],
                      area.get(Operation.Kind.THINNING)[year],
                      area.get(Operation.Kind.FELLING)[year],
                      area.get(Operation.Kind.PLANTING)[year]);
                })
            .toList());
  }
}
