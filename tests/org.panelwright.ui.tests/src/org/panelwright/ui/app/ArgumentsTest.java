package org.panelwright.ui.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ArgumentsTest {
    @Test
    void pathsAreTakenFromTheCallersFolder() {
        Arguments expected = new Arguments(
                Optional.of(Path.of("w").toAbsolutePath()),
                List.of(Path.of("-a.panel").toAbsolutePath()));
        assertEquals(expected, Arguments.parse(List.of("--workspace", "w", "--", "-a.panel")));
        assertEquals(expected, Arguments.parse(List.of("./-a.panel", "--workspace=w")));
    }

    @Test
    void aWorkspaceNeedsItsFolder() {
        assertThrows(IllegalArgumentException.class, () -> Arguments.parse(List.of("--workspace")));
    }
}
