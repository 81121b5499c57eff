package org.panetherm.cli;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a program may rely on in the packages that are exported as API, one fact a line. */
final class Signatures {
  /** Marks a method that the implementer of a type has to write. */
  static final String DEMANDS = " demands ";

  private final Set<String> lines = new TreeSet<>();

  private Signatures() {}

  static Set<String> ofApi() throws IOException, ClassNotFoundException {
    var signatures = new Signatures();
    try (Stream<Path> bundles = Files.list(Release.ROOT.resolve("bundles"))) {
      for (Path bundle : bundles.toList()) {
        if (Files.exists(bundle.resolve("META-INF/MANIFEST.MF"))) {
          signatures.addBundle(bundle);
        }
      }
    }
    return signatures.lines;
  }

  private void addBundle(Path bundle) throws IOException, ClassNotFoundException {
    String exports;
    try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
      exports = new Manifest(in).getMainAttributes().getValue("Export-Package");
    }
    if (exports == null) {
      return;
    }
    for (String export : exports.replaceAll("\"[^\"]*\"", "").split(",")) {
      if (!export.contains("x-internal") && !export.contains("x-friends")) {
        String name = export.split(";")[0].strip();
        lines.add("package " + name + " in " + bundle.getFileName());
        addPackage(name, bundle.resolve("src").resolve(name.replace('.', '/')));
        addPackage(name, bundle.resolve("src-gen").resolve(name.replace('.', '/')));
      }
    }
  }

  private void addPackage(String name, Path folder) throws IOException, ClassNotFoundException {
    if (!Files.isDirectory(folder)) {
      return;
    }
    for (Path file : Release.files(folder, ".java")) {
      if (file.getParent().equals(folder) && !file.endsWith("package-info.java")) {
        String type = name + "." + file.getFileName().toString().replace(".java", "");
        addType(Class.forName(type, false, getClass().getClassLoader()));
      }
    }
  }

  private void addType(Class<?> type) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    add(type, type.isInterface() ? " is an interface" : " is a class");
    boolean modelled = type.getName().startsWith("org.panetherm.model.") && type.isInterface();
    boolean open = !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum();
    if (open && !modelled) {
      add(type, " is open");
    }
    addSupertypes(type, type);
    Stream.of(type.getDeclaredConstructors())
        .filter(Signatures::isVisible)
        .forEach(constructor -> add(type, " new" + parameters(constructor)));
    for (Field field : type.getDeclaredFields()) {
      // EMF numbers its classes and features anew whenever one is added.
      if (isVisible(field) && !(modelled && field.getType() == int.class)) {
        add(type, " " + head(field, field.getGenericType()));
      }
    }
    Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
        .filter(method -> isVisible(method) && isOurs(method))
        .forEach(method -> addMethod(type, method, open && !modelled));
    Stream.of(type.getDeclaredClasses()).forEach(this::addType);
  }

  private void addMethod(Class<?> type, Method method, boolean open) {
    add(type, " " + head(method, method.getGenericReturnType()) + parameters(method));
    if (open && Modifier.isAbstract(method.getModifiers())) {
      add(type, DEMANDS + method.getName() + parameters(method));
    }
  }

  private void addSupertypes(Class<?> type, Class<?> ancestor) {
    Stream.concat(Stream.ofNullable(ancestor.getSuperclass()), Stream.of(ancestor.getInterfaces()))
        .filter(parent -> parent != Object.class && parent != Record.class && parent != Enum.class)
        .forEach(
            parent -> {
              if (Modifier.isPublic(parent.getModifiers())) {
                add(type, " is a " + parent.getName());
              }
              addSupertypes(type, parent);
            });
  }

  private void add(Class<?> type, String fact) {
    lines.add((type.getName() + fact).replaceAll("org\\.panetherm\\.|java\\.lang\\.", ""));
  }

  private static boolean isVisible(Member member) {
    return !member.isSynthetic()
        && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
  }

  private static boolean isOurs(Method method) {
    return method.getDeclaringClass().getName().startsWith("org.panetherm.")
        && !Set.of("equals", "hashCode", "toString").contains(method.getName());
  }

  private static String head(Member member, Type type) {
    String modifiers =
        Modifier.toString(member.getModifiers() & (Modifier.STATIC | Modifier.PROTECTED));
    return (modifiers + " " + type.getTypeName() + " " + member.getName()).strip();
  }

  private static String parameters(Executable executable) {
    String thrown = names(executable.getGenericExceptionTypes());
    return "("
        + names(executable.getGenericParameterTypes())
        + (executable.isVarArgs() ? "...)" : ")")
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }
}
