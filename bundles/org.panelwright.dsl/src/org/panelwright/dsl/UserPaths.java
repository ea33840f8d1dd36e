package org.panelwright.dsl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelwright.files.Spelling;

/** Paths as designs write them: relative to the design, with either kind of slash. */
public final class UserPaths {
    private UserPaths() {}

    /** Empty when the text cannot be a path on this system. */
    public static Optional<Path> resolve(Path design, String written) {
        try {
            return Optional.of(design.resolveSibling(written.replace('\\', '/')).normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** A remedy for a missing file: the nearest name in its folder, which also catches a slip of letter case. */
    public static String suggestSibling(Path missing) {
        String otherwise = "check the path, which is relative to the design";
        if (missing.getParent() == null) {
            return otherwise;
        }
        try (Stream<Path> siblings = Files.list(missing.getParent())) {
            List<String> names = siblings.limit(10_000)
                    .map(sibling -> sibling.getFileName().toString())
                    .sorted()
                    .toList();
            return Spelling.suggest(missing.getFileName().toString(), names, otherwise);
        } catch (IOException | UncheckedIOException e) {
            return otherwise;
        }
    }
}
