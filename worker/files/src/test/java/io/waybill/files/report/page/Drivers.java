package io.waybill.files.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.remote.RemoteWebDriver;

/**
 * Starts a headless browser from the PATH, which can look up no host: Chromium, or with {@code
 * -Dbrowser=firefox} that. Without it tests are skipped, unless a variable requires it.
 */
final class Drivers {
  private Drivers() {}

  static RemoteWebDriver start() {
    return "firefox".equals(System.getProperty("browser")) ? firefox() : chromium();
  }

  private static RemoteWebDriver chromium() {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(program("chromium"))
            .enableBiDi()
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--hide-scrollbars",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(program("chromedriver")).build(),
        options);
  }

  private static RemoteWebDriver firefox() {
    return new FirefoxDriver(
        new GeckoDriverService.Builder().usingDriverExecutable(program("geckodriver")).build(),
        new FirefoxOptions()
            .setBinary(program("firefox-esr").toPath())
            .enableBiDi()
            .addArguments("--headless")
            .addPreference("network.dns.disabled", true));
  }

  private static File program(String name) {
    Optional<File> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> new File(folder, name))
            .filter(File::canExecute)
            .findFirst();
    if (System.getenv("WAYBILL_REQUIRE_BROWSER") != null) {
      assertThat(found).as("%s is on the PATH", name).isPresent();
    }
    assumeTrue(found.isPresent(), "needs " + name + " on the PATH");
    return found.orElseThrow();
  }
}
