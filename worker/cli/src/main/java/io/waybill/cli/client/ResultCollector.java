package io.waybill.cli.client;

import io.waybill.avro.Source;
import io.waybill.avro.TransportSolution;
import io.waybill.cli.CommandFailure;
import io.waybill.cli.output.ProgressLine;
import io.waybill.cli.output.SolutionPrinter;
import io.waybill.files.text.Figures;
import io.waybill.files.text.Text;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.common.errors.SerializationException;

/**
 * Waits for the results of our own problems, and prints them in the order of the problems. A result
 * is ours if its source is a record that we sent: an id can come again, from us or from anybody.
 */
public final class ResultCollector {
  private final ResultReader reader;
  private final Duration timeout;
  private final SolutionPrinter printer;
  private final ProgressLine progress;

  private final Set<ByteBuffer> keys = new HashSet<>();
  private final Set<Source> awaited = new HashSet<>();
  private final Map<Source, TransportSolution> arrived = new HashMap<>();
  private String unreadable = "";

  /**
   * Must be made before the first problem is sent, since it passes over earlier results.
   *
   * @param timeout the longest wait in which none of our results arrives
   */
  public ResultCollector(
      ResultReader reader, Duration timeout, SolutionPrinter printer, ProgressLine progress) {
    this.reader = reader;
    this.timeout = timeout;
    this.printer = printer;
    this.progress = progress;
    reader.skipToEnd();
  }

  /** Prints each ticket's result. At the time-out it prints those that came, and then fails. */
  public void collect(List<Ticket> tickets) {
    expect(tickets);
    List<Ticket> unanswered = new ArrayList<>();
    for (Ticket ticket : tickets) {
      if (unanswered.isEmpty()) {
        await(ticket);
      }
      take(ticket)
          .ifPresentOrElse(
              result -> printer.print(ticket.completed(result), ticket.outline()),
              () -> unanswered.add(ticket));
    }
    if (!unanswered.isEmpty()) {
      throw timedOut(unanswered);
    }
  }

  private void expect(List<Ticket> tickets) {
    keys.clear();
    for (Ticket ticket : tickets) {
      if (ticket.receipt() instanceof Receipt.Stored stored) {
        keys.add(ByteBuffer.wrap(ProblemSender.keyOf(ticket.id())));
        awaited.add(stored.source());
      }
    }
  }

  private void await(Ticket ticket) {
    if (ticket.receipt() instanceof Receipt.Stored stored) {
      progress.show("Waiting for a worker to answer " + ticket.id());
      long lastArrival = System.nanoTime();
      while (awaited.contains(stored.source())
          && System.nanoTime() - lastArrival < timeout.toNanos()) {
        int before = awaited.size();
        reader.poll().stream().filter(result -> result.hasKeyAmong(keys)).forEach(this::keepIfOurs);
        lastArrival = awaited.size() < before ? System.nanoTime() : lastArrival;
      }
      progress.clear();
    }
  }

  private void keepIfOurs(ResultRecord record) {
    try {
      TransportSolution result = record.decode();
      if (awaited.remove(result.getSource())) {
        arrived.put(result.getSource(), result);
      }
    } catch (SerializationException e) {
      // It may be somebody else's, so it matters only if ours never comes.
      unreadable = "the result at " + record.place() + " cannot be read: " + e.getMessage();
    }
  }

  private Optional<TransportSolution> take(Ticket ticket) {
    return ticket.receipt() instanceof Receipt.Stored stored
        ? Optional.ofNullable(arrived.remove(stored.source()))
        : ticket.rejection();
  }

  private CommandFailure timedOut(List<Ticket> unanswered) {
    if (!unreadable.isEmpty()) {
      return new CommandFailure(unreadable);
    }
    String problems = Text.shortened(unanswered.get(0).id());
    if (unanswered.size() > 1) {
      problems += " and " + Text.count(unanswered.size() - 1, "other problem");
    }
    return new CommandFailure(
        "no worker answered %s within %s. What was sent stays in Kafka: start 'waybill worker' or raise --timeout, and see 'waybill results'"
            .formatted(problems, Figures.time(timeout.toNanos())));
  }
}
