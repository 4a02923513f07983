package org.quenda.system;

import java.nio.file.Path;

/** A self-signed certificate for every name under example.org, and its key. */
record Certificate(Path pem, Path key) {
  static Certificate in(Path folder) throws Exception {
    Certificate made = new Certificate(folder.resolve("tls.crt"), folder.resolve("tls.key"));
    Tools.run(
        "openssl",
        "req",
        "-x509",
        "-newkey",
        "rsa:2048",
        "-nodes",
        "-days",
        2,
        "-subj",
        "/CN=example.org",
        "-addext",
        "subjectAltName=DNS:*.example.org",
        "-keyout",
        made.key,
        "-out",
        made.pem);
    return made;
  }
}
