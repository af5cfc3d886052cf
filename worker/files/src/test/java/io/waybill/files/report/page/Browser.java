package io.waybill.files.report.page;

import java.awt.Point;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.bidi.browsingcontext.BrowsingContext;
import org.openqa.selenium.bidi.module.Script;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.Sequence;
import org.openqa.selenium.print.PrintOptions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** What a reader can do with a page, and see of it. */
final class Browser implements AutoCloseable {
  private final RemoteWebDriver driver = Drivers.start();

  Browser() {
    new Script(driver)
        .addPreloadScript(
            """
            () => {
              window.faults = [];
              addEventListener('error', event => faults.push(event.message));
              addEventListener('securitypolicyviolation', event => faults.push(event.blockedURI));
            }
            """);
  }

  void open(Path page, int width, int height) {
    resize(width, height);
    driver.get(page.toUri().toString());
    settle();
  }

  void resize(int width, int height) {
    new BrowsingContext(driver, driver.getWindowHandle()).setViewport(width, height, 1.0);
    settle();
  }

  RemoteWebDriver driver() {
    return driver;
  }

  WebElement find(By locator) {
    return driver.findElement(locator);
  }

  /** Returns the first visible button with this text in an element of this class. */
  WebElement button(String within, String text) {
    String script =
        "return [...document.querySelectorAll(`.${arguments[0]} button`)].find(e => e.checkVisibility() && e.textContent.includes(arguments[1]))";
    return Objects.requireNonNull((WebElement) driver.executeScript(script, within, text), text);
  }

  void press(String within, String text) {
    button(within, text).click();
  }

  void select(String menu, int index) {
    find(By.cssSelector(menu + " option:nth-child(" + (index + 1) + ")")).click();
    settle();
  }

  /** Types over what the search holds. */
  void search(String text) {
    WebElement box = find(By.tagName("input"));
    box.clear();
    box.sendKeys(text);
  }

  /** Presses a key wherever the focus is. */
  void key(Keys key) {
    new Actions(driver).sendKeys(key).perform();
  }

  /** Returns the map as the screen shows it. */
  Picture map() {
    Point corner = mapCorner();
    byte[] screen = driver.getScreenshotAs(OutputType.BYTES);
    int width = (int) number("document.querySelector('canvas').clientWidth");
    int height = (int) number("document.querySelector('canvas').clientHeight");
    try {
      return new Picture(
          ImageIO.read(new ByteArrayInputStream(screen))
              .getSubimage(corner.x, corner.y, width, height));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Puts a finger on a point of that picture. */
  void tap(Point at) {
    Point corner = mapCorner();
    PointerInput finger = new PointerInput(PointerInput.Kind.TOUCH, "finger");
    driver.perform(
        List.of(
            new Sequence(finger, 0)
                .addAction(
                    finger.createPointerMove(
                        Duration.ZERO,
                        PointerInput.Origin.viewport(),
                        corner.x + at.x,
                        corner.y + at.y))
                .addAction(finger.createPointerDown(0))
                .addAction(finger.createPointerUp(0))));
    settle();
  }

  /** Prints to PDF, and returns the text of each page. */
  List<String> print() throws IOException {
    byte[] pdf = Base64.getDecoder().decode(driver.print(new PrintOptions()).getContent());
    List<String> pages = new ArrayList<>();
    try (PDDocument document = Loader.loadPDF(pdf)) {
      PDFTextStripper reader = new PDFTextStripper();
      reader.setSortByPosition(true);
      for (int page = 1; page <= document.getNumberOfPages(); page++) {
        reader.setStartPage(page);
        reader.setEndPage(page);
        pages.add(reader.getText(document));
      }
    }
    return pages;
  }

  /** Returns the text of each visible element that matches, with single spaces. */
  List<String> texts(String selector) {
    return each(selector, "e.innerText ?? e.textContent").stream()
        .map(text -> text.replaceAll("\\s+", " ").strip())
        .toList();
  }

  /** Returns an expression's value for each visible element {@code e} that matches. */
  List<String> each(String selector, String expression) {
    return list(
        "[...document.querySelectorAll(`%s`)].filter(e => e.checkVisibility()).map(e => %s)"
            .formatted(selector, expression));
  }

  long number(String expression) {
    return ((Number) driver.executeScript("return " + expression)).longValue();
  }

  /** Returns the page's errors, among which is any attempt to fetch something. */
  List<String> errors() {
    return list("faults");
  }

  /** Waits until what was asked for is painted. */
  void settle() {
    driver.executeAsyncScript(
        "requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(arguments[0])))");
  }

  @Override
  public void close() {
    driver.quit();
  }

  private List<String> list(String expression) {
    return ((List<?>) driver.executeScript("return " + expression))
        .stream().map(String::valueOf).toList();
  }

  /** Scrolls the map into sight first. */
  private Point mapCorner() {
    driver.executeScript("document.querySelector('canvas').scrollIntoView({block: 'center'})");
    settle();
    String side = "Math.round(document.querySelector('canvas').getBoundingClientRect().%s)";
    return new Point((int) number(side.formatted("left")), (int) number(side.formatted("top")));
  }
}
