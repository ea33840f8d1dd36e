package org.panelwright.product;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;

/** The built product, run with a home and configuration of the test's own. */
public final class Installation {
    private static final String BUNDLE_LIST = "org.eclipse.equinox.simpleconfigurator/bundles.info";

    private final Path home;
    private final Path configuration;

    /** @param folder an empty folder for all that the product writes */
    public Installation(Path folder) throws IOException {
        home = Files.createDirectories(folder.resolve("home"));
        configuration = folder.resolve("configuration");
        Files.createDirectories(configuration.resolve(BUNDLE_LIST).getParent());
        for (String file : List.of("config.ini", BUNDLE_LIST)) {
            Files.copy(product().resolve("configuration").resolve(file), configuration.resolve(file));
        }
    }

    public static Path checkout() {
        return Path.of(System.getProperty("panelwright.root", "")).toAbsolutePath();
    }

    /** What the build has made, unless {@code PANELWRIGHT_PRODUCT} names another installation. */
    public static Path product() {
        String architecture = System.getProperty("os.arch").replace("amd64", "x86_64");
        return checkout()
                .resolve(System.getenv()
                        .getOrDefault(
                                "PANELWRIGHT_PRODUCT",
                                "releng/org.panelwright.product/target/products/org.panelwright.product/linux/gtk/"
                                        + architecture));
    }

    public Path home() {
        return home;
    }

    /**
     * Adds a bundle made of some of the tests' own classes.
     *
     * @param classes the bundle's activator first, if it has one
     * @param extensions the content of its plugin.xml
     */
    public void addBundle(List<Class<?>> classes, String extensions) throws IOException {
        Class<?> first = classes.get(0);
        boolean activates = org.osgi.framework.BundleActivator.class.isAssignableFrom(first);
        Path jar = configuration.resolveSibling(first.getSimpleName() + ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            put(out, "META-INF/MANIFEST.MF", """
                    Manifest-Version: 1.0
                    Bundle-ManifestVersion: 2
                    Bundle-SymbolicName: %s;singleton:=true
                    Bundle-Version: 1.0.0
                    Require-Bundle: org.eclipse.core.runtime,org.eclipse.ui,
                     org.eclipse.jface.text,org.panelwright.ui
                    %s
                    """.formatted(
                            first.getSimpleName(), activates ? "Bundle-Activator: " + first.getName() : ""));
            put(out, "plugin.xml", "<?eclipse version=\"3.4\"?><plugin>" + extensions + "</plugin>");
            for (Class<?> each : classes.stream()
                    .flatMap(host -> Stream.of(host.getNestMembers()))
                    .toList()) {
                String name = each.getName().replace('.', '/') + ".class";
                out.putNextEntry(new JarEntry(name));
                try (InputStream code = each.getResourceAsStream("/" + name)) {
                    code.transferTo(out);
                }
            }
        }
        Files.writeString(
                configuration.resolve(BUNDLE_LIST),
                "%s,1.0.0,%s,4,%b%n".formatted(first.getSimpleName(), jar.toUri(), activates),
                StandardOpenOption.APPEND);
    }

    private static void put(JarOutputStream jar, String name, String text) throws IOException {
        jar.putNextEntry(new JarEntry(name));
        jar.write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** The launcher's {@code ide} command, ready to start. */
    public ProcessBuilder ide(Screen screen, String... arguments) {
        List<String> words = new ArrayList<>(List.of(
                product().resolve("panelwright").toString(), "ide", "-configuration", configuration.toString()));
        words.addAll(List.of(arguments));
        return atHome(screen.command(words), home);
    }

    /** Gives a command a home of its own, and nothing of the real user's. */
    static ProcessBuilder atHome(ProcessBuilder builder, Path home) {
        builder.directory(home.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("XDG_") || name.equals("PANELWRIGHT_DATA"));
        builder.environment().put("HOME", home.toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // Neither the desktop's settings nor its portals must reach the test.
        builder.environment().put("DBUS_SESSION_BUS_ADDRESS", "disabled:");
        builder.environment().put("NO_AT_BRIDGE", "1");
        return builder.redirectErrorStream(true);
    }

    /** The entries of error level in every log that the product has written. */
    public List<String> loggedErrors() throws IOException {
        return loggedErrors(home.getParent());
    }

    static List<String> loggedErrors(Path folder) throws IOException {
        List<String> errors = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path log :
                    files.filter(file -> file.toString().endsWith(".log")).toList()) {
                Stream.of(Files.readString(log).split("(?m)^(?=!ENTRY )"))
                        .filter(entry -> entry.matches("(?s)!ENTRY \\S+ 4 .*"))
                        .forEach(errors::add);
            }
        }
        return errors;
    }
}
