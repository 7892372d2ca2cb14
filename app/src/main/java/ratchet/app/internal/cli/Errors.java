package ratchet.app.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import ratchet.engine.ModelException;

/** Turns what a command throws into a message and an exit status. */
public final class Errors {
  private Errors() {}

  /** Returns the cause of an I/O failure in words; the JDK often gives only a path. */
  public static String describe(IOException e) {
    if (e instanceof FileSystemException failure && failure.getReason() == null) {
      return failure.getMessage() + ": " + reason(failure);
    }
    return e.getMessage() == null ? e.toString() : e.getMessage();
  }

  /** Prints a failure and returns its status. Only a bug gets a stack trace. */
  static int report(Throwable failure, Console console) {
    if (failure instanceof UncheckedIOException e && e.getCause() != null) {
      return report(e.getCause(), console);
    } else if (failure instanceof StandardOutput.ClosedException) {
      return Exit.DONE;
    } else if (failure instanceof BadInputException) {
      console.note(String.valueOf(failure.getMessage()));
      return Exit.BAD_INPUT;
    } else if (failure instanceof ModelException e) {
      console.note("--" + e.parameter() + " " + e.problem());
      return Exit.BAD_INPUT;
    } else if (failure instanceof IOException e) {
      console.note(describe(e));
    } else if (failure instanceof OutOfMemoryError) {
      console.note("out of memory: " + failure.getMessage() + ". Try fewer --threads");
    } else {
      console.note("this is a bug in ratchet " + Version.number() + ":");
      failure.printStackTrace(console.err());
    }
    return Exit.FAILED;
  }

  private static String reason(FileSystemException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or directory";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileAlreadyExistsException) {
      return "already exists";
    } else if (e instanceof NotDirectoryException) {
      return "not a directory";
    }
    return e instanceof DirectoryNotEmptyException ? "not empty" : "cannot be used";
  }
}
