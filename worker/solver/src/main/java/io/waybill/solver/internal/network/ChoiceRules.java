package io.waybill.solver.internal.network;

import io.waybill.solver.internal.number.Decimals;
import io.waybill.solver.model.Depot;
import io.waybill.solver.model.Destination;
import io.waybill.solver.model.InvalidProblemException;
import io.waybill.solver.model.Lane;
import io.waybill.solver.model.Limits;
import io.waybill.solver.model.Origin;
import io.waybill.solver.model.Problem;
import io.waybill.solver.model.Sharing;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The rules for candidates, trucks, lots and products. Each throws {@link InvalidProblemException}.
 */
final class ChoiceRules {
  private static final MathContext DIGITS = new MathContext(15, RoundingMode.HALF_EVEN);

  private final Problem problem;
  private final Limits limits;
  private final Set<String> products;

  ChoiceRules(Problem problem, List<String> products, Limits limits) {
    this.problem = problem;
    this.limits = limits;
    this.products = new HashSet<>(products);
  }

  void checkProblem(boolean hasChoices) {
    if (!Validation.isQuantity(problem.tolerance())) {
      throw Validation.badQuantity("the problem", "tolerance", problem.tolerance());
    }
    Integer maxOpen = problem.maxOpen();
    if (maxOpen != null && maxOpen < 0) {
      throw Validation.badNumber("the problem", "maxOpen", maxOpen, "zero or more");
    }
    if (maxOpen != null && problem.candidates().isEmpty()) {
      throw new InvalidProblemException(
          "maxOpen is set, but there is no candidate; give each site that may close a fixedCost, if only 0");
    }
    if (hasChoices && problem.sharing() == Sharing.FAIR) {
      throw new InvalidProblemException(
          "sharing FAIR cannot be combined with candidates, single sourcing, trucks, lots or several products");
    }
  }

  void check(Origin origin) {
    checkFixedCost(origin.fixedCost(), () -> Names.of(origin));
    if (!origin.products().isEmpty()) {
      checkNames(origin.products(), Origin.Product::name, Names.of(origin));
    }
    for (Origin.Product product : origin.products()) {
      if (!Validation.isQuantity(product.supply())) {
        throw Validation.badQuantity(
            of(Names.of(origin), product.name()), "supply", product.supply());
      }
      if (!Double.isFinite(product.supplyCost())) {
        throw Validation.badNumber(
            of(Names.of(origin), product.name()), "supplyCost", product.supplyCost(), "finite");
      }
    }
  }

  void check(Depot depot) {
    checkFixedCost(depot.fixedCost(), () -> Names.of(depot));
  }

  void check(Destination destination) {
    if (products.isEmpty()) {
      return;
    }
    String place = Names.of(destination);
    checkNames(destination.products(), Destination.Product::name, place);
    BigDecimal sum = BigDecimal.ZERO;
    for (Destination.Product product : destination.products()) {
      if (!Validation.isQuantity(product.demand())) {
        throw Validation.badQuantity(of(place, product.name()), "demand", product.demand());
      }
      Double cost = product.shortageCost();
      if (cost != null && !Double.isFinite(cost)) {
        throw Validation.badNumber(of(place, product.name()), "shortageCost", cost, "finite");
      }
      sum = sum.add(Decimals.exact(product.demand()));
    }
    if (sum.round(DIGITS).compareTo(Decimals.exact(destination.demand())) != 0) {
      throw new InvalidProblemException(
          "%s: demand is %s, but its products add up to %s"
              .formatted(place, Decimals.text(destination.demand()), Decimals.text(sum)));
    }
  }

  void check(Lane lane) {
    if (!Validation.isQuantity(lane.truckCost())) {
      throw Validation.badQuantity(Names.of(lane), "truckCost", lane.truckCost());
    }
    if (!(lane.truckSize() > 0)) {
      throw Validation.badNumber(Names.of(lane), "truckSize", lane.truckSize(), "above zero");
    }
    if (!Validation.isQuantity(lane.minimumLot())) {
      throw Validation.badQuantity(Names.of(lane), "minimumLot", lane.minimumLot());
    }
    if (!lane.products().isEmpty()) {
      checkProducts(lane, Names.of(lane));
    }
  }

  private void checkProducts(Lane lane, String place) {
    checkNames(lane.products(), Lane.Product::name, place);
    for (Lane.Product product : lane.products()) {
      if (!products.contains(product.name())) {
        throw new InvalidProblemException(
            place + ": no origin or destination lists the product " + Names.quote(product.name()));
      }
      if (!Double.isFinite(product.cost())
          && !Validation.meansNoLane(product.cost(), problem.objective())) {
        throw Validation.badCost(of(place, product.name()), product.cost());
      }
    }
  }

  private <T> void checkNames(List<T> listed, Function<T, String> nameOf, String place) {
    Set<String> seen = new HashSet<>();
    for (T product : listed) {
      String name = nameOf.apply(product);
      Validation.checkLength(name, "product", limits.maxNameLength());
      if (name.isEmpty()) {
        throw new InvalidProblemException(place + ": a product has an empty name");
      }
      if (!seen.add(name)) {
        throw new InvalidProblemException(of(place, name) + " is repeated");
      }
    }
  }

  private static void checkFixedCost(@Nullable Double cost, Supplier<String> site) {
    if (cost != null && !Validation.isQuantity(cost)) {
      throw Validation.badQuantity(site.get(), "fixedCost", cost);
    }
  }

  private static String of(String place, String product) {
    return place + ", product " + Names.quote(product);
  }
}
