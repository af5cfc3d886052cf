package io.waybill.cli.client;

import io.waybill.avro.TransportSolution;
import io.waybill.files.report.Outline;
import io.waybill.service.codec.ResultEvent;
import io.waybill.solver.model.Appraisal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of a submitted problem, to find its result and to print it.
 *
 * @param previous what its previous plan would do, for which a result of version 2 has no room
 */
public record Ticket(String id, Outline outline, @Nullable Appraisal previous, Receipt receipt) {

  /** Puts the appraisal into a re-plan that lacks it, and returns that result. */
  TransportSolution completed(TransportSolution result) {
    boolean lacksIt = result.getPreviousTotal() == null && result.getPreviousFaults().isEmpty();
    if (previous != null && result.getMoved() != null && lacksIt) {
      result.setPreviousTotal(previous.total());
      result.setPreviousFaults(previous.faults());
    }
    return result;
  }

  /** Returns the rejection that stands for the problem, if it was not sent. */
  public Optional<TransportSolution> rejection() {
    return receipt instanceof Receipt.Refused refused
        ? Optional.of(ResultEvent.rejected(id, refused.reason()).toAvro())
        : Optional.empty();
  }
}
