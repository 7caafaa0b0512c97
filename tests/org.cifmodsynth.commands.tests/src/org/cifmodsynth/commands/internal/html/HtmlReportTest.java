package org.cifmodsynth.commands.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.cifmodsynth.commands.internal.Models;
import org.cifmodsynth.commands.internal.Run;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the report as a reader would, in Chromium. */
class HtmlReportTest {
  private static final String SHOWN = "figure:not([hidden]) ";
  private static final double ZOOM_STEP = 1.3;

  @TempDir static Path scratch;
  private static Browser browser;

  @TempDir Path folder;

  @BeforeEach
  void start() throws IOException, InterruptedException {
    Models.write(folder);
    if (browser == null) {
      Optional<Path> chromium = Browser.find("chromium", "chromium-browser", "google-chrome");
      Optional<Path> driver = Browser.find("chromedriver");
      if (chromium.isEmpty() || driver.isEmpty()) {
        String lack = "chromium and chromedriver are not both on the PATH";
        assertFalse("true".equals(System.getenv("CI")), lack);
        System.out.println("Skipped a test of the HTML report: " + lack + ".");
        abort(lack);
      }
      browser = new Browser(chromium.get(), driver.get(), scratch);
    }
  }

  @AfterEach
  void theConsoleStayedSilentAndNothingWasLoaded() {
    if (browser != null) {
      assertEquals(new JsonArray(), browser.console());
      assertEquals(0, browser.value("performance.getEntriesByType('resource').length").getAsInt());
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }

  private void open(String line, int exitCode) {
    Run.in(folder, line + " --report r.html").expect(exitCode);
    browser.open(folder.resolve("r.html"));
  }

  private static void assertShows(String selector, String text) {
    String shown = browser.text(selector);
    assertTrue(shown.contains(text), shown);
  }

  private static double sight(String measure) {
    return browser
        .value("document.querySelector('" + SHOWN + "svg').viewBox.baseVal." + measure)
        .getAsDouble();
  }

  @Test
  void aSynthesisShowsAllThatAReviewNeeds() {
    open("synth --count cycle.cif", 0);
    assertShows("h1", "Synthesis was needed for 1 partial problem");
    assertShows("header", "Reachable states\n2");
    assertShows("#guards", "Belt.start needs");
    browser.click("#guards details details summary");
    assertShows("#guards .trace", "Belt.start");
    assertShows("#problems", ".stop needs ");
    assertShows("#losses", "event Fan.start never occurs");
    assertShows("#method", "Theorem 3");
    assertEquals(0, browser.count("#method details[open]"));
    assertEquals(1, browser.count("#properties .fails"));
    assertEquals(2, browser.count(SHOWN + ".node.culprit"));
    assertEquals(browser.count("section"), browser.count("nav a"));
  }

  @Test
  void aNoComesWithItsReason() {
    open("synth empty.cif", 1);
    assertShows("#emptiness", "requirement Button.push needs Belt.On;");
    open("verify cycle.cif", 1);
    assertShows("#counterexamples .trace", ".start");
  }

  @Test
  void theGraphWorksByKeyboardAlone() {
    open("check cycle.cif", 0);
    for (int i = 0; i < 40 && browser.count(".canvas:focus") == 0; i++) {
      browser.press(Browser.TAB);
    }
    double whole = sight("width");
    browser.press("++");
    assertEquals(whole / ZOOM_STEP / ZOOM_STEP, sight("width"), 1);
    double left = sight("x");
    browser.press(Browser.RIGHT);
    assertTrue(sight("x") > left);
    browser.press("0n");
    assertEquals(whole, sight("width"), 1);
    assertEquals(1, browser.count(".node.selected"));
    browser.press(Browser.ESCAPE);
    assertEquals("", browser.text("#selection"));
    browser.press("/fan" + Browser.ENTER);
    assertShows("#found", "found in 1 box");
    assertShows("#selection", "Fan.stop needs Belt.On");
  }

  @Test
  void theGraphWorksByMouse() {
    open("check cycle.cif", 0);
    assertEquals(3, browser.count(SHOWN + ".node"));
    browser.click("#view option:nth-child(2)");
    assertEquals(2, browser.count(SHOWN + ".node"));
    browser.click(SHOWN + ".node[data-names=Belt]");
    browser.click("#selection button");
    assertEquals(1, browser.count(".selected[data-names=Fan]"));
    double whole = sight("width");
    browser.click("#zoom-in");
    assertTrue(sight("width") < whole);
  }

  @Test
  void aWideGraphOpensLegiblyAtItsCulprits() throws IOException {
    StringBuilder model = new StringBuilder(Models.CYCLE);
    for (int i = 1; i < 35; i++) {
      model.append(
          "M%d: Motor(); requirement M%d.start needs %s.Off;\n"
              .formatted(i, i, i == 1 ? "Fan" : "M" + (i - 1)));
    }
    Files.writeString(folder.resolve("chain.cif"), model);
    open("check chain.cif", 0);
    String scale = "document.querySelector('.node').getScreenCTM().a";
    assertTrue(browser.value(scale).getAsDouble() > 0.79);
    assertTrue(
        browser
            .value(
                """
                (() => {
                  const box = document.querySelector('.node.culprit').getBoundingClientRect();
                  const sight = document.querySelector('.canvas').getBoundingClientRect();
                  return box.left >= sight.left && box.right <= sight.right
                      && box.top >= sight.top && box.bottom <= sight.bottom;
                })()""")
            .getAsBoolean());
    browser.click("#fit");
    assertTrue(browser.value(scale).getAsDouble() < 0.7);
  }

  @Test
  void aModelsTextStaysText() throws IOException {
    String markup = "</code></script><img src=x onerror=\"document.title='ran'\">&amp;{}";
    Files.writeString(
        folder.resolve("a'&amp;.cif"), Models.CYCLE.replace(".On;", ".On; // " + markup));
    open("check a'&amp;.cif", 0);
    assertShows("#problems", markup);
    assertShows(".model", "a'&amp;.cif");
    assertEquals(0, browser.count("img"));
  }

  @Test
  void printingOpensWhatIsFoldedAway() {
    open("check cycle.cif", 0);
    int closed = browser.count("details:not([open])");
    assertTrue(closed > 0);
    browser.value(
        "addEventListener('beforeprint', () => window.opened = document.querySelectorAll('details[open]').length)");
    assertEquals("%PDF", new String(browser.print(), 0, 4, StandardCharsets.US_ASCII));
    assertEquals(closed, browser.value("window.opened").getAsInt());
    assertEquals(closed, browser.count("details:not([open])"));
  }
}
