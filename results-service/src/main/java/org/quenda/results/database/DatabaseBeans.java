package org.quenda.results.database;

import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** Opens the database that the settings name, for the life of the service. */
final class DatabaseBeans {
  @Produces
  @Singleton
  Database open(
      @ConfigProperty(name = "quenda.database.url") String url,
      @ConfigProperty(name = "quenda.database.user") Optional<String> user,
      @ConfigProperty(name = "quenda.database.password") Optional<String> password) {
    return new Database(url, user.orElse(null), password.orElse(null));
  }

  void close(@Disposes Database database) {
    database.close();
  }

  @Produces
  @Singleton
  Jdbi jdbi(Database database) {
    return database.jdbi();
  }

  @Produces
  @Singleton
  @Readiness
  HealthCheck reachable(Database database, Jdbi jdbi) {
    return () -> {
      if (database.isEmbeddedDiskFull()) {
        return HealthCheckResponse.named("database").down().withData("disk", "full").build();
      }
      try {
        jdbi.useHandle(handle -> handle.createQuery("SELECT 1").mapTo(Integer.class).one());
        return HealthCheckResponse.up("database");
      } catch (JdbiException unreachable) {
        return HealthCheckResponse.down("database");
      }
    };
  }
}
