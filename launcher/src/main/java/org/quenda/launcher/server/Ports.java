package org.quenda.launcher.server;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.quenda.launcher.CommandFailure;
import org.quenda.messages.IoCause;
import org.quenda.simulator.message.Message;

/** Ports on the loopback address. */
public final class Ports {
  public static final String HOST = "127.0.0.1";

  private Ports() {}

  /** Checks that a port is free, and returns it. For 0 it returns any free port. */
  public static int claim(int port) throws IOException {
    try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getAllByName(HOST)[0])) {
      return socket.getLocalPort();
    } catch (BindException e) {
      throw new CommandFailure(
          Message.of("serve-port-unusable", "port", port, "cause", IoCause.of(e)));
    }
  }
}
