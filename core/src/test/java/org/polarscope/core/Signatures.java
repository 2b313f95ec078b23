package org.polarscope.core;

import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What an outside program can rely on, a promise a line. A compatible change only adds lines, so whatever an addition
 * would break (an enum's constants, a record's components, the methods that an implementation must have) is one line.
 */
final class Signatures {
    private static final String ROOT = "org.polarscope.core.";

    private Signatures() {}

    /** Prints the lines of the classes in a folder, which must also be on the class path. */
    public static void main(String[] args) throws Exception {
        of(Path.of(args[0])).forEach(System.out::println);
    }

    static SortedSet<String> of(Path classes) throws IOException, ClassNotFoundException {
        SortedSet<String> lines = new TreeSet<>();
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.toList()) {
                String name = classes.relativize(file).toString().replaceAll("[/\\\\]", ".");
                if (name.endsWith(".class") && !name.contains(".internal.")) {
                    lines.addAll(of(Class.forName(
                            name.substring(0, name.lastIndexOf('.')), false, Signatures.class.getClassLoader())));
                }
            }
        }
        return lines;
    }

    static List<String> of(Class<?> type) {
        if (!isExposed(type) || isInternal(type)) {
            return List.of();
        }
        List<String> facts = new ArrayList<>(shape(type));
        Stream.<Member[]>of(type.getConstructors(), type.getFields(), type.getMethods())
                .flatMap(Arrays::stream)
                .filter(member -> !member.isSynthetic() && isOurs(member) && !isInternal((AnnotatedElement) member))
                .map(Signatures::describe)
                .forEach(facts::add);
        return facts.stream()
                .map(fact -> (type.getName() + ": " + fact).replace(ROOT, "").replace("java.lang.", ""))
                .toList();
    }

    private static List<String> shape(Class<?> type) {
        List<String> facts = new ArrayList<>();
        facts.add((type.isInterface() ? "interface" : "class") + variables(type.getTypeParameters()));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .filter(parent -> !parent.equals(Object.class))
                .forEach(parent -> facts.add("is a " + parent.getTypeName()));
        if (type.isEnum()) {
            facts.add("constants "
                    + join(Arrays.stream(type.getEnumConstants()).map(constant -> ((Enum<?>) constant).name())));
        } else if (type.isRecord()) {
            facts.add("components "
                    + join(Arrays.stream(type.getRecordComponents())
                            .map(part -> part.getGenericType().getTypeName() + " " + part.getName())));
        } else if (type.isSealed()) {
            facts.add("permits "
                    + join(Arrays.stream(type.getPermittedSubclasses())
                            .map(Class::getName)
                            .sorted()));
        } else if (!Modifier.isFinal(type.getModifiers())) {
            facts.add("can be extended by implementing "
                    + join(Arrays.stream(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Signatures::describe)
                            .sorted()));
        }
        return facts;
    }

    private static String describe(Member member) {
        String scope = Modifier.isStatic(member.getModifiers()) ? "static " : "";
        if (member instanceof Field field) {
            return scope + field.getGenericType().getTypeName() + " " + field.getName();
        }
        Executable call = (Executable) member;
        String name = call instanceof Method method
                ? method.getGenericReturnType().getTypeName() + " " + method.getName()
                : "new";
        return scope + name + variables(call.getTypeParameters()) + "(" + names(call.getGenericParameterTypes())
                + (call.isVarArgs() ? "..." : "") + ")"
                + (call.getExceptionTypes().length == 0 ? "" : " throws " + names(call.getGenericExceptionTypes()));
    }

    private static boolean isExposed(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isExposed(type.getEnclosingClass()));
    }

    /** Every class has Object's methods, whether or not it overrides them. */
    private static boolean isOurs(Member member) {
        return member instanceof Constructor
                || (member.getDeclaringClass().getName().startsWith(ROOT)
                        && !List.of("equals", "hashCode", "toString").contains(member.getName()));
    }

    private static boolean isInternal(AnnotatedElement element) {
        return Arrays.stream(element.getAnnotations())
                .anyMatch(mark -> mark.annotationType().getName().equals(ROOT + "internal.Internal"));
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : "<" + join(Arrays.stream(variables).map(one -> one + " extends " + names(one.getBounds()))) + ">";
    }

    private static String names(Type[] types) {
        return join(Arrays.stream(types).map(Type::getTypeName));
    }

    private static String join(Stream<String> items) {
        return items.collect(Collectors.joining(", "));
    }
}
