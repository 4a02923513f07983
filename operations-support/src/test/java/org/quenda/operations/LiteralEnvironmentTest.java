package org.quenda.operations;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.Expressions;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfig;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiteralEnvironmentTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "pa$$word",
        "${other}",
        "${unset}",
        "a${",
        "$",
        "\\$",
        "\\\\$$\\",
        "${a::b}",
        " a,b "
      })
  void aSecretArrivesAsGivenAlsoThroughASettingThatRefersToIt(String secret) {
    SmallRyeConfig config =
        new SmallRyeConfigBuilder()
            .addDefaultInterceptors()
            .addDiscoveredInterceptors()
            .withSources(
                new EnvConfigSource(Map.of("QUENDA_SECRET", secret), 300),
                new PropertiesConfigSource(
                    Map.of("other", "expanded", "library.secret", "${quenda.secret:}"), "own", 100))
            .build();

    assertThat(config.getValue("quenda.secret", String.class)).isEqualTo(secret);
    assertThat(config.getValue("library.secret", String.class)).isEqualTo(secret);
    assertThat(Expressions.withoutExpansion(() -> config.getValue("quenda.secret", String.class)))
        .isEqualTo(secret);
  }
}
