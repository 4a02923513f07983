package org.quenda.system;

import java.io.IOException;
import java.util.Map;
import org.quenda.launcher.Api;
import org.quenda.launcher.Running;
import org.quenda.launcher.server.Ports;

/** One of the three services in a process of its own, on loopback. */
final class Service implements AutoCloseable {
  private final ProcessBuilder command;
  final Api api;
  Running process;

  Service(String module, String heap, Map<String, String> settings) throws IOException {
    int port = FreePorts.reserve();
    api = new Api("http://" + Ports.HOST + ":" + port);
    command =
        Tools.command(
            Tools.JAVA,
            "-Xmx" + heap,
            "-XX:+UseSerialGC",
            "-XX:+ExitOnOutOfMemoryError",
            "--add-modules",
            "jdk.incubator.vector",
            "-XX:CompileCommand=dontinline,*VectorKernel::*",
            "-jar",
            "../" + module + "/target/quarkus-app/quarkus-run.jar");
    command.environment().put("QUARKUS_HTTP_PORT", Integer.toString(port));
    command.environment().putAll(settings);
    start();
  }

  /** Does not wait for it. */
  void start() throws IOException {
    process = new Running(command);
  }

  /** Removes a setting, from the next start on. */
  void unset(String variable) {
    command.environment().remove(variable);
  }

  void signal(String name) throws Exception {
    Tools.run("sh", "-c", "kill -" + name + " " + process.handle().pid());
  }

  /** The sum of the series whose name and labels match. */
  double metric(String regex) {
    return api.call("GET", "/q/metrics", "")
        .body()
        .lines()
        .filter(line -> line.matches(regex + " \\S+"))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  @Override
  public void close() {
    process.close();
  }
}
