package org.panelwright.exchange.disk;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A folder that lasts for one job. */
public record Scratch(Path folder) implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Scratch.class.getName());

    public static Scratch in(Path parent) throws IOException {
        return new Scratch(Files.createTempDirectory(parent, ".panelwright-"));
    }

    public Path put(String name, byte[] content) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, content);
    }

    /** Leftovers are no reason to fail a job that is done. */
    @Override
    public void close() {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        } catch (IOException | UncheckedIOException e) {
            LOG.log(System.Logger.Level.DEBUG, "a scratch folder is left behind", e);
        }
    }
}
