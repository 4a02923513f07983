package org.quenda.benchmarks;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Arrays;
import org.quenda.events.Json;

/** How long a lot of ten stands waits for its verdict, while a large estate is being planned. */
public final class LotsBenchmark {
  private static final int STANDS_IN_A_LOT = 10;
  private static final int LOTS = 10;
  private static final String REGIME = "conventional";

  private LotsBenchmark() {}

  /** The optional argument is the number of stands in the estate. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20_000;
    try (Server server = new Server(Build.CURRENT)) {
      ServedEstate.warmUp(server, REGIME);
      server.call("PUT", "markets/warm", "{\"volatilityPercent\": 10}");
      time(new ServedEstate(server, "warm", "warm"), 1, 1, "the server's first lot, at rest");
      time(new ServedEstate(server, "warm", "warm"), 51, LOTS, "planned stands, at rest");

      ServedEstate estate = ServedEstate.create(server, "e", "m", REGIME);
      server.price("m", 0, MonthlyPrices.BASE);
      server.call("PUT", "markets/m", "{\"volatilityPercent\": 10}");
      estate.upload(new MadeUpStands("s", count).csv());
      int needed = 2 * LOTS * STANDS_IN_A_LOT;
      while (!estate.isAnswered("s" + needed)) {
        Thread.sleep(500);
      }
      time(estate, 1, LOTS, "planned stands, while the estate is planned");
      time(estate, count - needed, LOTS, "stands with no plan yet, while the estate is planned");
      System.out.printf("%,d of %,d stands still awaited their plans%n", estate.pending(), count);
    }
  }

  /** No stand is in two lots, so that no answer is reused. Every other cut is a thinning. */
  private static void time(ServedEstate estate, int firstStand, int lots, String label) {
    double[] seconds = new double[lots];
    for (int lot = 0; lot < lots; lot++) {
      ObjectNode body = Json.object();
      body.putObject("offer").put("lumpSum", 100_000);
      ArrayNode cuts = body.putArray("cuts");
      for (int i = 0; i < STANDS_IN_A_LOT; i++) {
        ObjectNode cut =
            cuts.addObject().put("stand", "s" + (firstStand + lot * STANDS_IN_A_LOT + i));
        if (i % 2 == 0) {
          cut.put("kind", "felling");
        } else {
          cut.put("kind", "thinning").put("lowPercent", 30);
        }
      }
      long start = System.nanoTime();
      estate
          .server()
          .call("POST", "estates/" + estate.name() + "/lots", Json.text(body))
          .requiredAt("/verdict/advice");
      seconds[lot] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    System.out.printf(
        "%s: median %.2f s, longest %.2f s of %d%n",
        label, seconds[lots / 2], seconds[lots - 1], lots);
  }
}
