package org.quenda.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quenda.launcher.Api;
import org.quenda.launcher.Route;
import org.quenda.launcher.Server;

/** Sign-in through a real Keycloak. All that the group north owns is called "robledo". */
class SignInIT {
  private static final List<String> ROLES = List.of("roleless", "viewer", "planner", "admin");
  private static final String NORTHS = "robledo";

  private static final List<Playwright> drivers = new ArrayList<>();
  private static final Map<String, Api> users = new HashMap<>();
  private static Keycloak keycloak;
  private static Server server;
  private static Api expired;
  private static Api ofAnotherClient;

  @BeforeAll
  static void start(@TempDir Path data) throws Exception {
    keycloak = new Keycloak();
    String brief = keycloak.token("brief", "admin");
    server =
        Server.on(
            data,
            Map.of(
                "QUENDA_OIDC_ISSUER",
                keycloak.issuer(),
                "QUENDA_OIDC_CLIENT_SECRET",
                Keycloak.SECRET));
    expired = new Api(server.api().server(), brief);
    ofAnotherClient = new Api(server.api().server(), keycloak.token("other", "admin"));
  }

  @AfterAll
  static void stop() {
    drivers.forEach(Playwright::close);
    if (server != null) {
      server.close();
    }
    if (keycloak != null) {
      keycloak.close();
    }
  }

  @BeforeEach
  void northOwnsOneOfEach() {
    Route.createOneOfEach(as("planner"), NORTHS);
  }

  static Stream<Route> openRoutes() throws IOException {
    return Route.all().stream().filter(Route::isOpen);
  }

  static Stream<Route> guardedRoutes() throws IOException {
    return Route.all().stream().filter(route -> !route.isOpen());
  }

  @ParameterizedTest
  @MethodSource("openRoutes")
  void anOpenRouteAnswersAnyoneAndShowsNoGroupsData(Route route) {
    HttpResponse<String> reply = route.call(server.api(), NORTHS);
    assertThat(reply.statusCode()).as(reply.body()).isIn(200, 400);
    assertThat(reply.body()).doesNotContain(NORTHS);
  }

  @ParameterizedTest
  @MethodSource("guardedRoutes")
  void aRouteLetsInOnlyItsRoleAndItsGroup(Route route) {
    HttpResponse<String> anonymous = route.call(server.api(), NORTHS);
    if (route.isApi()) {
      assertThat(anonymous.statusCode()).isEqualTo(401);
    } else {
      assertThat(anonymous.statusCode()).isEqualTo(302);
      assertThat(anonymous.headers().firstValue("Location").orElseThrow())
          .startsWith(keycloak.issuer());
    }

    String base = server.api().server();
    String token = as("admin").token();
    for (Api stranger :
        List.of(
            expired,
            new Api(base, token.substring(0, token.length() - 8) + "AAAAAAAA"),
            ofAnotherClient)) {
      assertThat(route.call(stranger, NORTHS).statusCode()).isEqualTo(401);
    }

    HttpResponse<String> toSouth = route.call(as("southerner"), NORTHS);
    if (route.template().contains("{name}")) {
      assertThat(toSouth.statusCode()).isIn(404, 409);
      assertThat(toSouth.body())
          .containsPattern("(?i)no \\w+ is called robledo|another group has this name");
    } else {
      assertThat(toSouth.body()).doesNotContain(NORTHS);
    }

    assertThat(route.role()).isIn(ROLES);
    for (String role : ROLES) {
      HttpResponse<String> reply = route.call(as(role), NORTHS);
      if (ROLES.indexOf(role) < ROLES.indexOf(route.role())) {
        assertThat(reply.statusCode()).as(role).isEqualTo(403);
      } else {
        assertThat(reply.statusCode())
            .as(role + ": " + reply.body())
            .isNotIn(302, 401, 403)
            .isLessThan(500);
        assertThat(reply.body()).doesNotContain("is called robledo", "another group has");
        if (changedSomethingOfNorths(route, reply)) {
          assertThat(as("viewer").get("audit?limit=5").findValuesAsText("requestId"))
              .contains(reply.headers().firstValue("X-Request-Id").orElseThrow());
        }
        northOwnsOneOfEach();
      }
    }
  }

