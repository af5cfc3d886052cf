package io.waybill.benchmarks.instances;

import static io.waybill.benchmarks.instances.Kind.GEOGRAPHIC;
import static io.waybill.benchmarks.instances.Kind.UNIFORM;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** The sets of problems on which Waybill is measured beside its peers. */
public enum Suite {
  FREIGHT,
  LISTS,
  NETWORKS,
  MAIN,
  TINY,
  HARD;

  /** Returns the set's recipes. */
  public List<Recipe> recipes(Atlas places) {
    return switch (this) {
      case FREIGHT -> freight(places);
      case NETWORKS ->
          List.of(
              new Distribution(places, false, 20, 100, 5000),
              new Distribution(places, true, 20, 100, 5000),
              new Continent(places, Continent.Rate.KM, 500, 20_000),
              new Continent(places, Continent.Rate.ZONE, 500, 20_000));
      case LISTS ->
          List.of(
              new Listed(new Freight(places, Form.PALLET_CENTS, 30, 2000, 1.05)),
              new Listed(new Freight(places, Form.PALLET_CENTS, 100, 5000, 1.05)));
      case MAIN ->
          bothKinds(
              new int[][] {{100, 100}, {200, 900}, {50, 5000}, {1000, 1000}, {2000, 2000}},
              new Family(Kind.ASSIGNMENT, 1000, 1000),
              new Family(Kind.SPARE_SUPPLY, 200, 900));
      case TINY -> bothKinds(new int[][] {{24, 24}, {5, 119}, {119, 5}, {12, 50}});
      case HARD ->
          bothKinds(
              new int[][] {{5000, 50}},
              new Family(Kind.CLUSTERED, 1000, 1000),
              new Family(Kind.GRID, 1024, 1024),
              new Family(Kind.PICTURES, 150, 150),
              new Family(Kind.FEW_COSTS, 1000, 1000),
              new Family(Kind.UNROUNDED, 1000, 1000),
              new Family(Kind.SPARSE, 20_000, 20_000),
              new Family(Kind.TIGHT_CAPACITIES, 200, 900),
              new Family(Kind.SHORT_SUPPLY, 200, 900));
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static List<Recipe> freight(Atlas places) {
    List<Recipe> recipes = new ArrayList<>();
    EnumSet<Form> forms = EnumSet.complementOf(EnumSet.of(Form.REGIONS));
    forms.forEach(form -> recipes.add(new Freight(places, form, 30, 2000, 1.1)));
    forms.forEach(form -> recipes.add(new Freight(places, form, 200, 4000, 1.02)));
    return recipes;
  }

  private static List<Recipe> bothKinds(int[][] shapes, Family... others) {
    List<Recipe> recipes = new ArrayList<>();
    for (int[] shape : shapes) {
      recipes.add(new Family(UNIFORM, shape[0], shape[1]));
      recipes.add(new Family(GEOGRAPHIC, shape[0], shape[1]));
    }
    recipes.addAll(List.of(others));
    return recipes;
  }
}
