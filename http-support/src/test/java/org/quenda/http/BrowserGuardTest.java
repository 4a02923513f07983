package org.quenda.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.runtime.StartupEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrowserGuardTest {
  @ParameterizedTest
  @CsvSource({
    "0.0.0.0,   , false, 1",
    "0.0.0.0,   , true, 0",
    "0.0.0.0, quenda.example.org, false, 0",
    "127.0.0.1, , false, 0"
  })
  void aServiceWarnsIfItAnswersToAnyNameWithNoSignIn(
      String listensOn, String host, boolean signIn, int warnings) {
    List<String> logged = new ArrayList<>();
    Logger log = Logger.getLogger(BrowserGuard.class.getName());
    log.setFilter(line -> !logged.add(line.getMessage()));

    new BrowserGuard(Optional.ofNullable(host).map(List::of), listensOn)
        .warnIfUnguarded(new StartupEvent(), List.of(() -> signIn));

    log.setFilter(null);
    assertThat(logged).hasSize(warnings).allMatch(line -> line.contains("QUENDA_HTTP_HOSTS"));
  }
}
