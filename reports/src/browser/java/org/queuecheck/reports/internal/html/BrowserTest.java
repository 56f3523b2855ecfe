package org.queuecheck.reports.internal.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.print.PrintOptions;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.Verdict;

/** The page in a real browser, opened from a file. */
class BrowserTest {
  private static ChromeDriver browser;
  @TempDir Path folder;

  @BeforeAll
  static void start() {
    browser = Chromium.start();
    browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  /** The page's content policy turns any request for another file into an error here. */
  @AfterEach
  void theConsoleIsEmpty() {
    browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
  }

  @Test
  void filtersByVerdictAndName() throws IOException {
    open(Samples.mixed());
    assertThat(shown(".case .name")).containsExactly("calm", "busy", "broken");
    find(".counts [data-verdict=disagrees]").click();
    find("#expand").click();
    assertThat(shown(".case .name")).containsExactly("busy");
    assertThat(shown(".figures tbody th")).containsExactly("meanWait");
    find("option[value=failed]").click();
    assertThat(shown(".case .name")).containsExactly("broken");
    find("option[value='']").click();
    find("#search").sendKeys("shop CAL");
    assertThat(shown(".case .name")).containsExactly("calm");
  }

  @Test
  void aFindingLeadsToItsRowThroughAnyFilter() throws IOException {
    open(Samples.mixed());
    find("#search").sendKeys("calm");
    find("#disagreements a").click();
    assertThat(find("tr:target").getText())
        .contains("meanWait", "9.750", "2.50 ± 0.25", "✕ Disagrees");
  }

  @Test
  void chartsWaitForTheirCaseAndSwitchToLogarithms() throws IOException {
    open(Samples.mixed());
    assertThat(count("svg")).isZero();
    find("#case-1 summary").click();
    find("#case-1 input").click();
    assertThat(find("#case-1 svg").getText()).contains("1e-4");
    assertThat(count("#case-2 svg")).isZero();
  }

  @Test
  void printingDrawsTheChartsOfOpenCases() throws IOException {
    open(Samples.mixed());
    find("#expand").click();
    browser.print(new PrintOptions());
    assertThat(count("svg")).isEqualTo(6);
  }

  @Test
  void namesStayTextInTablesChartsAndTooltips() throws IOException {
    open(awkward());
    assertThat(find(".case .name").getDomProperty("textContent")).isEqualTo(Samples.AWKWARD);
    for (WebElement figure : browser.findElements(By.tagName("figure"))) {
      browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", figure);
      new Actions(browser)
          .moveToElement(figure.findElement(By.cssSelector("svg")), -100, 0)
          .perform();
      assertThat(
              figure
                  .findElement(By.cssSelector(".plot > div:has(b)"))
                  .getDomProperty("textContent"))
          .contains(Samples.AWKWARD);
    }
    assertThat(count("img")).isZero();
    assertThat(browser.getTitle()).isEqualTo("1 figure disagrees · QueueCheck");
  }

  @Test
  void aSingleCaseOpensExpandedAndFitsAPhone() throws IOException {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 3000, "deviceScaleFactor", 1, "mobile", true));
    open(awkward());
    assertThat(find(".case svg").isDisplayed()).isTrue();
    assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
        .isEqualTo(360L);
  }

  private static Results awkward() {
    return Samples.of(true, Samples.queue(Samples.AWKWARD, Samples.AWKWARD, Verdict.DISAGREES));
  }

  private void open(Results results) throws IOException {
    browser.get(
        Files.writeString(folder.resolve("index.html"), Html.of(results).text())
            .toUri()
            .toString());
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static long count(String selector) {
    return (Long)
        browser.executeScript("return document.querySelectorAll(arguments[0]).length", selector);
  }

  private static List<String> shown(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .filter(WebElement::isDisplayed)
        .map(WebElement::getText)
        .toList();
  }
}
