package io.waybill.files.report.plain;

import static io.waybill.files.report.Reports.network;
import static io.waybill.files.report.Reports.replanned;
import static io.waybill.files.report.Reports.serving;
import static io.waybill.files.report.Reports.solved;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.files.report.Report;
import io.waybill.files.report.Reports;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

class PlanCsvTest {
  private static final String FIXED =
      "problem,status,kind,origin,destination,quantity,unit_cost,cost,price,total_cost,message";

  private final Report simple = solved("a", serving("Lyon", "Bern"));

  @Test
  void aPlanWithoutNewFieldsHasTheFixedColumnsAlone() {
    assertThat(csv(false, simple))
        .isEqualTo(
            "\uFEFF"
                + FIXED
                + "\r\na,OPTIMAL,shipment,Lyon,Bern,1,2.5,2.5,,,\r\na,OPTIMAL,result,,,,,,,2.5,\r\n");
  }

  @Test
  void oneRowOfHeadingsFitsALaterPlanThatNeedsMoreColumns() throws IOException {
    String csv = csv(false, simple, solved("b", network()));
    assertThat(csv)
        .startsWith(
            "\uFEFF" + FIXED + ",carrier,depot,handled,throughput,supply_cost,handling_cost\r\n");
    assertThat(rows(csv))
        .allMatch(row -> row.size() == 17)
        .anySatisfy(
            row -> assertThat(row).containsEntry("carrier", "Rail").containsEntry("quantity", "40"))
        .anySatisfy(
            row -> assertThat(row).containsEntry("depot", "Kassel").containsEntry("handled", "60"));
  }

  @Test
  void withoutAnEndTheHeadingsComeAgainOnlyWhenTheyGrow() {
    String csv = csv(true, simple, simple, solved("b", network()), simple);
    assertThat(csv.lines().filter(line -> line.contains(FIXED))).hasSize(2);
  }

  @Test
  void changesMarginsAndRangesLeaveTheQuantitiesToBeSummed() throws IOException {
    List<Map<String, String>> rows = rows(csv(false, solved("b", replanned().explain(true))));
    assertThat(rows)
        .filteredOn(row -> !row.get("quantity").isEmpty())
        .allMatch(row -> row.get("kind").matches("shipment|surplus"));
    assertThat(rows)
        .anySatisfy(
            row -> assertThat(row).containsEntry("before", "15").containsEntry("after", "0"))
        .anySatisfy(
            row ->
                assertThat(row)
                    .containsEntry("depot", "Kassel")
                    .containsEntry("total_per_unit", "-1.5"))
        .anySatisfy(
            row -> assertThat(row).containsEntry("kind", "range").containsEntry("lowest", "4"));
  }

  @Test
  void eitherSeparatorIsQuotedSoThatNoSpreadsheetFindsAFormula() {
    Report report = solved("a", serving("a;=1+1", "b,=2+2", "c\t=3+3"));
    assertThat(csv(false, report)).contains(",\"a;=1+1\",", "c\\u0009=3+3").doesNotContain("\t");
    StringWriter out = new StringWriter();
    Reports.write(new PlanCsv(new CsvWriter(new PrintWriter(out), true), false, false), report);
    assertThat(out.toString()).contains(";\"b,=2+2\";1;2,5;");
  }

  private static String csv(boolean live, Report... reports) {
    StringWriter out = new StringWriter();
    Reports.write(new PlanCsv(new CsvWriter(new PrintWriter(out), false), false, live), reports);
    return out.toString();
  }

  private static List<Map<String, String>> rows(String csv) throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    return format.parse(new StringReader(csv.substring(1))).stream().map(CSVRecord::toMap).toList();
  }
}
