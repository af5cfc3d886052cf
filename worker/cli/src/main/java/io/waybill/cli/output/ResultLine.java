package io.waybill.cli.output;

import io.waybill.avro.TransportSolution;
import io.waybill.files.text.Figures;
import io.waybill.files.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A result in one line, for a list that a person reads. */
final class ResultLine {
  private ResultLine() {}

  static String of(TransportSolution result) {
    List<String> facts = new ArrayList<>();
    if (result.getExactTotalCost() != null) {
      facts.add("total " + Figures.grouped(new BigDecimal(result.getExactTotalCost())));
      facts.add(Text.count(result.getShipments().size(), "shipment"));
    }
    if (result.getMessage() != null) {
      facts.add(Text.shortened(result.getMessage()));
    }
    return Text.printable(
        "%-10s  %s: %s"
            .formatted(
                result.getStatus(),
                Text.shortened(result.getProblemId()),
                String.join(", ", facts)));
  }
}
