package io.waybill.service.codec;

import io.waybill.solver.model.Method;
import io.waybill.solver.model.Roads;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One problem of a file, or the reason why it could not be read. */
public sealed interface ProblemInput {
  /** Returns the problem's id, or the file's name where that is all there is. */
  String id();

  /**
   * A problem that was read. The solver has yet to validate it.
   *
   * @param account what was read from where, if the problem came from tables
   * @param warnings what the reader found not to add up
   * @param roads the distances in those tables, if there are any
   */
  record Read(
      ProblemEvent event, List<String> account, List<String> warnings, @Nullable Roads roads)
      implements ProblemInput {
    /** A problem that needed no interpreting. */
    public Read(ProblemEvent event) {
      this(event, List.of(), List.of(), null);
    }

    @Override
    public String id() {
      return event.id();
    }

    /** Returns the event with its own method replaced, unless {@code method} is null. */
    public ProblemEvent withMethod(@Nullable Method method) {
      return event.withMethod(method);
    }
  }

  /** A problem that could not be read. The message names the file and the place in it. */
  record Rejected(String id, String message) implements ProblemInput {
    /** Returns the {@code REJECTED} answer that stands for it in the output. */
    public ResultEvent answer() {
      return ResultEvent.rejected(id, message);
    }
  }
}
