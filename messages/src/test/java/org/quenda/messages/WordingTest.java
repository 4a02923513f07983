package org.quenda.messages;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quenda.simulator.Species;
import org.quenda.simulator.message.Message;

class WordingTest {
  private static final Wording SPANISH = Wording.in(Language.ES);

  @Test
  void aNumberKeepsItsDigitsAndTakesItsLanguagesDecimalMark() {
    Message message = Message.of("must-be-between", "least", 1900, "most", 2200, "value", 97.125);
    assertThat(message.english()).isEqualTo("must be from 1900 to 2200, but is 97.125");
    assertThat(SPANISH.of(message)).isEqualTo("debe ir de 1900 a 2200, pero es 97,125");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"EN|1|1 stand", "EN|1500|1,500 stands", "ES|1|1 rodal", "GL|1500|1.500 rodais"})
  void aCountAgreesWithItsNoun(Language language, int count, String expected) {
    assertThat(Wording.in(language).text("stands", count)).isEqualTo(expected);
  }

  @Test
  void aUsersTextIsNeverReadAsAPattern() {
    String text = "it's {text} $1 \\ '{'";
    assertThat(Message.verbatim(text).english()).isEqualTo(text);
    assertThat(SPANISH.of(Message.verbatim(text))).isEqualTo(text);
  }

  @Test
  void listsDatesAndSpeciesWithinAMessageFollowItsLanguage() {
    Message all =
        Message.allOf(
            List.of(
                2030, DateMessage.of(LocalDate.of(2026, 3, 1)), Message.species(Species.DEFAULT)));
    assertThat(all.english()).isEqualTo("2030, 2026-03-01 and Scots pine");
    assertThat(SPANISH.of(all))
        .isEqualTo("2030, 01/03/2026 y " + Species.DEFAULT.translatedNames().get("es"));
    assertThat(SPANISH.of(Message.listOf(List.of(90, 50.25)))).isEqualTo("90; 50,25");
  }

  @Test
  void aMessageWithAnUnknownCodeOrAMissingArgumentCannotBeWorded() {
    assertThat(DateMessage.of(LocalDate.EPOCH).canBeWorded()).isTrue();
    assertThat(Message.of("from-a-later-release").canBeWorded()).isFalse();
    assertThat(Message.of("date", "year", 2026).canBeWorded()).isFalse();
    assertThat(Message.listOf(List.of(Message.of("must-be-between"))).canBeWorded()).isFalse();
  }
}
