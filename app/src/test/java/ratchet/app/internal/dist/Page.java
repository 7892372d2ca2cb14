package ratchet.app.internal.dist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The fenced blocks of a page of the manual. Words after a fence's language mark it for the tests:
 * {@code sh test} is run, and {@code toml file=NAME} is saved under that name.
 */
record Page(Path file, List<Block> blocks) {
  static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();

  private static final Pattern FENCED =
      Pattern.compile("^( *)```([^\\n]*)\\n(.*?)^\\1```$", Pattern.MULTILINE | Pattern.DOTALL);

  record Block(String info, String text) {
    boolean isTest() {
      return info.equals("sh test");
    }

    Optional<String> fileName() {
      int at = info.indexOf(" file=");
      return at < 0 ? Optional.empty() : Optional.of(info.substring(at + " file=".length()));
    }
  }

  static Page read(Path file) throws IOException {
    return new Page(
        file,
        FENCED
            .matcher(Files.readString(file))
            .results()
            .map(
                fence ->
                    new Block(
                        fence.group(2).strip(), fence.group(3).indent(-fence.group(1).length())))
            .toList());
  }

  /** Returns the README and the pages under docs. */
  static List<Path> files() throws IOException {
    try (Stream<Path> top = Files.list(CHECKOUT);
        Stream<Path> docs = Files.list(CHECKOUT.resolve("docs"))) {
      return Stream.concat(top, docs)
          .filter(path -> path.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }
}
