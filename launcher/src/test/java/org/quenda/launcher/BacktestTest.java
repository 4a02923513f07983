package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quenda.events.Json;

class BacktestTest {
  private static final String HEADER = "id,species,age,dominant_height,trees_per_ha,basal_area\n";
  private static final String RADIATA = "=ripe,radiata pine,33,28,500,42\n";

  @TempDir Path folder;

  @Test
  void theSummaryIsThatOfTheDecisionsWrittenOnAnyNumberOfThreads() throws IOException {
    String stands = HEADER + "ripe,radiata pine,36,28,500,42\nold,radiata pine,37,30,420,45\n";
    Path out = folder.resolve("decisions.jsonl");
    Outcome outcome =
        backtest(stands, yearly(16), "--out=" + out, "--threads=1", "--limit=overdueYears=2");
    String written = Files.readString(out);
    assertThat(outcome.status()).isZero();
    assertThat(outcome.out())
        .contains("12 cases: 2 stands from 6 start dates", "independent trial", "promises no gain");

    Map<String, Double> gains = new HashMap<>();
    written
        .lines()
        .map(Json::parse)
        .filter(row -> row.get("way").asText().equals("least-offer"))
        .filter(row -> !row.get("action").asText().equals("wait"))
        .forEach(
            row ->
                gains.put(
                    row.get("stand").asText() + row.get("start").asText(),
                    row.get("caseGainPercent").asDouble()));
    double[] sorted = gains.values().stream().mapToDouble(gain -> gain).sorted().toArray();
    assertThat(sorted).hasSize(12);
    assertThat(sorted[11]).isGreaterThan(sorted[0] + 1);
    assertThat(lastFigure(outcome, "Mean "))
        .isCloseTo(Arrays.stream(sorted).average().orElseThrow(), within(0.06));
    assertThat(lastFigure(outcome, "Median")).isCloseTo((sorted[5] + sorted[6]) / 2, within(0.06));
    assertThat(lastFigure(outcome, "90th"))
        .isCloseTo(0.1 * sorted[9] + 0.9 * sorted[10], within(0.06));
    assertThat(lastFigure(outcome, "Worst")).isCloseTo(sorted[0], within(0.06));

    assertThat(
            backtest(stands, yearly(16), "--out=" + out, "--threads=2", "--limit=overdueYears=2")
                .out())
        .isEqualTo(outcome.out());
    assertThat(out).hasContent(written);
  }

  @Test
  void aBadStandIsNamedAndStopsNoOther() throws IOException {
    Path out = folder.resolve("decisions.csv");
    Outcome outcome =
        backtest(
            HEADER + "bad,radiata pine,33,28,500,412\n" + RADIATA,
            yearly(8),
            "--out=" + out,
            "--language=gl");
    assertThat(outcome.status()).isOne();
    assertThat(outcome.err()).contains("bad", "basal_area");
    assertThat(outcome.out()).contains("1 rodal desde", "Non promete");
    assertThat(Files.readAllLines(out).get(1)).startsWith("'=ripe,2002-01-01,fixed-year,");
  }

  @Test
  void aStandThatGrowsByAYieldTableIsTestedToo() throws IOException {
    Outcome outcome =
        backtest(
            HEADER + "e,eucalyptus,10,,,\n",
            yearly(16),
            "--tables=../examples/eucalyptus-table.csv");
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.out()).contains("1 stand from 6 start dates", "Worst case");
  }

  @Test
  void aHistoryThatIsTooShortOrBrokenIsRefused() throws IOException {
    assertThat(backtest(HEADER + RADIATA, yearly(4)).err())
        .contains("span 36 months, which is too short");
    Outcome broken = backtest(HEADER + RADIATA, yearly(8) + "2015-01-01,90,50,18\n");
    assertThat(broken.status()).isOne();
    assertThat(broken.err()).contains("no price between 2007-01-01 and 2015-01-01");
  }

  @Test
  void tooMuchWorkIsRefusedWithWhatWouldDo() throws IOException {
    String many = IntStream.range(0, 1200).mapToObj(i -> i + RADIATA).collect(Collectors.joining());
    assertThat(backtest(HEADER + many, yearly(20)).err())
        .contains("1,200 stands", "lower --starts");
  }

  @Test
  void wrongOptionsAreRefusedByName() throws IOException {
    for (String option :
        List.of(
            "--prices=90/50/18",
            "--every=13",
            "--volatility=80",
            "--half-life=0",
            "--out=" + folder.resolve("prices.csv"))) {
      Outcome outcome = backtest(HEADER + RADIATA, yearly(8), option);
      assertThat(outcome.status()).as(option).isEqualTo(2);
      assertThat(outcome.err()).contains(option.substring(0, option.indexOf('=')));
    }
  }

  private static double lastFigure(Outcome outcome, String label) {
    String line =
        outcome
            .out()
            .lines()
            .filter(each -> each.startsWith("  " + label))
            .findFirst()
            .orElseThrow();
    return Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1).replace("%", ""));
  }

  private static String yearly(int years) {
    StringBuilder text = new StringBuilder("date,I,II,III\n");
    for (int year = 0; year < years; year++) {
      double level = 1 + 0.15 * Math.sin(1.3 * year);
      text.append(
          String.format(
              Locale.ROOT,
              "%d-01-01,%.2f,%.2f,%.2f\n",
              2000 + year,
              90 * level,
              50 * level,
              18 * level));
    }
    return text.toString();
  }

  private Outcome backtest(String stands, String prices, String... options) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "backtest",
                Files.writeString(folder.resolve("stands.csv"), stands).toString(),
                Files.writeString(folder.resolve("prices.csv"), prices).toString(),
                "--rate=3",
                "--regime=conventional"));
    arguments.addAll(List.of(options));
    return Outcome.of("", arguments.toArray(String[]::new));
  }
}
