package org.quenda.system;

import java.io.IOException;
import java.net.BindException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import org.quenda.launcher.server.Ports;

/**
 * Ports on loopback that stay free while a test's process starts or restarts, although other tests
 * run beside it. They lie below the range from which the system gives out any free port.
 */
final class FreePorts {
  private static final int FIRST = 12_000;
  private static final int LAST = 17_999;

  /** Holding the UDP port of the same number tells the tests in other JVMs that it is taken. */
  private static final List<DatagramSocket> HELD = new ArrayList<>();

  private FreePorts() {}

  static synchronized int reserve() throws IOException {
    InetAddress loopback = InetAddress.getAllByName(Ports.HOST)[0];
    int start = HELD.isEmpty() ? FIRST : HELD.get(HELD.size() - 1).getLocalPort() + 1;
    for (int port = start; port <= LAST; port++) {
      try (ServerSocket free = new ServerSocket(port, 1, loopback)) {
        HELD.add(new DatagramSocket(free.getLocalPort(), loopback));
        return port;
      } catch (BindException taken) {
        // The next may be free.
      }
    }
    throw new BindException("No port is free from " + start + " to " + LAST);
  }
}
