import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * Completes each materialised product with the launchers, the examples and {@code lib/}, the command line's class path. The
 * jars there lose their signatures: checking them takes longer than a compile, and the JVM leaves signed classes out
 * of a class-data archive.
 */
public final class Assemble {
    private Assemble() {}

    public static void main(String[] args) throws IOException {
        Path products = Path.of(args[0]);
        for (Path product : installations(products.resolve("org.panelwright.product"))) {
            Path platform = products.resolve("org.panelwright.product").relativize(product);
            Path lib = Files.createDirectories(product.resolve("lib"));
            for (Path old : children(lib)) {
                Files.delete(old);
            }
            for (Path jar : children(products.resolve("org.panelwright.cli.product")
                    .resolve(platform)
                    .resolve("plugins"))) {
                copyUnsigned(jar, lib.resolve(jar.getFileName()));
            }
            copyTree(Path.of(args[1]), product);
            copyTree(Path.of(args[2]), product.resolve("examples"));
        }
    }

    private static List<Path> installations(Path product) throws IOException {
        try (Stream<Path> all = Files.walk(product)) {
            return all.filter(path -> path.endsWith("plugins"))
                    .map(Path::getParent)
                    .toList();
        }
    }

    /** Leaves out what building an example has left beside it. */
    private static void copyTree(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        for (Path file : children(from)) {
            if (Files.isDirectory(file)) {
                copyTree(file, to.resolve(file.getFileName()));
            } else if (!file.toString().matches(".*\\.(flash|map\\.json|map\\.h)")) {
                Files.copy(
                        file,
                        to.resolve(file.getFileName()),
                        StandardCopyOption.REPLACE_EXISTING,
                        StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.toList();
        }
    }

    private static void copyUnsigned(Path from, Path to) throws IOException {
        try (JarFile jar = new JarFile(from.toFile(), false)) {
            List<JarEntry> entries = new ArrayList<>(Collections.list(jar.entries()));
            if (!entries.removeIf(entry -> entry.getName().matches("META-INF/[^/]*\\.(SF|RSA|DSA|EC)"))) {
                Files.copy(from, to);
                return;
            }
            entries.removeIf(entry -> entry.getName().equals(JarFile.MANIFEST_NAME));
            Manifest manifest = jar.getManifest();
            manifest.getEntries().clear();
            try (OutputStream file = Files.newOutputStream(to);
                    JarOutputStream copy = new JarOutputStream(file, manifest)) {
                for (JarEntry entry : entries) {
                    copy.putNextEntry(new JarEntry(entry.getName()));
                    jar.getInputStream(entry).transferTo(copy);
                }
            }
        }
    }
}
