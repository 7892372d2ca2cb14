package ratchet.bench.internal;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import ratchet.bench.internal.survey.MapCommand;
import ratchet.bench.internal.survey.SerialCommand;

/** The commands behind the scripts in {@code bench/}. */
@Command(
    name = "bench",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    subcommands = {
      RunCommand.class,
      CompareCommand.class,
      AgainstCommand.class,
      MapCommand.class,
      SerialCommand.class
    })
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status: 0 done, 1 failed or slower, 2 bad input. */
  public static void main(String[] args) {
    System.exit(execute(args));
  }

  static int execute(String... args) {
    return new CommandLine(new Main())
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (!(failure instanceof IllegalArgumentException)) {
                throw failure;
              }
              System.err.println("bench/" + command.getCommandName() + ": " + failure.getMessage());
              return 2;
            })
        .execute(args);
  }
}
