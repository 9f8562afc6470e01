import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Lists what programs may rely on in an installation: its open packages, and its commands with their flags. Run it with
 * the installation's plug-ins as the class path. Each line is a fact that a later release must keep, and that an
 * addition leaves true.
 */
public final class Surface {

    private static final Pattern COMPONENT =
            Pattern.compile("<implementation class=\"([^\"]+)\"|<property name=\"name\"[^>]* value=\"([^\"]+)\"");

    private final Set<String> facts = new TreeSet<>();

    private Surface() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException, BundleException {
        Surface surface = new Surface();
        try (Stream<Path> plugins = Files.list(Path.of(arguments[0], "plugins"))) {
            for (Path plugin : plugins.toList()) {
                if (plugin.getFileName().toString().startsWith("org.etalon.")) {
                    try (JarFile jar = new JarFile(plugin.toFile())) {
                        surface.bundle(jar);
                    }
                }
            }
        }
        surface.command("etalon", specification("org.etalon.cli.internal.CommonOptions"));
        System.out.write((String.join("\n", surface.facts) + "\n").getBytes(StandardCharsets.UTF_8));
        System.out.flush();
    }

    private void bundle(JarFile jar) throws IOException, ReflectiveOperationException, BundleException {
        String bundle = header(jar, "Bundle-SymbolicName").getFirst().getValue();
        List<String> open = header(jar, "Export-Package").stream()
                .filter(export -> export.getDirective("x-internal") == null && export.getDirective("x-friends") == null)
                .map(ManifestElement::getValue)
                .toList();
        open.forEach(name -> facts.add("bundle " + bundle + " exports " + name));
        for (ManifestElement required : header(jar, "Require-Bundle")) {
            if (!open.isEmpty() && "reexport".equals(required.getDirective("visibility"))) {
                facts.add("bundle " + bundle + " passes on " + required.getValue());
            }
        }
        for (JarEntry entry : jar.stream().toList()) {
            String name = entry.getName().replace('/', '.');
            if (name.endsWith(".class") && open.contains(name.replaceFirst("\\.[^.]+\\.class$", ""))) {
                type(load(name.substring(0, name.length() - ".class".length())));
            } else if (name.startsWith("OSGI-INF.") && name.endsWith(".xml")) {
                component(new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
    }

    private static List<ManifestElement> header(JarFile jar, String name) throws IOException, BundleException {
        ManifestElement[] elements = ManifestElement.parseHeader(
                name, jar.getManifest().getMainAttributes().getValue(name));
        return elements == null ? List.of() : List.of(elements);
    }

    private void type(Class<?> type) throws IllegalAccessException {
        if (!isVisible(type)) {
            return;
        }
        String name = type.getName();
        boolean extensible = !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !isGenerated(type);
        facts.add(name + (type.isInterface() ? " is an interface" : " is a class"));
        if (extensible) {
            // A plug-in implements exactly these, so one more is a break.
            String toImplement = lineage(type)
                    .flatMap(each -> Stream.of(each.getDeclaredMethods()))
                    .filter(method -> Modifier.isAbstract(method.getModifiers()) && !isImplemented(type, method))
                    .map(Surface::signature)
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining(" "));
            facts.add((name + " is extended by implementing: " + toImplement).strip());
        }
        for (Class<?> each : lineage(type).toList()) {
            if (each != type && each != Object.class && isVisible(each)) {
                facts.add(name + " is a " + each.getName());
            }
            // What is inherited from a visible type is listed there.
            if (each == type || !isVisible(each)) {
                members(name, each, extensible);
            }
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor)) {
                facts.add(name + " " + access(constructor) + signature(constructor) + exceptions(constructor));
            }
        }
    }

