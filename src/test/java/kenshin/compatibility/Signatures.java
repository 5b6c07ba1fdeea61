package kenshin.compatibility;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.springframework.core.ResolvableType;

/** What a type offers to other programs, as lines of text: its declaration, its supertypes and its members. */
final class Signatures {
    private static final int PROMISED_MODIFIERS =
            Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;
    private static final List<Class<?>> IMPLIED_SUPERTYPES = List.of(Object.class, Record.class, Enum.class);

    private Signatures() {}

    static SortedSet<String> of(Class<?> type) {
        Pattern knownPackage =
                Pattern.compile("\\b(java\\.lang|" + Pattern.quote(type.getPackageName()) + ")\\.(?=[A-Z])");
        SortedSet<String> lines = new TreeSet<>();
        Stream.of(
                        Stream.of(declaration(type)),
                        supertypes(ResolvableType.forClass(type))
                                .filter(parent -> isVisible(parent.toClass()))
                                .map(parent -> "is a " + parent),
                        members(type).map(Signatures::signature))
                .flatMap(part -> part)
                .forEach(line -> lines.add(knownPackage.matcher(line).replaceAll("")));
        return lines;
    }

    static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    static boolean isInternal(AnnotatedElement element) {
        API mark = element.getAnnotation(API.class);
        return mark != null && mark.status() == API.Status.INTERNAL;
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String declaration(Class<?> type) {
        String kind = type.isEnum() ? "enum" : type.isRecord() ? "record" : type.isInterface() ? "interface" : "class";
        int modifiers = type.getModifiers() & (kind.equals("class") ? PROMISED_MODIFIERS : Modifier.PUBLIC);
        String sealed = type.isSealed() && !type.isEnum() ? " sealed " : " ";
        return ("declared " + Modifier.toString(modifiers) + sealed + kind + " " + variables(type.getTypeParameters()))
                .strip();
    }

    private static Stream<ResolvableType> supertypes(ResolvableType type) {
        return Stream.concat(Stream.of(type.getSuperType()), Stream.of(type.getInterfaces()))
                .filter(parent -> !IMPLIED_SUPERTYPES.contains(parent.toClass()))
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
    }

    /** Inherited members count as the type's own, so one may move up to a supertype. */
    private static Stream<Member> members(Class<?> type) {
        Stream<Member> inheritable = Stream.concat(
                        Stream.of(type),
                        supertypes(ResolvableType.forClass(type)).map(ResolvableType::toClass))
                .filter(owner -> owner.getName().startsWith("kenshin."))
                .flatMap(owner -> Stream.<Member>concat(
                        Stream.of(owner.getDeclaredFields()),
                        Stream.of(owner.getDeclaredMethods()).filter(method -> isOffered(method, type))));
        Stream<Member> toImplement = Stream.<Member>of(type.getMethods())
                .filter(method -> !type.isEnum() && Modifier.isAbstract(method.getModifiers()));
        return Stream.concat(
                toImplement,
                Stream.concat(Stream.of(type.getDeclaredConstructors()), inheritable)
                        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                        .filter(member -> !isInternal((AnnotatedElement) member)));
    }

    private static boolean isOffered(Method method, Class<?> type) {
        int modifiers = method.getModifiers();
        if (Modifier.isStatic(modifiers)) {
            return method.getDeclaringClass() == type
                    || !method.getDeclaringClass().isInterface();
        }
        boolean everyObjectHasIt = Stream.of(Object.class.getMethods())
                .anyMatch(common -> common.getName().equals(method.getName())
                        && Arrays.equals(common.getParameterTypes(), method.getParameterTypes()));
        boolean stillToImplement = Modifier.isAbstract(modifiers) && Modifier.isPublic(modifiers) && !type.isEnum();
        boolean overridden = Stream.of(type.getDeclaredMethods())
                .anyMatch(own -> method.getDeclaringClass() != type
                        && !own.isSynthetic()
                        && own.getName().equals(method.getName())
                        && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
        return !everyObjectHasIt && !stillToImplement && !overridden;
    }

    private static String signature(Member member) {
        int promised =
                member.getDeclaringClass().isEnum() ? PROMISED_MODIFIERS & ~Modifier.ABSTRACT : PROMISED_MODIFIERS;
        String modifiers = Modifier.toString(member.getModifiers() & promised) + " ";
        if (member instanceof Field field) {
            return modifiers + field.getGenericType().getTypeName() + " " + field.getName();
        }
        Executable call = (Executable) member;
        String name = call instanceof Method method
                ? method.getGenericReturnType().getTypeName() + " " + method.getName()
                : "new";
        String parameters = names(Stream.of(call.getGenericParameterTypes()), ", ");
        String checked = names(
                Stream.of(call.getGenericExceptionTypes())
                        .filter(thrown -> !(thrown instanceof Class<?> c && RuntimeException.class.isAssignableFrom(c)))
                        .sorted((one, other) -> one.getTypeName().compareTo(other.getTypeName())),
                ", ");
        return modifiers + variables(call.getTypeParameters()) + name
                + "(" + (call.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (checked.isEmpty() ? "" : " throws " + checked);
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable + " extends " + names(Stream.of(variable.getBounds()), " & "))
                        .collect(joining(", ", "<", "> "));
    }

    private static String names(Stream<Type> types, String separator) {
        return types.map(Type::getTypeName).collect(joining(separator));
    }
}
