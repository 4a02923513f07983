package org.quenda.feeds;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A server on loopback that plays a statistical office for the length of a test. */
final class MockOffice implements BeforeEachCallback, AfterEachCallback {
  interface Reply {
    void send(HttpExchange exchange) throws Exception;
  }

  /** The method and the body of each call. */
  final List<String> calls = new CopyOnWriteArrayList<>();

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private HttpServer server;
  private volatile Reply reply;

  /** A reply whose body has double quotes in place of single ones, with at most one header. */
  static Reply reply(int status, String body, String... header) {
    return exchange -> {
      if (header.length > 0) {
        exchange.getResponseHeaders().add(header[0], header[1]);
      }
      exchange.sendResponseHeaders(status, 0);
      exchange.getResponseBody().write(body.replace('\'', '"').getBytes(UTF_8));
    };
  }

  void answers(Reply next) {
    reply = next;
  }

  int port() {
    return server.getAddress().getPort();
  }

  String address() {
    return "http://127.0.0.1:" + port() + "/table";
  }

  @Override
  public void beforeEach(ExtensionContext context) throws IOException {
    server =
        HttpServer.create(new InetSocketAddress(InetAddress.getAllByName("127.0.0.1")[0], 0), 0);
    server.setExecutor(threads);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            calls.add(
                exchange.getRequestMethod()
                    + " "
                    + new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            reply.send(exchange);
          } catch (Exception hungUp) {
            calls.add("hung up");
          }
        });
    server.start();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    threads.shutdownNow();
    server.stop(0);
  }
}
