package org.quenda.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quenda.messages.Language;
import org.quenda.planning.programme.ManagementPlan;
import org.quenda.simulator.flows.Horizon;

class DocumentFormatTest {
  private static final ManagementPlan PLAN = MadeUpPlans.of(10, new Horizon(10, 2));

  @ParameterizedTest
  @EnumSource(DocumentFormat.class)
  void theSamePlanGivesTheSameBytesLaterAndElsewhere(DocumentFormat format) throws Exception {
    byte[] first = Written.bytes(format, PLAN, Language.GL);
    TimeZone zone = TimeZone.getDefault();
    Locale locale = Locale.getDefault();
    try {
      // A PDF's dates count whole seconds.
      Thread.sleep(1100);
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      assertThat(Written.bytes(format, PLAN, Language.GL)).isEqualTo(first);
    } finally {
      TimeZone.setDefault(zone);
      Locale.setDefault(locale);
    }
  }

  @ParameterizedTest
  @EnumSource(DocumentFormat.class)
  void standsAreReadByOneStreamAtATimeAndTheOutputIsLeftOpen(DocumentFormat format)
      throws IOException {
    AtomicInteger open = new AtomicInteger();
    ManagementPlan counted =
        new ManagementPlan(
            PLAN.programme(),
            null,
            () -> {
              assertThat(open.incrementAndGet()).isOne();
              return PLAN.stands().get().onClose(open::decrementAndGet);
            });
    format.write(
        counted,
        Language.EN,
        new ByteArrayOutputStream() {
          @Override
          public void close() {
            throw new AssertionError("The output was closed");
          }
        });
    assertThat(open).hasValue(0);
  }

  @ParameterizedTest
  @EnumSource(DocumentFormat.class)
  void aFailureToWriteIsAnIOException(DocumentFormat format) {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left");
          }
        };
    assertThatThrownBy(() -> format.write(PLAN, Language.EN, full))
        .isInstanceOf(IOException.class)
        .hasMessage("No space left");
  }
}