  /** A page sends a form's problem with the status 200 and a header. */
  private static boolean changedSomethingOfNorths(Route route, HttpResponse<String> reply) {
    return !route.role().equals("viewer")
        && route.template().contains("{name}")
        && reply.statusCode() < 400
        && reply.headers().firstValue("Quenda-Problem").isEmpty();
  }

  @Test
  void aViewerReadsAProgrammeAndIsOfferedNoFormThatChangesIt() {
    Route.createOneOfEach(as("planner"), "read");
    as("planner").json("PUT", "estates/read/programme", "{\"limits\": {\"minIncome\": 9e6}}");
    as("planner").awaitUntil("estates/read/programme", state -> !state.path("drafts").isEmpty());
    for (String page : List.of("", "/drafts", "/drafts/1")) {
      String path = "/estates/read/programme" + page;
      assertThat(as("planner").call("GET", path, "").body()).contains("hx-post");
      assertThat(as("viewer").call("GET", path, "").body())
          .contains("Draft 1")
          .doesNotContain("hx-post");
    }
  }

  @Test
  void anotherGroupCannotReachAnythingByNamingItElsewhere() {
    Api south = as("southerner");
    String asked =
        as("viewer")
            .call("POST", "estates/robledo/stands/s/trigger-price", "")
            .headers()
            .firstValue("Location")
            .orElseThrow();

    assertThat(as("viewer").call("GET", asked, "").statusCode()).isEqualTo(200);
    assertThat(
            List.of(
                south.call("GET", asked, ""),
                south.call("PUT", "estates/theirs", Route.ESTATE.formatted(NORTHS)),
                south.call("PUT", "studies/theirs", "{\"market\": \"robledo\"}"),
                south.call("GET", "owners/regime/robledo", ""),
                south.call("GET", "management-diagram?study=robledo", ""),
                south.call("GET", "estates/robledo/plans?format=xlsx", "")))
        .map(HttpResponse::statusCode)
        .containsOnly(404);
    for (String list : List.of("estates", "markets", "studies", "regimes", "audit")) {
      assertThat(as("viewer").lines(list)).contains("robledo");
      assertThat(south.lines(list)).doesNotContain("robledo");
    }
  }

  @Test
  void anOpenMarketCanBeReadAndFollowedByAllAndChangedOnlyByItsGroup() {
    Api south = as("southerner");
    as("planner").json("POST", "markets/open/prices", Route.PRICE);
    as("admin").json("PUT", "owners/market/open", "{\"group\": \"north\", \"open\": true}");

    assertThat(south.get("markets/open/prices").get("items")).hasSize(1);
    south.json("PUT", "estates/follower", Route.ESTATE.formatted("open"));
    assertThat(south.call("POST", "markets/open/prices", Route.PRICE).statusCode()).isEqualTo(403);
    assertThat(as("admin").call("DELETE", "markets/open", "").body())
        .contains("another group")
        .doesNotContain("follower");
  }

  @Test
  void anotherGroupsRegimeCanBeUsedOnlyWhileItIsOpen() {
    Api south = as("southerner");
    String estate = "{\"market\": \"south\", \"discountRatePercent\": 3, \"regime\": \"pr1\"}";
    as("planner").json("PUT", "regimes/pr1", "{}");
    assertThat(
            List.of(
                south.call("PUT", "estates/borrower", estate),
                south.call("PUT", "regimes/mine", "{\"basedOn\": \"pr1\"}"),
                south.call("POST", "simulations", "{\"regime\": \"pr1\"}"),
                south.call("POST", "optimizations", "{\"regime\": \"pr1\"}")))
        .allSatisfy(reply -> assertThat(reply.body()).contains("regime-unknown"));
    assertThat(south.get("regimes/conventional").get("name").asText()).isEqualTo("conventional");

    as("admin").json("PUT", "owners/regime/pr1", "{\"group\": \"north\", \"open\": true}");
    south.json("PUT", "estates/borrower", estate);

    assertThat(south.call("PUT", "regimes/pr1", "{}").statusCode()).isEqualTo(403);
    assertThat(as("planner").call("GET", "/regimes/pr1", "").body()).doesNotContain("borrower");
    assertThat(
            List.of(
                as("admin").call("DELETE", "regimes/pr1", ""),
                as("admin").call("PUT", "owners/regime/pr1", "{\"group\": \"north\"}")))
        .allSatisfy(
            reply -> assertThat(reply.body()).contains("another group").doesNotContain("borrower"));
  }

