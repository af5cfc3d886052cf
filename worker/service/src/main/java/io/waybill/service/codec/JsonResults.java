package io.waybill.service.codec;

import io.waybill.avro.TransportSolution;
import io.waybill.serdes.wire.AvroOutput;
import io.waybill.serdes.wire.EventType;
import io.waybill.serdes.wire.InvalidJsonException;
import io.waybill.serdes.wire.JsonEvents;
import io.waybill.serdes.wire.MalformedEventException;
import io.waybill.serdes.wire.Quotes;
import io.waybill.serdes.wire.RecordReader;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Load;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads results back from JSON text: as {@link JsonLines} wrote them, indented, or in an array. */
public final class JsonResults {
  private static final RecordReader<TransportSolution> READER =
      new RecordReader<>(EventType.SOLUTION, new TransportSolution());

  private JsonResults() {}

  /**
   * Hands over each result in turn.
   *
   * @throws InvalidProblemException naming the {@code path} and the place, at anything else
   */
  public static void read(String path, String text, Consumer<TransportSolution> action) {
    JsonEvents events = new JsonEvents(EventType.SOLUTION, new StringReader(text), 0);
    try {
      while (events.next()) {
        action.accept(READER.read(events.read("", new AvroOutput(0, AvroOutput.NO_LIMIT))));
      }
    } catch (InvalidJsonException | MalformedEventException e) {
      throw new InvalidProblemException(path + ": " + e.getMessage());
    }
  }

  /**
   * Returns the shipments of the only plan in the text, or of several the last with this id.
   *
   * @throws InvalidProblemException if there is no such plan
   */
  public static List<Load> previousPlan(String path, String text, String problemId) {
    List<TransportSolution> plans = new ArrayList<>();
    read(
        path,
        text,
        result -> {
          if (result.getTotalCost() != null) {
            plans.add(result);
          }
        });
    if (plans.isEmpty()) {
      throw new InvalidProblemException(path + ": holds no plan");
    }
    TransportSolution chosen =
        plans.stream()
            .filter(plan -> plans.size() == 1 || plan.getProblemId().equals(problemId))
            .reduce((earlier, later) -> later)
            .orElseThrow(
                () ->
                    new InvalidProblemException(
                        "%s: none of its %s plans has the id %s"
                            .formatted(path, plans.size(), Quotes.quoted(problemId))));
    return chosen.getShipments().stream()
        .map(
            s ->
                new Load(
                    s.getOrigin(),
                    s.getDestination(),
                    s.getCarrier(),
                    s.getProduct(),
                    s.getQuantity()))
        .toList();
  }
}
