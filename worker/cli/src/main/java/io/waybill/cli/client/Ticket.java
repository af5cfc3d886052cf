package io.waybill.cli.client;

import io.waybill.avro.TransportSolution;
import io.waybill.files.report.Outline;
import io.waybill.service.codec.ResultEvent;
import java.util.Optional;

/** What is kept of a submitted problem, to find its result and to print it. */
public record Ticket(String id, Outline outline, Receipt receipt) {

  /** Returns the rejection that stands for the problem, if it was not sent. */
  public Optional<TransportSolution> rejection() {
    return receipt instanceof Receipt.Refused refused
        ? Optional.of(ResultEvent.rejected(id, refused.reason()).toAvro())
        : Optional.empty();
  }
}
