package ratchet.app.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import ratchet.app.internal.cli.Console;
import ratchet.app.internal.cli.Exit;
import ratchet.app.internal.cli.StopSignal;
import ratchet.app.internal.params.Key;
import ratchet.app.internal.params.Parameters;
import ratchet.app.internal.params.Study;
import ratchet.app.internal.report.Report;
import ratchet.app.internal.rundir.RunWriter;

/** What run and resume both do once they hold a run directory. */
final class DirectoryRun {
  private DirectoryRun() {}

  /** Simulates until the run is finished or stopped, and returns the exit status. */
  static int complete(
      Console console, Parameters given, Study study, RunWriter writer, StopSignal stop)
      throws IOException {
    Path path = Path.of(given.text(Key.OUT));
    boolean finished =
        writer.advance(
            leg ->
                Supervisor.simulate(
                    console, given, study.until(leg.lastGeneration()), leg.rows(), leg, stop));
    if (!finished) {
      console.note(
          "stopped by " + stop.cause() + " and saved; 'ratchet resume " + path + "' continues");
      return Exit.STOPPED;
    }
    Report.writeOrWarn(path, console);
    if (!given.isOn(Key.QUIET)) {
      console.note("finished; the tables and " + RunWriter.REPORT + " are in " + path);
    }
    return Exit.DONE;
  }
}
