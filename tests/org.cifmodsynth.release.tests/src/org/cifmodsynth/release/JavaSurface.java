package org.cifmodsynth.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The signatures in the exported packages. */
final class JavaSurface {
  private static final Pattern PACKAGE = Pattern.compile("\\b((?:[a-z][a-z0-9]*\\.)+)[A-Z]");
  private static final Set<String> FROM_OBJECT = Set.of("equals", "hashCode", "toString");
  private static final List<String> PACKAGES =
      Release.bundles().stream().flatMap(bundle -> bundle.apiPackages().stream()).toList();

  private JavaSurface() {}

  static List<String> lines() {
    return signatures()
        .map(line -> line.replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])|org\\.cifmodsynth\\.", ""))
        .toList();
  }

  /** The signatures that name a type from neither the JDK nor an exported package. */
  static List<String> hiddenTypes() {
    return signatures()
        .filter(
            line ->
                PACKAGE
                    .matcher(line)
                    .results()
                    .map(match -> match.group(1).replaceAll("\\.$", ""))
                    .anyMatch(name -> !name.startsWith("java.") && !PACKAGES.contains(name)))
        .toList();
  }

  private static Stream<String> signatures() {
    return new ClassFileImporter()
        .importPackages(PACKAGES).stream()
            .filter(type -> PACKAGES.contains(type.getPackageName()))
            .map(JavaClass::reflect)
            .filter(JavaSurface::isVisible)
            .flatMap(JavaSurface::signatures);
  }

  private static Stream<String> signatures(Class<?> type) {
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(Stream::of)
            .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
            .filter(member -> !isImplied(type, member))
            .map(JavaSurface::signature);
    return Stream.concat(Stream.of(declaration(type)), members)
        .map(text -> type.getName() + ": " + text.replace(type.getName() + ".", ""));
  }

  private static String declaration(Class<?> type) {
    Type parent = type.getGenericSuperclass();
    return type.toGenericString().replace(" sealed", "").replace(" " + type.getName(), "")
        + (parent == null ? "" : " extends " + parent.getTypeName())
        + clause(" implements ", type.getGenericInterfaces(), Type::getTypeName)
        + clause(" permits ", type.getPermittedSubclasses(), Class::getSimpleName);
  }

  private static <T> String clause(String keyword, T[] types, Function<T, String> name) {
    return types == null || types.length == 0
        ? ""
        : Stream.of(types).map(name).sorted().collect(Collectors.joining(", ", keyword, ""));
  }

  private static String signature(Member member) {
    return member instanceof Executable executable
        ? executable.toGenericString()
        : ((Field) member).toGenericString();
  }

  private static boolean isImplied(Class<?> type, Member member) {
    return member instanceof Method
        && (FROM_OBJECT.contains(member.getName())
            || (type.isEnum() && Set.of("values", "valueOf").contains(member.getName())));
  }

  private static boolean isVisible(Class<?> type) {
    return type == null || (isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
