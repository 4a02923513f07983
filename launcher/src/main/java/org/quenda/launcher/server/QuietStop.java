package org.quenda.launcher.server;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Keeps Ctrl-C from printing a stack trace. A message that arrives while the services stop finds no
 * thread to handle it, which is logged as an error. Nothing is lost: the message is not
 * acknowledged, and so comes again after the next start.
 */
@Singleton
class QuietStop {
  private final List<Logger> messaging =
      List.of(
          Logger.getLogger("io.smallrye.reactive.messaging.provider"),
          Logger.getLogger("io.smallrye.reactive.messaging.kafka"));

  void stop(@Observes ShutdownEvent event) {
    messaging.forEach(logger -> logger.setLevel(Level.OFF));
  }
}
