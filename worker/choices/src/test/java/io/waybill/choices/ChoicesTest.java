package io.waybill.choices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.waybill.solver.SolveOptions;
import io.waybill.solver.Solver;
import io.waybill.solver.model.Appraisal;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Load;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Outage;
import io.waybill.solver.model.Plan;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Solution;
import io.waybill.solver.model.Status;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChoicesTest {
  /** Near is cheaper for each unit, and dearer to open. */
  private static Problem.Builder twoSites(double demand) {
    return Problem.builder()
        .origin(Origin.of("Near", 10).withFixedCost(30))
        .origin(Origin.of("Far", 10).withFixedCost(5))
        .destination("Lyon", demand)
        .costs(new double[][] {{1}, {4}});
  }

  @Test
  void opensTheSitesThatPay() {
    Solution few = Solver.solve(twoSites(8).build());
    Solution many = Solver.solve(twoSites(9).build());

    assertThat(few.plan().open()).containsExactly("Far");
    assertThat(few.plan().total()).isEqualByComparingTo("37");
    assertThat(many.plan().open()).containsExactly("Near");
    assertThat(many.breakdown().fixed()).isEqualTo(30);
    assertThat(many.bound()).isEqualTo(39);
    assertThat(many.prices()).isNull();
  }

  @Test
  void meetsAllThatTheOpenSitesCanAndSaysWhereItIsShort() {
    Solution solution = Solver.solve(twoSites(14).maxOpen(1).build());

    assertThat(solution.status()).isEqualTo(Status.SHORT);
    assertThat(solution.message()).contains("firm demand of 4").endsWith("\"Lyon\"");
    assertThat(solution.plan().total()).isEqualByComparingTo("40");
  }

  @Test
  void namesTheLaneThatNoChoiceGetsRoundAndNoLaneThatIsMerelyFull() {
    Problem.Builder problem =
        Problem.builder()
            .origin(Origin.of("Köln", 100).withFixedCost(1))
            .depot(Depot.of("Metz"))
            .destination("Lyon", 10)
            .destination("Bern", 10)
            .lane(Lane.of("Köln", "Metz", 1).withCapacity(10))
            .lane(Lane.of("Metz", "Lyon", 1).withCapacity(4).by("Rail"))
            .lane(Lane.of("Metz", "Lyon", 2).withTrucks(1, 3))
            .lane("Metz", "Bern", 9);

    assertThat(Solver.solve(problem.build()).message())
        .endsWith(
            "; whatever is chosen, Lyon and Bern need 20 but can get only 10, from Köln;"
                + " Köln → Metz (capacity 10) can carry no more");
  }

  @Test
  void namesTheBottleneckOfOneProduct() {
    Problem.Builder problem =
        Problem.builder()
            .origin(
                Origin.of("Gent", 40)
                    .withProducts(
                        List.of(
                            new Origin.Product("Ale", 20, 0), new Origin.Product("Ice", 20, 0))))
            .destination(
                Destination.of("Lyon", 20)
                    .withProducts(
                        List.of(
                            new Destination.Product("Ale", 10, null),
                            new Destination.Product("Ice", 10, null))))
            .lane(Lane.of("Gent", "Lyon", 5).withCapacity(6).by("Reefer"))
            .lane(
                Lane.of("Gent", "Lyon", 1)
                    .withProducts(List.of(new Lane.Product("Ice", Problem.NO_COST))));

    assertThat(Solver.solve(problem.build()).message())
        .endsWith(
            "of \"Ice\", Lyon needs 10 but can get only 6, from Gent;"
                + " Gent → Lyon by Reefer (capacity 6) can carry no more");
  }

  @Test
  void paysForEachTruckBegun() {
    Problem problem =
        Problem.builder()
            .origin("Köln", 100)
            .destination("Lyon", 70)
            .lane(Lane.of("Köln", "Lyon", 0).by("Full").withTrucks(600, 33))
            .lane(Lane.of("Köln", "Lyon", 40).by("Groupage"))
            .build();

    Plan plan = Solver.solve(problem).plan();

    assertThat(plan.trucks()).containsExactly(new Plan.Trucks("Köln", "Lyon", "Full", 2));
    assertThat(plan.total()).isEqualByComparingTo("1360");
  }

  @Test
  void minimumsThatNoChoiceMeetsAreInfeasible() {
    Problem problem =
        twoSites(8)
            .lane(Lane.of("Near", "Lyon", 1).withMinimum(1))
            .lane(Lane.of("Far", "Lyon", 4).withMinimum(1))
            .maxOpen(1)
            .build();

    Solution solution = Solver.solve(problem);

    assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solution.message()).contains("\"Near\" to \"Lyon\"");
  }

  /** Each pair of three products shares a lane that takes one unit, so halves would ship more. */
  @Test
  void productsShipWholeUnitsWhereHalvesWouldBeCheaper() {
    List<String> names = List.of("a", "b", "c");
    Problem.Builder problem = Problem.builder().tolerance(0);
    for (int k = 0; k < 3; k++) {
      String name = names.get(k);
      String next = names.get((k + 1) % 3);
      String last = names.get((k + 2) % 3);
      problem
          .origin(
              Origin.of("Make " + name, 1).withProducts(List.of(new Origin.Product(name, 1, 0))))
          .destination(
              Destination.of("Sell " + name, 1)
                  .withProducts(List.of(new Destination.Product(name, 1, 10.0))))
          .depot(Depot.of("Hub " + name).withThroughput(1))
          .lane("Make " + name, "Hub " + name, 1)
          .lane(
              Lane.of("Hub " + name, "Hub " + next, 1)
                  .withProducts(
                      List.of(
                          new Lane.Product(last, Problem.NO_COST),
                          new Lane.Product(next, Problem.NO_COST))))
          .lane("Hub " + next, "Sell " + name, 1);
    }

    Solution solution = Solver.solve(problem.build());

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.plan().total()).isEqualByComparingTo("23");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e12})
  void theSizeOfTheMoneyUnitChangesNoChoice(double unit) {
    Problem plain = Networks.sites(6, 30, true).tolerance(0).build();
    Problem scaled =
        plain.toBuilder()
            .origins(
                plain.origins().stream()
                    .map(it -> it.withFixedCost(it.fixedCost() * unit))
                    .toList())
            .costs(
                Arrays.stream(plain.costs())
                    .map(row -> Arrays.stream(row).map(it -> it * unit).toArray())
                    .toArray(double[][]::new))
            .build();

    Solution solution = Solver.solve(scaled);

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.plan().total())
        .isEqualByComparingTo(
            Solver.solve(plain).plan().total().multiply(BigDecimal.valueOf(unit)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 1e6, 1e11})
  void theSizeOfTheQuantityUnitChangesNoChoice(double unit) {
    Problem plain = Networks.sites(6, 30, false).tolerance(0).build();
    Problem scaled =
        plain.toBuilder()
            .origins(
                plain.origins().stream()
                    .map(
                        it ->
                            it.withSupply(it.supply() * unit).withFixedCost(it.fixedCost() * unit))
                    .toList())
            .destinations(
                plain.destinations().stream()
                    .map(it -> Destination.of(it.name(), it.demand() * unit))
                    .toList())
            .build();

    Solution solution = Solver.solve(scaled);

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.plan().total())
        .isEqualByComparingTo(
            Solver.solve(plain).plan().total().multiply(BigDecimal.valueOf(unit)));
  }

  /** An engine's tolerance would let the last unit through a site that counts as closed. */
  @Test
  void oneUnitInABillionOpensItsSite() {
    Problem problem =
        Problem.builder()
            .origin(Origin.of("Large", 1e9).withFixedCost(5))
            .origin(Origin.of("Dear", 1e9).withFixedCost(1e9))
            .origin(Origin.of("Small", 1).withFixedCost(2e9))
            .destination("Lyon", 1e9 + 1)
            .costs(new double[][] {{1}, {2}, {1}})
            .build();

    Solution solution = Solver.solve(problem);

    assertThat(solution.plan().open()).containsExactly("Large", "Dear");
    assertThat(solution.status()).as(solution.message()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aStoppedSearchGivesItsPlanAndABound() {
    List<Double> gaps = new ArrayList<>();
    SolveOptions options =
        SolveOptions.DEFAULT
            .withSearching((total, gap) -> gaps.add(gap))
            .withStopRequest(() -> gaps.stream().anyMatch(Double::isFinite));

    Solution solution = Solver.solve(Networks.endless(), options);

    assertThat(solution.status()).isEqualTo(Status.TIMED_OUT);
    assertThat(solution.plan().shortages()).isEmpty();
    assertThat(solution.bound()).isPositive().isLessThan(solution.plan().total().doubleValue());
  }

  @Test
  void givesNoWorsePlanThanThePreviousOne() {
    Problem problem = Networks.sites(8, 40, true).build();
    Solution best = Solver.solve(problem);

    Solution again =
        Solver.solve(problem.toBuilder().previous(best.loads()).tolerance(0.9).build());

    assertThat(again.plan().total()).isLessThanOrEqualTo(best.plan().total());
    assertThat(again.replan().previous())
        .isEqualTo(new Appraisal(best.plan().total().doubleValue(), List.of()));
  }

  @Test
  void outagesChooseAfresh() {
    List<Outage> outages =
        Solver.outages(twoSites(9).build(), SolveOptions.DEFAULT, (done, all) -> {});

    assertThat(outages)
        .extracting(Outage::name, it -> it.total().intValueExact())
        .containsExactly(tuple("Near", 41), tuple("Far", 39));
  }

  @Test
  void explainGivesOnlyAWarning() {
    Solution solution = Solver.solve(twoSites(8).explain(true).build());

    assertThat(solution.warnings()).singleElement().asString().contains("explain");
    assertThat(solution.margins()).isEmpty();
  }

  @Test
  void aShortageInFifteenDigitsIsProven() {
    Problem problem =
        Problem.builder()
            .origin(Origin.of("Dear", 60).withFixedCost(1000))
            .origin(Origin.of("Cheap", 60).withFixedCost(10))
            .destination("Lyon", 100 / 3.0)
            .destination("Metz", 200 / 3.0)
            .costs(new double[][] {{1, 1}, {1, 1}})
            .maxOpen(1)
            .build();

    Solution solution = Solver.solve(problem);

    assertThat(solution.status()).isEqualTo(Status.SHORT);
    assertThat(solution.plan().total()).isEqualByComparingTo("70");
  }

  @Test
  void thirdsOfProductsBalanceWithAWarning() {
    Problem.Builder problem =
        Problem.builder()
            .origin(
                Origin.of("Gent", 300)
                    .withProducts(
                        List.of(new Origin.Product("a", 100, 0), new Origin.Product("b", 200, 0))))
            .costs(new double[][] {{1, 1, 1}});
    List<Destination.Product> orders =
        List.of(
            new Destination.Product("a", 100 / 3.0, null),
            new Destination.Product("b", 200 / 3.0, null));
    List.of("X", "Y", "Z")
        .forEach(name -> problem.destination(Destination.of(name, 100).withProducts(orders)));

    Solution solution = Solver.solve(problem.build());

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.warnings()).anyMatch(warning -> warning.contains("no more than rounding"));
  }

  @Test
  void aFirstPlanWhoseTotalOverflowsIsNotTakenForTheBest() {
    Problem problem =
        Problem.builder()
            .origin(Origin.of("A", 30).withFixedCost(0))
            .origin(Origin.of("B", 30).withFixedCost(0))
            .destination("X", 20)
            .destination("Y", 10)
            .costs(new double[][] {{1, Double.MAX_VALUE}, {2, 2}})
            .maxOpen(1)
            .build();

    assertThat(Solver.solve(problem).plan().total()).isEqualByComparingTo("60");
  }

  @Test
  void aTruckNeedsNoCellAndIsNotPaidForAPreviousLoadThatRoundsToNothing() {
    Problem problem =
        Problem.builder()
            .origin("Köln", 100)
            .destination("Lyon", 100)
            .costs(new double[][] {{Double.POSITIVE_INFINITY}})
            .lane(Lane.of("Köln", "Lyon", Problem.NO_COST).withTrucks(5, Lane.UNLIMITED))
            .previous(List.of(new Load("Köln", "Lyon", null, 1e-17)))
            .build();

    Solution solution = Solver.solve(problem);

    assertThat(solution.plan().total()).isEqualByComparingTo("5");
    assertThat(solution.replan().previous().total()).isZero();
  }

  @Test
  void withNoTimeAtAllThereIsStillAPlanAndABound() {
    Problem problem = twoSites(8).build();

    Solution solution =
        Solver.solve(problem, SolveOptions.DEFAULT.withTimeLimit(Duration.ofNanos(1)));

    assertThat(solution.status()).isEqualTo(Status.TIMED_OUT);
    assertThat(solution.plan().total()).isEqualByComparingTo("38");
    assertThat(solution.bound()).isCloseTo(8, within(1e-6));
  }
}
