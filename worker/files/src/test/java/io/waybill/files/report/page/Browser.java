package io.waybill.files.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium from the PATH. Without it tests are skipped, unless a variable requires it. */
final class Browser implements AutoCloseable {
  private final ChromeDriver driver;

  Browser() {
    Optional<File> chromium = program("chromium");
    Optional<File> chromedriver = program("chromedriver");
    boolean installed = chromium.isPresent() && chromedriver.isPresent();
    if (System.getenv("WAYBILL_REQUIRE_BROWSER") != null) {
      assertThat(installed).as("chromium and chromedriver are on the PATH").isTrue();
    }
    assumeTrue(installed, "needs chromium and chromedriver on the PATH");

    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.orElseThrow())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, Level.ALL.getName()));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.orElseThrow())
                .build(),
            options);
  }

  void open(Path page, int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 1000, "deviceScaleFactor", 1, "mobile", width < 600));
    driver.get(page.toUri().toString());
  }

  ChromeDriver driver() {
    return driver;
  }

  WebElement find(By locator) {
    return driver.findElement(locator);
  }

  /** Clicks the visible button with this text in the element of this class. */
  void press(String within, String text) {
    String path = "//*[contains(@class, '%s')]//button[contains(., '%s')]".formatted(within, text);
    driver.findElements(By.xpath(path)).stream()
        .filter(WebElement::isDisplayed)
        .findFirst()
        .orElseThrow()
        .click();
  }

  /** Returns the text of each visible element that matches, with single spaces. */
  List<String> texts(String selector) {
    String script =
        "return [...document.querySelectorAll(arguments[0])].filter(e => e.checkVisibility()).map(e => e.innerText ?? e.textContent)";
    return ((List<?>) driver.executeScript(script, selector))
        .stream().map(text -> text.toString().replaceAll("\\s+", " ").strip()).toList();
  }

  long number(String expression) {
    return ((Number) driver.executeScript("return " + expression)).longValue();
  }

  /** Returns the errors since the last call, among which is any attempt to fetch something. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }

  private static Optional<File> program(String name) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, name))
        .filter(File::canExecute)
        .findFirst();
  }
}
