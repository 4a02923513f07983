package org.quenda.system;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Playwright;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.quenda.launcher.Server;

/** The server and the browser that all the tests of the pages in one JVM share. */
final class Site implements AutoCloseable {
  /** Starts the site for the first class that needs it. JUnit closes it after the last test. */
  static final class Shared implements BeforeAllCallback {
    @Override
    public void beforeAll(ExtensionContext context) {
      InBrowser.site =
          context
              .getRoot()
              .getStore(ExtensionContext.Namespace.GLOBAL)
              .getOrComputeIfAbsent(Site.class, type -> new Site(), Site.class);
      InBrowser.api = InBrowser.site.server.api();
    }
  }

  final Elsewhere elsewhere;
  private final List<Playwright> drivers = new ArrayList<>();
  private final Browser browser =
      Tab.launch(drivers, "--host-resolver-rules=MAP other.test 127.0.0.1");
  private final Server server;

  private Site() {
    try {
      elsewhere = new Elsewhere();
      server =
          Server.on(
              Files.createTempDirectory(Path.of("target"), "site"),
              Map.of(
                  "QUENDA_FEEDS_HOSTS", "127.0.0.1:" + elsewhere.port(),
                  "QUENDA_MAP_URL", elsewhere.origin() + "/tiles/{z}/{x}/{y}.png",
                  "QUENDA_MAP_ATTRIBUTION", "<i>Made up"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Tab open(String language, String path) {
    Tab tab = new Tab(browser, server.api().server(), language);
    tab.allow(elsewhere.origin() + "/tiles/");
    tab.page.navigate(path);
    return tab;
  }

  @Override
  public void close() {
    drivers.forEach(Playwright::close);
    server.close();
    elsewhere.close();
  }
}
