package ratchet.app.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands that the manual marks as quick, as described in {@link Page}. */
class DocumentedCommandsTest {
  @Test
  void everyMarkedBlockSucceeds(@TempDir Path scratch) throws Exception {
    List<Shell.Job> pages = new ArrayList<>();
    try {
      for (Path file : Page.files()) {
        Page page = Page.read(file);
        if (page.blocks().stream().anyMatch(Page.Block::isTest)) {
          pages.add(start(page, Files.createDirectory(scratch.resolve(file.getFileName()))));
        }
      }
      assertThat(pages).isNotEmpty();
      for (Shell.Job page : pages) {
        page.exits(0);
      }
    } finally {
      pages.forEach(Shell.Job::close);
    }
  }

  private static Shell.Job start(Page page, Path directory) throws IOException {
    copyExamples(directory);
    StringBuilder script = new StringBuilder("echo " + page.file().getFileName() + "\n");
    for (Page.Block block : page.blocks()) {
      if (block.isTest()) {
        script.append(block.text());
      }
      block
          .fileName()
          .ifPresent(name -> script.append("cat >" + name + " <<'END'\n" + block.text() + "END\n"));
    }
    return new Shell(directory).start(Map.of(), "-euxo", "pipefail", "-c", script.toString());
  }

  private static void copyExamples(Path directory) throws IOException {
    try (Stream<Path> examples = Files.walk(Page.CHECKOUT.resolve("examples"))) {
      for (Path example : examples.toList()) {
        Files.copy(example, directory.resolve(Page.CHECKOUT.relativize(example)));
      }
    }
  }
}
