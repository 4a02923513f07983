package org.quenda.messages;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Finds every call of {@code Message.of} in the main source of all modules. */
final class MessagesInSource {
  /** A code or a name that is no literal stands here as its source text, which no bundle has. */
  record Use(String file, String code, Set<String> arguments) {}

  private MessagesInSource() {}

  static List<Use> find() throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    List<Use> uses = new ArrayList<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources()));
      for (CompilationUnitTree unit : task.parse()) {
        new TreeScanner<Void, Void>() {
          @Override
          public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
            if (call.getMethodSelect().toString().equals("Message.of")) {
              uses.add(use(unit.getSourceFile().getName(), call.getArguments()));
            }
            return super.visitMethodInvocation(call, null);
          }
        }.scan(unit, null);
      }
    }
    return uses;
  }

  private static Use use(String file, List<? extends ExpressionTree> given) {
    Set<String> names = new TreeSet<>();
    for (int i = 1; i < given.size(); i += 2) {
      names.add(i + 1 < given.size() ? literal(given.get(i)) : "a name with no value");
    }
    return new Use(file, literal(given.get(0)), names);
  }

  private static String literal(ExpressionTree expression) {
    return expression instanceof LiteralTree literal
        ? String.valueOf(literal.getValue())
        : "no literal: " + expression;
  }

  private static List<Path> sources() throws IOException {
    List<Path> sources = new ArrayList<>();
    try (Stream<Path> modules = Files.list(Path.of(".."))) {
      for (Path root : modules.map(module -> module.resolve("src/main/java")).toList()) {
        if (Files.isDirectory(root)) {
          try (Stream<Path> files = Files.walk(root)) {
            files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
          }
        }
      }
    }
    return sources;
  }
}
