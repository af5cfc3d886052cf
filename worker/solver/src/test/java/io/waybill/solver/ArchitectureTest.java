package io.waybill.solver;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.waybill.solver.internal.network.Cells;
import io.waybill.solver.internal.network.ScaledCosts;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SOLVER =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("io.waybill.solver");

  /** What each internal package may use, besides the model and {@code number}. */
  private static final Map<String, List<String>> ARROWS =
      Map.of(
          "design",
          List.of("network"),
          "search",
          List.of("design", "start", "simplex", "analysis", "proof", "network", "kernel"),
          "start",
          List.of("network", "kernel"),
          "simplex",
          List.of("network", "kernel"),
          "analysis",
          List.of("proof", "network"),
          "proof",
          List.of("network"),
          "network",
          List.of(),
          "kernel",
          List.of(),
          "number",
          List.of());

  @Test
  void arrowsGoOneWay() {
    ARROWS.forEach(
        (user, used) ->
            ARROWS.keySet().stream()
                .filter(
                    other ->
                        !other.equals(user) && !other.equals("number") && !used.contains(other))
                .forEach(
                    other ->
                        noClasses()
                            .that()
                            .resideInAPackage("..internal." + user)
                            .should()
                            .dependOnClassesThat()
                            .resideInAPackage("..internal." + other)
                            .check(SOLVER)));
    assertThat(SOLVER.getPackage("io.waybill.solver.internal").getSubpackages())
        .allMatch(part -> ARROWS.containsKey(part.getRelativeName()));
  }

  @Test
  void theModelKnowsNothingOfTheSolver() {
    noClasses()
        .that()
        .resideInAPackage("..solver.model")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.waybill.solver", "..solver.internal..")
        .check(SOLVER);
  }

  @Test
  void theProofSharesNoScanWithModi() {
    noClasses()
        .that()
        .resideInAPackage("..internal.proof")
        .should()
        .callMethod(Cells.class, "floorsFrom", int.class, double[].class)
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(ScaledCosts.class)
        .check(SOLVER);
  }

  @Test
  void onlyTheVectorClassesUseTheIncubatorModule() {
    classes()
        .that()
        .haveSimpleNameNotStartingWith("Vector")
        .should()
        .onlyDependOnClassesThat()
        .resideOutsideOfPackage("jdk.incubator..")
        .check(SOLVER);
  }

  @Test
  void onlyTheApiIsExported() throws Exception {
    try (var bytes =
        Files.newInputStream(
            Path.of(Solver.class.getProtectionDomain().getCodeSource().getLocation().toURI())
                .resolve("META-INF/versions/17/module-info.class"))) {
      assertThat(ModuleDescriptor.read(bytes).exports())
          .filteredOn(exports -> !exports.isQualified())
          .extracting(ModuleDescriptor.Exports::source)
          .containsOnly("io.waybill.solver", "io.waybill.solver.model");
    }
  }
}