  @Test
  void aChangeIsRecordedWithWhoMadeItAndARefusedOneIsNot() {
    as("admin").json("POST", "markets/audited/prices", Route.PRICE);
    as("planner").call("POST", "markets/audited/prices", "{\"date\": 1}");

    assertThat(as("viewer").get("audit?name=audited").get("items"))
        .map(record -> record.get("user").asText() + " " + record.get("body").asText())
        .containsExactly("admin " + Route.PRICE);
  }

  @Test
  void theWorkOnAnEstateIsRecordedAndItsNumbersMeanNothingInAnotherGroupsEstate()
      throws IOException {
    Api north = as("planner");
    Api south = as("southerner");
    Route.createOneOfEach(north, "worked");
    Route.createOneOfEach(south, "idle");
    String shape =
        """
        {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"id": "s"}, "geometry":
          {"type": "Polygon", "coordinates": [[[-7.2, 43.1], [-7.199, 43.1], [-7.199, 43.101], [-7.2, 43.101], [-7.2, 43.1]]]}}]}""";
    List<String> made = new ArrayList<>();
    BiConsumer<String, String> change =
        (call, body) -> {
          String[] words = call.split(" ", -1);
          String path = "/api/v1/estates/worked/" + words[1];
          assertThat(south.call(words[0], path, body).statusCode()).as(call).isEqualTo(404);
          HttpResponse<String> reply = north.call(words[0], path, body);
          assertThat(reply.statusCode()).as(reply.body()).isBetween(200, 299);
          made.add(0, words[0] + " " + path);
        };
    change.accept("POST tables", Files.readString(Path.of("../examples/eucalyptus-table.csv")));
    change.accept("POST shapes?id=id", shape);
    change.accept("POST bulk-changes", "{\"ids\": [\"s\"], \"regime\": \"worked\"}");
    north.awaitUntil("estates/worked", estate -> estate.get("pending").asInt() == 0);
    change.accept("POST lots", "{\"cuts\": [{\"stand\": \"s\", \"kind\": \"felling\"}]}");
    change.accept("PUT lots/1/offer", "{\"perTonne\": 38}");
    change.accept("PUT programme", "{}");
    north.awaitUntil("estates/worked/programme", state -> !state.path("drafts").isEmpty());
    change.accept("POST programme/versions", "{\"draft\": 1}");
    change.accept("POST regime-trial", "{}");
    change.accept("POST stands/s/sensitivity", "");

    for (String part :
        List.of(
            "lots/1",
            "lots/1/sheet",
            "programme/drafts/1",
            "programme/versions/1/document",
            "regime-trial",
            "stands/s/sensitivity")) {
      assertThat(as("viewer").call("GET", "estates/worked/" + part, "").statusCode())
          .as(part)
          .isIn(200, 202);
      assertThat(south.call("GET", "estates/idle/" + part, "").statusCode())
          .as(part)
          .isEqualTo(404);
    }
    assertThat(as("viewer").get("audit?kind=estate&name=worked").get("items"))
        .map(record -> record.get("call").asText())
        .startsWith(made.toArray(String[]::new));
    assertThat(south.lines("audit")).doesNotContain("worked");
  }

