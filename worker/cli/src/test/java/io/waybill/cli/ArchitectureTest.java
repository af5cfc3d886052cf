package io.waybill.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLI =
      new ClassFileImporter()
          .importUrl(Waybill.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void printersKnowNoReaderAndNeitherKnowsACommandOrKafka() {
    forbid("..output", "..input..", "..commands", "org.apache.kafka..");
    forbid("..input..", "..commands", "org.apache.kafka..");
  }

  @Test
  void theSpreadsheetLibraryIsLeftToTheFilesModule() {
    forbid("io.waybill.cli..", "org.dhatim..");
  }

  @Test
  void theLocalBrokerIsNeededOnlyByTheCommandsThatStartIt() {
    confine("io.waybill.broker..", "..commands", "..demo");
  }

  @Test
  void theSolverIsUsedThroughItsPublicPackages() {
    forbid("io.waybill.cli..", "..solver.start..", "..solver.modi..", "..solver.model.*..");
  }

  private static void forbid(String user, String... used) {
    noClasses()
        .that()
        .resideInAPackage(user)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(CLI);
  }

  private static void confine(String used, String... users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(users)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(used)
        .check(CLI);
  }
}
