package org.quenda.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quenda.documents.content.Block;
import org.quenda.documents.content.Table;
import org.quenda.documents.plan.PlanBooklet;
import org.quenda.messages.Language;
import org.quenda.planning.programme.ManagementPlan;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.simulator.flows.Horizon;

class DocumentFormatTest {
  private static final ManagementPlan PLAN = MadeUpPlans.of(10, new Horizon(10, 2));

  @ParameterizedTest
  @EnumSource(names = {"PDF", "XLSX"})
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

  @Test
  void worksTooManyToHoldAtOnceAreAllListedInOrder() {
    Horizon horizon = new Horizon(150, 5);
    ProgrammeStand stand = MadeUpPlans.stand(0, horizon);
    ManagementPlan plan =
        new ManagementPlan(
            MadeUpPlans.of(1, horizon).programme(),
            null,
            null,
            () -> Stream.generate(() -> stand).limit(20_000));
    Table<?> works =
        PlanBooklet.of(plan, Map.of()).chapters().get(5).blocks().stream()
            .filter(Block.WorkbookOnly.class::isInstance)
            .map(block -> ((Block.WorkbookOnly) block).table())
            .findFirst()
            .orElseThrow();
    assertThat(yearsOf(works))
        .isEqualTo(
            stand.operations().stream()
                .filter(work -> work.year() < 150)
                .flatMap(
                    work -> Collections.nCopies(20_000, MadeUpPlans.YEAR + work.year()).stream())
                .toList())
        .hasSizeGreaterThan(200_000);
  }

  private static <T> List<Object> yearsOf(Table<T> works) {
    return works.rows().get().map(works.columns().get(1).value()).toList();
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