  @Test
  void anotherGroupsRegimeOrMarketCannotBeNamedForAStandATableOrATrial() {
    // The southerner's record of changes will hold this name, so no other test may look for it
    // there.
    Route.createOneOfEach(as("planner"), "carballo");
    Api south = as("southerner");
    Route.createOneOfEach(south, "own");
    BiFunction<String, String, String> post =
        (path, body) -> south.call("POST", "estates/own/" + path, body).body();
    assertThat(
            List.of(
                post.apply("regime-trial", "{\"regime\": \"carballo\"}"),
                post.apply("bulk-changes", "{\"ids\": [\"s\"], \"regime\": \"carballo\"}")))
        .allSatisfy(reply -> assertThat(reply).contains("regime-unknown"));
    String table = "species,age,volume,market\nEucalyptus,8,95,%1$s\nEucalyptus,12,190,%1$s\n";
    String stands = "id,age,dominant_height,trees_per_ha,regime\nt,30,15,900,%s\n";
    for (String name : List.of("carballo", "own")) {
      south.call("POST", "estates/own/tables", table.formatted(name));
      south.call("POST", "estates/own/stands", stands.formatted(name));
      assertThat(south.lines("estates/own") + south.lines("estates/own/stands"))
          .doesNotContain("carballo");
    }
    assertThat(south.lines("estates/own")).contains("Eucalyptus");
    assertThat(south.get("estates/own/stands/t").findPath("regime").asText()).isEqualTo("own");
  }

  @Test
  void aBrowserSignsInSeesOnlyItsGroupAndSignsOut() {
    Browser browser = Tab.launch(drivers);
    try (Tab tab = new Tab(browser, server.api().server(), "en")) {
      signIn(tab, "planner", "/estates/robledo");
      tab.see("robledo");
      tab.page.navigate("/");
      tab.press("example");
      tab.see("Lomba Grande");
      tab.page.navigate("/account");
      tab.see("planner, ");
      tab.audit();
      tab.page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/account.png")));
      assertThat(tab.faults).isEmpty();

      tab.follow("Sign out");
      signIn(tab, "southerner", "/");
      for (String page : List.of("/", "/markets", "/regimes", "/studies", "/diagram", "/account")) {
        assertThat(tab.page.navigate(page).text()).contains("southerner").doesNotContain("robledo");
      }
      for (String page :
          List.of(
              "/estates/robledo",
              "/estates/robledo/changes",
              "/estates/robledo/stand?id=s",
              "/markets/robledo",
              "/studies/robledo/figures",
              "/diagram/advice?study=robledo&stand.age=30&stand.treesPerHa=900&siteIndex=18&discountRatePercent=2&prices.I=9&prices.II=5&prices.III=1")) {
        assertThat(tab.page.navigate(page).status()).as(page).isEqualTo(404);
      }
      tab.faults.clear();
    }
  }

  private static void signIn(Tab tab, String user, String page) {
    tab.page.navigate(page);
    tab.type("username", user);
    tab.type("password", user);
    tab.press("Sign In");
    tab.page.waitForURL(server.api().server() + page);
    // The provider's pages are on another server.
    tab.faults.clear();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/",
        "/new",
        "/markets",
        "/markets/%s",
        "/regimes",
        "/regimes/%s",
        "/studies",
        "/estates/%s",
        "/estates/%s/stand?id=s",
        "/estates/%s/settings",
        "/estates/%s/tables",
        "/estates/%s/regime-trial"
      })
  void onlyAPlannerIsShownTheButtonsThatChangeThings(String page) {
    Pattern formWithSubmit = Pattern.compile("(?s)<form[^>]*hx-post(?:(?!</form>).)*+");
    Function<String, Boolean> offersChanges =
        user ->
            formWithSubmit
                .matcher(as(user).call("GET", page.formatted(NORTHS), "").body())
                .results()
                .anyMatch(
                    form -> Pattern.compile("<button(?![^>]*type=)").matcher(form.group()).find());
    assertThat(offersChanges.apply("planner")).isTrue();
    assertThat(offersChanges.apply("viewer")).isFalse();
  }

  private static Api as(String user) {
    return users.computeIfAbsent(
        user, name -> new Api(server.api().server(), keycloak.token("quenda", name)));
  }
}
