package org.quenda.launcher;

import org.quenda.messages.Language;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code --language}, which every command takes. */
final class LanguageOption {
  private static final String NAME = "--language";

  private LanguageOption() {}

  static void addTo(CommandSpec command) {
    command.addOption(
        OptionSpec.builder(NAME)
            .type(Language.class)
            .paramLabel("CODE")
            .description("The language of messages and reports: en (the default), es or gl.")
            .build());
  }

  /** Returns the language that a call asks for. */
  static Language chosenIn(CommandLine.ParseResult call) {
    return call.hasSubcommand()
        ? call.subcommand().matchedOptionValue(NAME, Language.EN)
        : Language.EN;
  }
}
