package org.railbench.architecture;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What code outside a package can use of it, a line for each thing. */
final class Signatures {
    private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
    private static final int BINDING = VISIBLE | Modifier.STATIC | Modifier.ABSTRACT;
    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

    private final String ownPrefix;
    private final SortedSet<String> lines = new TreeSet<>();

    private Signatures(String packageName) {
        ownPrefix = packageName + ".";
    }

    /** The package must have the name of its bundle. */
    static SortedSet<String> of(String packageName) throws IOException, ClassNotFoundException {
        Signatures signatures = new Signatures(packageName);
        Path folder = Path.of(
                System.getProperty("railbench.root"), "plugins", packageName, "src", packageName.replace('.', '/'));
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                if (name.matches("\\w+\\.java")) {
                    signatures.addType(Class.forName(packageName + "." + name.replace(".java", "")));
                }
            }
        }
        return signatures.lines;
    }

    private void addType(Class<?> type) {
        if ((type.getModifiers() & VISIBLE) == 0) {
            return;
        }
        add(type, type.isInterface() ? "interface" : "class");
        if (!type.isEnum() && !type.isSealed() && !Modifier.isFinal(type.getModifiers())) {
            add(type, "open to subtypes");
        }
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> add(type, "is a " + parent.getTypeName()));
        Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> (member.getModifiers() & VISIBLE) != 0 && !member.isSynthetic())
                .filter(member -> !OF_EVERY_OBJECT.contains(member.getName()))
                .forEach(member ->
                        add(type, Modifier.toString(member.getModifiers() & BINDING) + " " + describe(member)));
        Stream.of(type.getDeclaredClasses()).forEach(this::addType);
    }

    private static String describe(Member member) {
        if (member instanceof Field field) {
            return field.getGenericType().getTypeName() + " " + field.getName();
        }
        Executable callable = (Executable) member;
        String name = callable instanceof Method method
                ? method.getGenericReturnType().getTypeName() + " " + method.getName()
                : "new";
        String thrown = names(callable.getGenericExceptionTypes());
        return name + "(" + names(callable.getGenericParameterTypes()) + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }

    private void add(Class<?> type, String fact) {
        lines.add((type.getName() + ": " + fact).replace(ownPrefix, "").replace("java.lang.", ""));
    }
}
