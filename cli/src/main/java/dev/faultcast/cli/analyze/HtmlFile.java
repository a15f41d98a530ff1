package dev.faultcast.cli.analyze;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.faultcast.cli.terminal.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Where {@code --html} writes. */
final class HtmlFile {
  private final Path path;

  /** Refuses a path that is one of the inputs, before any work is done. */
  HtmlFile(Path path, List<String> inputs) {
    this.path = path;
    if (inputs.stream().anyMatch(this::isSame)) {
      throw new UsageException("--html " + path + " would overwrite the input; give another name");
    }
  }

  private boolean isSame(String input) {
    try {
      return Files.isSameFile(path, Path.of(input));
    } catch (IOException | InvalidPathException e) {
      // One of the two does not exist yet, or the input is a glob.
      return false;
    }
  }

  void write(String page) {
    try {
      Files.write(path, page.getBytes(UTF_8));
    } catch (IOException e) {
      throw UsageException.of("write", path, e);
    }
  }
}
