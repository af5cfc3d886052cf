package io.waybill.files.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.files.report.Report;
import io.waybill.files.report.Reports;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Tests of a page in a browser, which they all share. */
abstract class PageTest {
  static final int DESK = 1300;
  static final int PHONE = 390;
  static final String ROWS = ".listing tbody tr";

  static Browser browser;

  @RegisterExtension
  static final BeforeAllCallback STARTS =
      context ->
          browser =
              context
                  .getRoot()
                  .getStore(ExtensionContext.Namespace.GLOBAL)
                  .getOrComputeIfAbsent(Browser.class, type -> new Browser(), Browser.class);

  @TempDir Path folder;

  @AfterEach
  void noScriptFailedAndNothingWasFetched() {
    assertThat(browser.errors()).isEmpty();
  }

  void open(int width, Report... reports) {
    Path page = folder.resolve("plan.html");
    try (OutputStream out = Files.newOutputStream(page)) {
      Reports.write(new PlanPage(out), reports);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    browser.open(page, width, width < DESK ? 700 : 1000);
  }

  /** Chooses a place as a reader would who knows its name. */
  static void choose(String name) {
    browser.search(name);
    browser.press("tables", name);
  }
}
