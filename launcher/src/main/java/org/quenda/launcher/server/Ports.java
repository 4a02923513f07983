package org.quenda.launcher.server;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.quenda.launcher.CommandFailure;

/** Ports on the loopback address. */
public final class Ports {
  public static final String HOST = "127.0.0.1";

  private Ports() {}

  /** The port if it can be listened on, or for 0 any that can. */
  public static int claim(int port) throws IOException {
    try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getAllByName(HOST)[0])) {
      return socket.getLocalPort();
    } catch (BindException e) {
      throw new CommandFailure(
          "Port " + port + " cannot be used (" + e.getMessage() + "). Choose another.");
    }
  }
}
