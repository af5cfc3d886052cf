import io.waybill.avro.TransportProblem;
import io.waybill.serdes.ProblemDeserializer;
import io.waybill.serdes.ProblemSerializer;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Problem;
import java.util.List;

/** Uses the libraries, and prints what it got from them. */
public final class Consumer {
  public static void main(String[] args) {
    Lane lane = Lane.of("A", "B", 2.5).withTrucks(7, 3);
    Problem problem = Problem.builder().origin("A", 5).destination("B", 4).lane(lane).build();
    TransportProblem event =
        TransportProblem.newBuilder()
            .setId("sent")
            .setOrigins(List.of())
            .setDestinations(List.of())
            .build();
    byte[] bytes = new ProblemSerializer().serialize("topic", event);
    String id = new ProblemDeserializer().deserialize("topic", bytes).getId();
    System.out.println(id + " " + Solver.solve(problem).plan().total().toPlainString());
  }
}
