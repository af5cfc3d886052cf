package io.waybill.cli.client;

import io.waybill.files.report.Outline;
import io.waybill.service.codec.ProblemEvent;
import io.waybill.service.codec.ProblemInput;
import io.waybill.solver.model.Appraisal;
import io.waybill.solver.model.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends any number of problems in batches: none waits for the broker to confirm the one before it,
 * and only a batch is remembered. For one thread.
 */
public final class Submission {
  private static final int BATCH = 1000;

  private record Unconfirmed(
      String id, Outline outline, @Nullable Appraisal previous, Supplier<Receipt> receipt) {}

  private final ProblemSender sender;
  private final Function<Problem, @Nullable Appraisal> appraiser;
  private final Consumer<List<Ticket>> onConfirmed;
  private final List<Unconfirmed> batch = new ArrayList<>();
  private long stored;

  /** A submission whose results will need no appraisal of a previous plan. */
  public Submission(ProblemSender sender, Consumer<List<Ticket>> onConfirmed) {
    this(sender, problem -> null, onConfirmed);
  }

  /** Each batch goes to {@code onConfirmed}, in the order in which it was added. */
  public Submission(
      ProblemSender sender,
      Function<Problem, @Nullable Appraisal> appraiser,
      Consumer<List<Ticket>> onConfirmed) {
    this.sender = sender;
    this.appraiser = appraiser;
    this.onConfirmed = onConfirmed;
  }

  /** Sends a problem. One that could not be read keeps its place in the order, as a refusal. */
  public void add(ProblemInput input) {
    if (input instanceof ProblemInput.Read read) {
      ProblemEvent event = read.event();
      Outline outline = Outline.of(event.problem(), read.roads(), read.account(), read.warnings());
      batch.add(
          new Unconfirmed(
              event.id(), outline, appraiser.apply(event.problem()), sender.send(event)));
    } else if (input instanceof ProblemInput.Rejected rejected) {
      Receipt refusal = new Receipt.Refused(rejected.message());
      batch.add(new Unconfirmed(rejected.id(), Outline.UNKNOWN, null, () -> refusal));
    }
    if (batch.size() == BATCH) {
      confirm();
    }
  }

  /** Completes the last batch, and returns how many problems Kafka took in all. */
  public long finish() {
    confirm();
    return stored;
  }

  private void confirm() {
    List<Ticket> tickets =
        batch.stream()
            .map(p -> new Ticket(p.id(), p.outline(), p.previous(), p.receipt().get()))
            .toList();
    batch.clear();
    stored += tickets.stream().filter(t -> t.receipt() instanceof Receipt.Stored).count();
    onConfirmed.accept(tickets);
  }
}
