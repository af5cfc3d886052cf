package io.waybill.service;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.waybill.service.delivery.port.Clock;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SERVICE =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .withImportOption(new ImportOption.DoNotIncludeJars())
          .importPackages("io.waybill.service");

  @Test
  void packagesDependOneWay() {
    slices().matching("io.waybill.(**)").should().beFreeOfCycles().check(SERVICE);
  }

  @Test
  void eachPackageUsesOnlyThoseBelowIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("root")
        .definedBy("io.waybill.service")
        .layer("kafka")
        .definedBy("io.waybill.service.kafka")
        .layer("fetch")
        .definedBy("io.waybill.service.kafka.fetch")
        .layer("metrics")
        .definedBy("io.waybill.service.metrics")
        .layer("loop")
        .definedBy("io.waybill.service.delivery")
        .layer("pool")
        .definedBy("io.waybill.service.delivery.pool")
        .layer("port")
        .definedBy("io.waybill.service.delivery.port")
        .layer("ledger")
        .definedBy("io.waybill.service.delivery.ledger")
        .layer("codec")
        .definedBy("io.waybill.service.codec..")
        .whereLayer("kafka")
        .mayOnlyAccessLayers("fetch", "metrics", "pool", "port", "ledger")
        .whereLayer("fetch")
        .mayOnlyAccessLayers("pool", "port")
        .whereLayer("metrics")
        .mayOnlyAccessLayers("loop", "port", "codec")
        .whereLayer("loop")
        .mayOnlyAccessLayers("pool", "port", "ledger", "codec")
        .whereLayer("pool")
        .mayOnlyAccessLayers("port", "ledger", "codec")
        .whereLayer("port")
        .mayOnlyAccessLayers("ledger")
        .whereLayer("codec")
        .mayNotAccessAnyLayer()
        .ensureAllClassesAreContainedInArchitecture()
        .check(SERVICE);
  }

  @Test
  void theLedgerHasNoWayToDoInputOrOutput() {
    classes()
        .that()
        .resideInAPackage("..ledger")
        .should()
        .onlyDependOnClassesThat()
        .haveNameMatching(
            "io\\.waybill\\.service\\.delivery\\.ledger\\..*|org\\.jspecify\\..*|\\[.*|[a-z]+"
                + "|java\\.lang\\.(?!System|Thread|Runtime$).*|java\\.util\\.(?!concurrent).*"
                + "|java\\.nio\\.ByteBuffer|java\\.io\\.ByteArrayOutputStream")
        .check(SERVICE);
  }

  @Test
  void theLoopKnowsKafkaAndTimeOnlyAsTheyAreHandedIn() {
    noClasses()
        .that()
        .resideInAPackage("..delivery..")
        .and()
        .areNotAssignableTo(Clock.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.kafka..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(System.class, Instant.class)
        .orShould()
        .callMethod(Thread.class, "sleep", long.class)
        .check(SERVICE);
  }

  @Test
  void onlyTheMetricsPackageKnowsMicrometer() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..metrics")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.micrometer..")
        .check(SERVICE);
  }

  @Test
  void onlyTheFetchPackageReachesIntoKafkasConsumer() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..fetch")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.kafka.clients..internals", "..record.internal")
        .check(SERVICE);
  }

  @Test
  void onlyTheKafkaPackageMakesKafkaClients() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..kafka..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "org\\.apache\\.kafka\\.clients\\..*\\.(KafkaConsumer|KafkaProducer|Admin)")
        .check(SERVICE);
  }
}
