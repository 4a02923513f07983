package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each service in a process of its own, against a broker and PostgreSQL. */
class SeparateServicesIT {
  @Test
  void theyAnswerAsTheAllInOneDoes(@TempDir Path folder) throws Exception {
    try (Services services = new Services(folder, "")) {
      Jdbi.create(services.databaseUrl())
          .useHandle(handle -> handle.execute("CREATE SCHEMA " + services.schema()));
      Api front = services.start("results-service");
      services.start("optimizer-service").awaitReady();
      front.awaitReady();
      Reference given = Reference.all().get(1);
      assertThat(front.call("POST", "simulations", given.request().toString()).statusCode())
          .isEqualTo(502);
      Api simulator = services.start("simulator-service");
      simulator.awaitReady();
      given.assertMatches(simulator.json("POST", "simulations", given.request().toString()));
      given.assertMatches(front.json("POST", "simulations", given.request().toString()));
      assertThat(front.optimize(CommandsTest.PAPER).get("result"))
          .isEqualTo(Outcome.of(CommandsTest.PAPER, "optimize").lines().get(0));

      String grid =
          "--site-index 18 --price-1 90 --price-2 50 --price-3 18 --thinnings 0,1,2,3,4,5,6";
      Outcome study =
          Outcome.of("", ("study --server " + front.server() + " " + grid).split(" ", -1));
      assertThat(study.out())
          .as(study.err())
          .contains("140 runs done, 0 failed", "mean objective, €/ha", "not determined");
    }
  }
}
