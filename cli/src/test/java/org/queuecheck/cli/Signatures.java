package org.queuecheck.cli;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What code outside QueueCheck can do with a type, as lines of text. They are worded so that a
 * compatible change only adds lines: an inherited member counts as the type's own, for example.
 */
final class Signatures {
  private Signatures() {}

  static Stream<String> of(Class<?> type) {
    if (!isPublished(type)) {
      return Stream.empty();
    }
    List<String> facts = new ArrayList<>();
    facts.add(
        "is "
            + (type.isInterface() ? "an interface" : "a class")
            + variables(type.getTypeParameters()));
    List<Class<?>> ancestry = ancestry(type).distinct().toList();
    ancestry.stream()
        .filter(parent -> parent != type && parent != Object.class && isPublished(parent))
        .forEach(parent -> facts.add("extends " + parent.getName()));
    List<Executable> constructors =
        Stream.<Executable>of(type.getDeclaredConstructors()).filter(Signatures::isOpen).toList();
    constructors.forEach(each -> facts.add(modifiers(each) + "new" + parameters(each)));
    for (Class<?> owner : ancestry) {
      if (owner.getName().startsWith("org.queuecheck.")) {
        // A static method of an interface is not inherited.
        Arrays.stream(owner.getDeclaredMethods())
            .filter(method -> isOpen(method) && !isObjects(method))
            .filter(method -> owner == type || !owner.isInterface() || !isStatic(method))
            .forEach(method -> facts.add(describe(method)));
        Arrays.stream(owner.getDeclaredFields())
            .filter(Signatures::isOpen)
            .forEach(field -> facts.add(describe(field)));
      }
    }
    boolean closed = type.isSealed() || Modifier.isFinal(type.getModifiers());
    if (!closed && (type.isInterface() || !constructors.isEmpty())) {
      facts.add("can be extended by writing " + abstractMethods(type));
    }
    return facts.stream()
        .map(fact -> type.getName() + ": " + fact)
        .map(line -> line.replaceAll("\\b(org\\.queuecheck|java\\.lang)\\.", ""));
  }

  /** They share one line, so that a new one, which breaks users' classes, changes it. */
  private static List<String> abstractMethods(Class<?> type) {
    return Arrays.stream(type.getMethods())
        .filter(method -> Modifier.isAbstract(method.getModifiers()) && !isObjects(method))
        .map(method -> method.getName() + parameters(method))
        .distinct()
        .sorted()
        .toList();
  }

  private static String describe(Method method) {
    return modifiers(method)
        + method.getName()
        + variables(method.getTypeParameters())
        + parameters(method)
        + " -> "
        + method.getGenericReturnType().getTypeName();
  }

  private static String describe(Field field) {
    return modifiers(field) + field.getName() + " -> " + field.getGenericType().getTypeName();
  }

  private static String modifiers(Member member) {
    return (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
        + (isStatic(member) ? "static " : "");
  }

  private static String parameters(Executable code) {
    String thrown = names(code.getGenericExceptionTypes());
    return ("(" + names(code.getGenericParameterTypes()) + (code.isVarArgs() ? "...)" : ")"))
            .replace("[]...", "...")
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String variables(TypeVariable<?>[] variables) {
    return Arrays.stream(variables)
        .map(each -> "<" + each.getName() + " extends " + names(each.getBounds()) + ">")
        .collect(Collectors.joining());
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  private static Stream<Class<?>> ancestry(Class<?> type) {
    return Stream.concat(
        Stream.of(type),
        Stream.<Class<?>>concat(Stream.of(type.getSuperclass()), Stream.of(type.getInterfaces()))
            .filter(Objects::nonNull)
            .flatMap(Signatures::ancestry));
  }

  private static boolean isPublished(Class<?> type) {
    return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && !type.getName().contains(".internal.")
        && (type.getEnclosingClass() == null || isPublished(type.getEnclosingClass()));
  }

  private static boolean isOpen(Member member) {
    return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && !member.isSynthetic();
  }

  private static boolean isStatic(Member member) {
    return Modifier.isStatic(member.getModifiers());
  }

  /** Every type has these, whether or not it overrides them. */
  private static boolean isObjects(Method method) {
    return List.of("toString()", "hashCode()", "equals(java.lang.Object)")
        .contains(method.getName() + parameters(method));
  }
}
