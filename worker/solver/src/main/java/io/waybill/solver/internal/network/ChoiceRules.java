package io.waybill.solver.internal.network;

import io.waybill.solver.internal.number.Decimals;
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

/**
 * The rules for products and for choices as a whole. Each throws {@link InvalidProblemException}.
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
    Rule.QUANTITY.check(problem.tolerance(), "tolerance", () -> "the problem");
    Integer maxOpen = problem.maxOpen();
    Rule.LIMIT.check(maxOpen == null ? 0 : maxOpen, "maxOpen", () -> "the problem");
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
    checkNames(origin.products(), Origin.Product::name, () -> Names.of(origin));
    for (Origin.Product product : origin.products()) {
      Supplier<String> name = () -> of(Names.of(origin), product.name());
      Rule.QUANTITY.check(product.supply(), "supply", name);
      Rule.FINITE.check(product.supplyCost(), "supplyCost", name);
    }
  }

  void check(Destination destination) {
    if (products.isEmpty()) {
      return;
    }
    String place = Names.of(destination);
    checkNames(destination.products(), Destination.Product::name, () -> place);
    BigDecimal sum = BigDecimal.ZERO;
    for (Destination.Product product : destination.products()) {
      Supplier<String> name = () -> of(place, product.name());
      Rule.QUANTITY.check(product.demand(), "demand", name);
      Rule.FINITE.check(Validation.orZero(product.shortageCost()), "shortageCost", name);
      sum = sum.add(Decimals.exact(product.demand()));
    }
    if (sum.round(DIGITS).compareTo(Decimals.exact(destination.demand())) != 0) {
      throw new InvalidProblemException(
          "%s: demand is %s, but its products add up to %s"
              .formatted(place, Decimals.text(destination.demand()), Decimals.text(sum)));
    }
  }

  void check(Lane lane) {
    checkNames(lane.products(), Lane.Product::name, () -> Names.of(lane));
    for (Lane.Product product : lane.products()) {
      if (!products.contains(product.name())) {
        throw new InvalidProblemException(
            Names.of(lane)
                + ": no origin or destination lists the product "
                + Names.quote(product.name()));
      }
      if (!Double.isFinite(product.cost())
          && !Validation.meansNoLane(product.cost(), problem.objective())) {
        throw Validation.badCost(of(Names.of(lane), product.name()), product.cost());
      }
    }
  }

  private <T> void checkNames(List<T> listed, Function<T, String> nameOf, Supplier<String> place) {
    Set<String> seen = listed.isEmpty() ? Set.of() : new HashSet<>();
    for (T product : listed) {
      String name = nameOf.apply(product);
      Validation.checkLength(name, "product", limits.maxNameLength());
      if (name.isEmpty()) {
        throw new InvalidProblemException(place.get() + ": a product has an empty name");
      }
      if (!seen.add(name)) {
        throw new InvalidProblemException(of(place.get(), name) + " is repeated");
      }
    }
  }

  private static String of(String place, String product) {
    return place + ", product " + Names.quote(product);
  }
}