    private void members(String name, Class<?> type, boolean extensible) throws IllegalAccessException {
        for (Field field : type.getDeclaredFields()) {
            // EMF's counts grow with every feature that is appended, and the format's version with every format.
            if (isVisible(field) && !field.getName().matches(".*_(FEATURE|OPERATION)_COUNT")) {
                boolean inlined = !field.getName().equals("FORMAT_VERSION")
                        && Modifier.isStatic(field.getModifiers())
                        && (field.getType().isPrimitive() || field.getType() == String.class);
                facts.add(name + " " + access(field) + field.getName() + ": "
                        + field.getGenericType().getTypeName()
                        + (inlined && field.trySetAccessible() ? " = " + field.get(null) : ""));
            }
        }
        for (Method method : type.getDeclaredMethods()) {
            if (isVisible(method) && !isObjects(method)) {
                boolean fixed = extensible && Modifier.isFinal(method.getModifiers());
                facts.add(name + " " + access(method) + (fixed ? "final " : "") + signature(method) + ": "
                        + method.getGenericReturnType().getTypeName() + exceptions(method));
            }
        }
    }

    private void component(String description) throws ReflectiveOperationException {
        if (!description.contains("interface=\"org.etalon.cli.Command\"")) {
            return;
        }
        String implementation = "";
        String name = "";
        for (Matcher found = COMPONENT.matcher(description); found.find(); ) {
            implementation = found.group(1) == null ? implementation : found.group(1);
            name = found.group(2) == null ? name : found.group(2);
        }
        command("etalon " + name, specification(implementation));
    }

    private void command(String name, CommandSpec command) {
        facts.add(name);
        for (CommandLine.Model.OptionSpec option : command.options()) {
            for (String flag : option.names()) {
                facts.add(name + " " + flag + (option.arity().min() > 0 ? " VALUE" : ""));
                if (!option.required()) {
                    facts.add(name + " works without " + flag);
                }
                if (option.isMultiValue()) {
                    facts.add(name + " repeats " + flag);
                }
                if (option.negatable()) {
                    facts.add(name + " negates " + flag);
                }
            }
        }
        int least = command.positionalParameters().stream()
                .mapToInt(each -> each.arity().min())
                .sum();
        long most = command.positionalParameters().stream()
                .mapToLong(each -> each.arity().max())
                .sum();
        for (int count = least; count <= Math.min(most, 3); count++) {
            facts.add(name + " takes " + count + " arguments");
        }
        command.subcommands().forEach((word, sub) -> command(name + " " + word, sub.getCommandSpec()));
    }

    private static CommandSpec specification(String className) throws ClassNotFoundException {
        return new CommandLine(load(className)).getCommandSpec();
    }

    private static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, ClassLoader.getSystemClassLoader());
    }

    /** The type and all above it, nearest first. */
    private static Stream<Class<?>> lineage(Class<?> type) {
        List<Class<?>> above = new ArrayList<>(List.of(type.getInterfaces()));
        if (type.getSuperclass() != null) {
            above.addFirst(type.getSuperclass());
        }
        return Stream.concat(Stream.of(type), above.stream().flatMap(Surface::lineage))
                .distinct();
    }

    private static boolean isImplemented(Class<?> type, Method wanted) {
        return lineage(type)
                .flatMap(each -> Stream.of(each.getDeclaredMethods()))
                .anyMatch(method -> !Modifier.isAbstract(method.getModifiers())
                        && signature(method).equals(signature(wanted)));
    }

    /** EMF's interfaces are implemented by EMF's own classes alone. */
    private static boolean isGenerated(Class<?> type) {
        return EObject.class.isAssignableFrom(type)
                || EFactory.class.isAssignableFrom(type)
                || type.isInterface() && type.isMemberClass() && isGenerated(type.getEnclosingClass());
    }

    private static boolean isVisible(Class<?> type) {
        return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                && (!type.isMemberClass() || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(Member member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0 && !member.isSynthetic();
    }

    private static boolean isObjects(Method method) {
        return Set.of("toString()", "hashCode()", "equals(java.lang.Object)").contains(signature(method));
    }

    private static String access(Member member) {
        return (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
                + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
    }

    private static String signature(Executable executable) {
        return (executable instanceof Method ? executable.getName() : "new")
                + Arrays.stream(executable.getGenericParameterTypes())
                        .map(Type::getTypeName)
                        .collect(Collectors.joining(",", "(", ")"));
    }

    private static String exceptions(Executable executable) {
        return Arrays.stream(executable.getExceptionTypes())
                .map(type -> " throws " + type.getName())
                .sorted()
                .collect(Collectors.joining());
    }
}
