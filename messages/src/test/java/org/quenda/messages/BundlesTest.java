package org.quenda.messages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quenda.simulator.message.Message;

class BundlesTest {
  private static List<MessagesInSource.Use> uses;

  @BeforeAll
  static void readTheSource() throws IOException {
    uses = MessagesInSource.find();
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void everyMessageInTheSourceHasAPatternWithExactlyItsArguments(Language language) {
    Map<String, Set<String>> arguments = argumentsByKey(Bundles.OF_MESSAGES, language);
    SoftAssertions each = new SoftAssertions();
    for (MessagesInSource.Use use : uses) {
      // A species' id only chooses its name.
      Set<String> shown = use.code().equals(Message.SPECIES) ? Set.of("name") : use.arguments();
      each.assertThat(arguments.get(use.code()))
          .as("the arguments of %s in %s, used by %s", use.code(), language, use.file())
          .isEqualTo(shown);
    }
    each.assertAll();
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void everyCodeInTheBundlesIsUsed(Language language) {
    assertThat(Bundles.patterns(Bundles.OF_MESSAGES, language).keySet())
        .isSubsetOf(uses.stream().map(MessagesInSource.Use::code).collect(Collectors.toSet()));
  }

  @ParameterizedTest
  @EnumSource(names = {"ES", "GL"})
  void everyLanguageHasEveryTextOfThePagesWithTheSameArguments(Language language) {
    assertThat(argumentsByKey(Bundles.OF_PAGES, language))
        .containsExactlyInAnyOrderEntriesOf(argumentsByKey(Bundles.OF_PAGES, Language.EN));
  }

  @Test
  void theCoresEnglishUsesOnlyWhatTheCoresCanWordAlone() {
    Pattern plainText = Pattern.compile("([^{}']|'(?![{}'])|\\{\\w+})*");
    assertThat(Bundles.patterns(List.of("cores"), Language.EN).values())
        .allMatch(plainText.asMatchPredicate());
  }

  private static Map<String, Set<String>> argumentsByKey(List<String> subjects, Language language) {
    Map<String, Set<String>> arguments = new TreeMap<>();
    Bundles.patterns(subjects, language)
        .forEach(
            (key, pattern) ->
                arguments.put(key, new ParsedPattern(pattern, language.locale()).arguments()));
    return arguments;
  }
}
