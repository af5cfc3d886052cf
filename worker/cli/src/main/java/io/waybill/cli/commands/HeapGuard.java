package io.waybill.cli.commands;

import io.waybill.service.codec.ProblemInput;
import java.util.function.Consumer;

/** Keeps one problem that exhausts the heap from stopping those after it. */
final class HeapGuard {
  private HeapGuard() {}

  /** Returns the action, which gets a rejection in place of a problem that it has no room for. */
  static Consumer<ProblemInput> around(Consumer<ProblemInput> action) {
    return input -> {
      try {
        action.accept(input);
      } catch (OutOfMemoryError e) {
        action.accept(
            new ProblemInput.Rejected(
                input.id(), "does not fit in memory; allow more, as by JAVA_OPTS=-Xmx8g"));
      }
    };
  }
}
