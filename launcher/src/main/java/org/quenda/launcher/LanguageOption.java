package org.quenda.launcher;

import org.quenda.messages.Language;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code --language}, which every command takes. */
final class LanguageOption {
  private static final String NAME = "--language";

  private LanguageOption() {}

  /** Gives the option to a command, unless it declares the option with a description of its own. */
  static void addTo(CommandSpec command) {
    if (command.findOption(NAME) == null) {
      command.addOption(
          OptionSpec.builder(NAME)
              .type(Language.class)
              .paramLabel("CODE")
              .description("For messages: en, es or gl (default: en).")
              .build());
    }
  }

  /** Returns the language that a call asks for. */
  static Language chosenIn(CommandLine.ParseResult call) {
    return call.hasSubcommand()
        ? call.subcommand().matchedOptionValue(NAME, Language.EN)
        : Language.EN;
  }
}
