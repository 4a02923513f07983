package org.quenda.launcher;

import io.quarkus.runtime.annotations.QuarkusMain;
import org.quenda.events.Result;
import org.quenda.launcher.backup.ExportCommand;
import org.quenda.launcher.backup.ImportCommand;
import org.quenda.launcher.plan.BacktestCommand;
import org.quenda.launcher.plan.OfferCommand;
import org.quenda.launcher.plan.PlanCommand;
import org.quenda.launcher.plan.SensitivityCommand;
import org.quenda.launcher.plan.ValidateCommand;
import org.quenda.launcher.replay.ReplayCommand;
import org.quenda.launcher.requests.AdviseCommand;
import org.quenda.launcher.requests.OptimizeCommand;
import org.quenda.launcher.requests.SimulateCommand;
import org.quenda.launcher.server.ServeCommand;
import org.quenda.launcher.study.StudyCommand;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. Only the commands that need the pipeline start Quarkus. */
@QuarkusMain
@Command(
    name = "quenda",
    description = "Tells when to thin a pine plantation, how hard, and when to fell it.",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    version = "Quenda engine " + Result.ENGINE_VERSION,
    sortOptions = false,
    usageHelpWidth = 100,
    subcommands = {
      PlanCommand.class,
      OfferCommand.class,
      SensitivityCommand.class,
      BacktestCommand.class,
      ValidateCommand.class,
      SimulateCommand.class,
      OptimizeCommand.class,
      AdviseCommand.class,
      StudyCommand.class,
      ServeCommand.class,
      ReplayCommand.class,
      ExportCommand.class,
      ImportCommand.class
    })
public final class Quenda {
  private Quenda() {}

  public static void main(String[] arguments) {
    System.exit(run(Console.system(), arguments));
  }

  /** Runs a command. Returns the exit status: 0, or 1 if anything failed, or 2 for a wrong call. */
  static int run(Console console, String... arguments) {
    CommandLine command = new CommandLine(new Quenda(), console.injector());
    command.getSubcommands().values().forEach(each -> LanguageOption.addTo(each.getCommandSpec()));
    command.setExecutionStrategy(
        call -> {
          console.setLanguage(LanguageOption.chosenIn(call));
          FractionNotes.about(call).forEach(console::say);
          return new CommandLine.RunLast().execute(call);
        });
    command.registerConverter(Double.class, new NumberOption());
    command.registerConverter(double.class, new NumberOption());
    command.setOut(console.out());
    command.setErr(console.err());
    command.setExpandAtFiles(false);
    command.setCaseInsensitiveEnumValuesAllowed(true);
    command.setParameterExceptionHandler(
        (wrong, unused) -> {
          console.say(describe(wrong));
          CommandLine.UnmatchedArgumentException.printSuggestions(wrong, console.err());
          console.say(
              "Try: " + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help");
          return CommandLine.ExitCode.USAGE;
        });
    command.setExecutionExceptionHandler(
        (failure, unused, parsed) -> {
          console.say(CommandFailure.describe(failure).orElseThrow(() -> failure));
          return failure instanceof WrongCall
              ? CommandLine.ExitCode.USAGE
              : CommandLine.ExitCode.SOFTWARE;
        });
    int status = command.execute(arguments);
    console.out().flush();
    console.err().flush();
    return status;
  }

  /**
   * Where a converter fails with any exception but picocli's own, picocli's text names its class.
   */
  private static Message describe(CommandLine.ParameterException wrong) {
    Throwable cause = wrong.getCause();
    CommandLine.Model.ArgSpec argument = wrong.getArgSpec();
    if (argument == null || cause == null || cause instanceof CommandLine.TypeConversionException) {
      return Message.verbatim(String.valueOf(wrong.getMessage()));
    }
    return Faults.of(
        argument instanceof CommandLine.Model.OptionSpec option
            ? option.longestName()
            : argument.paramLabel(),
        cause instanceof InvalidInputException invalid
            ? invalid.text()
            : Message.of("command-unreadable-value", "value", String.valueOf(wrong.getValue())));
  }
}
