package org.panelwright.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Linux archive as a user gets it: unpacked far from the checkout, read-only, and run without privileges. */
class ArchiveTest {
    private static final String NOBODY = "65534";

    @TempDir
    static Path folder;

    private static Path top;
    private static Path home;

    private record Ended(int exit, String printed) {}

    @BeforeAll
    static void unpack() throws IOException {
        String platform = "linux-" + Installation.product().getFileName();
        Path archive = Path.of(
                succeed(Installation.checkout().resolve("releng/package.sh").toString(), folder.toString(), platform)
                        .strip());
        Path into = Files.createDirectory(folder.resolve("Program Files"));
        succeed("tar", "-xzf", archive.toString(), "-C", into.toString());
        try (Stream<Path> unpacked = Files.list(into)) {
            List<Path> tops = unpacked.toList();
            assertEquals(1, tops.size());
            top = tops.get(0);
        }
        home = Files.createDirectory(folder.resolve("home"));
        succeed("chmod", "a+rwx", folder.toString(), home.toString());
        succeed("chmod", "-R", "a-w", into.toString());
    }

    @AfterAll
    static void allowCleaningUp() throws IOException {
        succeed("chmod", "-R", "u+w", folder.toString());
    }

    @Test
    void flashesTheVirtualKitAndKeepsItsClassDataInTheUsersCache() throws IOException {
        ProcessBuilder flash = asUser(
                new ProcessBuilder(),
                "flash",
                top.resolve("examples/kettle/kettle.panel").toString(),
                "--port",
                "virtual");
        flash.environment().put("PANELWRIGHT_PREPARE", "1");
        Ended ended = end(flash);
        assertEquals(0, ended.exit(), ended.printed());
        assertTrue(ended.printed().toLowerCase(Locale.ROOT).contains("verified"), ended.printed());
        try (Stream<Path> cached = Files.list(home.resolve(".cache/panelwright/class-data"))) {
            assertTrue(cached.anyMatch(file -> file.toString().endsWith(".jsa")));
        }
    }

    @Test
    void opensTheIde() throws IOException {
        try (Screen screen = new Screen(1366, 768)) {
            Path output = folder.resolve("ide.txt");
            Process ide = asUser(
                            screen.command(List.of()),
                            "ide",
                            top.resolve("examples/kettle/kettle.panel").toString())
                    .redirectOutput(output.toFile())
                    .start();
            try {
                Patience.until("the window", () -> !ide.isAlive() || screen.shows("kettle.*Panelwright"));
                assertTrue(ide.isAlive(), Files.readString(output));
                Patience.until("the end", () -> {
                    screen.key("ctrl+q");
                    return !ide.isAlive();
                });
            } finally {
                ide.destroyForcibly();
            }
            assertEquals(0, ide.exitValue(), Files.readString(output));
            assertEquals(List.of(), Installation.loggedErrors(home));
        }
    }

    @Test
    void aMissingOrOldJavaIsNamed() throws IOException {
        Path old = Files.createDirectories(folder.resolve("java 11/bin"));
        Files.copy(Path.of("/bin/false"), old.resolve("java"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.writeString(old.resolveSibling("release"), "JAVA_VERSION=\"11.0.2\"\n");
        for (Path javaHome : List.of(old.getParent(), folder.resolve("nowhere"))) {
            ProcessBuilder version = asUser(new ProcessBuilder(), "--version");
            version.environment().put("JAVA_HOME", javaHome.toString());
            Ended ended = end(version);
            assertEquals(2, ended.exit());
            assertTrue(ended.printed().contains("install Java 17 or newer"), ended.printed());
        }
    }

    @Test
    void theNoticesNameEveryLibrary() throws IOException {
        List<String> named = Pattern.compile("`([\\w.-]+)`")
                .matcher(Files.readString(top.resolve("THIRD-PARTY.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        try (Stream<Path> plugins = Files.list(top.resolve("plugins"))) {
            assertEquals(
                    List.of(),
                    plugins.map(jar -> jar.getFileName().toString())
                            .filter(jar -> !jar.startsWith("org.panelwright.")
                                    && named.stream().noneMatch(jar::startsWith))
                            .toList());
        }
    }

    /** Root can write anywhere, so a build that runs as root becomes nobody for this. */
    private static ProcessBuilder asUser(ProcessBuilder builder, String... arguments) {
        List<String> words = new ArrayList<>();
        if (System.getProperty("user.name").equals("root")) {
            words.addAll(List.of("setpriv", "--reuid", NOBODY, "--regid", NOBODY, "--clear-groups"));
        }
        words.add(top.resolve("panelwright").toString());
        words.addAll(List.of(arguments));
        return Installation.atHome(builder.command(words), home);
    }

    private static String succeed(String... words) throws IOException {
        Ended ended = end(new ProcessBuilder(words).redirectErrorStream(true));
        assertEquals(0, ended.exit(), ended.printed());
        return ended.printed();
    }

    private static Ended end(ProcessBuilder builder) throws IOException {
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Ended(process.onExit().join().exitValue(), printed);
    }
}
