package org.quenda.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.google.gson.Gson;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.JSHandle;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A tab of a real Chromium, which notes every console error and every request that leaves its
 * server.
 */
final class Tab implements AutoCloseable {
  private static final int PHONE = 360;
  private static final int DESKTOP = 1280;

  private static final String AXE = axeScript();

  /**
   * AxeBuilder would also carry every check that passed out of the browser, which is far slower.
   */
  private static final String VIOLATIONS =
      "axe.run({resultTypes: ['violations'], preload: false}).then(found => found.violations.map(rule => rule.id + ': ' + rule.nodes[0].html))";

  final Page page;
  final List<String> faults = new ArrayList<>();
  private final List<String> allowed = new ArrayList<>(List.of("data:", "file:"));

  Tab(Browser browser, String server, String language) {
    allow(server + "/");
    page =
        browser
            .newContext(
                new Browser.NewContextOptions()
                    .setBaseURL(server)
                    .setLocale(language)
                    .setViewportSize(DESKTOP, 900))
            .newPage();
    page.setDefaultTimeout(90_000);
    page.onDialog(Dialog::accept);
    page.onPageError(faults::add);
    page.onConsoleMessage(
        message -> {
          if (message.type().equals("error")) {
            faults.add(message.text());
          }
        });
    page.onRequest(
        request -> {
          if (allowed.stream().noneMatch(request.url()::startsWith)) {
            faults.add("left the server: " + request.url());
          }
        });
  }

  /** The test is skipped if there is no browser, unless QUENDA_TEST_BROWSER names one. */
  static Browser launch(List<Playwright> toClose, String... arguments) {
    Optional<Path> chromium =
        Optional.ofNullable(System.getenv("QUENDA_TEST_BROWSER"))
            .map(Path::of)
            .or(
                () ->
                    Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, "chromium"))
                        .filter(Files::isExecutable)
                        .findFirst());
    assumeTrue(
        chromium.isPresent(), "No chromium is on the PATH, and QUENDA_TEST_BROWSER is not set");
    Playwright playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    toClose.add(playwright);
    return playwright
        .chromium()
        .launch(
            new BrowserType.LaunchOptions()
                .setExecutablePath(chromium.get())
                .setArgs(List.of(arguments)));
  }

  void press(String button) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button)).first().click();
  }

  void follow(String link) {
    page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link)).first().click();
    page.waitForLoadState();
  }

  void type(String field, Object text) {
    page.locator("[name='" + field + "']:visible").first().fill(text.toString());
  }

  String valueOf(String field) {
    return page.locator("[name='" + field + "']:visible").first().inputValue();
  }

  /** Drags a file onto the middle of an element, through the browser's own handling of a drag. */
  void drop(Path file, String selector) {
    page.locator(selector).scrollIntoViewIfNeeded();
    BoundingBox box = page.locator(selector).boundingBox();
    CDPSession devTools = page.context().newCDPSession(page);
    for (String step : List.of("dragEnter", "dragOver", "drop")) {
      Map<String, Object> data =
          Map.of("items", List.of(), "files", List.of(file.toString()), "dragOperationsMask", 1);
      devTools.send(
          "Input.dispatchDragEvent",
          new Gson()
              .toJsonTree(
                  Map.of(
                      "type",
                      step,
                      "x",
                      box.x + box.width / 2,
                      "y",
                      box.y + box.height / 2,
                      "data",
                      data))
              .getAsJsonObject());
    }
  }

  /** Waits for it. */
  void see(String text) {
    page.getByText(text).filter(new Locator.FilterOptions().setVisible(true)).first().waitFor();
  }

  String text(String selector) {
    return page.locator(selector).first().innerText();
  }

  Path download(Runnable click) {
    return page.waitForDownload(click).path();
  }

  /** Opens the folds with these ids, as a person does. */
  void unfold(String... ids) {
    for (String id : ids) {
      if (page.getAttribute("#" + id, "open") == null) {
        page.click("#" + id + " > summary");
      }
    }
  }

  /** Lets the tab fetch from addresses that begin so, although they are not of its server. */
  void allow(String prefix) {
    allowed.add(prefix);
  }

  /**
   * With every fold open: each chart is drawn, axe-core finds no violation of any impact, and the
   * page fits a phone.
   */
  void audit() {
    page.evaluate(AXE);
    JSHandle closed =
        page.evaluateHandle("[...document.querySelectorAll('details:not([open], .menu)')]");
    closed.evaluate("folds => folds.forEach(fold => { fold.open = true })");
    page.waitForFunction(
        "() => [...document.querySelectorAll('[data-chart]')].every(chart => chart.querySelector('canvas')) && !document.querySelector('form.htmx-request')");
    for (int width : new int[] {PHONE, DESKTOP}) {
      page.setViewportSize(width, 900);
      assertThat((List<?>) page.evaluate(VIOLATIONS)).as(page.url()).isEmpty();
      assertThat((int) page.evaluate("document.documentElement.scrollWidth"))
          .as("the width of " + page.url())
          .isLessThanOrEqualTo(width);
    }
    // A samp quotes what a user sent, which may be JSON.
    String written =
        page.locator("samp").allInnerTexts().stream()
            .reduce(text("body"), (rest, quoted) -> rest.replace(quoted, ""));
    assertThat(written).as(page.url()).doesNotContain("NOT_FOUND", "null", "NaN", "{");
    closed.evaluate("folds => folds.forEach(fold => { fold.open = false })");
  }

  /** Returns a script that loads axe-core into a page that does not have it yet. */
  private static String axeScript() {
    try (InputStream script = AxeBuilder.class.getResourceAsStream("/axe.min.js")) {
      return "if (!window.axe) { %s }; 0"
          .formatted(new String(script.readAllBytes(), UTF_8) + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    page.context().close();
    assertThat(faults).isEmpty();
  }
}
