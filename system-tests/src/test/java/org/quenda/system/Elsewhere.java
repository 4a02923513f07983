package org.quenda.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.imageio.ImageIO;

/**
 * Another server on loopback, which stands in for a map's tiles, a price feed or a hostile page.
 */
final class Elsewhere implements AutoCloseable {
  /** The Referer header of each request for a tile. */
  final List<String> referers = new CopyOnWriteArrayList<>();

  private final HttpServer server;
  private volatile String text = "";

  Elsewhere() throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB), "png", png);
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/tiles/",
        call -> {
          referers.add(String.valueOf(call.getRequestHeaders().getFirst("Referer")));
          reply(call, 200, "image/png", png.toByteArray());
        });
    server.createContext("/absent", call -> reply(call, 404, "text/plain", new byte[0]));
    server.createContext(
        "/",
        call ->
            reply(
                call, 200, text.startsWith("<") ? "text/html" : "text/csv", text.getBytes(UTF_8)));
    server.start();
  }

  /** Sets the page or CSV file that every address gives, except the tiles and /absent. */
  void say(String text) {
    this.text = text;
  }

  int port() {
    return server.getAddress().getPort();
  }

  String origin() {
    return "http://127.0.0.1:" + port();
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private static void reply(HttpExchange call, int status, String type, byte[] body)
      throws IOException {
    call.getResponseHeaders().add("Content-Type", type);
    call.sendResponseHeaders(status, body.length);
    call.getResponseBody().write(body);
    call.close();
  }
}
