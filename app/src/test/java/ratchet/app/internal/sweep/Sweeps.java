package ratchet.app.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import ratchet.app.internal.cli.Invocation;

/** A sweep's file in a scratch directory, and the directories that it is run into. */
record Sweeps(Path file) {
  static Sweeps of(Path directory, String toml) throws IOException {
    return new Sweeps(Files.writeString(directory.resolve("grid.toml"), toml));
  }

  Path out(String name) {
    return file.resolveSibling(name);
  }

  Invocation run(String name, String options) {
    return Invocation.of("sweep " + options, file, "--out", out(name));
  }

  List<Map<String, String>> rows(String name, String table) throws IOException {
    try (CsvReader<NamedCsvRecord> csv =
        CsvReader.builder().ofNamedCsvRecord(out(name).resolve(table))) {
      return csv.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
    }
  }

  List<Path> files(String name) throws IOException {
    try (Stream<Path> files = Files.walk(out(name))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** Asserts that a directory has the tables of one undisturbed thread. */
  void hasTheTablesOfOneProcess(String name) {
    run("plain", "--threads 1 --kernel scalar").succeeds();
    for (String table : List.of("replicates.csv", "summary.csv")) {
      assertThat(out(name).resolve(table)).hasSameBinaryContentAs(out("plain").resolve(table));
    }
  }
}
