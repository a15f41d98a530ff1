package dev.faultcast.cli.terminal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The user asked for something that cannot be done. The message is the one line they see. */
public final class UsageException extends RuntimeException {
  public UsageException(String message) {
    super(message);
  }

  /** For a file or folder that cannot be used. */
  public static UsageException of(String action, Path path, IOException cause) {
    String why = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      why = "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      why = "permission denied";
    } else if (cause instanceof FileAlreadyExistsException) {
      why = "a file is in the way";
    } else if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      why = failure.getReason();
    }
    return new UsageException("cannot " + action + " " + path + ": " + why);
  }
}
