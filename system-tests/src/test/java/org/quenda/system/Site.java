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
import org.quenda.launcher.Api;
import org.quenda.launcher.Server;

/** The server and the browser that all the tests of the pages in one JVM share. */
final class Site {
  private static Site shared;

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

  /**
   * Starts the site on the first call, and stops it when the JVM ends. JUnit's root store would not
   * do: with several JVMs, Failsafe closes it after every class.
   */
  static Site shared() {
    if (shared == null) {
      shared = new Site();
      Runtime.getRuntime().addShutdownHook(new Thread(shared::stop));
    }
    return shared;
  }

  Api api() {
    return server.api();
  }

  Tab open(String language, String path) {
    Tab tab = new Tab(browser, server.api().server(), language);
    tab.allow(elsewhere.origin() + "/tiles/");
    tab.page.navigate(path);
    return tab;
  }

  private void stop() {
    server.close();
    elsewhere.close();
    drivers.forEach(Playwright::close);
  }
}
