package org.quenda.launcher;

import static net.bytebuddy.matcher.ElementMatchers.nameStartsWith;

import java.io.IOException;
import java.lang.instrument.ClassDefinition;
import java.lang.instrument.Instrumentation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.asm.Advice;

/**
 * A Java agent that moves the clock from which a server reads the date. Plans depend on the
 * calendar year, so a server can repeat the release's replies only in the year that they were
 * given.
 */
public final class ShiftedClock {
  private static final String SHIFT = "quenda.test.clock-shift";

  private ShiftedClock() {}

  /** Returns the options for a JVM whose clock runs on from {@code start}. */
  static String jvmOptions(Instant start) throws IOException {
    Manifest manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    main.put(Attributes.Name.CLASS_PATH, home(ShiftedClock.class) + " " + home(ByteBuddy.class));
    main.putValue("Premain-Class", ShiftedClock.class.getName());
    main.putValue("Can-Redefine-Classes", "true");
    Path jar = Files.createTempFile(Path.of("target"), "shifted-clock", ".jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    // "Experimental" lets Byte Buddy read the classes of a JDK that is newer than itself.
    return "-javaagent:%s -D%s=%s -Duser.timezone=UTC -Dnet.bytebuddy.experimental=true"
        .formatted(jar, SHIFT, Duration.between(Instant.now(), start));
  }

  public static void premain(String arguments, Instrumentation jvm) throws Exception {
    byte[] shifted =
        new ByteBuddy()
            .decorate(Clock.class)
            .visit(Advice.to(ShiftedClock.class).on(nameStartsWith("system")))
            .make()
            .getBytes();
    jvm.redefineClasses(new ClassDefinition(Clock.class, shifted));
  }

  /** Byte Buddy copies this code to the end of {@link Clock#system} and its variants. */
  @Advice.OnMethodExit
  static void shift(@Advice.Return(readOnly = false) Clock clock) {
    clock = Clock.offset(clock, Duration.parse(System.getProperty(SHIFT)));
  }

  private static String home(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation().toString();
  }
}
