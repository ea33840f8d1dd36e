package org.panelwright.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Starts that go wrong, or would in a plain Eclipse product. */
@EnabledOnOs(OS.LINUX)
class StartingTest {
    @TempDir
    Path folder;

    @Test
    void aWrongStartEndsWithAMessageAndNoWindow() throws IOException {
        Installation installation = new Installation(folder);
        Files.writeString(installation.home().resolve("taken"), "");
        try (Screen screen = new Screen(640, 480)) {
            assertRefused(installation.ide(screen, "gone.panel"), 1, "gone.panel: error: there is no such file");
            assertRefused(installation.ide(screen, "--fast"), 2, "there is no option --fast");
            assertRefused(installation.ide(screen, "--workspace", "taken"), 1, "name another with --workspace");
            ProcessBuilder blind = installation.ide(screen);
            blind.environment().remove("DISPLAY");
            assertRefused(blind, 2, "there is no display");
        }
    }

    private static void assertRefused(ProcessBuilder launcher, int exitCode, String message) throws IOException {
        Process process = launcher.start();
        try {
            Patience.until("the refusal", () -> !process.isAlive());
            String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertTrue(said.contains(message) && !said.contains("\tat "), said);
            assertEquals(exitCode, process.exitValue());
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void aSecondWindowOpensWhileTheWorkspaceIsInUseAndLaterReopensTheFilesThatRemain() throws IOException {
        String workspace = folder.resolve("first/work space").toString();
        String design = Product.example("kettle", folder).toString();
        Path gone = Product.example("coffee", folder);
        try (Product first = Product.start(folder.resolve("first"), "--workspace", workspace);
                Product second =
                        Product.start(folder.resolve("second"), "--workspace", workspace, gone.toString(), design)) {
            second.see("Label", "No problems in kettle.panel");
            assertEquals(0, second.quit());
            Files.delete(gone);
            try (Product again = Product.start(folder.resolve("again"), "--workspace", workspace)) {
                again.see("Label", "No problems in kettle.panel");
                assertFalse(again.look().stream().anyMatch(each -> each.is("CTabItem") && each.says("coffee")));
            }
            first.see("CTabItem", "Start");
            assertEquals(0, first.quit());
        }
    }
}
