package io.waybill.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Ends a command with one line on standard error and {@link ExitStatus#FAILED}. */
public final class CommandFailure extends RuntimeException {
  /** The message names the cause and, where there is one, the remedy. */
  public CommandFailure(String message) {
    super(message);
  }

  /** Keeps the cause for {@code WAYBILL_STACK_TRACES}. */
  public CommandFailure(String message, Throwable cause) {
    super(message, cause);
  }

  /** Returns the failure to write a file. */
  public static CommandFailure toWrite(Path path, IOException e) {
    String cause = e.getMessage();
    if (e instanceof NoSuchFileException) {
      cause = "its folder does not exist";
    } else if (e instanceof AccessDeniedException) {
      cause = "no permission";
    } else if (e instanceof FileSystemException fault) {
      cause = fault.getReason();
    }
    return new CommandFailure("cannot write " + path + ": " + cause, e);
  }
}
