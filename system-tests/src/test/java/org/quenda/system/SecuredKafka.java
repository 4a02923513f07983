package org.quenda.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.quenda.launcher.Running;

/**
 * A broker with TLS, SASL and an authorizer, which allows exactly what the manual's table of ACLs
 * lists.
 */
final class SecuredKafka {
  static final String ADMIN = "admin";

  /** A user who can sign in, and whom no ACL names. */
  static final String STRANGER = "stranger";

  private static final String HOST = "kafka.example.org";
  private static final int PORT = 9093;

  private final Certificate certificate;

  SecuredKafka(Path folder, Certificate certificate) throws Exception {
    this.certificate = certificate;
    List<AclBinding> acls = documentedAcls();
    new Broker(
        folder,
        PORT,
        brokerSettings(),
        Stream.concat(
                Stream.of(ADMIN, STRANGER),
                acls.stream().map(acl -> acl.entry().principal().substring("User:".length())))
            .distinct()
            .map(user -> "SCRAM-SHA-512=[name=" + user + ",password=secret]")
            .toList(),
        Running.QUICK_START);
    try (Admin admin = Admin.create(client(ADMIN))) {
      admin.createAcls(acls).all().get();
    }
  }

  static String jaas(String user) {
    return "org.apache.kafka.common.security.scram.ScramLoginModule required username=\""
        + user
        + "\" password=\"secret\";";
  }

  /** The settings of a user's client, whose consumer group has the user's name. */
  Map<String, Object> client(String user) {
    return Map.of(
        "bootstrap.servers",
        HOST + ":" + PORT,
        "security.protocol",
        "SASL_SSL",
        "sasl.mechanism",
        "SCRAM-SHA-512",
        "sasl.jaas.config",
        jaas(user),
        "ssl.truststore.type",
        "PEM",
        "ssl.truststore.location",
        certificate.pem().toString(),
        "default.api.timeout.ms",
        (int) Running.PATIENCE.toMillis(),
        "group.id",
        user,
        "auto.offset.reset",
        "earliest");
  }

  private static List<AclBinding> documentedAcls() throws IOException {
    List<AclBinding> acls = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of("../docs/kubernetes.md"))) {
      String[] cells = line.replace("`", "").split(" *\\| *", -1);
      if (cells.length > 4 && List.of("topic", "group").contains(cells[3])) {
        for (String name : cells[4].split(", ", -1)) {
          acls.add(
              new AclBinding(
                  new ResourcePattern(ResourceType.fromString(cells[3]), name, PatternType.LITERAL),
                  new AccessControlEntry(
                      "User:" + cells[1],
                      "*",
                      AclOperation.fromString(cells[2]),
                      AclPermissionType.ALLOW)));
        }
      }
    }
    return acls;
  }

  private Map<String, String> brokerSettings() throws IOException {
    Map<String, String> settings = Broker.alone("SASL_SSL", HOST, PORT);
    settings.putAll(
        Map.of(
            "listener.security.protocol.map", "SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT",
            "sasl.enabled.mechanisms", "SCRAM-SHA-512",
            "sasl.mechanism.inter.broker.protocol", "SCRAM-SHA-512",
            "listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config", jaas(ADMIN),
            "ssl.keystore.type", "PEM",
            "ssl.keystore.key", Files.readString(certificate.key()),
            "ssl.keystore.certificate.chain", Files.readString(certificate.pem()),
            "ssl.truststore.type", "PEM",
            "ssl.truststore.certificates", Files.readString(certificate.pem())));
    settings.put(
        "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer");
    // Only the broker's own calls to its controller are anonymous.
    settings.put("super.users", "User:" + ADMIN + ";User:ANONYMOUS");
    return settings;
  }
}
