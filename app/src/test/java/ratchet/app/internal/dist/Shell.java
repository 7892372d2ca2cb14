package ratchet.app.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import ratchet.app.Main;

/** Bash in a scratch directory, where {@code ratchet} and {@code ./ratchet} are this build. */
final class Shell {
  private final Path directory;

  Shell(Path directory) throws IOException {
    this.directory = directory;
    install(
        "ratchet",
        """
        exec "$JAVA_HOME/bin/java" --add-modules jdk.incubator.vector -XX:+UseSerialGC \\
          -XX:TieredStopAtLevel=1 -cp "$RATCHET_TEST_CLASSES" %s "$@"
        """
            .formatted(Main.class.getName()));
  }

  /** Puts a command on the PATH. */
  void install(String name, String script) throws IOException {
    Path file = Files.writeString(directory.resolve(name), "#!/bin/sh\n" + script);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  /** Starts bash with some arguments and further variables. */
  Job start(Map<String, String> variables, String... arguments) throws IOException {
    Path log = Files.createTempFile(directory, ".shell", ".log");
    ProcessBuilder bash = new ProcessBuilder("bash").directory(directory.toFile());
    bash.command().addAll(List.of(arguments));
    Map<String, String> environment = bash.environment();
    environment.merge("PATH", directory.toString(), (old, own) -> own + File.pathSeparator + old);
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("RATCHET_TEST_CLASSES", System.getProperty("java.class.path"));
    environment.putAll(variables);
    Process process = bash.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    process.getOutputStream().close();
    return new Job(process, log);
  }

  record Job(Process process, Path log) implements AutoCloseable {
    void exits(int status) throws IOException, InterruptedException {
      boolean ended = process.waitFor(5, TimeUnit.MINUTES);
      assertThat(ended).as("has not ended:%n%s", Files.readString(log)).isTrue();
      assertThat(process.exitValue()).as("%s", Files.readString(log)).isEqualTo(status);
    }

    @Override
    public void close() {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
