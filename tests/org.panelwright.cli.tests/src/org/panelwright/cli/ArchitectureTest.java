package org.panelwright.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the bundles to the table in docs/architecture.md. */
class ArchitectureTest {
    private static final String PREFIX = "org.panelwright.";
    private static final Pattern WORKBENCH =
            Pattern.compile("org\\.eclipse\\.(swt|jface|ui|e4|core\\.resources)\\b|org\\.panelwright\\.ui\\b");

    static List<String> bundles() throws IOException {
        try (Stream<Path> folders = Files.list(Outcome.ROOT.resolve("bundles"))) {
            return folders.map(folder -> folder.getFileName().toString())
                    .filter(name -> name.startsWith(PREFIX))
                    .map(name -> name.substring(PREFIX.length()))
                    .sorted()
                    .toList();
        }
    }

    static List<String> headlessBundles() throws IOException {
        return bundles().stream().filter(name -> !name.startsWith("ui")).toList();
    }

    @ParameterizedTest
    @MethodSource("headlessBundles")
    void onlyTheWorkbenchBundlesReachTheWorkbench(String bundle) throws IOException {
        assertFalse(WORKBENCH.matcher(requirements(bundle)).find(), requirements(bundle));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void aBundleDependsOnlyOnThoseAboveIt(String bundle) throws IOException {
        List<String> table = Pattern.compile("(?m)^\\| `([a-z.]+)` \\|")
                .matcher(Files.readString(Outcome.ROOT.resolve("docs/architecture.md")))
                .results()
                .map(row -> row.group(1))
                .toList();
        assertTrue(table.contains(bundle), "the table lacks " + bundle);
        List<String> required = Pattern.compile(Pattern.quote(PREFIX) + "([a-z.]+)")
                .matcher(requirements(bundle))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertTrue(table.subList(0, table.indexOf(bundle)).containsAll(required), bundle + " requires " + required);
    }

    private static String requirements(String bundle) throws IOException {
        try (InputStream file =
                Files.newInputStream(Outcome.ROOT.resolve("bundles/" + PREFIX + bundle + "/META-INF/MANIFEST.MF"))) {
            Attributes headers = new Manifest(file).getMainAttributes();
            return headers.getValue("Require-Bundle") + "," + headers.getValue("Import-Package");
        }
    }
}
