package org.quenda.operations;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;

/** Whether only this machine can reach a service. */
public final class Loopback {
  private Loopback() {}

  public static boolean is(String listensOn) {
    try {
      return Arrays.stream(InetAddress.getAllByName(listensOn))
          .allMatch(InetAddress::isLoopbackAddress);
    } catch (UnknownHostException e) {
      return false;
    }
  }
}
