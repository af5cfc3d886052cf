package io.waybill.files;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class StagesTest {
  private static final JavaClasses FILES =
      new ClassFileImporter()
          .importUrl(Tables.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void eachStageKnowsOnlyThoseBeforeIt() {
    List<String> stages =
        List.of(
            "..files.text",
            "..files.cells",
            "..files.words",
            "..files.tables",
            "..files.problem",
            "..files");
    for (int i = 1; i < stages.size(); i++) {
      forbid(stages.subList(0, i), stages.get(i), "..files.report..", "..files.previous");
    }
  }

  @Test
  void reportsAndPreviousPlansGuessAtNoLayout() {
    forbid(
        List.of("..files.report..", "..files.previous"),
        "..files.words",
        "..files.tables",
        "..files.problem");
  }

  @Test
  void onlyTheFirstStageTouchesFilesAndTheirFormats() {
    forbid(
        List.of("..files.tables", "..files.problem"),
        "java.io..",
        "java.nio..",
        "org.dhatim..",
        "org.apache..");
  }

  private static void forbid(List<String> users, String... used) {
    noClasses()
        .that()
        .resideInAnyPackage(users.toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(FILES);
  }
}
