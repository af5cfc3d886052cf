package io.waybill.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.files.previous.PreviousPlans;
import io.waybill.files.previous.SavedPlan;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PreviousPlansTest {
  private static final String HEADING =
      "problem,status,kind,origin,destination,quantity,total_cost";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachPlanOfACsvFileEndsAtItsResult(boolean semicolons) throws IOException {
    String text =
        HEADING
            + """

        a,OPTIMAL,shipment,'=A,B,1.250,
        a,OPTIMAL,surplus,A,,7,
        a,OPTIMAL,result,,,,3
        b,REJECTED,result,,,,
        c,OPTIMAL,result,,,,0
        """
            + HEADING
            + ",carrier\na,SHORT,shipment,A,B,2,,rail\na,SHORT,result,,,,3,\n";
    assertThat(
            PreviousPlans.read(
                Week12.write(
                    folder, "p.csv", semicolons ? text.replace(',', ';').replace('.', ',') : text)))
        .containsExactly(
            new SavedPlan("a", List.of(new Load("=A", "B", null, 1.25))),
            new SavedPlan("c", List.of()),
            new SavedPlan("a", List.of(new Load("A", "B", "rail", 2))));
  }

  @Test
  void aWorkbookHasItsPlansInTheSheetsOfShipments() throws IOException {
    Path file = folder.resolve("p.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      WorkbookTest.sheet(book, "Changes", "From,To,Quantity\nX,Y,9");
      WorkbookTest.sheet(book, "Shipments", "Plan,Problem,From,To,Quantity\n1,a,A,B,1\n2,a,A,B,2");
      WorkbookTest.sheet(book, "Shipments 2", "Plan,Problem,From,To,Quantity\n2,a,A,C,3");
    }
    assertThat(PreviousPlans.read(file))
        .containsExactly(
            new SavedPlan("a", List.of(new Load("A", "B", null, 1))),
            new SavedPlan("a", List.of(new Load("A", "B", null, 2), new Load("A", "C", null, 3))));
  }

  @Test
  void namesThatASpreadsheetChangedAreSpeltAsInTheProblem() throws IOException {
    Problem problem = Problem.builder().origin("01067", 1).destination("Le  Havre\t", 1).build();
    Path file =
        Week12.write(
            folder,
            "p.csv",
            "From,To,Quantity\n1067,Le  Havre\\t,4\nGone,Le Havre\\t,1\nTotal,,5\n");
    assertThat(PreviousPlans.read(file).get(0).loadsFor(problem))
        .containsExactly(
            new Load("01067", "Le  Havre\t", null, 4), new Load("Gone", "Le  Havre\t", null, 1));
  }

  @Test
  void aNameThatCouldStandForTwoIsRefusedAndOneThatIsGoneStaysGone() throws IOException {
    Problem problem =
        Problem.builder().origin("01", 1).origin("001", 1).destination("Plant A", 1).build();
    SavedPlan gone =
        new SavedPlan(
            null, List.of(new Load("01", "Plant A", " ", 1), new Load("01", "Plant  A", null, 2)));

    assertThat(gone.loadsFor(problem))
        .containsExactly(new Load("01", "Plant A", null, 1), gone.loads().get(1));
    assertThatThrownBy(
            () -> new SavedPlan(null, List.of(new Load("1", "Plant A", null, 1))).loadsFor(problem))
        .hasMessageContaining("\"1\" could be any of \"01\", \"001\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "From,To,Cost / A,B,1|holds no plan",
        "From,To,Quantity / A,B,-1|(C2)",
        "From,To,Quantity / ,B,1|origin is missing"
      })
  void whatIsNoPlanIsRefused(String table, String message) {
    assertThatThrownBy(
            () -> PreviousPlans.read(Week12.write(folder, "p.csv", table.replace(" / ", "\n"))))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aShipmentWithAMisspeltProblemIsRefusedAndNotDropped(@TempDir Path own) throws IOException {
    Path file =
        Files.writeString(
            own.resolve("plan.csv"),
            """
        problem,status,kind,origin,destination,quantity,total_cost
        WEEK,OPTIMAL,shipment,A,X,3,
        week,OPTIMAL,shipment,A,Y,4,
        week,OPTIMAL,result,,,,7
        """);

    assertThatThrownBy(() -> PreviousPlans.read(file))
        .hasMessageContaining("shipments of \"WEEK\"");
  }
}
