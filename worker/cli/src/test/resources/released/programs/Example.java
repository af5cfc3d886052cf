import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Method;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import java.time.Duration;

public class Example {
  public static void main(String[] arguments) {
    Problem problem =
        Problem.builder()
            .origin("Köln", 10)
            .origin("Gent", 8)
            .destination("Lyon", 8)
            .destination("Nîmes", 6)
            .costs(new double[][] {{2, 5}, {Problem.NO_COST, 3}})
            .build();
    SolveOptions options =
        SolveOptions.DEFAULT.withMethod(Method.VOGEL).withTimeLimit(Duration.ofSeconds(5));

    Solution solution = Solver.solve(problem, options);

    System.out.println(solution.status() + " " + solution.plan().total()); // OPTIMAL 34
    solution.plan().shipments().forEach(System.out::println);
  }
}
